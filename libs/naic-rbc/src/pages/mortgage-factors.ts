import type { Holding } from '@ballast/book';
import { type Figure, missing } from '@ballast/core';
import type { NaicRules, TroubledStatus } from '../rules/factor-keys';

export const IN_GOOD_STANDING = { mortgageStatus: [null, 'current'] } as const;
export const INSURED = { insured: [true] } as const;
export const UNINSURED = { insured: [null, false] } as const;
export const PERFORMING_CATEGORIES = ['CM1', 'CM2', 'CM3', 'CM4', 'CM5'] as const;

export const NO_CATEGORY = 'Some mortgages have no mortgageCategory from CM1 to CM5.';

export const baResidentialFactor = (rules: NaicRules, isAffiliated: boolean): Figure =>
  rules.factor(`naic.mortgage.ba.${isAffiliated ? 'affiliatedResidential' : 'residential'}`);

/** The factor that a mortgage would have in good standing. */
export function performingFactor(rules: NaicRules, { assetClass, mortgageCategory, affiliated }: Holding): Figure {
  if (assetClass === 'residentialMortgage') return rules.factor('naic.mortgage.residential');
  if (mortgageCategory === 'residential') return baResidentialFactor(rules, Boolean(affiliated));
  const isKnown = mortgageCategory && mortgageCategory !== 'CM6' && mortgageCategory !== 'CM7';
  return isKnown
    ? rules.factor(`naic.mortgage.${mortgageCategory}`)
    : missing('Mortgage factor', NO_CATEGORY, 'factor');
}

export type MortgageKind = 'insured' | 'residential' | 'commercial' | 'ba.insured' | 'ba.residential';

export function troubledFactor(rules: NaicRules, kind: MortgageKind, status: TroubledStatus): Figure {
  if (kind === 'commercial') return rules.factor(`naic.mortgage.${status === 'overdue' ? 'CM6' : 'CM7'}`);
  return rules.factor(`naic.mortgage.${kind}.${status}`);
}

/** The factor on LR009 of a Schedule BA mortgage, or of a collateral loan that is charged as one. */
export function baMortgageFactor(rules: NaicRules, loan: Holding): Figure {
  const { insured, mortgageCategory, mortgageStatus: status = 'current' } = loan;
  if (status === 'current') return insured ? rules.factor('naic.mortgage.ba.insured') : performingFactor(rules, loan);
  if (insured) return troubledFactor(rules, 'ba.insured', status);
  return troubledFactor(rules, mortgageCategory === 'residential' ? 'ba.residential' : 'commercial', status);
}
