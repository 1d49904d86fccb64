import { type Designation, DESIGNATION_CATEGORIES, type Holding } from '@ballast/book';
import { type Figure, line, missing, NONE, type RuleSet, sum } from '@ballast/core';

export const NO_DESIGNATION = 'Some bonds have neither a designation nor a rating.';

export const slug = (designation: Designation): string => designation.replace('.', '');

export const exemptFactor = (source: string): Figure =>
  line('Factor for exempt obligations', source, NONE, { unit: 'factor' });

export function bondFactor(rules: RuleSet, designation: Designation, table: 'bond' | 'clo' = 'bond'): Figure {
  const key = `naic.${table}.${slug(designation)}`;
  if (rules.has(key) || !rules.has('naic.bond.6')) return rules.factor(key);
  const reason = `Some bonds are designated NAIC ${designation} without a modifier, and rule set ${rules.id} needs one, as in ${designation}.A. Add modifiers or ratings.`;
  return missing(`Factor for NAIC ${designation} bonds`, reason, 'factor');
}

export const hasCloFactors = (rules: RuleSet): boolean => rules.has('naic.clo.6');

export const JUNIOR_CLO: readonly Designation[] = DESIGNATION_CATEGORIES.slice(DESIGNATION_CATEGORIES.indexOf('2.C'));

export const isThin = (rules: RuleSet, thicknessPercent: string): boolean =>
  rules.factor('naic.clo.thinLimit').value?.times(100).gte(thicknessPercent) ?? false;

/** The factor that LR002 comes to for one bond, before the size factor. */
export function factorOfBond(
  rules: RuleSet,
  { assetClass, backing, designation, broadlySyndicated, trancheThicknessPercent }: Holding,
): Figure {
  if (backing === 'government') return exemptFactor('LR002 line 1');
  if (!designation) return missing('Bond factor', NO_DESIGNATION, 'factor');
  if (assetClass !== 'clo' || !hasCloFactors(rules)) return bondFactor(rules, designation);
  const factor = bondFactor(rules, designation, 'clo');
  const isSurcharged =
    broadlySyndicated &&
    JUNIOR_CLO.includes(designation) &&
    trancheThicknessPercent &&
    isThin(rules, trancheThicknessPercent);
  return isSurcharged ? sum(factor, rules.factor('naic.clo.thinSurcharge')) : factor;
}
