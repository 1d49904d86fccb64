import type { TargetRating } from '@ballast/book';
import { Decimal, type Factor, type Figure, missing, type RuleSet } from '@ballast/core';

const FPC = { source: 'S&P Financial Product Company model (2001)', mark: 'primary', unit: 'factor' } as const;
const TABLE_5 = { source: 'S&P life capital model (2001), Table 5', mark: 'primary', unit: 'factor' } as const;

/** S&P's average cumulative default rates of global corporates, 1981 to 2023, in percent, for years 1 to 15. */
const CUMULATIVE_DEFAULTS = {
  AAA: '0 0.03 0.13 0.23 0.34 0.44 0.49 0.57 0.62 0.68 0.70 0.73 0.75 0.81 0.86',
  AA: '0.02 0.05 0.11 0.19 0.28 0.38 0.46 0.53 0.60 0.67 0.73 0.78 0.83 0.88 0.93',
  A: '0.05 0.12 0.20 0.30 0.41 0.53 0.68 0.80 0.93 1.07 1.19 1.30 1.41 1.51 1.62',
  BBB: '0.14 0.39 0.68 1.02 1.38 1.73 2.03 2.33 2.63 2.90 3.18 3.40 3.61 3.84 4.07',
  BB: '0.57 1.79 3.19 4.57 5.88 7.08 8.12 9.07 9.93 10.69 11.32 11.91 12.43 12.86 13.32',
  B: '2.98 6.99 10.55 13.44 15.75 17.60 19.04 20.20 21.22 22.18 23.01 23.64 24.24 24.81 25.38',
  CCC: '25.98 35.95 41.42 44.49 46.65 47.69 48.78 49.47 50.07 50.64 51.10 51.60 52.17 52.59 52.65',
};

const defaultRates = Object.entries(CUMULATIVE_DEFAULTS).flatMap(([rating, percents]) =>
  percents.split(' ').map((percent, at): Factor => ({
    key: `sp.default.${rating}.${at + 1}`,
    label: `Cumulative default rate of ${rating}, year ${at + 1}`,
    value: new Decimal(percent).dividedBy(100).toFixed(),
    unit: 'ratio',
    source: 'S&P’s study of global corporate defaults, 1981 to 2023, as quoted by others',
    mark: 'secondary',
  })),
);

export const CREDIT_FACTORS: readonly Factor[] = [
  ...Object.entries({ AAA: '3', AA: '2.57', A: '2.14', BBB: '1.71' }).map(([rating, value]) => ({
    ...FPC,
    key: `sp.deviations.${rating}`,
    label: `Standard deviations for a target rating of ${rating}`,
    value,
    source: `${FPC.source}, Table 3`,
  })),
  ...defaultRates,
  {
    key: 'sp.default.deviationRatio',
    label: 'Standard deviation of a default rate, as a share of the rate',
    value: new Decimal('0.2295').dividedBy('0.7343').toFixed(6),
    unit: 'factor',
    source: 'The ratio in the FPC article’s one example, 0.2295 to 0.7343, taken to hold for all ratings and years',
    mark: 'assumption',
  },
  {
    ...FPC,
    key: 'sp.default.discountSpread',
    label: 'Deduction from the five-year Treasury yield',
    value: '0.005',
    unit: 'ratio',
  },
  { ...FPC, key: 'sp.default.salvage', label: 'Salvage on senior exposures', value: '0.45', unit: 'ratio' },
  { ...FPC, key: 'sp.default.jointMultiple', label: 'Multiple on the product of two default factors', value: '3' },

  {
    ...TABLE_5,
    key: 'sp.concentration.from.investmentGrade',
    label: 'Share of capital above which investment-grade bonds are concentrated',
    value: '0.15',
  },
  {
    ...TABLE_5,
    key: 'sp.concentration.from.other',
    label: 'Share of capital above which other assets are concentrated',
    value: '0.10',
  },
  ...['0.25', '0.50', '0.75', '1'].map((value, at) => ({
    ...TABLE_5,
    key: `sp.concentration.${at + 1}.to`,
    label: `Share of capital at which band ${at + 1} ends`,
    value,
  })),
  ...['0.20', '0.40', '0.60', '0.80', '1'].map((value, at) => ({
    ...TABLE_5,
    key: `sp.concentration.${at + 1}`,
    label: `Concentration factor, band ${at + 1}`,
    value,
  })),
];

/** The standard deviations that go with the confidence of the company's target rating. */
export const deviationsFor = (rules: RuleSet, target: TargetRating | undefined): Figure =>
  target
    ? rules.factor(`sp.deviations.${target}`)
    : missing('Standard deviations', 'The filing has no targetRating.', 'factor');
