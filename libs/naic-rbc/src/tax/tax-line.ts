import { NAIC_CLASSES, type NaicClass } from '@ballast/book';
import type { Figure } from '@ballast/core';
import type { Side } from '../modco/basis';
import type { Transfers } from '../modco/lines';
import type { Charged } from '../page';
import type { Risks } from '../risk-pages';
import type { TaxLineNumber } from '../rules/tax-lines';
import type { EnteredPage } from '../schema/naic.schema';

export type PageName = Extract<keyof Risks['pages'], EnteredPage>;

interface Amount {
  readonly page?: PageName;
  readonly amount: Figure;
  /** For computed modco: the same part of any total over the lines of the charges that it offsets. */
  readonly partOf?: (totalOf: (charges: readonly TaxLine[]) => Figure) => Figure;
}

/** One line of LR030: the amounts that it takes from other pages. */
export interface TaxLine {
  readonly number: TaxLineNumber;
  readonly label: string;
  readonly amounts: readonly Amount[];
  readonly isDeducted?: boolean;
}

export type Ladder = Readonly<Record<`naic${NaicClass}`, Charged>>;

export const from = (page: PageName | undefined, ...amounts: readonly (Figure | Pick<Charged, 'rbc'>)[]): Amount[] =>
  amounts.map((amount) => ({ page, amount: 'rbc' in amount ? amount.rbc : amount }));

export const taxLine = (number: TaxLineNumber, label: string, ...amounts: (readonly Amount[])[]): TaxLine => ({
  number,
  label,
  amounts: amounts.flat(),
});

export const deducted = (line: TaxLine): TaxLine => ({ ...line, isDeducted: true });

export const byClass = (
  numbers: Record<keyof Ladder, TaxLineNumber>,
  assets: string,
  page: PageName,
  ladder: Ladder,
  more?: (naicClass: NaicClass) => readonly Amount[],
): TaxLine[] =>
  NAIC_CLASSES.map((naicClass) =>
    taxLine(
      numbers[`naic${naicClass}`],
      `${assets}, NAIC ${naicClass}`,
      from(page, ladder[`naic${naicClass}`]),
      more?.(naicClass) ?? [],
    ),
  );

export interface Reinsured<Lines> {
  readonly own: Lines;
  readonly transfers: Transfers<Lines>;
}

/** Some of a page's charges, and then the two lines for modco on them. `amountOf` is for a part of the page's modco. */
export function withModcoLines<Lines>(
  numbers: Record<Side, TaxLineNumber>,
  assets: string,
  page: PageName,
  { own, transfers }: Reinsured<Lines>,
  chargesIn: (lines: Lines) => TaxLine[],
  amountOf = (side: Side): Figure => transfers[side].total,
): TaxLine[] {
  const modco = (side: Side): TaxLine => {
    const transfer = transfers[side];
    const partOf: Amount['partOf'] = (totalOf) => transfer.partOf((lines) => totalOf(chargesIn(lines)));
    return taxLine(numbers[side], `${assets}, modco ${side}`, [
      { page, amount: amountOf(side), ...(transfer.isComputed && { partOf }) },
    ]);
  };
  return [...chargesIn(own), deducted(modco('ceded')), modco('assumed')];
}

/** The lines in the form's order, with those that share a number made one. The first of them gives its label. */
export function merged(lines: readonly TaxLine[]): TaxLine[] {
  const byNumber = new Map<TaxLineNumber, TaxLine>();
  for (const line of lines) {
    const first = byNumber.get(line.number);
    byNumber.set(line.number, first ? { ...first, amounts: [...first.amounts, ...line.amounts] } : line);
  }
  return [...byNumber.values()].sort((a, b) => (a.number < b.number ? -1 : 1));
}
