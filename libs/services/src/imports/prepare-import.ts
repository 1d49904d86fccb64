import {
  type Filing,
  type Reading,
  readFiling,
  subsidiariesOf,
  usesRates,
  withHistory,
  withSubsidiaries,
} from '@ballast/capital';
import { Faults, InputError, type IsoDate, type Notice, quoted, refuse } from '@ballast/core';
import { diskFiles, type FileSource, isStatement, isWholeFiling, optionsFor } from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import { basename } from 'node:path';
import type { Tools } from '../compute/tools';
import { type Files, sentFiles } from '../files';
import { companyOf, type ImportOptions, type PreparedImport, prepareReading } from './prepare-reading';
import { earlierYears, knownCompany, subsidiaryFinder } from './related-filings';
import {
  checkUnit,
  type Earlier,
  earlierFiling,
  replacementOf,
  WHAT_IF_FILE,
  withKeptInputsNamed,
} from './replacement';

export interface ImportRequest {
  readonly files: Files;
  readonly options?: ImportOptions;
}

const isFor = ({ revision }: PreparedImport, companyId: string, asOf: IsoDate): boolean =>
  revision.companyId === companyId && revision.asOf === asOf;

function refuseDuplicate(earlier: readonly PreparedImport[], next: PreparedImport, file: string): void {
  const { companyId, asOf } = next.revision;
  const duplicate = earlier.find((one) => isFor(one, companyId, asOf));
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
  const filings = names.filter(isWholeFiling);
  if (filings.length < 2) return [names];
  // Tables that are sent with filings are read through those filings.
  const tables = areSent ? [] : names.filter((name) => !isWholeFiling(name));
  return [...filings.map((name) => [name]), ...(tables.length ? [tables] : [])];
}

/** A filing that has been read, with the stored one that its holdings files correct, if that is what they do. */
interface Read {
  readonly reading: Reading;
  readonly options: ImportOptions;
  readonly keepsInputs: boolean;
  readonly corrected?: Earlier;
}

async function read(names: readonly string[], source: FileSource, options: ImportOptions, tools: Tools): Promise<Read> {
  const file = names.find(isWholeFiling) ?? names[0] ?? '';
  const keepsInputs = !isWholeFiling(file) && !options.replace;
  const corrected = keepsInputs ? await earlierFiling(options.company, options.asOf, tools) : undefined;
  tools.onStep?.('reading', file);
  let reading = await readFiling(names, source, { ...options, onProgress: tools.onProgress }, corrected?.filing).catch(
    (error: unknown) => {
      throw corrected ? withKeptInputsNamed(error, corrected) : error;
    },
  );
  if (corrected && !names.some((name) => optionsFor(name, options).amountsIn)) checkUnit(corrected, reading);
  // That name marks a saved what-if.
  if (basename(reading.file) === WHAT_IF_FILE) reading = { ...reading, file: `${WHAT_IF_FILE} (file)` };
  if (!isStatement(file)) return { reading, options, keepsInputs, corrected };

  // A statement has a name and no id, so it joins the stored company of that name.
  const stated = companyOf(reading, {});
  const company = options.company ?? (await knownCompany(stated, (await tools.companies?.()) ?? []))?.id ?? stated.id;
  return { reading, options: { ...options, company, name: options.name ?? stated.name }, keepsInputs };
}

/** The years of statements' histories that have no filing. The latest statement's figures come first. */
async function historyOf(statements: readonly Read[], prepared: readonly PreparedImport[], tools: Tools) {
  const added: PreparedImport[] = [];
  for (const { reading, options } of statements.toSorted((a, b) =>
    b.reading.filing.asOf.localeCompare(a.reading.filing.asOf),
  ))
    for (const year of earlierYears(reading)) {
      const [companyId, { asOf }] = [companyOf(year, options).id, year.filing];
      const isTaken = [...prepared, ...added].some((one) => isFor(one, companyId, asOf));
      // It has no caveats but the statement's own, and must not replace a filing that is stored meanwhile.
      if (!isTaken && !(await earlierFiling(companyId, asOf, tools)))
        added.push({ ...prepareReading(year, options), warnings: [], awaitsPriorYears: false, keptFrom: {} });
    }
  return added;
}

async function prepareAll(
  filings: readonly (readonly string[])[],
  source: FileSource,
  givenOptions: ImportOptions,
  tools: Tools,
): Promise<PreparedImport[]> {
  let history: RateHistory | undefined;
  const faults = new Faults();
  const prepared: PreparedImport[] = [];

  async function prepare({ reading: stated, options, keepsInputs, corrected }: Read): Promise<void> {
    tools.onStep?.('assessing', stated.file);
    let reading = await withSubsidiaries(stated, subsidiaryFinder(stated.filing.asOf, tools, prepared));
    if (usesRates(reading.filing)) {
      history ??= new RateHistory((await tools.rateDays?.()) ?? []);
      reading = withHistory(reading, history);
    }
    const next = prepareReading(reading, options, tools);
    refuseDuplicate(prepared, next, stated.file);
    const { companyId, asOf, contentHash } = next.revision;
    const earlier = keepsInputs ? corrected : await earlierFiling(companyId, asOf, tools);
    const isChange = earlier && earlier.revision.contentHash !== contentHash;
    prepared.push({
      ...next,
      warnings: [...futureDate(reading.filing), ...next.warnings],
      replacement: isChange ? replacementOf(earlier, reading.filing, keepsInputs) : undefined,
      keptFrom: keepsInputs ? { revision: corrected?.revision } : undefined,
    });
  }

  const [parents, statements]: [Read[], Read[]] = [[], []];
  for (const names of filings)
    await faults.attempt(async () => {
      const next = await read(names, source, givenOptions, tools);
      if (isStatement(next.reading.file)) statements.push(next);
      if (subsidiariesOf(next.reading.filing).length) parents.push(next);
      else await prepare(next);
    });
  // A parent follows its subsidiaries, which may be parents too.
  const awaits = ({ reading }: Read, { reading: { filing } }: Read): boolean =>
    subsidiariesOf(reading.filing).some(({ company }) => company === filing.company?.id);
  while (parents.length) {
    const ready = parents.findIndex((parent) => !parents.some((other) => awaits(parent, other)));
    for (const next of parents.splice(Math.max(ready, 0), 1)) await faults.attempt(() => prepare(next));
  }
  faults.throwIfAny();
  return [...prepared, ...(await historyOf(statements, prepared, tools))];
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
