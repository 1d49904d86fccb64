import { counted, groupBy } from '@ballast/core';
import { type Cell, Misread } from './cells/cell';
import { SCALES } from './cells/numbers';
import { NOT_AVAILABLE } from './cells/value-parser';
import type { ColumnParser } from './column-parsers';
import { AmountColumn } from './columns/amount-column';
import type { CodedColumn } from './columns/coded-column';
import { Columns, type TypedColumn } from './columns/columns';
import { eachMarked, type TextColumn } from './columns/text-column';
import type { Row } from './grid';
import type { TableContext } from './layout';
import { columnRemedy } from './options';
import { DistinctCells } from './scan/distinct-cells';
import { cellAt, ScannedRow } from './scan/scanned-row';
import { textCells } from './scan/text-cells';

type OnMisread = (position: number, misread: Misread) => void;

/** Builds one typed column, a row at a time, so that each row's bytes are fetched from memory only once. */
interface Builder {
  add(row: Row, position: number): void;
  finish(): TypedColumn;
}

/** A plain number goes straight from its bytes into the column. The parser gets every other cell. */
class AmountBuilder implements Builder {
  private readonly column: AmountColumn;
  private readonly shift: number;

  constructor(
    private readonly parser: ColumnParser,
    length: number,
    private readonly onMisread?: OnMisread,
  ) {
    this.column = new AmountColumn(length);
    this.shift = Math.log10(SCALES[parser.amountsIn]);
  }

  add(row: Row, position: number): void {
    if (row instanceof ScannedRow && this.addScanned(row, position)) return;
    const value = this.parser.parse(cellAt(row, this.parser.at));
    if (value instanceof Misread) this.onMisread?.(position, value);
    else if (typeof value === 'string') this.column.set(position, value);
  }

  finish(): AmountColumn {
    return this.column;
  }

  private addScanned(row: ScannedRow, position: number): boolean {
    const cursor = row.cursorAt(this.parser.at);
    if (!cursor.readNumber()) return false;
    let { digits } = cursor;
    let places = cursor.places - this.shift;
    if (cursor.isMarked && this.parser.decimalMark() !== 'point') return false;
    for (; places < 0; places += 1) digits *= 10;
    for (; places > 0 && digits % 10 === 0; places -= 1) digits /= 10;
    if (!Number.isSafeInteger(digits)) return false;
    this.column.setDigits(position, digits, places);
    return true;
  }
}

/** Each distinct cell is parsed once. */
class CodeBuilder implements Builder {
  private readonly cells: DistinctCells;

  constructor(
    private readonly parser: ColumnParser,
    length: number,
    private readonly onMisread: OnMisread,
  ) {
    this.cells = new DistinctCells(parser.at, length);
  }

  add(row: Row, position: number): void {
    this.cells.column.codes[position] = this.cells.add(row);
  }

  finish(): CodedColumn {
    const { codes, values } = this.cells.column as CodedColumn;
    const misreads = new Map<number, Misread>();
    for (let code = 1; code < values.length; code += 1) {
      const value = this.parser.parse(values[code] as Cell | undefined);
      if (value instanceof Misread) misreads.set(code, value);
      values[code] = value instanceof Misread ? undefined : value;
    }
    for (let position = 0; misreads.size && position < codes.length; position += 1) {
      const misread = misreads.get(codes[position] ?? 0);
      if (misread) this.onMisread(position, misread);
    }
    return this.cells.column;
  }
}

/** Such a cell is its own value. */
const PLAIN_IDENTIFIER = /[\w-]*/;

function parseIdentifiers(rows: readonly Row[], { at, parse }: ColumnParser, onMisread: OnMisread): TextColumn {
  const column = textCells(rows, at);
  eachMarked(column.unlike(PLAIN_IDENTIFIER), (position) => {
    const value = parse(cellAt(rows[position] as Row, at));
    if (value instanceof Misread) onMisread(position, value);
    column.set(position, typeof value === 'string' ? value : undefined);
  });
  return column;
}

/** A cell that cannot be read is left blank. */
export function parseAmounts(rows: readonly Row[], parser: ColumnParser): AmountColumn {
  const builder = new AmountBuilder(parser, rows.length);
  rows.forEach((row, position) => builder.add(row, position));
  return builder.finish();
}

interface Found {
  readonly position: number;
  readonly parser: ColumnParser;
  readonly misread: Misread;
}

function warnOfUnreadable(found: readonly Found[], rows: readonly Row[], { file, warnings }: TableContext): void {
  for (const [{ heading, field }, cells] of groupBy(found, ({ parser }) => parser)) {
    const [first] = cells;
    warnings.push({
      code: 'CELLS_NOT_READ',
      message: `${first?.misread.message ?? ''} ${counted(cells.length, 'such cell')} in this column counted as blank.`,
      file,
      row: rows[first?.position ?? 0]?.row,
      column: heading,
      remedy: columnRemedy('If the column is something else', field, ''),
    });
  }
}

/** Reads the rows into typed columns. `faulty` has the positions of those in which a cell could not be read. */
export function parseColumns(
  rows: readonly Row[],
  parsers: readonly ColumnParser[],
  context: TableContext,
): { columns: Columns; faulty: Set<number> } {
  const { file, layout, faults } = context;
  const amountFields = parsers.filter(({ kind }) => kind === 'amount').map(({ field }) => field);
  const columns = new Columns(rows.length, amountFields);
  const found: Found[] = [];
  const unreadable: Found[] = [];
  const builders = parsers.flatMap((parser): { field: string; builder: Builder }[] => {
    const { field, kind } = parser;
    const onMisread: OnMisread = (position, misread) => {
      const isRefinement = layout.mayBeUnreadable?.includes(field);
      if (misread.code === NOT_AVAILABLE && (isRefinement || layout.mayBeUnknown?.includes(field))) return;
      (isRefinement ? unreadable : found).push({ position, parser, misread });
    };
    if (kind === 'amount') return [{ field, builder: new AmountBuilder(parser, rows.length, onMisread) }];
    if (kind !== 'text' || !layout.details?.includes(field) || !(rows[0] instanceof ScannedRow))
      return [{ field, builder: new CodeBuilder(parser, rows.length, onMisread) }];
    columns.put(field, parseIdentifiers(rows, parser, onMisread));
    return [];
  });
  rows.forEach((row, position) => {
    for (const { builder } of builders) builder.add(row, position);
  });
  for (const { field, builder } of builders) columns.put(field, builder.finish());

  warnOfUnreadable(unreadable, rows, context);

  const advised = new Set<string>();
  for (const { position, parser, misread } of found.sort(
    (a, b) => a.position - b.position || parsers.indexOf(a.parser) - parsers.indexOf(b.parser),
  )) {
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
