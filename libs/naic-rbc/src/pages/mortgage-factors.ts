import type { Holding } from '@ballast/book';
import { type Figure, missing } from '@ballast/core';
import type { NaicRules, TroubledStatus } from '../rules/factor-keys';

export const IN_GOOD_STANDING = { mortgageStatus: [null, 'current'] } as const;
export const PERFORMING_CATEGORIES = ['CM1', 'CM2', 'CM3', 'CM4', 'CM5'] as const;

export const NO_CATEGORY = 'Some mortgages have no mortgageCategory from CM1 to CM5.';

/** The factor that a mortgage would have in good standing. */
export function performingFactor(rules: NaicRules, { assetClass, mortgageCategory }: Holding): Figure {
  if (assetClass === 'residentialMortgage') return rules.factor('naic.mortgage.residential');
  const isKnown = mortgageCategory && mortgageCategory !== 'CM6' && mortgageCategory !== 'CM7';
  return isKnown
    ? rules.factor(`naic.mortgage.${mortgageCategory}`)
    : missing('Mortgage factor', NO_CATEGORY, 'factor');
}

export type MortgageKind = 'insured' | 'residential' | 'commercial';

export function troubledFactor(rules: NaicRules, kind: MortgageKind, status: TroubledStatus): Figure {
  if (kind === 'commercial') return rules.factor(`naic.mortgage.${status === 'overdue' ? 'CM6' : 'CM7'}`);
  return rules.factor(`naic.mortgage.${kind}.${status}`);
}
