import { BUILT_IN_RULES } from '@ballast/capital';
import type { IsoDate, RuleBook, RuleSet } from '@ballast/core';
import { diskFiles, isFilingDocument, readRuleSet } from '@ballast/filing';
import { hasDatabase, withStore } from './database';

/** The built-in rule sets, and the stored ones if there is a database. Listing them should not create one. */
export async function ruleBook(): Promise<RuleBook> {
  return hasDatabase() ? withStore((store) => store.ruleSets.book()) : BUILT_IN_RULES;
}

/** For a file: a built-in rule set, or the user's own from its file. Only a stored one needs the database. */
export async function chosenRules(asOf: IsoDate, idOrFile: string | undefined): Promise<RuleSet> {
  if (idOrFile === undefined || BUILT_IN_RULES.has(idOrFile)) return BUILT_IN_RULES.choose(asOf, idOrFile);
  if (!isFilingDocument(idOrFile)) return (await ruleBook()).named(idOrFile);
  const own = await readRuleSet(idOrFile, diskFiles, BUILT_IN_RULES);
  return BUILT_IN_RULES.with([own]).named(own.id);
}
