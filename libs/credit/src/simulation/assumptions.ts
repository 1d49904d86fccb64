import { refuse } from '@ballast/core';
import { DEFAULT_RATES, SIMULATED } from './default-rates';

interface Range {
  readonly defaultValue: number;
  readonly min: number;
  readonly max: number;
  readonly isWhole?: boolean;
}

const setting = (description: string, range: Range) => ({ description, isWhole: false, ...range });

export const SETTINGS = {
  seed: setting('The seed of the random numbers.', { defaultValue: 1, min: 0, max: 2 ** 31 - 1, isWhole: true }),
  trials: setting('The number of trials.', { defaultValue: 10_000, min: 1000, max: 200_000, isWhole: true }),
  years: setting('The horizon.', { defaultValue: 10, min: 1, max: 10, isWhole: true }),
  referenceIssuers: setting('The equal issuers of each rating’s reference portfolio. Fitted.', {
    defaultValue: 400,
    min: 1,
    max: 5000,
    isWhole: true,
  }),
  correlationPercent: setting('The correlation of issuers’ asset values. Fitted.', {
    defaultValue: 12,
    min: 0,
    max: 99,
  }),
  termShape: setting('The power of time in the cumulative hazard: 1 is flat, and more puts defaults later. Assumed.', {
    defaultValue: 1,
    min: 0.2,
    max: 5,
  }),
  lossGivenDefaultPercent: setting('The mean loss on a default. From secondary sources.', {
    defaultValue: 52,
    min: 0,
    max: 100,
  }),
  lossRangePercent: setting('Losses are spread evenly this far on each side of the mean, within 0 and 100. Assumed.', {
    defaultValue: 40,
    min: 0,
    max: 50,
  }),
  premiumDeviations: setting(
    'The risk premium is the expected loss plus this many standard deviations. From the slides.',
    { defaultValue: 0.5, min: -5, max: 5 },
  ),
  premiumPercentile: setting('If above 0, the risk premium is this percentile of the loss instead.', {
    defaultValue: 0,
    min: 0,
    max: 99.9,
  }),
  taxPercent: setting('The tax rate. From the slides.', { defaultValue: 21, min: 0, max: 90 }),
  taxRecoveryPercent: setting('The share of tax on losses that is recovered. Implied by LR030’s 0.168.', {
    defaultValue: 80,
    min: 0,
    max: 100,
  }),
  discountPercent: setting('The discount rate. From the slides.', { defaultValue: 3.47, min: 0, max: 50 }),
  percentile: setting('The percentile of the worst accumulated loss. From the slides.', {
    defaultValue: 96,
    min: 50,
    max: 99.9,
  }),
  contractionStartsPercent: setting(
    'For economic states, the chance of a contraction after a year of expansion. Assumed.',
    { defaultValue: 11, min: 0.1, max: 100 },
  ),
  contractionContinuesPercent: setting('For economic states, the chance that a contraction continues. Assumed.', {
    defaultValue: 27,
    min: 0,
    max: 99,
  }),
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

type SettingName = keyof typeof SETTINGS;

const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

function settingOf(name: SettingName, stated: StatedAssumptions): number {
  const { defaultValue, min, max, isWhole } = SETTINGS[name];
  const value = stated[name] ?? defaultValue;
  const isInRange = value >= min && value <= max;
  if (!isInRange || (isWhole && !Number.isInteger(value)))
    refuse('INVALID_VALUE', `This must be a ${isWhole ? 'whole ' : ''}number from ${min} to ${max}.`, { column: name });
  return value;
}

export function assumptionsOf(stated: StatedAssumptions): Assumptions {
  const settings = SETTING_NAMES.map((name) => [name, settingOf(name, stated)]);
  const tenYearDefaultPercents = stated.tenYearDefaultPercents ?? DEFAULT_RATES[stated.defaultRates ?? 'moodys'];
  if (
    tenYearDefaultPercents.length !== SIMULATED.length ||
    !tenYearDefaultPercents.every((rate) => rate >= 0 && rate < 100)
  )
    refuse('INVALID_VALUE', `Give ${SIMULATED.length} rates, for 1.A to 5.C, each from 0 to below 100.`, {
      column: 'tenYearDefaultPercents',
    });
  return {
    ...(Object.fromEntries(settings) as Record<SettingName, number>),
    model: stated.model ?? 'correlation',
    tenYearDefaultPercents,
  };
}
