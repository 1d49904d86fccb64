import { Decimal, type DecimalText } from '@ballast/core';

// Wide enough that adding two values of 50 digits loses none.
const Exact = Decimal.clone({ precision: 200 });
export const PLACES = 14;

export const exactDifference = (from: DecimalText, less: DecimalText): DecimalText =>
  new Exact(from).minus(less).toFixed();

export interface Part {
  readonly id: string;
  readonly amount: Decimal;
}

export const isNegligible = (amount: Decimal): boolean => amount.toDecimalPlaces(PLACES).isZero();

/** The parts, largest first. Quotients round in their 50th digit, so the largest takes up what that leaves. */
export function addingUpTo<P extends Part>(
  total: DecimalText,
  parts: readonly P[],
): (Omit<P, 'amount'> & { amount: DecimalText })[] {
  const rounded = parts
    .map((part) => ({ ...part, amount: part.amount.toDecimalPlaces(PLACES) }))
    .sort((a, b) => b.amount.abs().comparedTo(a.amount.abs()) || (a.id < b.id ? -1 : 1));
  const left = rounded.reduce((rest, { amount }) => rest.minus(amount), new Exact(total));
  if (left.abs().gt('1e-6')) throw new Error(`The parts miss their total by ${left.toFixed()}.`);
  return rounded.map((part, at) => ({ ...part, amount: (at ? part.amount : left.plus(part.amount)).toFixed() }));
}

/** Adds up the amounts of parts that share an id. */
export function merged<P extends Part>(parts: Iterable<P>): P[] {
  const byId = new Map<string, P>();
  for (const part of parts) {
    const earlier = byId.get(part.id);
    byId.set(part.id, earlier ? { ...earlier, amount: earlier.amount.plus(part.amount) } : part);
  }
  return [...byId.values()];
}
