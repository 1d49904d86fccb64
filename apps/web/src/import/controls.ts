import type { ImportInput } from '../api/generated';

interface Control {
  /** The import option that it sets. */
  readonly option: keyof ImportInput;
  readonly label: string;
}

interface TextControl extends Control {
  /** `pairs` is for text such as "assetClass=clo; designation=2.B". */
  readonly type?: 'date' | 'number' | 'pairs';
  readonly example?: string;
  /** It says how to read a table's file, as all the choices do. */
  readonly isTableOption?: boolean;
}

interface ChoiceControl extends Control {
  /** Each value's name. */
  readonly choices: Readonly<Record<string, string>>;
}

export const TEXT_CONTROLS: readonly TextControl[] = [
  { option: 'company', label: 'Company id' },
  { option: 'name', label: 'Name, if it is new' },
  { option: 'asOf', label: 'As of', type: 'date' },
  { option: 'issuers', label: 'Number of issuers', type: 'number' },
  { option: 'sheet', label: 'Sheet', isTableOption: true },
  { option: 'encoding', label: 'Encoding', isTableOption: true },
  { option: 'defaults', label: 'Defaults', type: 'pairs', example: 'designation=6', isTableOption: true },
  { option: 'where', label: 'Only rows where', type: 'pairs', example: 'company=Acme', isTableOption: true },
  { option: 'skipRows', label: 'Skip rows', example: '2, 40-45', isTableOption: true },
  { option: 'keepRows', label: 'Keep rows', isTableOption: true },
];

export const CHOICE_CONTROLS: readonly ChoiceControl[] = [
  {
    option: 'amountsIn',
    label: 'Amounts in',
    choices: { DOLLARS: 'Dollars', THOUSANDS: 'Thousands', MILLIONS: 'Millions' },
  },
  { option: 'decimalMark', label: 'Decimal mark', choices: { POINT: '1,234.50', COMMA: '1.234,50' } },
  { option: 'dateOrder', label: 'Dates', choices: { MDY: 'Month first', DMY: 'Day first' } },
  {
    option: 'separator',
    label: 'Separator',
    choices: { COMMA: 'Comma', SEMICOLON: 'Semicolon', TAB: 'Tab', PIPE: 'Pipe' },
  },
  { option: 'hiddenRows', label: 'Hidden rows', choices: { READ: 'Read', SKIP: 'Skip' } },
  { option: 'blankLabels', label: 'Blank labels', choices: { REPEAT: 'Repeat the one above', NONE: 'Give no class' } },
];

export const COLUMN_CONTROL = { option: 'columns', label: 'Read as', none: 'Not read' } as const;

export const REPLACE_CONTROL = { option: 'replace', label: 'Replace the whole filing' } as const;

/** What is entered for one file, or for all of them. */
export interface Entered {
  readonly typed?: Readonly<Record<string, string>>;
  readonly columns?: Readonly<Record<string, string>>;
}

/** Stands for all the files, in place of one's name. */
export const ALL_FILES = '';

/** A part without a value is sent as it is, so that the server can say what is wrong with it. */
const pairsIn = (text: string) =>
  text
    .split(/;|,(?=\s*\w+\s*=)/)
    .filter((part) => part.trim())
    .map((part) => {
      const [field = '', ...value] = part.split('=');
      return { field: field.trim(), value: value.join('=').trim() };
    });

/** The options that have been filled in, as the API takes them. */
export function optionsOf({ typed = {}, columns = {} }: Entered = {}): Omit<ImportInput, 'files'> {
  const options: Record<string, unknown> = {
    columns: Object.entries(columns).map(([field, heading]) => ({ field, heading })),
  };
  for (const [name, text] of Object.entries(typed)) {
    const type = TEXT_CONTROLS.find(({ option }) => option === name)?.type;
    if (text) options[name] = type === 'number' ? Number(text) : type === 'pairs' ? pairsIn(text) : text;
  }
  return options;
}
