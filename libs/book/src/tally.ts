import { type Decimal, type DecimalText, totalOf, ZERO } from '@ballast/core';
import type { AmountColumn } from '@ballast/tables';
import type { Holding, Measure } from './holding';

/** One measure over some holdings. */
export interface Tally {
  readonly total: Decimal;
  /** How many lack the measure. */
  readonly blanks: number;
  readonly zeros: number;
}

export const isZeroText = (amount: DecimalText | undefined): boolean => amount !== undefined && Number(amount) === 0;

/** The plain way, holding by holding. */
export function tallyOf(holdings: readonly Holding[], measure: Measure): Tally {
  const amounts = holdings.map((holding) => holding[measure]).filter((amount) => amount !== undefined);
  return {
    total: amounts.length ? totalOf(amounts) : ZERO,
    blanks: holdings.length - amounts.length,
    zeros: amounts.filter(isZeroText).length,
  };
}

export function tallyAt(positions: Int32Array, column: AmountColumn | undefined): Tally {
  if (!column) return { total: ZERO, blanks: positions.length, zeros: 0 };
  let [blanks, zeros] = [0, 0];
  positions.forEach((position) => {
    if (column.isBlank(position)) blanks += 1;
    else if (!column.signAt(position)) zeros += 1;
  });
  return { total: column.total(positions), blanks, zeros };
}

export const plus = (a: Tally, b: Tally): Tally => ({
  total: a.total.plus(b.total),
  blanks: a.blanks + b.blanks,
  zeros: a.zeros + b.zeros,
});

export const minus = (a: Tally, b: Tally): Tally => ({
  total: a.total.minus(b.total),
  blanks: a.blanks - b.blanks,
  zeros: a.zeros - b.zeros,
});
