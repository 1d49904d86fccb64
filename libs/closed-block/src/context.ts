import type { Factor, Figure, ModelContext, Portfolio } from '@ballast/core';
import type { Block } from './closed-block.schema';

export const cite = (where: string): string => `S&P closed block criteria (2013), ${where}`;

export interface BlockContext extends ModelContext {
  readonly block: Block;
  /** The block's place in the filing, for its inputs' identities. */
  readonly path: string;
  readonly holdings: Portfolio;
  /** The life model's asset risk charge on the holdings. */
  readonly lifeCharge: () => Figure;
  /** The ratio that the target rating needs in the life model. */
  readonly multiple: Figure;
}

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
