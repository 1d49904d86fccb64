import { BOND_CLASSES, type Designation, DESIGNATION_CATEGORIES, type Holding } from '@ballast/book';
import { atLeastZero, difference, type Figure, line, min, missing, NONE, sum } from '@ballast/core';
import { type DesignationTable, type NaicRules, slug } from '../rules/factor-keys';

export const NO_DESIGNATION = 'Some bonds have neither a designation nor a rating.';

export const exemptFactor = (source: string): Figure =>
  line('Factor for exempt obligations', source, NONE, { unit: 'factor' });

export function bondFactor(rules: NaicRules, designation: Designation, table: DesignationTable = 'bond'): Figure {
  const key = `naic.${table}.${slug(designation)}` as const;
  const hasBondFactors = rules.has('naic.bond.6');
  if (rules.has(key) || !hasBondFactors) return rules.factor(key);
  const reason = `Some ${table === 'clo' ? 'CLOs' : 'bonds'} are designated NAIC ${designation} without a modifier, and rule set ${rules.id} needs one, as in ${designation}.A. Add modifiers or ratings.`;
  return missing(`Factor for NAIC ${designation} bonds`, reason, 'factor');
}

export const hasCloFactors = (rules: NaicRules): boolean => rules.has('naic.clo.6');

export const NOT_CLOS = { assetClass: BOND_CLASSES.filter((assetClass) => assetClass !== 'clo') };

export const JUNIOR_CLO: readonly Designation[] = DESIGNATION_CATEGORIES.slice(DESIGNATION_CATEGORIES.indexOf('2.C'));

export const isThin = (rules: NaicRules, thicknessPercent: string): boolean =>
  rules.factor('naic.clo.thinLimit').value?.times(100).gte(thicknessPercent) ?? false;

export function surchargeOn(rules: NaicRules, designation: Designation): Figure {
  const surcharge = rules.factor('naic.clo.thinSurcharge');
  const room = difference(rules.factor('naic.clo.cap'), bondFactor(rules, designation, 'clo'));
  // The cap is an assumption, which should mark only the results that it limits.
  if (!room.value || !surcharge.value?.gt(room.value)) return surcharge;
  const label = `Surcharge on thin CLO tranches at NAIC ${designation}, as capped`;
  return line(label, 'LR002, the column for CLOs', min(surcharge, atLeastZero(room)), { unit: 'factor' });
}

/** Whether the bond is in the column for CLOs, outside the size factor. */
export const isInCloColumn = (rules: NaicRules, { assetClass }: Holding): boolean =>
  assetClass === 'clo' && hasCloFactors(rules);

/** One bond's factor on LR002, before the size factor. */
export function factorOfBond(rules: NaicRules, bond: Holding): Figure {
  const { backing, designation, broadlySyndicated, trancheThicknessPercent } = bond;
  if (backing === 'government') return exemptFactor('LR002 line 1');
  if (!designation) return missing('Bond factor', NO_DESIGNATION, 'factor');
  if (!isInCloColumn(rules, bond)) return bondFactor(rules, designation);
  const factor = bondFactor(rules, designation, 'clo');
  const isSurcharged =
    broadlySyndicated &&
    JUNIOR_CLO.includes(designation) &&
    trancheThicknessPercent &&
    isThin(rules, trancheThicknessPercent);
  return isSurcharged ? sum(factor, surchargeOn(rules, designation)) : factor;
}
