import { type Filing, pricedTotalsOf } from '@ballast/capital';
import { Decimal, type GraphNode, type InputGroup, type RuleSet, totalOf, ZERO } from '@ballast/core';
import type { ContractKind } from '@ballast/rates';
import { groupAt } from './input-groups';

/** The parts of some priced figures, which add up to them exactly. */
export interface PricedParts {
  /** By position. */
  readonly holdings: ReadonlyMap<number, Decimal>;
  readonly contracts: readonly { readonly group: InputGroup; readonly amount: Decimal }[];
}

const decimalOf = (share: number): Decimal => new Decimal(share.toPrecision(15)).toDecimalPlaces(24);

/** Shares the weighted leaves that pricing gave among the positions that were priced. */
export function pricedParts(weights: ReadonlyMap<GraphNode, Decimal>, filing: Filing, rules: RuleSet): PricedParts {
  const totals = weights.size ? pricedTotalsOf(filing, rules) : undefined;
  if (!totals) return { holdings: new Map(), contracts: [] };
  const byName = new Map<string, number>();
  const ofGics: Decimal[] = [];
  for (const [{ pricedAs = '', value }, weight] of weights) {
    if (totals.has(pricedAs)) byName.set(pricedAs, (byName.get(pricedAs) ?? 0) + weight.toNumber());
    else ofGics.push(weight.times(value ?? 0));
  }

  const shares = totals.sharesOf(byName);
  const parts = new Map<number | ContractKind, Decimal>([
    ...Array.from(shares.holdings, ([{ position }, share]) => [position, decimalOf(share)] as const),
    ...Array.from(shares.contracts, ([kind, share]) => [kind, decimalOf(share)] as const),
  ]);
  if (ofGics.length) parts.set('gics', totalOf(ofGics).plus(parts.get('gics') ?? 0));
  // Pricing runs in doubles, so the largest part takes up their rounding.
  const exact = totalOf(Array.from(weights, ([{ value }, weight]) => weight.times(value ?? 0)));
  const [largest, size] = [...parts].reduce(
    (a, b) => (b[1].abs().gt(a[1].abs()) ? b : a),
    [...parts][0] ?? ['gics', ZERO],
  );
  parts.set(largest, size.plus(exact.minus(totalOf(parts.values()))));

  const holdings = new Map<number, Decimal>();
  const contracts = [];
  for (const [owner, amount] of parts) {
    if (typeof owner === 'number') holdings.set(owner, amount);
    else if (!amount.isZero()) contracts.push({ group: groupAt(['pricing', owner]), amount });
  }
  return { holdings, contracts };
}
