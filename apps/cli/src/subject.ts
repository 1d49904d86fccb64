import type { Assessment } from '@ballast/capital';
import { type CapitalGraph, type IsoDate, quoted, refuse, type RemedyWording } from '@ballast/core';
import { isFilingDocument } from '@ballast/filing';
import { defaultKey, type FileCase, type FilingChoice, type Services, type Subject } from '@ballast/services';
import { Command, Option } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { flagOf } from './flags';
import { ratesOption, rulesOption, wholeNumber } from './options';
import { type ReadFlags, readOptions, tableFlagsIn } from './read-flags';
import { fileWording, storedWording } from './remedies';
import { fileProgress, tell, tellAll } from './terminal';

export interface SubjectFlags extends ReadFlags {
  readonly rules?: string;
  readonly rates?: string[];
  readonly revision?: number;
}

/** A name is a file if it exists, or has an extension that Ballast reads. Any other is a company's id. */
export const isFile = (subject: string): boolean =>
  /\.(ya?ml|json|pdf|csv|tsv|txt|xls[xmb]?|ods)$/i.test(subject) ||
  (existsSync(subject) && !statSync(subject).isDirectory());

export const wordingFor = (subject: string): RemedyWording => (isFile(subject) ? fileWording : storedWording);

export const choiceOf = (company: string, { asOf, revision, rules }: SubjectFlags): FilingChoice => ({
  company,
  asOf,
  revision,
  rules,
});

function warnOfUnused(flags: Readonly<Record<string, unknown>>, subject: string): void {
  for (const [name, value] of Object.entries(flags))
    if (value !== undefined) tell(`warning: ${flagOf(name)} has no effect on ${subject}.`);
}

/** Checks that the flags make sense for a stored company. */
export function storedChoice(services: Services, company: string, flags: SubjectFlags): FilingChoice {
  if (!services.hasDatabase()) {
    refuse(
      'UNKNOWN_COMPANY',
      `There is no file named ${quoted(company)}, and no such company because nothing has been imported.`,
    );
  }
  if (flags.rules && isFilingDocument(flags.rules)) {
    refuse(
      'UNKNOWN_RULES',
      'A stored company needs a stored rule set. Run "ballast rules add" on this file, then use its id.',
      { file: flags.rules },
    );
  }
  warnOfUnused(
    { issuers: flags.issuers, rates: flags.rates, ...tableFlagsIn(flags), for: flags.for },
    'a stored company',
  );
  return choiceOf(company, flags);
}

/** Assesses a filing or holdings files, and prints the warnings. */
export async function openFile(
  { cases }: Services,
  file: string | readonly string[],
  flags: SubjectFlags,
): Promise<FileCase> {
  warnOfUnused({ revision: flags.revision }, 'a file');
  const options = { ...readOptions(flags), rules: flags.rules, rates: flags.rates };
  const opened = await cases.ofFile(file, options, fileProgress());
  tellAll('warning', opened.assessment.warnings);
  return opened;
}

export interface Opened {
  readonly subject: Subject;
  readonly asOf: IsoDate;
  readonly assessment: Assessment;
}

export async function openSubject(services: Services, name: string, flags: SubjectFlags): Promise<Opened> {
  if (isFile(name)) {
    const subject = await openFile(services, name, flags);
    return { subject, asOf: subject.filing.asOf, assessment: subject.assessment };
  }
  const { subject, ...assessment } = await services.cases.assessed(storedChoice(services, name, flags));
  return { subject, asOf: subject.revision.asOf, assessment };
}

/** A command on one filing, from a file or from the database. */
export const subjectCommand = (name: string, description: string): Command =>
  new Command(name)
    .description(description)
    .argument('<subject>', 'a stored company’s id, a filing, an annual statement’s PDF, or a holdings file')
    .option('--revision <number>', 'the stored filing’s revision; the latest by default', wholeNumber(1))
    .addOption(rulesOption())
    .addOption(ratesOption());

export const keyOption = (): Option =>
  new Option('--key <key>', 'the figure; by default, the first main result that was computed');

export function chosenKey(key: string | undefined, graphs: readonly CapitalGraph[], inDollars = false): string {
  return (
    key ??
    defaultKey(graphs, { inDollars }) ??
    refuse('MISSING_VALUE', 'Name a figure with --key. "ballast keys" lists them.')
  );
}
