import { type Holding, meets, type Portfolio, type TargetRating } from '@ballast/book';
import { type Figure, type ModelContext, sum } from '@ballast/core';
import { FPC_HOLDINGS } from '@ballast/fpc';
import { traditionalBook } from '@ballast/sp-life';
import type { Fed } from './feed-models';

/** Table 18's factors on the market risk that a book's priced sensitivities leave out. */
export function unpricedCharge(
  id: string,
  fed: Fed,
  context: ModelContext & { portfolio: Portfolio },
  target: TargetRating | undefined,
): Figure | undefined {
  const inBook = (holdings: readonly Holding[]): Holding[] =>
    holdings.filter((holding) => holding.segment === id && meets(holding, FPC_HOLDINGS));
  const chargesOn = (holdings: readonly Holding[]) => {
    const held = context.portfolio.pick(holdings);
    return traditionalBook(
      { ...context, spLife: {} },
      held,
      { segment: id, amount: held.total('Holdings that could not be priced', 'par') },
      target,
    );
  };
  const unpriced = inBook(fed.unpriced);
  // At a fixed speed, or on given cash flows, a structured security shows none of its convexity.
  const rigid = inBook(fed.withoutOptions).filter(({ assetClass }) =>
    ['mbs', 'abs', 'homeEquityAbs'].includes(assetClass),
  );
  if (unpriced.length)
    context.warn({
      code: 'NOT_PRICED',
      message: `FPC book ${id} has holdings that could not be priced. They take factors, and what funds or hedges them looks unmatched, which can overstate MR-1 and MR-2.`,
    });
  return unpriced.length || rigid.length
    ? sum(chargesOn([...unpriced, ...rigid]).convexity, chargesOn(unpriced).interestRate)
    : undefined;
}
