import type { Faults } from '@ballast/core';
import { codeOf, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import type { Column } from './conventions';
import type { Row } from './grid';
import type { Header } from './headings';
import type { TableContext, UnreadColumn } from './layout';
import { cellAt, scannedInteger, ScannedRow, widthOf } from './scan/scanned-row';
import type { TableRow } from './sort-rows';

/** The number of cells that most rows of data have. The header's own wins a tie. */
function usualWidth(rows: readonly TableRow[], headerWidth: number): number {
  const counts = new Map<number, number>();
  for (const row of rows) if (!row.total) counts.set(widthOf(row), (counts.get(widthOf(row)) ?? 0) + 1);
  let usual = headerWidth;
  for (const [width, count] of counts) if (count > (counts.get(usual) ?? 0)) usual = width;
  return usual;
}

/** In a text file, one separator too many or too few moves every later value into the wrong column. */
export function evenRows(rows: readonly TableRow[], header: Header, file: string, faults: Faults): readonly TableRow[] {
  const headerWidth = header.headings.length;
  if (rows.every((row) => widthOf(row) === headerWidth)) return rows;
  const usual = usualWidth(rows, headerWidth);
  // Some programs leave off every row's empty last cells.
  const isTrimmed = usual < headerWidth;

  const isEven = (row: TableRow): boolean => {
    const width = widthOf(row);
    if (width <= headerWidth) return width === headerWidth || isTrimmed;
    for (let at = headerWidth; at < width; at += 1) if (textOf(cellAt(row, at))) return false;
    return width === usual;
  };

  return rows.filter((tableRow) => {
    if (tableRow.total === 'labeled' || isEven(tableRow)) return true;
    const { row, cells } = tableRow;
    const advice =
      cells.length > headerWidth
        ? 'Put quotation marks around a cell that contains the separator.'
        : 'A cell is missing, or the file is cut short.';
    faults.add('UNEVEN_ROW', `The row has ${cells.length} cells, and the header has ${headerWidth}. ${advice}`, {
      file,
      row,
    });
    return false;
  });
}

/** Two stray quotation marks make one cell of all that lies between them, rows included. */
export function checkQuotes(
  rows: readonly Row[],
  separator: string,
  width: number,
  file: string,
  faults: Faults,
): void {
  const holdsRows = (text: string): boolean => {
    const parts = text.split(separator);
    return parts.length >= width && parts.some((part) => part.split('\n').some((end) => looksNumeric(codeOf(end))));
  };
  // No scanned row has a line break.
  for (const { row, cells } of rows.filter((one) => !(one instanceof ScannedRow))) {
    if (!cells.some((cell) => typeof cell === 'string' && cell.includes('\n') && holdsRows(cell))) continue;
    const message =
      'A quotation mark here opens a cell that takes in the rows below it. Remove the mark, or quote the cell and write the mark twice ("").';
    faults.add('MALFORMED_FILE', message, { file, row });
  }
}

/** Without quotation marks, 1,234,567 is three cells. The row is still even if it spills into spare columns. */
export function checkSplitAmounts(
  rows: readonly Row[],
  { at, heading }: Column,
  unread: readonly UnreadColumn[],
  { file, faults }: TableContext,
): void {
  if (!unread.some((column) => column.at === at + 1)) return;
  const spills = (row: Row): boolean =>
    (scannedInteger(row, at) ?? 0) < 1000 &&
    /^\$?[1-9]\d?\d?$/.test(textOf(cellAt(row, at))) &&
    /^\d{3}(\.\d+)?$/.test(textOf(cellAt(row, at + 1)));
  const split = rows.filter(spills);
  if (!split.length || split.length === rows.length) return;
  if (rows.some((row) => !spills(row) && looksNumeric(textOf(cellAt(row, at + 1))))) return;
  const message = 'The amount seems to be split at its commas. Put quotation marks around it.';
  for (const { row } of split) faults.add('UNEVEN_ROW', message, { file, row, column: heading });
}
