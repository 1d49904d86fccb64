import { type Book, type Holding, selectionOf } from '@ballast/book';
import type { CapitalGraph, NamedNode } from '@ballast/core';
import { sizesBy } from './holding-shares';
import { largestHoldingsFirst, type Listing } from './listing';

/** The holdings in any leaf under a figure, largest first. */
export function holdingsBehind(graph: CapitalGraph, figure: NamedNode, holdings: Book): Listing<Holding> {
  const book = holdings.flattened();
  const portfolio = book.portfolio();
  const parts = graph
    .leavesBehind(figure)
    .flatMap((leaf) => selectionOf(leaf)?.anyOf ?? [])
    .map((criteria) => portfolio.where(criteria).parts);
  const isBehind = new Uint8Array(book.length);
  for (const { positions } of new Set(parts.flatMap(({ cells }) => cells)))
    positions.forEach((at) => (isBehind[at] = 1));
  for (const { listed } of parts) for (const { position } of listed) isBehind[position] = 1;
  const sizes = sizesBy(book, 'carryingValue', 'marketValue', 'par');
  return largestHoldingsFirst(
    new Int32Array(book.length).map((_, position) => position).filter((position) => isBehind[position]),
    (position) => sizes.at(position),
    (position) => book.holdingAt(position),
  );
}
