import {
  assess,
  awaitsPriorYears,
  BUILT_IN_RULES,
  readFiling,
  type Reading,
  usesRates,
  withHistory,
} from '@ballast/capital';
import { Faults, InputError, type Notice, quoted, refuse } from '@ballast/core';
import { diskFiles, type FileSource, isFilingDocument, type ReadOptions } from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import type { Company, NewRevision } from '@ballast/store';
import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { assessmentId, assessmentRows } from '../assessments/assessment-rows';
import type { Tools } from '../compute/tools';
import { digest, pack } from '../documents';
import { type Files, sentFiles } from '../files';
import { checkedName } from '../names';

export interface ImportOptions extends ReadOptions {
  /** The company's id. It overrides the filing's own. */
  readonly company?: string;
  /** The name of the company, if it is new. */
  readonly name?: string;
}

export interface ImportRequest {
  readonly files: Files;
  readonly options?: ImportOptions;
}

export interface PreparedImport extends NewRevision {
  /** How many there are. */
  readonly holdings: number;
  readonly warnings: readonly Notice[];
  readonly awaitsPriorYears: boolean;
}

function companyOf({ file, filing: { company: stated } }: Reading, options: ImportOptions): Company {
  const givenId = options.company ?? stated?.id;
  if (givenId === undefined) {
    refuse('MISSING_VALUE', 'No company is specified.', { file, remedy: { purpose: 'To name it', option: 'company' } });
  }
  const id = checkedName('company id', givenId);
  const isSameCompany = stated?.id === undefined || stated.id === id;
  const statedName = isSameCompany ? stated?.name : undefined;
  return { id, name: checkedName('company name', options.name ?? statedName ?? id) };
}

/** The importer's folder names are private, so only file names are stored. */
const withoutFolder = <T extends { readonly file?: string }>(placed: T): T => ({
  ...placed,
  file: placed.file && basename(placed.file),
});

export function prepareReading(reading: Reading, options: ImportOptions, { onProgress }: Tools = {}): PreparedImport {
  const { filing } = reading;
  const company = companyOf(reading, options);
  const input = {
    ...withoutFolder(reading),
    warnings: reading.warnings.map(withoutFolder),
    holdingsOrigin: reading.holdingsOrigin && withoutFolder(reading.holdingsOrigin),
  };
  const { company: statedCompany, ...content } = filing;
  const id = randomUUID();
  const rules = BUILT_IN_RULES.choose(filing.asOf);
  const assessment = assess(filing, rules, onProgress);
  const warnings = [...input.warnings, ...assessment.warnings];
  return {
    company,
    revision: { id, companyId: company.id, asOf: filing.asOf, contentHash: digest(content), file: input.file },
    document: pack(input),
    holdings: filing.holdings?.length ?? 0,
    rows: assessmentRows(assessmentId(id, rules), id, { ...assessment, warnings }),
    warnings,
    awaitsPriorYears: awaitsPriorYears(assessment.graph, filing.asOf),
  };
}

function refuseDuplicate(earlier: readonly PreparedImport[], { revision: next }: PreparedImport, file: string): void {
  const { companyId, asOf } = next;
  const duplicate = earlier.find(({ revision }) => revision.companyId === companyId && revision.asOf === asOf);
  if (!duplicate) return;
  const message = `This and ${quoted(duplicate.revision.file)} are both for ${quoted(companyId)} as of ${asOf}, and one would replace the other. Put the holdings in one file.`;
  refuse('DUPLICATE_FILING', message, { file });
}

async function prepareAll(
  names: readonly string[],
  source: FileSource,
  options: ImportOptions,
  tools: Tools,
): Promise<PreparedImport[]> {
  const faults = new Faults();
  const prepared: PreparedImport[] = [];
  let history: RateHistory | undefined;
  for (const file of names) {
    await faults.attempt(async () => {
      tools.onStep?.('reading', file);
      let reading = await readFiling(file, source, options);
      tools.onStep?.('assessing', file);
      if (usesRates(reading.filing)) {
        history ??= new RateHistory((await tools.rateDays?.()) ?? []);
        reading = withHistory(reading, history);
      }
      const next = prepareReading(reading, options, tools);
      refuseDuplicate(prepared, next, file);
      prepared.push(next);
    });
  }
  faults.throwIfAny();
  return prepared;
}

/** Reads and assesses filings without storing them. Throws an `InputError` with the faults of them all. */
export async function prepareImport({ files, options = {} }: ImportRequest, tools: Tools): Promise<PreparedImport[]> {
  if ('paths' in files) return prepareAll(files.paths, diskFiles, options, tools);

  // Tables that are sent with filings are read through those filings.
  const sent = sentFiles(files.sent);
  const filings = sent.names.filter(isFilingDocument);
  const prepared = await prepareAll(filings.length ? filings : sent.names, sent, options, tools);
  if (sent.unread.length) {
    throw new InputError(
      sent.unread.map((file) => ({ code: 'UNUSED_FILE', message: 'No filing that was sent names this file.', file })),
    );
  }
  return prepared;
}
