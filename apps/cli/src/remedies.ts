import type { OptionName, Remedy, RemedyWording } from '@ballast/core';

interface Flag {
  readonly name: string;
  /** Stands for its value where the remedy suggests none. */
  readonly placeholder?: string;
  /** A flag reaches only the holdings file, so a filing sets this as a key of any other table. */
  readonly isTableOption?: boolean;
}

const FLAGS: Readonly<Record<OptionName, Flag>> = {
  asOf: { name: '--as-of', placeholder: 'YYYY-MM-DD' },
  company: { name: '--company', placeholder: 'ID' },
  issuers: { name: '--issuers', placeholder: 'COUNT' },
  replace: { name: '--replace' },
  sheet: { name: '--sheet', placeholder: 'NAME', isTableOption: true },
  columns: { name: '--column', placeholder: 'HEADING', isTableOption: true },
  encoding: { name: '--encoding', placeholder: 'NAME', isTableOption: true },
  separator: { name: '--separator', placeholder: 'NAME', isTableOption: true },
  decimalMark: { name: '--decimal-mark', placeholder: 'MARK', isTableOption: true },
  dateOrder: { name: '--date-order', placeholder: 'ORDER', isTableOption: true },
  amountsIn: { name: '--amounts-in', placeholder: 'UNIT', isTableOption: true },
  defaults: { name: '--default', placeholder: 'VALUE', isTableOption: true },
  where: { name: '--where', placeholder: 'TEXT', isTableOption: true },
  skipRows: { name: '--skip-rows', placeholder: 'ROWS', isTableOption: true },
  keepRows: { name: '--keep-rows', placeholder: 'ROWS', isTableOption: true },
  hiddenRows: { name: '--hidden-rows', placeholder: 'ACTION', isTableOption: true },
  blankLabels: { name: '--blank-labels', placeholder: 'MEANING', isTableOption: true },
};

function flagsFor({ option, field, values = [] }: Remedy): string {
  const { name, placeholder } = FLAGS[option];
  if (placeholder === undefined) return name;
  const choices = values.length ? values : [placeholder];
  const usage = (value: string): string =>
    field === undefined
      ? `${name} ${/^[\w,.-]+$/.test(value) ? value : JSON.stringify(value)}`
      : `${name} ${field}=${JSON.stringify(value)}`;
  return choices.map(usage).join(' or ');
}

const filingKeyFor = ({ option }: Remedy): string =>
  FLAGS[option].isTableOption ? ` (in a filing, set the table’s "${option}" key)` : '';

/** For a filing or a holdings file that the command reads. */
export const fileWording: RemedyWording = (remedy) => `use ${flagsFor(remedy)}${filingKeyFor(remedy)}`;

/** For a stored filing, on which the flags for reading a file have no effect. */
export const storedWording: RemedyWording = (remedy) =>
  `import the file again with ${flagsFor(remedy)}${filingKeyFor(remedy)}`;

/** For a file that no filing can name, such as rate history. */
export const flagWording: RemedyWording = (remedy) => `use ${flagsFor(remedy)}`;

/** For a file that flags reach only through --for. */
export const wordingForFile =
  (file: string): RemedyWording =>
  (remedy) =>
    `use --for ${/^[\w./-]+$/.test(file) ? file : JSON.stringify(file)} ${flagsFor(remedy)}`;
