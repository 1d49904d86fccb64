import type { Factor, Figure, RuleSet } from '@ballast/core';
import { cite } from './context';

const PARAGRAPH_14 = { unit: 'factor', source: cite('¶14'), mark: 'primary' } as const;

const FACTORS = {
  'sp.closedBlock.leastTiming': {
    label: 'Minimum timing charge, as a share of the asset risk charge',
    value: '0.1',
    ...PARAGRAPH_14,
  },
  'sp.closedBlock.dividendYears': { label: 'Years of dividends that offset losses', value: '2', ...PARAGRAPH_14 },
  'sp.closedBlock.tolerance': {
    label: 'Largest deviation of lapses or mortality that is not material',
    value: '0.1',
    unit: 'ratio',
    source: 'The criteria do not say what is material',
    mark: 'assumption',
  },
} satisfies Record<string, Omit<Factor, 'key'>>;

export const CLOSED_BLOCK_FACTORS: readonly Factor[] = Object.entries(FACTORS).map(([key, facts]) => ({
  key,
  ...facts,
}));

export const blockFactor = (rules: RuleSet, key: keyof typeof FACTORS): Figure => rules.factor(key);
