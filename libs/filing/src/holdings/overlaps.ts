import type { StatedHolding } from '@ballast/book';
import type { Sequence } from '@ballast/tables';

export interface Overlap<T> {
  readonly first: T;
  readonly second: T;
  /** How many of the second's positions the first has too. */
  readonly count: number;
}

function keyOf({
  cusip,
  isin,
  id,
  description,
  issuer,
  assetClass = 'bond',
  term = 'long',
  designation,
  carryingValue,
}: StatedHolding): string {
  const name = cusip ?? isin ?? description ?? issuer ?? id ?? `${designation ?? ''} ${carryingValue ?? ''}`;
  // An issuer's stock and its bonds may be listed under one name.
  return `${name} ${term} ${(cusip ?? isin) ? '' : assetClass}`;
}

/** The pairs of tables in which more than half of the smaller one's securities are in both. */
export function overlapsAmong<T extends { readonly holdings: Sequence<StatedHolding> }>(
  tables: readonly T[],
): Overlap<T>[] {
  const owners = new Map<string, T>();
  const sizes = new Map<T, number>();
  return (tables.length > 1 ? tables : []).flatMap((second) => {
    const keys = new Set(second.holdings.map(keyOf));
    const shared = new Map<T, number>();
    sizes.set(second, keys.size);
    for (const key of keys) {
      const owner = owners.get(key);
      if (owner) shared.set(owner, (shared.get(owner) ?? 0) + 1);
      else owners.set(key, second);
    }
    return [...shared]
      .filter(([first, count]) => count * 2 > Math.min(keys.size, sizes.get(first) ?? 0))
      .map(([first, count]) => ({ first, second, count }));
  });
}

/** Whether at least half of the rows repeat an earlier one's security and amount, as when a table is pasted in twice. */
export const repeatsItself = (holdings: Sequence<StatedHolding>): boolean =>
  holdings.length > 3 &&
  new Set(holdings.map((holding) => `${keyOf(holding)} ${holding.carryingValue ?? ''}`)).size * 2 <= holdings.length;
