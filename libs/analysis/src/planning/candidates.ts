import type { StatedHolding } from '@ballast/book';
import { type Filing, revisedFiling } from '@ballast/capital';
import { Decimal, InputError } from '@ballast/core';
import type { Candidate } from '@ballast/filing';

/** The holding that an amount of a candidate makes. */
export function holdingOf(candidate: Candidate, amount: Decimal): StatedHolding {
  const { place, returnPercent, atMost, costPercent, pricePercent = '100', ...terms } = candidate;
  const par = amount.times(100).dividedBy(pricePercent).toDecimalPlaces(4).toFixed();
  const hasPar = terms.couponPercent ?? terms.maturity ?? terms.segment;
  // A new bond at par pays its yield, and needs a coupon to be priced.
  const couponPercent = terms.maturity && pricePercent === '100' ? (terms.yieldPercent ?? returnPercent) : undefined;
  return {
    ...(couponPercent && Number(couponPercent) >= 0 && { couponPercent }),
    ...terms,
    carryingValue: amount.toFixed(),
    ...(hasPar && { par }),
    ...(!terms.spreadBp && { marketValue: amount.toFixed() }),
  };
}

/** The filing with a dollar of each candidate after its own holdings, so that each has a marginal. A fault names its row. */
export async function withCandidates(filing: Filing, candidates: readonly Candidate[]): Promise<Filing> {
  const { holdings: held, ...sections } = filing;
  const bought = candidates.map((candidate) => holdingOf(candidate, new Decimal(1)));
  try {
    return (await revisedFiling(filing, { sections, held, bought })).filing;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map((fault) => ({
        ...candidates[Number(/^buy\.(\d+)/.exec(fault.column ?? '')?.[1])]?.place,
        ...fault,
      })),
    );
  }
}
