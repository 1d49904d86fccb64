import { type Designation, DESIGNATION_CATEGORIES, type Holding } from '@ballast/book';
import { type Figure, line, missing, NONE, sum } from '@ballast/core';
import { type DesignationTable, type NaicRules, slug } from '../rules/factor-keys';

export const NO_DESIGNATION = 'Some bonds have neither a designation nor a rating.';

export const exemptFactor = (source: string): Figure =>
  line('Factor for exempt obligations', source, NONE, { unit: 'factor' });

export function bondFactor(rules: NaicRules, designation: Designation, table: DesignationTable = 'bond'): Figure {
  const key = `naic.${table}.${slug(designation)}` as const;
  const hasBondFactors = rules.has('naic.bond.6');
  if (rules.has(key) || !hasBondFactors) return rules.factor(key);
  const reason = `Some bonds are designated NAIC ${designation} without a modifier, and rule set ${rules.id} needs one, as in ${designation}.A. Add modifiers or ratings.`;
  return missing(`Factor for NAIC ${designation} bonds`, reason, 'factor');
}

export const hasCloFactors = (rules: NaicRules): boolean => rules.has('naic.clo.6');

export const JUNIOR_CLO: readonly Designation[] = DESIGNATION_CATEGORIES.slice(DESIGNATION_CATEGORIES.indexOf('2.C'));

export const isThin = (rules: NaicRules, thicknessPercent: string): boolean =>
  rules.factor('naic.clo.thinLimit').value?.times(100).gte(thicknessPercent) ?? false;

/** One bond's factor on LR002, before the size factor. */
export function factorOfBond(
  rules: NaicRules,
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
