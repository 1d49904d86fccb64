import { groupBy, RuleBook, type RuleSetDefinition } from '@ballast/core';
import { CREDIT_FACTORS } from '@ballast/credit';
import { MODELS } from './model-list';

/** Factors that hold at every date are in the rule set that all others extend. */
const BASE = {
  id: 'before-2018',
  name: 'Before 2018: S&P’s factors, and none of the NAIC’s',
  effectiveFrom: '1000-01-01',
  factors: [...CREDIT_FACTORS, ...MODELS.flatMap(({ factors = [] }) => factors)],
};

const ADDITIONS = groupBy(
  MODELS.flatMap(({ ruleSetAdditions = [] }) => ruleSetAdditions),
  ({ id }) => id,
);

function completed(ruleSet: RuleSetDefinition): RuleSetDefinition {
  const parts = [ruleSet, ...(ADDITIONS.get(ruleSet.id) ?? [])];
  return {
    extends: BASE.id,
    ...ruleSet,
    carriedForward: Object.fromEntries(parts.flatMap(({ carriedForward = {} }) => Object.entries(carriedForward))),
    factors: parts.flatMap(({ factors }) => factors),
  };
}

export const BUILT_IN_RULES = new RuleBook([BASE, ...MODELS.flatMap(({ ruleSets = [] }) => ruleSets).map(completed)]);
