import { type Holding, selectionOf } from '@ballast/book';
import { Decimal, type NamedNode } from '@ballast/core';
import type { Assessed } from './case';
import { HoldingShares, sizesBy } from './holding-shares';
import { largestHoldingsFirst, type Listing } from './listing';

/** The holdings in any leaf under a figure, largest first. */
export function holdingsBehind(assessed: Assessed, figure: NamedNode): Listing<Holding> {
  const shares = new HoldingShares(assessed);
  const { book, portfolio } = shares;
  const leaves = assessed.assessment.graph.leavesBehind(figure);
  const parts = leaves
    .flatMap((leaf) => selectionOf(leaf)?.anyOf ?? [])
    .map((criteria) => portfolio.where(criteria).parts);
  for (const leaf of leaves) if (leaf.pricedAs !== undefined) shares.add(leaf, new Decimal(1));
  const isBehind = new Uint8Array(book.length);
  for (const { positions } of new Set(parts.flatMap(({ cells }) => cells)))
    positions.forEach((at) => (isBehind[at] = 1));
  for (const { listed } of parts) for (const { position } of listed) isBehind[position] = 1;
  for (const position of shares.priced.holdings.keys()) isBehind[position] = 1;
  const sizes = sizesBy(book, 'carryingValue', 'marketValue', 'par');
  return largestHoldingsFirst(
    new Int32Array(book.length).map((_, position) => position).filter((position) => isBehind[position]),
    (position) => sizes.at(position),
    (position) => book.holdingAt(position),
  );
}
