import { RuleBook } from '@ballast/core';
import { NAIC_RULE_SETS } from '@ballast/naic-rbc';

export const BUILT_IN_RULES = new RuleBook([
  { id: 'before-2018', name: 'Before 2018: no NAIC factors', effectiveFrom: '1000-01-01', factors: [] },
  ...NAIC_RULE_SETS,
]);
