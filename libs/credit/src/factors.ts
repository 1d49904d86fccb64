import { TARGET_RATINGS, type TargetRating } from '@ballast/book';
import { Decimal, type Factor, type Figure, missing, type RuleSet } from '@ballast/core';

const FPC = { source: 'S&P Financial Product Company model (2001)', mark: 'primary', unit: 'factor' } as const;
const TABLE_5 = { source: 'S&P life capital model (2001), Table 5', mark: 'primary', unit: 'factor' } as const;

const DEVIATIONS: Record<TargetRating, string> = { AAA: '3', AA: '2.57', A: '2.14', BBB: '1.71' };

const TABLE_RATINGS = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'] as const;

/** S&P's average cumulative default rates of global corporates, 1981 to 2023, in percent. */
const CUMULATIVE_DEFAULTS = [
  { year: 1, AAA: '0', AA: '0.02', A: '0.05', BBB: '0.14', BB: '0.57', B: '2.98', CCC: '25.98' },
  { year: 2, AAA: '0.03', AA: '0.05', A: '0.12', BBB: '0.39', BB: '1.79', B: '6.99', CCC: '35.95' },
  { year: 3, AAA: '0.13', AA: '0.11', A: '0.20', BBB: '0.68', BB: '3.19', B: '10.55', CCC: '41.42' },
  { year: 4, AAA: '0.23', AA: '0.19', A: '0.30', BBB: '1.02', BB: '4.57', B: '13.44', CCC: '44.49' },
  { year: 5, AAA: '0.34', AA: '0.28', A: '0.41', BBB: '1.38', BB: '5.88', B: '15.75', CCC: '46.65' },
  { year: 6, AAA: '0.44', AA: '0.38', A: '0.53', BBB: '1.73', BB: '7.08', B: '17.60', CCC: '47.69' },
  { year: 7, AAA: '0.49', AA: '0.46', A: '0.68', BBB: '2.03', BB: '8.12', B: '19.04', CCC: '48.78' },
  { year: 8, AAA: '0.57', AA: '0.53', A: '0.80', BBB: '2.33', BB: '9.07', B: '20.20', CCC: '49.47' },
  { year: 9, AAA: '0.62', AA: '0.60', A: '0.93', BBB: '2.63', BB: '9.93', B: '21.22', CCC: '50.07' },
  { year: 10, AAA: '0.68', AA: '0.67', A: '1.07', BBB: '2.90', BB: '10.69', B: '22.18', CCC: '50.64' },
  { year: 11, AAA: '0.70', AA: '0.73', A: '1.19', BBB: '3.18', BB: '11.32', B: '23.01', CCC: '51.10' },
  { year: 12, AAA: '0.73', AA: '0.78', A: '1.30', BBB: '3.40', BB: '11.91', B: '23.64', CCC: '51.60' },
  { year: 13, AAA: '0.75', AA: '0.83', A: '1.41', BBB: '3.61', BB: '12.43', B: '24.24', CCC: '52.17' },
  { year: 14, AAA: '0.81', AA: '0.88', A: '1.51', BBB: '3.84', BB: '12.86', B: '24.81', CCC: '52.59' },
  { year: 15, AAA: '0.86', AA: '0.93', A: '1.62', BBB: '4.07', BB: '13.32', B: '25.38', CCC: '52.65' },
];

/** Table 5: the factor on the part of an exposure in each band, and the share of capital at which the band ends. */
export const CONCENTRATION_BANDS = [
  { band: 1, to: '0.25', factor: '0.20' },
  { band: 2, to: '0.50', factor: '0.40' },
  { band: 3, to: '0.75', factor: '0.60' },
  { band: 4, to: '1', factor: '0.80' },
] as const;
export const TOP_BAND = { band: 5, factor: '1' } as const;

/** Keeps the key's literal type, so that lookups can be checked against it. */
const define = <Key extends string>(
  key: Key,
  label: string,
  value: string,
  facts: Pick<Factor, 'source' | 'mark' | 'unit' | 'range'>,
): Factor & { readonly key: Key } => ({ key, label, value, ...facts });

