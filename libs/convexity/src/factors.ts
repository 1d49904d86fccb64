import { type AssetClass, type Criteria, TARGET_RATINGS, type TargetRating } from '@ballast/book';
import type { Factor, Figure, RuleSet } from '@ballast/core';

export const SOURCE = 'S&P convexity criteria (2011)';

const PLAIN_BONDS: readonly AssetClass[] = ['bond', 'municipal'];

/** The assets of Appendix B. */
export const OPTION_ASSETS = {
  mbs: {
    label: 'Mortgage-backed securities',
    criteria: { assetClass: ['mbs'] },
    factors: { AAA: '0.081', AA: '0.072', A: '0.066', BBB: '0.05' },
  },
  callableBonds: {
    label: 'Callable bonds',
    criteria: { assetClass: PLAIN_BONDS, callable: [true] },
    factors: { AAA: '0.033', AA: '0.029', A: '0.026', BBB: '0.02' },
  },
  homeEquityAbs: {
    label: 'Home equity ABS',
    criteria: { assetClass: ['homeEquityAbs'] },
    factors: { AAA: '0.033', AA: '0.029', A: '0.026', BBB: '0.02' },
  },
  otherAbs: {
    label: 'Other ABS',
    criteria: { assetClass: ['abs'] },
    factors: { AAA: '0.016', AA: '0.014', A: '0.013', BBB: '0.01' },
  },
} satisfies Record<string, { label: string; criteria: Criteria; factors: Record<TargetRating, string> }>;

export type OptionAsset = keyof typeof OPTION_ASSETS;

export const OPTION_ASSET_KINDS = Object.keys(OPTION_ASSETS) as OptionAsset[];

const keyOf = (kind: OptionAsset, rating: TargetRating): string => `sp.convexity.${kind}.${rating}`;

export const CONVEXITY_FACTORS: readonly Factor[] = OPTION_ASSET_KINDS.flatMap((kind) =>
  TARGET_RATINGS.map((rating) => ({
    key: keyOf(kind, rating),
    label: `${OPTION_ASSETS[kind].label}: convexity factor at ${rating}`,
    value: OPTION_ASSETS[kind].factors[rating],
    unit: 'factor',
    source: `${SOURCE}, Appendix B`,
    mark: 'primary',
  })),
);

export const convexityFactor = (rules: RuleSet, kind: OptionAsset, rating: TargetRating): Figure =>
  rules.factor(keyOf(kind, rating));
