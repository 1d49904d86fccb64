import { type Holding, meets, selectionOf } from '@ballast/book';
import { type CapitalGraph, Decimal, type NamedNode } from '@ballast/core';

/** The holdings in any leaf under a figure, largest first. */
export function holdingsBehind(graph: CapitalGraph, figure: NamedNode, holdings: readonly Holding[]): Holding[] {
  const criteria = graph.leavesBehind(figure).flatMap((leaf) => selectionOf(leaf)?.anyOf ?? []);
  return holdings
    .filter((holding) => criteria.some((criterion) => meets(holding, criterion)))
    .map((holding) => ({
      holding,
      size: new Decimal(holding.carryingValue ?? holding.marketValue ?? holding.par ?? 0),
    }))
    .sort((a, b) => b.size.comparedTo(a.size))
    .map(({ holding }) => holding);
}
