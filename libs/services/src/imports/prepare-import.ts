import {
  assess,
  awaitsPriorYears,
  BUILT_IN_RULES,
  listed,
  type Filing,
  readFiling,
  type Reading,
  usesRates,
  withHistory,
} from '@ballast/capital';
import { Faults, InputError, type Notice, quoted, refuse } from '@ballast/core';
import {
  diskFiles,
  type FileSource,
  isFilingDocument,
  optionsFor,
  type ReadOptions,
  type TableOrigin,
} from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import type { Company, NewRevision, Revision } from '@ballast/store';
import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { assessmentId, assessmentRows } from '../assessments/assessment-rows';
import type { Tools } from '../compute/tools';
import { digest, pack } from '../documents';
import { type Files, sentFiles } from '../files';
import { checkedName } from '../names';
import { checkUnit, earlierFiling, replacementOf, WHAT_IF_FILE, withKeptInputsNamed } from './replacement';

export interface ImportOptions extends ReadOptions {
  /** The company's id. It overrides the filing's own. */
  readonly company?: string;
  /** The name of the company, if it is new. */
  readonly name?: string;
  /** Holdings files replace all that is stored for the date, and not only its holdings. */
  readonly replace?: boolean;
}

export interface ImportRequest {
  readonly files: Files;
  readonly options?: ImportOptions;
}

export interface PreparedImport extends NewRevision {
  /** How many there are. */
  readonly holdings: number;
  readonly tables: readonly TableOrigin[];
  readonly warnings: readonly Notice[];
  readonly awaitsPriorYears: boolean;
  /** What it does to the filing that is stored for its date, if there is one and it differs. */
  readonly replacement?: Notice;
  /** For holdings files: the revision that its other inputs are from, if there was one. */
  readonly keptFrom?: { readonly revision?: Revision };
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
  const { filing, holdingsOrigin: origin } = reading;
  const tables = origin?.tables?.map(withoutFolder);
  const company = companyOf(reading, options);
  const input = {
    ...withoutFolder(reading),
    filing: listed(filing),
    warnings: reading.warnings.map(withoutFolder),
    holdingsOrigin: origin && { ...withoutFolder(origin), tables },
  };
  const { company: statedCompany, ...content } = input.filing;
  const id = randomUUID();
  const rules = BUILT_IN_RULES.choose(filing.asOf);
  const assessment = assess(filing, rules, onProgress);
  const warnings = [...input.warnings, ...assessment.warnings];
  return {
    company,
    revision: { id, companyId: company.id, asOf: filing.asOf, contentHash: digest(content), file: input.file },
    document: pack(input),
    holdings: filing.holdings?.length ?? 0,
    tables: tables ?? [],
    rows: assessmentRows(assessmentId(id, rules), id, { ...assessment, warnings }),
    warnings,
    awaitsPriorYears: awaitsPriorYears(assessment.graph, filing.asOf),
  };
}

function refuseDuplicate(earlier: readonly PreparedImport[], { revision: next }: PreparedImport, file: string): void {
  const { companyId, asOf } = next;
  const duplicate = earlier.find(({ revision }) => revision.companyId === companyId && revision.asOf === asOf);
  if (!duplicate) return;
  const message = `This and ${quoted(duplicate.revision.file)} are both for ${quoted(companyId)} as of ${asOf}, and one would replace the other. Name all the holdings files in one filing.`;
  refuse('DUPLICATE_FILING', message, { file });
}

function futureDate({ asOf }: Filing): Notice[] {
  // Somewhere it is already tomorrow.
  const latest = new Date(Date.now() + 14 * 3_600_000).toISOString().slice(0, 10);
  const message = `The date ${asOf} is in the future. The filing becomes the company’s latest.`;
  return asOf > latest ? [{ code: 'FUTURE_DATE', message }] : [];
}

/** The files of each filing. Holdings files are one book, and join a filing that is given alone. */
function filingsAmong(names: readonly string[], areSent: boolean): (readonly string[])[] {
  const filings = names.filter(isFilingDocument);
  if (filings.length < 2) return [names];
  // Tables that are sent with filings are read through those filings.
  const tables = areSent ? [] : names.filter((name) => !isFilingDocument(name));
  return [...filings.map((name) => [name]), ...(tables.length ? [tables] : [])];
}

async function prepareAll(
  filings: readonly (readonly string[])[],
  source: FileSource,
  options: ImportOptions,
  tools: Tools,
): Promise<PreparedImport[]> {
  let history: RateHistory | undefined;

  async function prepare(names: readonly string[], file: string): Promise<PreparedImport> {
    const keepsInputs = !isFilingDocument(file) && !options.replace;
    const corrected = keepsInputs ? await earlierFiling(options.company, options.asOf, tools) : undefined;
    const { holdings, ...kept } = corrected?.filing ?? {};
    tools.onStep?.('reading', file);
    let reading = await readFiling(names, source, options, kept).catch((error: unknown) => {
      throw corrected ? withKeptInputsNamed(error, corrected) : error;
    });
    if (corrected && !names.some((name) => optionsFor(name, options).amountsIn)) checkUnit(corrected, reading);
    // That name marks a saved what-if.
    if (basename(reading.file) === WHAT_IF_FILE) reading = { ...reading, file: `${WHAT_IF_FILE} (file)` };
    tools.onStep?.('assessing', file);
    if (usesRates(reading.filing)) {
      history ??= new RateHistory((await tools.rateDays?.()) ?? []);
      reading = withHistory(reading, history);
    }
    const next = prepareReading(reading, options, tools);
    const { companyId, asOf, contentHash } = next.revision;
    const earlier = keepsInputs ? corrected : await earlierFiling(companyId, asOf, tools);
    const isChange = earlier && earlier.revision.contentHash !== contentHash;
    return {
      ...next,
      warnings: [...futureDate(reading.filing), ...next.warnings],
      replacement: isChange ? replacementOf(earlier, reading.filing, keepsInputs) : undefined,
      keptFrom: keepsInputs ? { revision: corrected?.revision } : undefined,
    };
  }

  const faults = new Faults();
  const prepared: PreparedImport[] = [];
  for (const names of filings) {
    const file = names.find(isFilingDocument) ?? names[0] ?? '';
    await faults.attempt(async () => {
      const next = await prepare(names, file);
      refuseDuplicate(prepared, next, file);
      prepared.push(next);
    });
  }
  faults.throwIfAny();
  return prepared;
}

/** Reads and assesses filings without storing them. Throws an `InputError` with the faults of them all. */
export async function prepareImport({ files, options = {} }: ImportRequest, tools: Tools): Promise<PreparedImport[]> {
  if ('paths' in files) return prepareAll(filingsAmong(files.paths, false), diskFiles, options, tools);

  const sent = sentFiles(files.sent);
  const prepared = await prepareAll(filingsAmong(sent.names, true), sent, options, tools);
  if (sent.unread.length) {
    throw new InputError(
      sent.unread.map((file) => ({ code: 'UNUSED_FILE', message: 'No filing that was sent names this file.', file })),
    );
  }
  return prepared;
}
