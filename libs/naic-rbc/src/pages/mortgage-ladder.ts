import type { Portfolio } from '@ballast/book';
import { section } from '@ballast/core';
import { assetLine, subtotal, unplaced } from '../page';
import type { NaicRules } from '../rules/factor-keys';
import { NO_CATEGORY, type PERFORMING_CATEGORIES } from './mortgage-factors';

const LADDER = { name: 'NaicMortgageLadder', description: 'Mortgages in good standing, by category.' };

export function mortgageLadder(title: string, source: string, loans: Portfolio, rules: NaicRules) {
  const step = (category: (typeof PERFORMING_CATEGORIES)[number]) =>
    assetLine(
      `${title}, ${category}`,
      source,
      loans.where({ mortgageCategory: [category] }),
      rules.factor(`naic.mortgage.${category}`),
    );
  const steps = { cm1: step('CM1'), cm2: step('CM2'), cm3: step('CM3'), cm4: step('CM4'), cm5: step('CM5') };
  const others = unplaced(
    loans.where({ mortgageCategory: [null, 'CM6', 'CM7', 'defeased', 'senior', 'other', 'residential'] }),
    `${title} without a category`,
    NO_CATEGORY,
  );
  return section(LADDER, title, {
    ...steps,
    total: subtotal(`${title}, total`, source, [...Object.values(steps), ...others]),
  });
}
