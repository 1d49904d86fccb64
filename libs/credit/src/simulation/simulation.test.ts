import { memoized } from '@ballast/core';
import erfc from '@stdlib/math-base-special-erfc';
import { describe, expect, it } from 'vitest';
import { assumptionsOf } from './assumptions';
import { bondFactors, portfolioCapital } from './bond-factors';
import { defaultLosses, yearlyDefaultRate } from './default-losses';
import { requiredCapital, riskPremium } from './required-capital';

const PUBLISHED = [
  0.158, 0.271, 0.419, 0.523, 0.657, 0.816, 1.016, 1.261, 1.523, 2.168, 3.151, 4.537, 6.017, 7.386, 9.535, 12.428,
  16.942, 23.798, 32.975,
];
const [A2, BAA2, B2] = [5, 8, 14];
const equal = (count, rating) => Array.from({ length: count }, () => [{ rating, share: 1 / count }]);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const cdf = (x) => erfc(-x / Math.SQRT2) / 2;

it('agrees in one period with the exact mixture of binomials', () => {
  const [count, trials, correlation] = [25, 100_000, 0.3];
  const assumptions = assumptionsOf({ years: 1, trials, correlationPercent: 30, lossGivenDefaultPercent: 100 });
  const chance = 1 - (1 - 0.36471) ** 0.1;
  let threshold = -3;
  for (let step = 2; step > 1e-12; step /= 2) threshold += cdf(threshold) < chance ? step : -step;
  const exact = Array(count + 1).fill(0);
  for (let z = -8; z < 8; z += 0.01) {
    const p = cdf((threshold - Math.sqrt(correlation) * z) / Math.sqrt(1 - correlation));
    let ways = 1;
    for (let k = 0; k <= count; ways *= (count - k) / (k + 1), k += 1)
      exact[k] += ((0.01 * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)) * ways * p ** k * (1 - p) ** (count - k);
  }
  const seen = Array(count + 1).fill(0);
  for (const loss of defaultLosses(equal(count, B2), assumptions)) seen[Math.round(loss * count)] += 1;
  exact.forEach((share, k) =>
    expect(Math.abs(seen[k] - share * trials), `${k} defaults`).toBeLessThan(4 * Math.sqrt(share * trials) + 1),
  );
});

it.each([0.5, 1, 2])('a term shape of %d keeps the ten-year default rate', (termShape) => {
  const survival = Array.from(
    { length: 10 },
    (_, year) => 1 - yearlyDefaultRate(assumptionsOf({ termShape }), BAA2, year),
  ).reduce((a, b) => a * b);
  expect(1 - survival).toBeCloseTo(0.04309, 12);
});

it.each(['correlation', 'economicStates'])(
  '%s keeps the expected loss, for an issuer with two ratings too',
  (model) => {
    const issuers = Array.from({ length: 100 }, () => [
      { rating: BAA2, share: 0.009 },
      { rating: B2, share: 0.001 },
    ]);
    const expected = 0.52 * (0.9 * (1 - 0.95691 ** 0.1) + 0.1 * (1 - 0.63529 ** 0.1));
    expect(mean(defaultLosses(issuers, assumptionsOf({ model }))) / expected).toBeCloseTo(1, 1);
  },
);

it('takes the worst accumulated loss, discounted, after the premium and tax', () => {
  const assumptions = {
    ...assumptionsOf({ years: 3, discountPercent: 10, taxPercent: 20, taxRecoveryPercent: 50 }),
    trials: 1,
  };
  const afterTax = (0.05 * 0.9 - 0.02 * 0.8) / 1.1 + (0.04 * 0.9 - 0.02 * 0.8) / 1.21;
  expect(requiredCapital(Float64Array.of(0.05, 0.04, 0), 0.02, assumptions).value).toBeCloseTo(afterTax / 0.9, 12);
});

it('brings at least 15 of the 19 published factors within 25%, and is the same for the same seed', () => {
  const { baseFactors, adjustmentFactors } = bondFactors(assumptionsOf({}));
  expect(
    baseFactors.filter(({ value }, at) => Math.abs((value * 100) / PUBLISHED[at] - 1) <= 0.25).length,
  ).toBeGreaterThanOrEqual(15);
  expect(adjustmentFactors.map(({ value }) => value)).toEqual(
    adjustmentFactors.map(({ value }) => value).sort((a, b) => b - a),
  );
  expect(portfolioCapital(equal(400, A2), assumptionsOf({})).value).toBeCloseTo(baseFactors[A2].value, 12);
});

describe('the slides’ sensitivities', () => {
  const factor = (rating, stated = {}) => {
    const assumptions = assumptionsOf({ trials: 4000, ...stated });
    const losses = defaultLosses(equal(400, rating), assumptions);
    return requiredCapital(losses, riskPremium(losses, assumptions), assumptions);
  };

  const baseline = memoized((rating) => factor(rating).value);

  it.each([
    [{ premiumDeviations: 0 }, 1],
    [{ premiumDeviations: 1 }, -1],
    [{ premiumPercentile: 60 }, 1],
    [{ discountPercent: 5 }, -1],
    [{ discountPercent: 2.25 }, 1],
    [{ model: 'economicStates' }, -1],
    [{ defaultRates: 'academy' }, 1],
  ])('%j moves factors in the direction %d', (stated, direction) => {
    expect([A2, B2].map((rating) => Math.sign(factor(rating, stated).value - baseline(rating)))).toEqual([
      direction,
      direction,
    ]);
  });

  it('economic states penalize a small portfolio more', () => {
    const adjustment = (model) =>
      portfolioCapital(equal(10, BAA2), assumptionsOf({ model })).value / factor(BAA2, { model }).value;
    expect(adjustment('economicStates')).toBeGreaterThan(adjustment('correlation'));
  });

  it('the standard error is the size of the scatter between seeds', () => {
    const runs = Array.from({ length: 20 }, (_, seed) => factor(BAA2, { seed, trials: 2000 }));
    const center = mean(runs.map(({ value }) => value));
    const ratio =
      Math.sqrt(mean(runs.map(({ value }) => (value - center) ** 2))) /
      mean(runs.map(({ standardError }) => standardError));
    expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(1.6));
  });
});

it.each([
  [{ trials: 5 }, /1000 to 200000/],
  [{ tenYearDefaultPercents: [1] }, /19 rates/],
  [{ trials: 200_000, referenceIssuers: 5000 }, /fewer trials/],
])('refuses %j', (stated, message) => {
  expect(() => bondFactors(assumptionsOf(stated))).toThrow(message);
});
