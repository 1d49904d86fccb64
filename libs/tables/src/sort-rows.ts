import type { FieldKind } from '@ballast/core';
import { type Cell, codeOf, isBlank, Misread, squeezed, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { kindOf, PLAIN_CONVENTIONS, valueParser, type ValueParser } from './cells/value-parser';
import type { Grid } from './csv';
import { type Header, isUnit } from './headings';
import type { TableLayout } from './layout';

export interface TableRow {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly cells: readonly Cell[];
  /**
   * `labeled` says that it is a total. `ofClass` says so too, but is classified like an item. `likely` and `possible`
   * are totals only if the rows above add up to them.
   */
  readonly total?: 'labeled' | 'ofClass' | 'likely' | 'possible';
}

type Cells = readonly Cell[];

const TOTAL_WORD = /\b(sub-? ?)?totals?\b|^sum$/i;
const TOTAL_LABEL = /\bsub-? ?total|^(grand |page )?totals?( ?[-:(]|$)|^sum$/i;

/** The texts of a row's cells, without blanks and ruled lines. */
const filledTexts = (cells: Cells): string[] => cells.map(textOf).filter((text) => !/^[-=_ ]*$/.test(text));

/** Answers what kind of row some cells are, in one table. */
class RowTests {
  private readonly numericColumns: readonly number[];
  private readonly codedColumns: readonly { at: number; parse: ValueParser }[];
  private readonly amountColumn: number | undefined;
  private readonly nameFields: readonly string[];
  private readonly headerKey: string;
  private readonly filler: RegExp;

  constructor(
    private readonly layout: TableLayout,
    private readonly columns: ReadonlyMap<string, number>,
    headerCells: Cells,
  ) {
    const { fields, vocabulary, totaled = '', names = [] } = layout;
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
    this.nameFields = names.filter((name) => columns.has(name));
    this.headerKey = squeezed(headerCells.join(''));
    const words = ['grand|totals?|of|all', vocabulary?.totalQualifiers].filter(Boolean).join('|');
    this.filler = new RegExp(String.raw`\b(${words})\b|\W`, 'gi');
  }

  isIdentified(cells: Cells): boolean {
    return this.layout.identifies?.(this.codesOf(cells)) ?? false;
  }

  /** A remark, a row of units or a repeat of the header. */
  isNote(cells: Cells, filled: readonly string[], isBelowHeader: boolean): boolean {
    if (this.hasData(cells)) return false;
    if (isBelowHeader && filled.every(isUnit)) return true;
    return this.isProse(cells, filled) || squeezed(cells.join('')) === this.headerKey;
  }

  totalKind(cells: Cells, filled: readonly string[]): TableRow['total'] {
    const isClassified = this.isClassified(cells);
    if (filled.some((text) => this.saysTotal(text))) return isClassified ? 'ofClass' : 'labeled';

    const isUnnamed = this.nameFields.length > 0 && !this.nameFields.some(this.codesOf(cells));
    if (isUnnamed || filled.some((text) => TOTAL_WORD.test(text))) return isClassified ? 'possible' : 'likely';

    const hasOnlyNumbers = filled.every((text) => looksNumeric(text) || isBlank(text));
    return this.layout.classifies && !isClassified && hasOnlyNumbers ? 'likely' : undefined;
  }

  private codesOf(cells: Cells): (field: string) => string {
    return (field) => codeOf(cells[this.columns.get(field) ?? -1]);
  }

  private isClassified(cells: Cells): boolean {
    return this.layout.classifies?.(this.codesOf(cells)) ?? false;
  }

  /** A row with a valid choice or code is an item that lacks its numbers, not a note. */
  private hasData(cells: Cells): boolean {
    if (this.numericColumns.some((at) => looksNumeric(codeOf(cells[at])))) return true;
    if (this.layout.classifies) return this.isClassified(cells);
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
    return startsWithWords && cells.slice(1).every((cell) => /^( |$)/.test(String(cell)));
  }

  private saysTotal(text: string): boolean {
    if (TOTAL_LABEL.test(text) || this.layout.vocabulary?.totalLabel?.test(text)) return true;
    return TOTAL_WORD.test(text) && text.replace(this.filler, '') === '';
  }
}

/** Separates the rows with data or totals from the titles and notes. */
export function sortRows(grid: Grid, header: Header, columns: ReadonlyMap<string, number>, layout: TableLayout) {
  const tests = new RowTests(layout, columns, grid.rows[header.to] ?? []);
  const rows: TableRow[] = [];
  const notes: TableRow[] = [];

  grid.rows.slice(0, header.from).forEach((cells, index) => {
    if (filledTexts(cells).length) notes.push({ row: index + 1, cells });
  });

  for (let index = header.to + 1; index < grid.rows.length; index += 1) {
    const cells = grid.rows[index] ?? [];
    const row = index + 1;
    if (tests.isIdentified(cells)) {
      rows.push({ row, cells });
      continue;
    }
    const filled = filledTexts(cells);
    if (!filled.length) continue;
    if (tests.isNote(cells, filled, index === header.to + 1)) notes.push({ row, cells });
    else rows.push({ row, cells, total: tests.totalKind(cells, filled) });
  }
  return { rows, notes };
}
