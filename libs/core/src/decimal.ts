import { Decimal as Base } from 'decimal.js';

/** Fifty digits keep sums and products of money exact. Only quotients and roots are rounded, at the last digit. */
export const Decimal = Base.clone({ precision: 50, rounding: Base.ROUND_HALF_UP, toExpNeg: -9e15, toExpPos: 9e15 });
export type Decimal = Base;

/** A validated decimal in plain notation, such as `-1234.5`. Filings and stored graphs hold numbers in this form. */
export type DecimalText = string;

export const ZERO = new Decimal(0);

export function totalOf(values: Iterable<Decimal | DecimalText>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}
