import { Decimal as Base } from 'decimal.js';

/** Fifty digits keep sums and products of money exact. Only quotients and roots are rounded, at the last digit. */
export const Decimal = Base.clone({ precision: 50, rounding: Base.ROUND_HALF_UP, toExpNeg: -9e15, toExpPos: 9e15 });
export type Decimal = Base;

/** A validated decimal in plain notation, such as `-1234.5`. Filings and stored graphs hold numbers in this form. */
export type DecimalText = string;

export const ZERO = new Decimal(0);

/** An amount that may not be given, less another. */
export const less = <T extends DecimalText | undefined>(amount: T, part: Decimal): T =>
  (amount && new Decimal(amount).minus(part).toFixed()) as T;

const PLAIN = /^-?\d+(?:\.\d+)?$/;

/** Texts are added as whole numbers of their last decimal place, which is as exact and saves parsing each. */
export function totalOf(values: Iterable<Decimal | DecimalText>): Decimal {
  let total = ZERO;
  const unitsByPlaces: bigint[] = [];
  for (const value of values) {
    if (typeof value === 'string' && PLAIN.test(value)) {
      const point = value.indexOf('.');
      const places = point < 0 ? 0 : value.length - point - 1;
      unitsByPlaces[places] = (unitsByPlaces[places] ?? 0n) + BigInt(places ? value.replace('.', '') : value);
    } else total = total.plus(value);
  }
  return unitsByPlaces.reduce((sum, units, places) => sum.plus(places ? `${units}e-${places}` : String(units)), total);
}
