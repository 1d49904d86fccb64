import { type Decimal, grouped, quoted, totalOf, ZERO } from '@ballast/core';
import { Cited } from '../cited';
import { squashed } from '../pdf/words';
import { linesOf, type PrintedLine, says } from './lines';
import { numberedColumns, type Page, type Row, textOf } from './page';

/** A total and its terms. `a..b` is every printed line from a to b that is no total itself, and `-a` is deducted. */
export type Total = readonly [line: string, terms: string];

/** What the form prints on a page, or on several under one heading. */
export interface TableForm {
  readonly title: string;
  /** Squashed. Each must match one of the page's top rows. */
  readonly headings: readonly RegExp[];
  /** The squashed title that stands above “None” in place of an empty page. */
  readonly none?: RegExp;
  readonly columns: number;
  /** How many of them, from the first, hold text. */
  readonly textColumns?: number;
  /** The key words of each line that must be there. */
  readonly captions: Readonly<Record<string, string>>;
  readonly totals: readonly Total[];
  /** The columns that the totals hold in. */
  readonly footed: readonly number[];
  /** What holds across each line that has a caption: a column, and the columns that add to it. */
  readonly across?: readonly (readonly [column: number, ...terms: number[]])[];
}

/** Why nothing can be taken from a part of the statement. */
export class Unread extends Error {}

/** Each amount is rounded to the dollar on its own. */
export const ROUNDING = 10;

const pagesIn = (pages: readonly number[]): string =>
  pages.length > 1 ? `PDF pages ${pages[0]} to ${pages.at(-1)}` : `PDF page ${pages[0]}`;

/** A table whose captions and totals have been checked. */
export class Table {
  constructor(
    readonly form: Omit<TableForm, 'headings' | 'columns' | 'textColumns'>,
    private readonly lines: ReadonlyMap<string, PrintedLine>,
    private readonly pages: readonly number[],
    /** `hasEmptyPages`: some say “None” instead of printing their lines. `unit`: the dollars in each printed one. */
    private readonly options: { readonly hasEmptyPages?: boolean; readonly unit?: number } = {},
  ) {
    this.checkCaptions();
    for (const total of form.totals) this.foot(total);
    for (const number of Object.keys(form.captions)) this.footAcross(number);
  }

  /** A blank is zero. */
  at(number: string, column: number): Cited {
    const page = this.lines.get(number)?.page ?? this.pages[0];
    const place = `PDF page ${page}, ${this.form.title} line ${number}`;
    return new Cited(this.amount(number, column).times(this.options.unit ?? 1), [place]);
  }

  inThousands(): Table {
    return new Table(this.form, this.lines, this.pages, { ...this.options, unit: 1000 });
  }

  has(number: string, column: number): boolean {
    return this.lines.get(number)?.amounts.has(column) ?? false;
  }

  captionOf(number: string): string {
    return this.lines.get(number)?.caption ?? '';
  }

  private amount(number: string, column: number): Decimal {
    return this.lines.get(number)?.amounts.get(column) ?? ZERO;
  }

  private fail(number: string, cause: string): never {
    const page = this.lines.get(number)?.page;
    throw new Unread(`On ${pagesIn(page ? [page] : this.pages)}, line ${number} ${cause}.`);
  }

  private checkCaptions(): void {
    for (const [number, keyWords] of Object.entries(this.form.captions).sort(([a], [b]) => Number(a) - Number(b))) {
      if (this.options.hasEmptyPages && !this.lines.has(number)) continue;
      const { caption, misprints } = this.lines.get(number) ?? this.fail(number, 'is not there');
      if (!says(caption, keyWords))
        this.fail(number, `reads ${quoted(caption)}, where that year’s form has the words ${quoted(keyWords)}`);
      if (misprints[0]) this.fail(number, `has ${quoted(misprints[0])}, which is not an amount`);
    }
  }

  private linesIn(term: string): string[] {
    const [from = '', to] = term.split('..');
    if (to === undefined) return [from];
    const isWithin = (number: string): boolean =>
      Number(number) >= Number(from) &&
      (to.includes('.') ? Number(number) <= Number(to) : Number(number) < Number(to) + 1);
    // Write-ins are numbered with leading zeros.
    const isTerm = (number: string): boolean =>
      /^[1-9]/.test(number) && !this.form.totals.some(([total]) => total === number);
    return [...this.lines.keys()].filter((number) => isTerm(number) && isWithin(number));
  }

  private foot([number, formula]: Total): void {
    const terms = formula
      .split(' ')
      .flatMap((term) =>
        this.linesIn(term.replace(/^-/, '')).map((line) => ({ line, sign: term.startsWith('-') ? -1 : 1 })),
      );
    for (const column of this.form.footed) {
      const sum = totalOf(terms.map(({ line, sign }) => this.amount(line, column).times(sign)));
      this.compare(number, column, sum, 'its lines', Math.max(ROUNDING, terms.length / 2));
    }
  }

  private footAcross(number: string): void {
    for (const [column, ...terms] of this.form.across ?? []) {
      const sum = totalOf(terms.map((term) => this.amount(number, Math.abs(term)).times(Math.sign(term))));
      this.compare(number, column, sum, 'the other columns', ROUNDING);
    }
  }

  private compare(number: string, column: number, sum: Decimal, terms: string, tolerance: number): void {
    const printed = this.amount(number, column);
    if (printed.minus(sum).abs().gt(tolerance))
      this.fail(
        number,
        `is ${grouped(printed.toFixed())} in column ${column}, and ${terms} add to ${grouped(sum.toFixed())}`,
      );
  }
}

export const pagesUnder = (pages: readonly Page[], headings: readonly RegExp[]): Page[] =>
  pages.filter((page) => headings.every((heading) => page.headings.some((text) => heading.test(text))));

const isNone = ({ words }: Row): boolean => /^n ?o ?n ?e$/i.test(textOf(words));

const isEmpty = ({ rows }: Page): boolean =>
  rows.some(isNone) && !rows.some(({ words }) => /\d,\d{3}/.test(textOf(words)));

/** One page can stand for several that are empty, each as its title and “None”. */
const listsAsEmpty = ({ rows }: Page, title?: RegExp): boolean =>
  rows.some((row, at) => isNone(row) && title?.test(squashed(textOf(rows[at - 1]?.words ?? []))));

/** Undefined if no page has its heading. */
export function readTable(all: readonly Page[], form: TableForm): Table | undefined {
  const found = pagesUnder(all, form.headings);
  // A separate accounts statement that is bound in later has some of the same headings.
  const end = found.findIndex(({ number }, at) => number > (found[at - 1]?.number ?? number) + 10);
  const headed = end < 0 ? found : found.slice(0, end);
  const empty = all.filter((page) => isEmpty(page) && (headed.includes(page) || listsAsEmpty(page, form.none)));
  const pages = headed.filter((page) => !empty.includes(page));
  const numbers = (pages.length ? pages : empty).map(({ number }) => number);
  if (!numbers.length) return undefined;
  const blocks = pages.flatMap((page) => {
    const columns = numberedColumns(page, form.columns);
    return columns
      ? { rows: page.rows.slice(columns.lastRow + 1), middles: columns.middles, textColumns: form.textColumns }
      : [];
  });
  if (!blocks.length && !empty.length)
    throw new Unread(`On ${pagesIn(numbers)}, the columns are not numbered 1 to ${form.columns}.`);
  return new Table(form, linesOf(blocks), numbers, { hasEmptyPages: empty.length > 0 });
}