const deviations = TARGET_RATINGS.map((rating) =>
  define(`sp.deviations.${rating}`, `Standard deviations for a target rating of ${rating}`, DEVIATIONS[rating], {
    ...FPC,
    source: `${FPC.source}, Table 3`,
  }),
);

const defaultRates = TABLE_RATINGS.flatMap((rating) =>
  CUMULATIVE_DEFAULTS.map((row) =>
    define(
      `sp.default.${rating}.${row.year}`,
      `Cumulative default rate of ${rating}, year ${row.year}`,
      new Decimal(row[rating]).dividedBy(100).toFixed(),
      {
        unit: 'ratio',
        source: 'S&P’s study of global corporate defaults, 1981 to 2023, as quoted by others',
        mark: 'secondary',
      },
    ),
  ),
);

/** The standard deviations of S&P's three-year default rates, 1981 to 2024, in percent. */
const THREE_YEAR_DEVIATIONS = { AAA: '0.36', AA: '0.18', A: '0.26', BBB: '0.86', BB: '3.19', B: '6.57', CCC: '11.86' };

const publishedRatios = TABLE_RATINGS.map((rating) => {
  const [deviation, mean = '1'] = [THREE_YEAR_DEVIATIONS[rating], CUMULATIVE_DEFAULTS[2]?.[rating]];
  return define(
    `sp.default.publishedDeviationRatio.${rating}`,
    `Published standard deviation of the default rate of ${rating}, as a share of the rate`,
    new Decimal(deviation).dividedBy(mean).toFixed(6),
    {
      unit: 'factor',
      range: 'multiple',
      source: `S&P’s three-year deviation of ${deviation}% on a mean of ${mean}%, as quoted by others, taken to hold for all years`,
      mark: 'assumption',
    },
  );
});

export const CREDIT_FACTORS = [
  ...deviations,
  ...defaultRates,
  ...publishedRatios,
  define(
    'sp.default.deviationRatio',
    'Standard deviation of a default rate, as a share of the rate',
    new Decimal('0.2295').dividedBy('0.7343').toFixed(6),
    {
      unit: 'factor',
      source: 'The ratio in the FPC article’s one example, 0.2295 to 0.7343, taken to hold for all ratings and years',
      mark: 'assumption',
    },
  ),
  define('sp.default.discountSpread', 'Deduction from the five-year Treasury yield', '0.005', {
    ...FPC,
    unit: 'ratio',
  }),
  define('sp.default.salvage', 'Salvage on senior exposures', '0.45', { ...FPC, unit: 'ratio' }),
  define('sp.default.jointMultiple', 'Multiple on the product of two default factors', '3', FPC),

  define(
    'sp.concentration.from.investmentGrade',
    'Share of capital above which investment-grade bonds are concentrated',
    '0.15',
    TABLE_5,
  ),
  define('sp.concentration.from.other', 'Share of capital above which other assets are concentrated', '0.10', TABLE_5),
  ...CONCENTRATION_BANDS.map(({ band, to }) =>
    define(`sp.concentration.${band}.to`, `Share of capital at which band ${band} ends`, to, TABLE_5),
  ),
  ...[...CONCENTRATION_BANDS, TOP_BAND].map(({ band, factor }) =>
    define(`sp.concentration.${band}`, `Concentration factor, band ${band}`, factor, TABLE_5),
  ),
] as const;

export type CreditFactorKey = (typeof CREDIT_FACTORS)[number]['key'];

export const creditFactor = (rules: RuleSet, key: CreditFactorKey): Figure => rules.factor(key);

/** The standard deviations that go with the confidence of the company's target rating. */
export const deviationsFor = (rules: RuleSet, target: TargetRating | undefined): Figure =>
  target
    ? creditFactor(rules, `sp.deviations.${target}`)
    : missing('Standard deviations', 'The filing has no targetRating.', 'factor');
