import type { Factor, Figure, RuleSet } from '@ballast/core';
import { cite } from './book-context';

const MR_1 = { source: cite('MR-1'), unit: 'ratio', mark: 'primary' } as const;
const MR_6 = { ...MR_1, source: cite('MR-6') } as const;

const FACTORS = {
  'sp.fpc.covarianceCredit': { ...MR_1, label: 'Minimum share of the covariance benefit credited', value: '0.5' },
  'sp.fpc.withdrawalFloor': { ...MR_6, label: 'Minimum withdrawal assumption', value: '0.05' },
  'sp.fpc.shortHistoryFloor': { ...MR_6, label: 'Minimum withdrawal assumption with a short history', value: '0.10' },
  'sp.fpc.historyYears': { ...MR_6, label: 'Years of history needed for the lower floor', value: '5', unit: 'years' },
  'sp.fpc.optionMinimum': { ...MR_6, label: 'Minimum charge on benefit-responsive contracts', value: '0.0025' },
} satisfies Record<string, Omit<Factor, 'key'>>;

export const FPC_FACTORS: readonly Factor[] = Object.entries(FACTORS).map(([key, facts]) => ({ key, ...facts }));

export const fpcFactor = (rules: RuleSet, key: keyof typeof FACTORS): Figure => rules.factor(key);
