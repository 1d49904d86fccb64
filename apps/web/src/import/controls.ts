import type { ImportInput } from '../api/generated';

interface Control {
  /** The import option that it sets. */
  readonly option: keyof ImportInput;
  readonly label: string;
}

interface TextControl extends Control {
  readonly type?: 'date' | 'number';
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
  { option: 'sheet', label: 'Sheet', isTableOption: true },
  { option: 'encoding', label: 'Encoding', isTableOption: true },
  { option: 'issuers', label: 'Number of issuers', type: 'number' },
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
];

export const COLUMN_CONTROL = { option: 'columns', label: 'Read as', none: 'Not read' } as const;

/** The options that have been filled in, as the API takes them. */
export function optionsOf(entered: Readonly<Record<string, string>>): Record<string, string | number> {
  const options: Record<string, string | number> = {};
  for (const [name, text] of Object.entries(entered)) {
    const isNumber = TEXT_CONTROLS.some(({ option, type }) => option === name && type === 'number');
    if (text) options[name] = isNumber ? Number(text) : text;
  }
  return options;
}
