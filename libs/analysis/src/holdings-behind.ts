import { type Holding, Portfolio, selectionOf } from '@ballast/book';
import { type CapitalGraph, Decimal, type NamedNode } from '@ballast/core';

/** The holdings in any leaf under a figure, largest first. */
export function holdingsBehind(graph: CapitalGraph, figure: NamedNode, holdings: readonly Holding[]): Holding[] {
  const criteria = graph.leavesBehind(figure).flatMap((leaf) => selectionOf(leaf)?.anyOf ?? []);
  // A portfolio looks criteria up by index. Some list the positions of most of a book.
  const portfolio = new Portfolio(holdings);
  const behind = new Set<Holding>();
  for (const criterion of criteria) for (const holding of portfolio.where(criterion).holdings) behind.add(holding);
  return holdings
    .filter((holding) => behind.has(holding))
    .map((holding) => ({
      holding,
      size: new Decimal(holding.carryingValue ?? holding.marketValue ?? holding.par ?? 0),
    }))
    .sort((a, b) => b.size.comparedTo(a.size))
    .map(({ holding }) => holding);
}
