import { type Figure, type Holding, missing, type Portfolio, type RuleSet, section } from '@ballast/core';
import { assetLine, subtotal, unplaced } from '../page';

export const IN_GOOD_STANDING = { mortgageStatus: [null, 'current'] } as const;
export const UNINSURED = { insured: [null, false] } as const;
export const PERFORMING_CATEGORIES = ['CM1', 'CM2', 'CM3', 'CM4', 'CM5'] as const;

const NO_CATEGORY = 'Some mortgages have no mortgageCategory from CM1 to CM5.';

/** The factor that a mortgage would have in good standing. */
export function performingFactor(rules: RuleSet, { assetClass, mortgageCategory }: Holding): Figure {
  if (assetClass === 'residentialMortgage') return rules.factor('naic.mortgage.residential');
  const isKnown = mortgageCategory && mortgageCategory !== 'CM6' && mortgageCategory !== 'CM7';
  return isKnown
    ? rules.factor(`naic.mortgage.${mortgageCategory}`)
    : missing('Mortgage factor', NO_CATEGORY, 'factor');
}

export function troubledFactor(
  rules: RuleSet,
  kind: 'insured' | 'residential' | 'commercial',
  status: 'overdue' | 'foreclosure',
): Figure {
  if (kind === 'commercial') return rules.factor(`naic.mortgage.${status === 'overdue' ? 'CM6' : 'CM7'}`);
  return rules.factor(`naic.mortgage.${kind}.${status}`);
}

const LADDER = { name: 'NaicMortgageLadder', description: 'Mortgages in good standing, by category.' };

export function mortgageLadder(title: string, source: string, loans: Portfolio, rules: RuleSet) {
  const step = (category: (typeof PERFORMING_CATEGORIES)[number]) =>
    assetLine(
      `${title}, ${category}`,
      source,
      loans.where({ mortgageCategory: [category] }),
      rules.factor(`naic.mortgage.${category}`),
    );
  const steps = { cm1: step('CM1'), cm2: step('CM2'), cm3: step('CM3'), cm4: step('CM4'), cm5: step('CM5') };
  const others = unplaced(
    loans.where({ mortgageCategory: [null, 'CM6', 'CM7', 'defeased', 'senior', 'other'] }),
    `${title} without a category`,
    NO_CATEGORY,
  );
  return section(LADDER, title, {
    ...steps,
    total: subtotal(`${title}, total`, source, [...Object.values(steps), ...others]),
  });
}
