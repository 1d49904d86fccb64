import { CLOSED_BLOCK_FACTORS } from '@ballast/closed-block';
import { CONVEXITY_FACTORS } from '@ballast/convexity';
import { RuleBook } from '@ballast/core';
import { CREDIT_FACTORS } from '@ballast/credit';
import { FPC_FACTORS } from '@ballast/fpc';
import { NAIC_RULE_SETS } from '@ballast/naic-rbc';
import { SP_LIFE_FACTORS } from '@ballast/sp-life';

/** S&P's models each have one vintage here, so their factors are in the rule set that all others extend. */
const BASE = {
  id: 'before-2018',
  name: 'Before 2018: S&P’s factors, and none of the NAIC’s',
  effectiveFrom: '1000-01-01',
  factors: [...CREDIT_FACTORS, ...CONVEXITY_FACTORS, ...FPC_FACTORS, ...SP_LIFE_FACTORS, ...CLOSED_BLOCK_FACTORS],
};

export const BUILT_IN_RULES = new RuleBook([
  BASE,
  ...NAIC_RULE_SETS.map((ruleSet) => ({ extends: BASE.id, ...ruleSet })),
]);
