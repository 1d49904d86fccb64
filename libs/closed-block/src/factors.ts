import type { Factor } from '@ballast/core';
import { cite } from './context';

const PARAGRAPH_14 = { unit: 'factor', source: cite('¶14'), mark: 'primary' } as const;

export const CLOSED_BLOCK_FACTORS: readonly Factor[] = [
  {
    key: 'sp.closedBlock.leastTiming',
    label: 'Least timing charge, as a share of the asset risk charge',
    value: '0.1',
    ...PARAGRAPH_14,
  },
  { key: 'sp.closedBlock.dividendYears', label: 'Years of dividends that offset losses', value: '2', ...PARAGRAPH_14 },
  {
    key: 'sp.closedBlock.tolerance',
    label: 'Largest deviation of lapses or mortality that is not material',
    value: '0.1',
    unit: 'ratio',
    source: 'The criteria do not say what is material',
    mark: 'assumption',
  },
];
