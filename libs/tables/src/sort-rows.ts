import type { FieldKind } from '@ballast/core';
import type { Block } from './blocks';
import { type Cell, codeOf, isBlank, Misread, squeezed, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { kindOf, PLAIN_CONVENTIONS, valueParser, type ValueParser } from './cells/value-parser';
import { eachMarked } from './columns/text-column';
import { filledTexts, numbersColumns, type Row } from './grid';
import { isUnit } from './headings';
import type { TableLayout } from './layout';
import { textCells } from './scan/text-cells';
import { type TotalKind, TotalTests } from './total-kinds';

export interface TableRow extends Row {
  readonly total?: TotalKind;
  /** The user says that it is no total. */
  readonly isItem?: boolean;
}

type Cells = readonly Cell[];

/** Tells a table's titles and notes from its other rows. */
class NoteTests {
  private readonly numericColumns: readonly number[];
  private readonly codedColumns: readonly { at: number; parse: ValueParser }[];
  private readonly amountColumn: number | undefined;
  private readonly headerKey: string;

  constructor(
    private readonly layout: TableLayout,
    private readonly totals: TotalTests,
    columns: ReadonlyMap<string, number>,
    headerCells: Cells,
  ) {
    const { fields, vocabulary, totaled = '' } = layout;
    const ofKinds = (...kinds: (FieldKind | undefined)[]) =>
      [...columns].flatMap(([name, at]) => {
        const schema = fields[name];
        return schema && kinds.includes(kindOf(schema)) ? [{ at, schema }] : [];
      });
    this.numericColumns = ofKinds('amount', 'number', 'percent').map(({ at }) => at);
    this.codedColumns = ofKinds('choice', 'code').map(({ at, schema }) => ({
      at,
      parse: valueParser(schema, { ...PLAIN_CONVENTIONS, vocabulary }),
    }));
    this.amountColumn = columns.get(totaled);
    this.headerKey = squeezed(headerCells.join(''));
  }

  /** A remark, a heading of a section, a row of units or of column numbers, or a repeat of the header. */
  isNote(cells: Cells, filled: readonly string[], isBelowHeader: boolean): boolean {
    const { vocabulary, names } = this.layout;
    if (filled.some((text) => vocabulary?.footnote?.test(text))) return true;
    if (isBelowHeader && names && numbersColumns(cells)) return true;
    if (isBelowHeader && filled.every(isUnit)) return true;
    const [label = '', ...rest] = filled;
    if (names && vocabulary?.memoLine?.test(label) && rest.every(looksNumeric)) return true;
    if (this.hasData(cells)) return false;
    return this.isProse(cells, filled) || squeezed(cells.join('')) === this.headerKey;
  }

  /** A row with a valid choice or code is an item that lacks its numbers, not a note. */
  private hasData(cells: Cells): boolean {
    if (this.numericColumns.some((at) => looksNumeric(codeOf(cells[at])))) return true;
    if (this.layout.classifies) return this.totals.isClassified({ cells });
    return this.codedColumns.some(({ at, parse }) => {
      const value = parse(cells[at]);
      return Boolean(value) && !(value instanceof Misread);
    });
  }

  private isProse(cells: Cells, filled: readonly string[]): boolean {
    const amount = codeOf(cells[this.amountColumn ?? -1]);
    if (filled.length === 1) return !/^\W*\d\S*$/.test(amount);
    const lacksAmount = this.amountColumn !== undefined && isBlank(amount);
    if (lacksAmount && filled.length < 3) return true;
    // A sentence that was split at its commas.
    const startsWithWords = (filled[0] ?? '').split(' ').length > 2;
    const rest = cells.slice(1).filter((cell) => cell !== '');
    return startsWithWords && textOf(cells[0]) !== '' && rest.every((cell) => String(cell).startsWith(' '));
  }
}

/** Separates the rows with data or totals from the notes among them, and marks those that could be totals. */
export function sortRows({ grid, header, body }: Block, columns: ReadonlyMap<string, number>, layout: TableLayout) {
  const totals = new TotalTests(layout, columns);
  const tests = new NoteTests(layout, totals, columns, grid.rows[header.to]?.cells ?? []);
  const notes: Row[] = [];
  const unidentified = new Set<Row>();
  const leftOut = new Set<Row>();
  const { field = '', pattern } = layout.usualIdentifier ?? {};
  const at = grid.separator ? columns.get(field) : undefined;
  const isUnusual =
    pattern && at !== undefined ? textCells(body, at).unlike(pattern) : new Uint8Array(body.length).fill(1);

  eachMarked(isUnusual, (position) => {
    const row = body[position];
    if (!row || totals.isIdentified(row)) return;
    const filled = filledTexts(row.cells);
    const isNote = filled.length > 0 && tests.isNote(row.cells, filled, position === leftOut.size);
    if (isNote) notes.push(row);
    (isNote || !filled.length ? leftOut : unidentified).add(row);
  });
  return { rows: totals.marked(leftOut.size ? body.filter((row) => !leftOut.has(row)) : body, unidentified), notes };
}
