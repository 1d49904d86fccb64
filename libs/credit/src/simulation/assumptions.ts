import { DESIGNATION_CATEGORIES, type DesignationCategory } from '@ballast/book';
import { refuse } from '@ballast/core';

/** 1.A to 5.C, which are Aaa to Caa3. NAIC 6 is in default already. */
export const SIMULATED: readonly DesignationCategory[] = DESIGNATION_CATEGORIES.filter((category) => category !== '6');

const numbers = (text: string): number[] => text.trim().split(/\s+/).map(Number);

/** Ten-year cumulative default rates in percent, from Moody's Analytics' slides in NAIC 2021-11-L. Aa2 is interpolated. */
export const DEFAULT_RATES = {
  moodys: numbers(
    '0.079 0.203 0.519 0.763 1.122 1.650 2.272 3.129 4.309 6.850 10.889 17.310 22.191 28.448 36.471 44.981 55.478 68.424 84.391',
  ),
  academy: numbers(
    '0.226 0.430 0.723 1.144 1.710 2.347 3.052 3.855 4.827 6.076 14.226 18.472 24.342 32.298 42.574 54.703 66.851 75.403 75.750',
  ),
};

/** The slides' multiples on default rates. Above Baa1 they do not tell a continued state from a new one. */
const EXPANSION = numbers(
  '0.7365 0.7342 0.7361 0.7334 0.7309 0.7290 0.7300 1.1301 1.1299 1.1318 0.8381 0.8384 0.8381 1.1901 1.1905 1.1901 0.9100 0.9093 0.9087',
);
const CONTRACTION = numbers(
  '2.7495 2.7409 2.7482 2.7378 2.7287 2.7214 2.7252 2.1479 2.1475 2.1511 1.9422 1.9429 1.9421 1.4958 1.4964 1.4958 1.8042 1.8028 1.8016',
);
export const ECONOMIC_SCALARS = {
  expansion: EXPANSION,
  contraction: CONTRACTION,
  continuedExpansion: [
    ...EXPANSION.slice(0, 7),
    ...numbers('0.7381 0.7380 0.7392 0.8189 0.8192 0.8189 0.8617 0.8620 0.8617 0.8549 0.8542 0.8536'),
  ],
  continuedContraction: [
    ...CONTRACTION.slice(0, 7),
    ...numbers('3.2231 3.2224 3.2279 2.9728 2.9738 2.9727 2.2114 2.2122 2.2114 2.2388 2.2371 2.2356'),
  ],
};

const setting = (usual: number, least: number, most: number, description: string, isWhole = false) => ({
  usual,
  least,
  most,
  description,
  isWhole,
});

export const SETTINGS = {
  seed: setting(1, 0, 2 ** 31 - 1, 'The seed of the random numbers.', true),
  trials: setting(10_000, 1000, 200_000, 'The number of trials.', true),
  years: setting(10, 1, 10, 'The horizon.', true),
  referenceIssuers: setting(400, 1, 5000, 'The equal issuers of each rating’s reference portfolio. Fitted.', true),
  correlationPercent: setting(12, 0, 99, 'The correlation of issuers’ asset values. Fitted.'),
  termShape: setting(
    1,
    0.2,
    5,
    'The power of time in the cumulative hazard: 1 is flat, and more puts defaults later. Assumed.',
  ),
  lossGivenDefaultPercent: setting(52, 0, 100, 'The mean loss on a default. As others quote it.'),
  lossRangePercent: setting(
    40,
    0,
    50,
    'Losses are spread evenly this far each side of the mean, within 0 and 100. Assumed.',
  ),
  premiumDeviations: setting(
    0.5,
    -5,
    5,
    'The risk premium is the expected loss plus this many standard deviations. From the slides.',
  ),
  premiumPercentile: setting(0, 0, 99.9, 'If above 0, the risk premium is this percentile of the loss instead.'),
  taxPercent: setting(21, 0, 90, 'The tax rate. From the slides.'),
  taxRecoveryPercent: setting(80, 0, 100, 'The share of tax on losses that is recovered. Implied by LR030’s 0.168.'),
  discountPercent: setting(3.47, 0, 50, 'The discount rate. From the slides.'),
  percentile: setting(96, 50, 99.9, 'The percentile of the worst accumulated loss. From the slides.'),
  contractionStartsPercent: setting(
    11,
    0.1,
    100,
    'For economic states, the chance of a contraction after a year of expansion. Assumed.',
  ),
  contractionContinuesPercent: setting(
    27,
    0,
    99,
    'For economic states, the chance that a contraction goes on. Assumed.',
  ),
};

export const MODELS = ['correlation', 'economicStates'] as const;

export type Assumptions = Readonly<Record<keyof typeof SETTINGS, number>> & {
  readonly model: (typeof MODELS)[number];
  /** In percent, for 1.A to 5.C. */
  readonly tenYearDefaultPercents: readonly number[];
};

export type StatedAssumptions = { readonly [K in keyof Assumptions]?: Assumptions[K] | null } & {
  readonly defaultRates?: keyof typeof DEFAULT_RATES | null;
};

export function assumptionsOf(stated: StatedAssumptions): Assumptions {
  const settings = Object.entries(SETTINGS).map(([name, { usual, least, most, isWhole }]) => {
    const value = stated[name as keyof typeof SETTINGS] ?? usual;
    if (!(value >= least && value <= most) || (isWhole && !Number.isInteger(value)))
      refuse('INVALID_VALUE', `This must be a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`, {
        column: name,
      });
    return [name, value];
  });
  const tenYearDefaultPercents = stated.tenYearDefaultPercents ?? DEFAULT_RATES[stated.defaultRates ?? 'moodys'];
  if (
    tenYearDefaultPercents.length !== SIMULATED.length ||
    !tenYearDefaultPercents.every((rate) => rate >= 0 && rate < 100)
  )
    refuse('INVALID_VALUE', `Give ${SIMULATED.length} rates, for 1.A to 5.C, each from 0 to below 100.`, {
      column: 'tenYearDefaultPercents',
    });
  return {
    ...(Object.fromEntries(settings) as Record<keyof typeof SETTINGS, number>),
    model: stated.model ?? 'correlation',
    tenYearDefaultPercents,
  };
}
