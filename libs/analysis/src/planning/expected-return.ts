import { type Holding, isGraded } from '@ballast/book';
import { type Filing, pricingBasisOf } from '@ballast/capital';
import { DEFAULTED, migrationShares } from '@ballast/credit';
import { holdingPrices } from '@ballast/rates';
import { ASSUMED_RECOVERY_PERCENT, notchOf } from './stress/lots';

export type YieldBasis = 'stated' | 'priced' | 'coupon';

/** In percent a year. */
export interface ExpectedReturn {
  readonly yieldPercent?: number;
  readonly yieldBasis?: YieldBasis;
  readonly defaultLossPercent: number;
}

/** A bond that seems to earn more has been written down, or its coupon is misfiled. */
const MAX_YIELD_PERCENT = 30;

let defaultRates: readonly number[] | undefined;

/** The average one-year default rate, less the assumed recovery. NAIC 6 takes the rate of class 5. */
function defaultLossPercentOf(holding: Partial<Holding>): number {
  if (!isGraded(holding) || holding.backing === 'agency') return 0;
  defaultRates ??= migrationShares({ years: 1 }).map((shares) => shares[DEFAULTED] ?? 0);
  return (defaultRates[Math.min(notchOf(holding), DEFAULTED - 1)] ?? 0) * (100 - Number(ASSUMED_RECOVERY_PERCENT));
}

/** A holding's yield: as stated, or else its priced yield or its coupon over its carrying value. */
export function expectedReturns(filing: Filing): (holding: Holding) => ExpectedReturn {
  let prices: ReturnType<typeof holdingPrices> | null | undefined;
  function pricedYield(holding: Holding): string | undefined {
    if (prices === undefined) {
      const basis = pricingBasisOf(filing);
      prices = basis ? holdingPrices(basis) : null;
    }
    return prices?.priceOf(holding).yieldPercent;
  }

  return (holding) => {
    const { yieldPercent, couponPercent, carryingValue, par = carryingValue, marketValue, spreadBp } = holding;
    const defaultLossPercent = defaultLossPercentOf(holding);
    if (yieldPercent) return { yieldPercent: Number(yieldPercent), yieldBasis: 'stated', defaultLossPercent };
    // Without either, pricing would give the Treasury's yield.
    const priced = (marketValue ?? spreadBp) && couponPercent && pricedYield(holding);
    // A priced yield is earned on the market value.
    const earned = priced
      ? Number(priced) * (marketValue && carryingValue ? Number(marketValue) / Number(carryingValue) : 1)
      : (Number(couponPercent) * Number(par)) / Number(carryingValue);
    // A zero-coupon bond earns its discount, which its coupon does not show.
    return earned && Math.abs(earned) <= MAX_YIELD_PERCENT
      ? { yieldPercent: earned, yieldBasis: priced ? 'priced' : 'coupon', defaultLossPercent }
      : { defaultLossPercent };
  };
}
