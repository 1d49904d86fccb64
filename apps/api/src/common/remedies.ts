import { type Notice, type OptionName, type Remedy, type RemedyWording, worded } from '@ballast/core';
import { enumNameOf } from './enums';

interface Argument {
  readonly isEnum?: boolean;
  /** The argument reaches only the holdings file, so a filing sets this as a key of any other table. */
  readonly isTableOption?: boolean;
  /** Its name for a reader who does not use the API. */
  readonly label: string;
}

/** Each option is the argument of the same name. */
const ARGUMENTS: Readonly<Record<OptionName, Argument>> = {
  asOf: { label: 'As of' },
  company: { label: 'Company id' },
  issuers: { label: 'Number of issuers' },
  replace: { label: 'Replace' },
  sheet: { label: 'Sheet', isTableOption: true },
  columns: { label: 'Read as', isTableOption: true },
  encoding: { label: 'Encoding', isTableOption: true },
  separator: { label: 'Separator', isEnum: true, isTableOption: true },
  decimalMark: { label: 'Decimal mark', isEnum: true, isTableOption: true },
  dateOrder: { label: 'Dates', isEnum: true, isTableOption: true },
  amountsIn: { label: 'Amounts in', isEnum: true, isTableOption: true },
  defaults: { label: 'Defaults', isTableOption: true },
  where: { label: 'Only rows where', isTableOption: true },
  skipRows: { label: 'Skip rows', isTableOption: true },
  keepRows: { label: 'Keep rows', isTableOption: true },
  hiddenRows: { label: 'Hidden rows', isEnum: true, isTableOption: true },
  blankLabels: { label: 'Blank labels', isEnum: true, isTableOption: true },
};

export type ApiRemedy = Remedy & { readonly values: readonly string[] };

/** The remedy with its values as the argument takes them. */
export function apiRemedyOf(remedy: Remedy): ApiRemedy {
  const { option, values = [] } = remedy;
  return { ...remedy, values: ARGUMENTS[option].isEnum ? values.map(enumNameOf) : values };
}

function literalsOf(remedy: Remedy): readonly string[] {
  const { option, field, values } = apiRemedyOf(remedy);
  if (field === undefined) return ARGUMENTS[option].isEnum ? values : values.map((value) => JSON.stringify(value));
  const key = option === 'columns' ? 'heading' : 'value';
  const choices = values.length ? values : [key.toUpperCase()];
  return choices.map((choice) => `[{ field: ${JSON.stringify(field)}, ${key}: ${JSON.stringify(choice)} }]`);
}

const filingKeyFor = ({ option }: Remedy): string =>
  ARGUMENTS[option].isTableOption ? ` (in a filing, set the table’s "${option}" key)` : '';

/** It says "when importing" because a stored filing's warnings are read long after its import. */
const argumentWording: RemedyWording = (remedy) => {
  const literals = literalsOf(remedy);
  const value = literals.length ? ` to ${literals.join(' or ')}` : '';
  return `set the argument "${remedy.option}"${value} when importing${filingKeyFor(remedy)}`;
};

/** A report is passed on to people who know neither the API nor who made it, so it names no argument. */
export const reportWording: RemedyWording = (remedy) => {
  const forField = remedy.field === undefined ? '' : ` for ${remedy.field}`;
  return `import the file again with "${ARGUMENTS[remedy.option].label}" set${forField}${filingKeyFor(remedy)}`;
};

export const withAdvice = (notice: Notice): Notice => worded(notice, argumentWording);

/** A notice in the shape of the `Notice` type, for an error's extensions. */
export const noticeData = (notice: Notice) => ({
  ...withAdvice(notice),
  cause: notice.message,
  remedy: notice.remedy && apiRemedyOf(notice.remedy),
});
