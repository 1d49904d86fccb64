import type { Assumptions } from './assumptions';

export interface Estimate {
  readonly value: number;
  readonly standardError: number;
}

const discountsOf = ({ years, discountPercent }: Assumptions): number[] =>
  Array.from({ length: years }, (_, year) => (1 + discountPercent / 100) ** -(year + 1));

/** The standard error is half the distance between the order statistics one deviation of the count to each side. */
function percentileOf(values: Float64Array, percent: number): Estimate {
  const sorted = values.toSorted();
  const share = percent / 100;
  const at = (rank: number): number => sorted[Math.min(Math.max(Math.ceil(rank) - 1, 0), sorted.length - 1)] ?? NaN;
  const rank = sorted.length * share;
  const deviation = Math.sqrt(sorted.length * share * (1 - share));
  return { value: at(rank), standardError: (at(rank + deviation) - at(rank - deviation)) / 2 };
}

/** The level yearly amount that reserves provide for defaults. */
export function riskPremium(losses: Float64Array, assumptions: Assumptions): number {
  const { trials, years, premiumPercentile, premiumDeviations } = assumptions;
  const discounts = discountsOf(assumptions);
  const annuity = discounts.reduce((total, discount) => total + discount);
  const level = Float64Array.from(
    { length: trials },
    (_, trial) =>
      discounts.reduce((total, discount, year) => total + discount * (losses[trial * years + year] ?? 0), 0) / annuity,
  );
  if (premiumPercentile) return percentileOf(level, premiumPercentile).value;
  const mean = level.reduce((total, loss) => total + loss) / trials;
  return Math.max(
    mean + premiumDeviations * Math.sqrt(level.reduce((total, loss) => total + (loss - mean) ** 2, 0) / (trials - 1)),
    0,
  );
}

/** The chosen percentile of the worst accumulated loss, after the premium and tax, grossed up to a pretax amount. */
export function requiredCapital(losses: Float64Array, premium: number, assumptions: Assumptions): Estimate {
  const { trials, years, taxPercent, taxRecoveryPercent } = assumptions;
  const discounts = discountsOf(assumptions);
  const netPremium = (premium * (1 - taxPercent / 100)) / (1 - (taxPercent * taxRecoveryPercent) / 1e4);
  const worst = Float64Array.from({ length: trials }, (_, trial) => {
    let accumulated = 0;
    let peak = 0;
    discounts.forEach((discount, year) => {
      accumulated += discount * ((losses[trial * years + year] ?? 0) - netPremium);
      peak = Math.max(peak, accumulated);
    });
    return peak;
  });
  return percentileOf(worst, assumptions.percentile);
}
