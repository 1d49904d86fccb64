import { type Case, caseOf } from '@ballast/analysis';
import { headlinesOf } from '@ballast/capital';
import { type CapitalGraph, quoted, refuse } from '@ballast/core';
import { isFilingDocument } from '@ballast/filing';
import type { FilingChoice, Store } from '@ballast/store';
import { Command, Option } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { assessFile, type AssessFlags } from './assess-file';
import { hasDatabase, withStore } from './database';
import { flagOf } from './flags';
import { ratesOption, readOptions, rulesOption, wholeNumber } from './options';
import { tell } from './terminal';

export interface SubjectFlags extends AssessFlags {
  readonly revision?: number;
}

/** A name with the ending of a file that Ballast reads is a file, as is any file that exists. Another is a company's id. */
export const isFile = (subject: string): boolean =>
  /\.(ya?ml|json|csv|tsv|txt|xlsx)$/i.test(subject) || (existsSync(subject) && !statSync(subject).isDirectory());

export const choiceOf = (company: string, { asOf, revision, rules }: SubjectFlags) => ({
  company,
  asOf,
  revision,
  rules,
});

function warnOfIdle(flags: Readonly<Record<string, unknown>>, subject: string): void {
  for (const [name, value] of Object.entries(flags))
    if (value !== undefined) tell(`warning: ${flagOf(name)} has no effect on ${subject}.`);
}

/** Lends the database and the choice of a stored company's filing. */
export function withStored<T>(
  company: string,
  flags: SubjectFlags,
  work: (store: Store, choice: FilingChoice) => Promise<T>,
): Promise<T> {
  if (!hasDatabase())
    refuse(
      'UNKNOWN_COMPANY',
      `There is no company ${quoted(company)}, as nothing has been imported, and no file of that name.`,
    );
  if (flags.rules && isFilingDocument(flags.rules))
    refuse(
      'UNKNOWN_RULES',
      'A stored company takes a stored rule set. Run "ballast rules add" on this file, and give its id.',
      { file: flags.rules },
    );
  const { issuers, table: { columns, ...table } = {} } = readOptions(flags);
  warnOfIdle({ issuers, rates: flags.rates, column: columns, ...table }, 'a stored company');
  return withStore((store) => work(store, choiceOf(company, flags)));
}

export async function openSubject(subject: string, flags: SubjectFlags): Promise<Case> {
  if (!isFile(subject)) return withStored(subject, flags, (store, choice) => store.caseOf(choice));
  warnOfIdle({ revision: flags.revision }, 'a file');
  const { reading, ruleSet, ...assessment } = await assessFile(subject, flags);
  return caseOf(reading.filing, ruleSet, assessment);
}

/** A command on one filing, from a file or from the database. */
export const subjectCommand = (name: string, description: string): Command =>
  new Command(name)
    .description(description)
    .argument('<subject>', 'a stored company’s id, a filing, or a holdings file')
    .option('--revision <number>', 'the stored filing’s revision; the latest by default', wholeNumber(1))
    .addOption(rulesOption())
    .addOption(ratesOption());

export const keyOption = (): Option =>
  new Option('--key <key>', 'the figure; by default, the main computed result that there is');

/** The first of the main results that all the graphs have, preferring one that they compute. */
export function usualKey(graphs: readonly CapitalGraph[], inDollars = false): string {
  const [first] = graphs;
  const candidates = (first ? headlinesOf(first, inDollars ? 'allocation' : 'summary') : []).filter(({ unit }) =>
    inDollars ? unit === 'dollars' : unit !== 'grade',
  );
  const inAll = candidates.filter(({ key }) => graphs.every((graph) => graph.figure(key)?.value));
  const found = inAll.find(({ key }) => graphs.every((graph) => !graph.figure(key)?.isReported)) ?? inAll[0];
  return found?.key ?? refuse('MISSING_VALUE', 'Name a figure with --key. "ballast keys" lists them.');
}
