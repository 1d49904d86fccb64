import type { Section } from '@ballast/core';
import { inColumns, type ListedFiling } from './filing';
import { MODELS } from './model-list';
import { BUILT_IN_RULES } from './rule-book';
import { runModels } from './run-models';

export const SPECIMEN_DATE = '2024-12-31';

/** A filing that brings out every figure of every model, so that none has to be declared twice. */
const SPECIMEN: ListedFiling = {
  format: '1',
  asOf: SPECIMEN_DATE,
  targetRating: 'AA',
  curve: [{ termMonths: '12', yieldPercent: '5' }],
  holdings: MODELS.flatMap(({ specimen }) => specimen.holdings ?? []),
  ...Object.fromEntries(MODELS.map(({ key, specimen }) => [key, specimen.input])),
};

export function specimenResults(): Section {
  const { asOf } = SPECIMEN;
  const rules = BUILT_IN_RULES.choose(asOf, MODELS.find(({ specimen }) => specimen.rules)?.specimen.rules);
  return runModels(inColumns(SPECIMEN), { asOf, rules, warn: () => undefined }).results;
}
