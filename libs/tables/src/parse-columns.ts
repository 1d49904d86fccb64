import { type Cell, Misread } from './cells/cell';
import { SCALES } from './cells/numbers';
import { NOT_AVAILABLE, type Value } from './cells/value-parser';
import type { ColumnParser } from './column-parsers';
import { AmountColumn } from './columns/amount-column';
import { CodedColumn } from './columns/coded-column';
import { Columns } from './columns/columns';
import type { Row } from './grid';
import type { TableContext } from './layout';
import { columnRemedy } from './options';
import { distinctCells } from './scan/distinct-cells';
import { cellAt, ScannedRow } from './scan/scanned-row';

type OnMisread = (position: number, misread: Misread) => void;

/** A plain number goes straight from its bytes into the column. The parser gets every other cell. */
export function parseAmounts(rows: readonly Row[], parser: ColumnParser, onMisread?: OnMisread): AmountColumn {
  const { at, parse, decimalMark, amountsIn } = parser;
  const column = new AmountColumn(rows.length);
  const shift = Math.log10(SCALES[amountsIn]);

  function scanned(row: ScannedRow, position: number): boolean {
    const cursor = row.cursorAt(at);
    if (!cursor.readNumber() || (cursor.isMarked && decimalMark !== 'point')) return false;
    let { digits } = cursor;
    let places = cursor.places - shift;
    for (; places < 0; places += 1) digits *= 10;
    for (; places > 0 && digits % 10 === 0; places -= 1) digits /= 10;
    if (!Number.isSafeInteger(digits)) return false;
    column.setDigits(position, digits, places);
    return true;
  }

  rows.forEach((row, position) => {
    if (row instanceof ScannedRow && scanned(row, position)) return;
    const value = parse(cellAt(row, at));
    if (value instanceof Misread) onMisread?.(position, value);
    else if (typeof value === 'string') column.set(position, value);
  });
  return column;
}

/** Each distinct cell is parsed once. */
function parseCodes(rows: readonly Row[], { at, parse }: ColumnParser, isUnique: boolean, onMisread: OnMisread) {
  const { codes, values: cells } = isUnique
    ? CodedColumn.listing<Cell>(rows.length, (position) => cellAt(rows[position] as Row, at) || undefined)
    : distinctCells(rows, at);
  const misreads = new Map<number, Misread>();
  const values = cells.map((cell, code): Value => {
    const value = cell === undefined ? undefined : parse(cell);
    if (!(value instanceof Misread)) return value;
    misreads.set(code, value);
    return undefined;
  });
  for (let position = 0; misreads.size && position < codes.length; position += 1) {
    const misread = misreads.get(codes[position] ?? 0);
    if (misread) onMisread(position, misread);
  }
  return new CodedColumn(codes, values);
}

/** Reads the rows into typed columns. `faulty` has the positions of those in which a cell could not be read. */
export function parseColumns(
  rows: readonly Row[],
  parsers: readonly ColumnParser[],
  { file, layout, faults }: TableContext,
): { columns: Columns; faulty: Set<number> } {
  const amountFields = parsers.filter(({ kind }) => kind === 'amount').map(({ field }) => field);
  const columns = new Columns(rows.length, amountFields);
  const found: { position: number; parser: ColumnParser; misread: Misread }[] = [];
  for (const parser of parsers) {
    const { field, kind } = parser;
    const onMisread: OnMisread = (position, misread) => {
      if (misread.code !== NOT_AVAILABLE || !layout.mayBeUnknown?.includes(field))
        found.push({ position, parser, misread });
    };
    const isUnique = kind === 'text' && Boolean(layout.details?.includes(field));
    columns.put(
      field,
      kind === 'amount' ? parseAmounts(rows, parser, onMisread) : parseCodes(rows, parser, isUnique, onMisread),
    );
  }

  const advised = new Set<string>();
  for (const { position, parser, misread } of found.sort((a, b) => a.position - b.position)) {
    const { field, heading } = parser;
    const isOptional =
      !advised.has(field) && field !== layout.totaled && !layout.needs.some(({ anyOf }) => anyOf.includes(field));
    const message = isOptional ? `${misread.message} Fix or remove the row.` : misread.message;
    const remedy = isOptional ? columnRemedy('If the column is something else', field, '') : undefined;
    faults.add(misread.code, message, { file, row: rows[position]?.row, column: heading, remedy });
    advised.add(field);
  }
  return { columns, faulty: new Set(found.map(({ position }) => position)) };
}
