import { type AssetClass, type Criteria, TARGET_RATINGS } from '@ballast/book';
import type { Factor } from '@ballast/core';

export const SOURCE = 'S&P convexity criteria (2011)';

const PLAIN_BONDS: readonly AssetClass[] = ['bond', 'municipal'];

/** The assets of Appendix B, with their factors at AAA, AA, A and BBB. */
export const OPTION_ASSETS = {
  mbs: {
    label: 'Mortgage-backed securities',
    criteria: { assetClass: ['mbs'] },
    factors: ['0.081', '0.072', '0.066', '0.05'],
  },
  callableBonds: {
    label: 'Callable bonds',
    criteria: { assetClass: PLAIN_BONDS, callable: [true] },
    factors: ['0.033', '0.029', '0.026', '0.02'],
  },
  homeEquityAbs: {
    label: 'Home equity ABS',
    criteria: { assetClass: ['homeEquityAbs'] },
    factors: ['0.033', '0.029', '0.026', '0.02'],
  },
  otherAbs: { label: 'Other ABS', criteria: { assetClass: ['abs'] }, factors: ['0.016', '0.014', '0.013', '0.01'] },
} satisfies Record<string, { label: string; criteria: Criteria; factors: string[] }>;

export const CONVEXITY_FACTORS: readonly Factor[] = Object.entries(OPTION_ASSETS).flatMap(
  ([kind, { label, factors }]) =>
    TARGET_RATINGS.map((rating, at) => ({
      key: `sp.convexity.${kind}.${rating}`,
      label: `${label}: convexity factor at ${rating}`,
      value: factors[at] ?? null,
      unit: 'factor',
      source: `${SOURCE}, Appendix B`,
      mark: 'primary',
    })),
);
