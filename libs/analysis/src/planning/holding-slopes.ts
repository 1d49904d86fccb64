import { amountHeld, Book, type Measure, selectionOf, shareIn } from '@ballast/book';
import type { Decimal, GraphNode } from '@ballast/core';
import type { Assessed } from '../case';
import { leafSlopes } from '../marginal';
import { pricedParts } from '../priced-shares';

/** What a node moves by for one more dollar of the holding at each position. Unlike exact shares, it never copies the book. */
export function holdingSlopes({ filing, rules, assessment }: Assessed, node: GraphNode): (position: number) => number {
  const { holdings: book = Book.of([]), stressedHoldings: split } = filing;
  const portfolio = (split ?? book).portfolio();
  const ofCells = new Map<number, Map<Measure, number>>();
  const ofLots = new Map<number, number>();
  const priced = new Map<GraphNode, Decimal>();
  const addTo = (position: number, amount: number) => ofLots.set(position, (ofLots.get(position) ?? 0) + amount);

  for (const { leaf, slope } of leafSlopes(assessment.graph, node)) {
    if (leaf.pricedAs !== undefined) priced.set(leaf, slope);
    const { measure = 'issuers', times, anyOf = [] } = selectionOf(leaf) ?? {};
    if (measure === 'issuers') continue;
    const weight = slope.toNumber();
    for (const held of anyOf.map((criteria) => portfolio.where(criteria))) {
      const { cells, listed } = times ? { cells: [], listed: held.holdings } : held.parts;
      for (const { code } of cells) {
        const weights = ofCells.get(code) ?? new Map<Measure, number>();
        ofCells.set(code, weights.set(measure, (weights.get(measure) ?? 0) + weight));
      }
      for (const lot of listed)
        addTo(lot.position, weight * Number(lot[measure] ?? 0) * Number(times ? (lot[times] ?? 0) : 1));
    }
  }
  for (const [position, share] of pricedParts(priced, filing, rules).holdings) addTo(position, share.toNumber());

  const traded = new Set(portfolio.parts.listed.map(({ position }) => position));
  return (position) => {
    const holding = book.holdingAt(position);
    const lots = split?.lotsAt(position) ?? [
      { position, cell: traded.has(position) ? -1 : book.base.cellCodes[position], lot: undefined },
    ];
    let total = 0;
    for (const { position: own, cell = -1, lot } of lots) {
      total += ofLots.get(own) ?? 0;
      for (const [measure, weight] of ofCells.get(cell) ?? [])
        total += weight * Number(holding[measure] ?? 0) * (lot ? shareIn(lot, measure).toNumber() : 1);
    }
    return total / amountHeld(holding).toNumber() || 0;
  };
}
