/** What a user can set when asking for something. Each app has its own way to set these, and its own words for it. */
export const OPTION_NAMES = [
  'asOf',
  'company',
  'issuers',
  'replace',
  'sheet',
  'columns',
  'encoding',
  'separator',
  'decimalMark',
  'dateOrder',
  'amountsIn',
  'defaults',
  'where',
  'skipRows',
  'keepRows',
  'hiddenRows',
  'blankLabels',
] as const;
export type OptionName = (typeof OPTION_NAMES)[number];

/** The option that settles a fault or a warning. */
export interface Remedy {
  /** How the advice starts, such as "To choose one" or "If names look wrong". */
  readonly purpose: string;
  readonly option: OptionName;
  /** For `columns`, `defaults` and `where`: the field that it is to be set for. */
  readonly field?: string;
  /** The values to choose from, where they are known. For `columns`, an empty one means no column. */
  readonly values?: readonly string[];
}

/** An app's instruction for setting an option, to follow the remedy's purpose. */
export type RemedyWording = (remedy: Remedy) => string;

/** Names options as programs and filings do. */
export const plainWording: RemedyWording = ({ option, field, values = [] }) => {
  const name = field === undefined ? option : `${option}.${field}`;
  const choices = values.map((value) => JSON.stringify(value)).join(' or ');
  return choices ? `set ${name} to ${choices}` : `set ${name}`;
};
