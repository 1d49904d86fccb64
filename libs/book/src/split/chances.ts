// A stress moves a share of each holding, which stands for the chance that the whole issuer moves. A rule that one lot
// triggers for its whole issuer must be weighted by that chance, or the smallest downgrade would trigger it for all.
import { Decimal, groupBy, totalOf, ZERO } from '@ballast/core';
import type { Holding } from '../holding';

const ONE = new Decimal(1);
const origins = new WeakMap<Holding, { readonly source: number; readonly chance: () => Decimal }>();

export const recordChance = (lot: Holding, source: number, chance: () => Decimal): void =>
  void origins.set(lot, { source, chance });

/** The chance that one issuer has any of these lots. Outside a stress it is 1, or 0 if there are none. */
export function chanceOfAny(lots: readonly Holding[]): Decimal {
  const known = lots.flatMap((lot) => origins.get(lot) ?? []);
  if (known.length < lots.length) return ONE;
  const byHolding = [...groupBy(known, ({ source }) => source).values()];
  const most = byHolding.reduce((soFar, own) => Decimal.max(soFar, totalOf(own.map(({ chance }) => chance()))), ZERO);
  return most.toDecimalPlaces(12);
}
