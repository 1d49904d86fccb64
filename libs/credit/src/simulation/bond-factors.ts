import { grouped, refuse } from '@ballast/core';
import type { Assumptions } from './assumptions';
import { defaultLosses, type Issuer, yearlyDefaultRate } from './default-losses';
import { SIMULATED } from './default-rates';
import { type Estimate, requiredCapital, riskPremium } from './required-capital';

const MAX_DEFAULTS = 2e9;
const ISSUER_COUNTS = [10, 50, 100, 200, 500, 2000];
/** The slides do not give the portfolio behind their adjustment factors. This one is half 1.F and half 2.B. */
const ASSUMED_MIX = [SIMULATED.indexOf('1.F'), SIMULATED.indexOf('2.B')];

export type OnProgress = (share: number) => void;

export interface BondFactors {
  readonly baseFactors: readonly (Estimate & { readonly designation: string; readonly riskPremium: number })[];
  readonly adjustmentFactors: readonly (Estimate & { readonly issuers: number })[];
}

const equalIssuers = (count: number, ratings: readonly number[]): Issuer[] =>
  Array.from({ length: count }, (_, at) => [{ rating: ratings[at % ratings.length] ?? 0, share: 1 / count }]);

/** Simulates portfolios in turn. The work is proportional to the defaults, which also measure progress. */
function simulate(
  portfolios: readonly (readonly Issuer[])[],
  assumptions: Assumptions,
  onProgress?: OnProgress,
): Float64Array[] {
  const work = portfolios.map((issuers) =>
    issuers.reduce(
      (total, bonds) => total + bonds.reduce((own, { rating }) => own + yearlyDefaultRate(assumptions, rating, 4), 0),
      1,
    ),
  );
  const whole = work.reduce((total, part) => total + part);
  if (whole * assumptions.trials * assumptions.years > MAX_DEFAULTS)
    refuse('TOO_LARGE', `This would simulate over ${grouped(MAX_DEFAULTS)} defaults. Use fewer trials or issuers.`);
  let done = 0;
  return portfolios.map((issuers, at) => {
    const losses = defaultLosses(issuers, assumptions, (share) =>
      onProgress?.((done + share * (work[at] ?? 0)) / whole),
    );
    done += work[at] ?? 0;
    return losses;
  });
}

/** Reserves are held bond by bond, so any portfolio's premium is that of its ratings' reference portfolios. */
function withReferences(
  ratings: readonly number[],
  portfolios: readonly (readonly Issuer[])[],
  assumptions: Assumptions,
  onProgress?: OnProgress,
) {
  const all = simulate(
    [...ratings.map((rating) => equalIssuers(assumptions.referenceIssuers, [rating])), ...portfolios],
    assumptions,
    onProgress,
  );
  const references = new Map(
    all.slice(0, ratings.length).map((losses, at) => {
      const premium = riskPremium(losses, assumptions);
      return [ratings[at], { ...requiredCapital(losses, premium, assumptions), riskPremium: premium }];
    }),
  );
  const results = all.slice(ratings.length).map((losses, at) => {
    const weighted = (of: 'value' | 'riskPremium'): number =>
      (portfolios[at] ?? [])
        .flat()
        .reduce((total, { rating, share }) => total + share * (references.get(rating)?.[of] ?? 0), 0);
    return { ...requiredCapital(losses, weighted('riskPremium'), assumptions), byBaseFactors: weighted('value') };
  });
  return { references: [...references.values()], results };
}

export function bondFactors(assumptions: Assumptions, onProgress?: OnProgress): BondFactors {
  const { references, results } = withReferences(
    [...SIMULATED.keys()],
    ISSUER_COUNTS.map((count) => equalIssuers(count, ASSUMED_MIX)),
    assumptions,
    onProgress,
  );
  return {
    baseFactors: references.map((factor, at) => ({ designation: SIMULATED[at] ?? '', ...factor })),
    adjustmentFactors: results.map(({ value, standardError, byBaseFactors }, at) => ({
      issuers: ISSUER_COUNTS[at] ?? 0,
      value: byBaseFactors ? value / byBaseFactors : 1,
      standardError: byBaseFactors ? standardError / byBaseFactors : 0,
    })),
  };
}

/** The capital that a portfolio's own issuers need, as a share of it. */
export function portfolioCapital(
  issuers: readonly Issuer[],
  assumptions: Assumptions,
  onProgress?: OnProgress,
): Estimate {
  const ratings = [...new Set(issuers.flat().map(({ rating }) => rating))];
  const [result] = withReferences(ratings, [issuers], assumptions, onProgress).results;
  return { value: result?.value ?? 0, standardError: result?.standardError ?? 0 };
}
