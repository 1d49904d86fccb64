import { type Cell, codeOf, isBlank, squeezed, SumCell } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { filledTexts, type Row, rowWith } from './grid';
import type { TableLayout } from './layout';
import { cellAt, mayMention } from './scan/scanned-row';

/**
 * How strongly a row's own cells say that it is a total.
 * - `labeled` says so, and is left out whether or not it adds up.
 * - `ofClass` says so too, but is classified, identified or named as an item could be, so it must add up.
 * - `likely` is one if it adds up, and `namesake`, which repeats its neighbor's name, if several rows add up to it.
 * - `possible` has a hint in its name, and `bare` only lacks what items have. The whole table decides these.
 */
export type TotalKind = 'labeled' | 'ofClass' | 'likely' | 'namesake' | 'possible' | 'bare';

type Cells = readonly Cell[];

const TOTAL_WORD = /\b(sub-? ?)?totals?\b/i;
const TOTAL_OF_SOMETHING = /^totals? | totals?:?$/i;
const TOTAL_LABEL =
  /\bsub-? ?total|^(grand |page )?totals?( ?[-:(]|$)|^(balance )?((carried|brought) (forward|fwd)|[bc]\/f)$/i;
/** What a position's own row says, where its lots have rows too. */
const LEVEL_WORD = /\b(sub-? ?)?totals?\b|^(sum|all( lots)?|position|summary|security|aggregate|parent)( level)?$/i;
/** Found in the text of every row that has such a word. */
const LEVEL_HINT = /total|\b(?:sum|all|position|summary|security|aggregate|parent)\b/gi;
/** A word and a number, as in "Portfolio 1001". */
const NUMBERED_GROUP = /^[a-z]{3,}[ :#]+\S*\d/i;

const hasLevelWord = (cell: Cell): boolean => typeof cell === 'string' && LEVEL_WORD.test(cell);
const isSumFormula = (cell: Cell): boolean => cell instanceof SumCell;
const indentOf = (cell: Cell | undefined): number => /^\s*/.exec(String(cell ?? ''))?.[0].length ?? 0;

/** What the table's other rows have, and so what a row can be said to lack. */
interface Usual {
  readonly isClassified: boolean;
  readonly isDetailed: boolean;
  readonly isIdentified: boolean;
}

/** Answers whether a row could be a total, in one table. */
export class TotalTests {
  private readonly names: readonly number[];
  private readonly details: readonly number[];
  private readonly part: number | undefined;
  private readonly filler: RegExp;

  constructor(
    private readonly layout: TableLayout,
    private readonly columns: ReadonlyMap<string, number>,
  ) {
    const placesOf = (fields: readonly string[] = []): number[] => fields.flatMap((field) => columns.get(field) ?? []);
    this.names = placesOf(layout.names);
    this.details = placesOf(layout.details);
    this.part = columns.get(layout.part ?? '');
    const words = ['grand|totals?|of|all', layout.vocabulary?.totalQualifiers].filter(Boolean).join('|');
    this.filler = new RegExp(String.raw`\b(${words})\b|\W`, 'gi');
  }

  isIdentified(row: Pick<Row, 'cells'>): boolean {
    return this.layout.identifies?.(this.codesOf(row)) ?? false;
  }

  isClassified(row: Pick<Row, 'cells'>): boolean {
    return this.layout.classifies?.(this.codesOf(row)) ?? false;
  }

  marked(rows: readonly Row[], unidentified: ReadonlySet<Row>): readonly (Row & { readonly total?: TotalKind })[] {
    const isIdentified = (row: Row): boolean => !unidentified.size || !unidentified.has(row);
    const usual = {
      isClassified: !this.layout.classifies || rows.some((row) => this.isClassified(row)),
      isDetailed: rows.some(({ cells }) => this.hasDetail(cells)),
      isIdentified: rows.some(isIdentified),
    };
    const kindAt = (row: Row, at: number): TotalKind | undefined => {
      const neighbors = [rows[at - 1]?.cells ?? [], rows[at + 1]?.cells ?? []];
      const total = isIdentified(row)
        ? this.ofIdentified(row.cells, neighbors)
        : this.ofOther(row.cells, neighbors, usual);
      const isTrailer = (): boolean => at === rows.length - 1 && usual.isClassified && this.isControlRecord(row.cells);
      return total ?? (isTrailer() || row.cells.some(isSumFormula) ? 'likely' : undefined);
    };
    let marked: Row[] | undefined;
    rows.forEach((row, at) => {
      const isPlain = at < rows.length - 1 && isIdentified(row) && this.isPlainItem(row);
      const total = isPlain ? undefined : kindAt(row, at);
      if (total) (marked ??= [...rows])[at] = rowWith(row, { total });
    });
    return marked ?? rows;
  }

  /** Whether the bytes of an identified row show that `ofIdentified` would find nothing in it. */
  private isPlainItem(row: Row): boolean {
    return !mayMention(row, LEVEL_HINT) && (this.part === undefined || !isBlank(codeOf(cellAt(row, this.part))));
  }

  /** A feed's last record has a count of the others in place of a name. */
  private isControlRecord(cells: Cells): boolean {
    const isCount = (at: number): boolean => /^(0*\d{1,6})?$/.test(codeOf(cells[at]));
    return Boolean(this.layout.classifies) && !this.isClassified({ cells }) && this.names.every(isCount);
  }

  /** The total of an item's lots repeats its identifier. */
  private ofIdentified(cells: Cells, neighbors: readonly Cells[]): TotalKind | undefined {
    const at = cells.findIndex(hasLevelWord);
    const lacksPart = this.part !== undefined && isBlank(codeOf(cells[this.part]));
    if (at < 0 && !lacksPart) return undefined;
    if (this.isLabeled(cells, neighbors)) return 'ofClass';
    const key = this.keyPlace(cells);
    const isLot = (other: Cells): boolean =>
      codeOf(other[key]) === codeOf(cells[key]) &&
      (at < 0 ? !isBlank(codeOf(other[this.part ?? -1])) : !hasLevelWord(other[at] ?? ''));
    if (!neighbors.some(isLot)) return undefined;
    return at < 0 ? 'namesake' : 'likely';
  }

  private ofOther(cells: Cells, neighbors: readonly Cells[], usual: Usual): TotalKind | undefined {
    const { vocabulary, classifies } = this.layout;
    const filled = filledTexts(cells);
    const isClassified = this.isClassified({ cells });
    if (this.isLabeled(cells, neighbors)) return isClassified ? 'ofClass' : 'labeled';
    if (!isClassified && vocabulary?.totalLine?.test(filled[0] ?? '')) return 'labeled';
    if (cells.some(isSumFormula)) return 'likely';

    const lacksClass = usual.isClassified && !isClassified;
    const unmarked = !this.hasDetail(cells) && (usual.isDetailed || lacksClass) ? 'bare' : undefined;
    const kind = this.kindOf(cells);
    const isOfOwnKind = kind && neighbors.every((other) => !other.length || ![kind, ''].includes(this.kindOf(other)));
    if (isOfOwnKind && !TOTAL_OF_SOMETHING.test(kind)) return unmarked;

    const name = this.nameOf(cells);
    const words = filled.filter((text) => !vocabulary?.itemName?.test(text));
    if (!isClassified && words.length === filled.length && vocabulary?.likelyTotalLine?.test(filled[0] ?? ''))
      return 'likely';
    if (words.some((text) => TOTAL_WORD.test(text)) && !this.hasDetail(cells)) {
      if (isClassified) return 'possible';
      return classifies && words.some((text) => TOTAL_OF_SOMETHING.test(text)) ? 'ofClass' : 'likely';
    }
    if (this.names.length > 0 && !name) return lacksClass && !kind ? 'likely' : 'possible';
    if (!classifies) return undefined;
    if (lacksClass && filled.every((text) => looksNumeric(text) || isBlank(text))) return 'likely';

    const hasOneDetail = this.details.filter((at) => codeOf(cells[at])).length === 1;
    if (usual.isIdentified && hasOneDetail && NUMBERED_GROUP.test(name)) return 'possible';
    if (this.hasDetail(cells)) return undefined;
    if (vocabulary?.groupName?.test(name) || this.standsOut(cells, neighbors)) return 'possible';
    const isNamesake = (other: Cells): boolean =>
      this.hasDetail(other) &&
      [this.kindOf(other), ''].includes(kind) &&
      this.names.some((at) => squeezed(codeOf(other[at])).startsWith(squeezed(name)));
    return name && neighbors.some(isNamesake) ? 'namesake' : unmarked;
  }

  /** In a row with an identifier of its own, only its name counts. "Sum" is also a ticker, so it must be the only word. */
  private isLabeled(cells: Cells, neighbors: readonly Cells[]): boolean {
    const filled = filledTexts(cells);
    if (!filled.some((text) => this.saysTotal(text))) {
      const isSum = (text: string): boolean => /^sum$/i.test(text);
      return filled.some(isSum) && filled.every((text) => isSum(text) || looksNumeric(text));
    }
    const key = this.keyPlace(cells);
    const isShared = neighbors.some((other) => codeOf(other[key]) === codeOf(cells[key]));
    if (!this.hasDetail(cells) || isShared || !this.names.includes(key)) return true;
    return [filled[0] ?? '', ...this.names.map((at) => codeOf(cells[at]))].some(
      (text) => this.saysTotal(text) && !this.layout.vocabulary?.itemName?.test(text),
    );
  }

  private keyPlace(cells: Cells): number {
    return this.details.find((column) => codeOf(cells[column])) ?? -1;
  }

  private kindOf(cells: Cells): string {
    return codeOf(cells[this.columns.get(this.layout.kind ?? '') ?? -1]);
  }

  private nameOf(cells: Cells): string {
    return this.names.map((at) => codeOf(cells[at])).find(Boolean) ?? '';
  }

  /** An outline indents a group's members below it. */
  private standsOut(cells: Cells, [, below = []]: readonly Cells[]): boolean {
    return this.names.some((at) => codeOf(cells[at]) && codeOf(below[at]) && indentOf(below[at]) > indentOf(cells[at]));
  }

  /** Identifiers and dates have digits. A group's name may stand in their column. */
  private hasDetail(cells: Cells): boolean {
    return this.details.some((at) => {
      const code = codeOf(cells[at]);
      return (
        /\d/.test(code) &&
        !TOTAL_WORD.test(code) &&
        !/^\d\d?[.,]\d+$|^[0-]+$|[a-z]{3} .*\(\d+\)$|^\d+ (loan|item|holding|position|record|row)s?$/i.test(code)
      );
    });
  }

  private codesOf(row: Pick<Row, 'cells'>): (field: string) => string {
    return (field) => codeOf(cellAt(row, this.columns.get(field) ?? -1));
  }

  private saysTotal(text: string): boolean {
    if (TOTAL_LABEL.test(text) || this.layout.vocabulary?.totalLabel?.test(text)) return true;
    return TOTAL_WORD.test(text) && text.replace(this.filler, '') === '';
  }
}
