import { groupBy } from '@ballast/core';
import erfc from '@stdlib/math-base-special-erfc';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { normalQuantile } from '../normal';
import type { Assumptions } from './assumptions';
import { ECONOMIC_SCALARS } from './default-rates';

/** An issuer's bonds, each with its rating's index in `SIMULATED` and its share of the portfolio. */
export type Issuer = readonly { readonly rating: number; readonly share: number }[];

type Uniform = () => number;

/** Streams that do not overlap, so that the economy is the same whatever the portfolio. */
function stream(seed: number, jumps: number): Uniform {
  const generator = xoroshiro128plus(seed);
  for (let jump = 0; jump < jumps; jump += 1) generator.jump();
  return () => uniformFloat64(generator) || Number.MIN_VALUE;
}

/** The chance of default in a year, counted from 0, of a bond that is not in default at its start. */
export function yearlyDefaultRate(
  { tenYearDefaultPercents, termShape }: Assumptions,
  rating: number,
  year: number,
): number {
  const hazard = -Math.log1p(-(tenYearDefaultPercents[rating] ?? 0) / 100);
  return -Math.expm1(-hazard * (((year + 1) / 10) ** termShape - (year / 10) ** termShape));
}

function scalarsOf(wasContraction: boolean, isContraction: boolean): readonly number[] {
  if (isContraction) return wasContraction ? ECONOMIC_SCALARS.continuedContraction : ECONOMIC_SCALARS.contraction;
  return wasContraction ? ECONOMIC_SCALARS.expansion : ECONOMIC_SCALARS.continuedExpansion;
}

/** Draws the economy of the next year, and gives each rating's chance of default in it. */
function economyOf(assumptions: Assumptions): (year: number) => (rating: number) => number {
  const uniform = stream(assumptions.seed, 1);
  const rates = assumptions.tenYearDefaultPercents.map((_, rating) =>
    Float64Array.from({ length: assumptions.years }, (__, year) => yearlyDefaultRate(assumptions, rating, year)),
  );
  if (assumptions.model === 'correlation') {
    const correlation = assumptions.correlationPercent / 100;
    const thresholds = rates.map((byYear) => byYear.map(normalQuantile));
    return (year) => {
      const common = Math.sqrt(correlation) * normalQuantile(uniform());
      return (rating) => erfc((common - (thresholds[rating]?.[year] ?? 0)) / Math.sqrt(2 * (1 - correlation))) / 2;
    };
  }
  const starts = assumptions.contractionStartsPercent / 100;
  const continues = assumptions.contractionContinuesPercent / 100;
  const longRunShare = starts / (starts + 1 - continues);
  let isContraction = false;
  return (year) => {
    const wasContraction = year === 0 ? uniform() < longRunShare : isContraction;
    isContraction = uniform() < (wasContraction ? continues : starts);
    const scalars = scalarsOf(wasContraction, isContraction);
    return (rating) => Math.min((rates[rating]?.[year] ?? 0) * (scalars[rating] ?? 1), 1);
  };
}

/** Each trial's loss in each year, as a share of the portfolio. A bond that defaults is replaced by an identical one. */
export function defaultLosses(
  issuers: readonly Issuer[],
  assumptions: Assumptions,
  onTrials?: (done: number) => void,
): Float64Array {
  const { trials, years } = assumptions;
  const economy = economyOf(assumptions);
  const uniform = stream(assumptions.seed, 2);
  const meanLoss = assumptions.lossGivenDefaultPercent / 100;
  const range = Math.min(assumptions.lossRangePercent / 100, meanLoss, 1 - meanLoss);
  const byWorst = groupBy(issuers, (bonds) => Math.max(...bonds.map(({ rating }) => rating)));
  const classes = [...byWorst].sort(([a], [b]) => a - b);

  const losses = new Float64Array(trials * years);
  for (let at = 0; at < losses.length; at += 1) {
    if (at % (500 * years) === 0) onTrials?.(at / losses.length);
    const chanceOf = economy(at % years);
    let loss = 0;
    for (const [worst, members] of classes) {
      const chance = chanceOf(worst);
      const survival = Math.log1p(-chance);
      // Skipping straight to the next issuer that defaults makes the work follow defaults, not issuers.
      for (
        let next = chance > 0 ? Math.floor(Math.log(uniform()) / survival) : Infinity;
        next < members.length;
        next += 1 + Math.floor(Math.log(uniform()) / survival)
      ) {
        const bonds = members[next] ?? [];
        const severity = meanLoss + range * (2 * uniform() - 1);
        // The deeper the failure, the more of an issuer's better bonds default with its worst.
        const depth = bonds.length > 1 ? uniform() * chance : 0;
        for (const { rating, share } of bonds)
          if (rating === worst || depth < chanceOf(rating)) loss += share * severity;
      }
    }
    losses[at] = loss;
  }
  return losses;
}
