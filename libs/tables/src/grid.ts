import { type Cell, codeOf, NumberCell, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { hasScannedNumber } from './scan/scanned-row';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly isHidden?: boolean;
}

/** A copy with more properties. Spreading a scanned row would lose its cells. */
export const rowWith = <T extends object>({ row, cells, isHidden }: Row, more: T): Row & T => ({
  row,
  cells,
  isHidden,
  ...more,
});

/** A sheet or a text file. It has no empty rows, so that its size follows the cells that exist. */
export interface Grid {
  readonly sheet?: string;
  readonly isHidden?: boolean;
  readonly separator?: string;
  readonly hiddenColumns?: readonly number[];
  /** What a workbook prints at the top and bottom of its pages. */
  readonly margins?: readonly Row[];
  readonly rows: readonly Row[];
}

/** The texts of a row's cells, without blanks and ruled lines. */
export const filledTexts = (cells: readonly Cell[]): string[] =>
  cells.map(textOf).filter((text) => !/^[-=_ ]*$/.test(text));

const MIGHT_BE_NUMBER = /^[^A-Za-z]*\d[^A-Za-z]*$|\$|USD/;

export const hasNumber = (row: Row): boolean =>
  hasScannedNumber(row) ||
  row.cells.some((cell) => cell instanceof NumberCell || (MIGHT_BE_NUMBER.test(cell) && looksNumeric(codeOf(cell))));

/** Forms number their columns in a row of its own. */
export function numbersColumns(cells: readonly Cell[]): boolean {
  const first = (text: string): number => Number(/^\(?(\d\d?)[.)]?$/.exec(text)?.[1]);
  const numbers = filledTexts(cells).map(first);
  return numbers.length > 2 && numbers[0] === 1 && numbers.every((number, at) => number > (numbers[at - 1] ?? 0));
}
