import {
  assess,
  awaitsPriorYears,
  BUILT_IN_RULES,
  readFiling,
  type Reading,
  usesRates,
  withHistory,
} from '@ballast/capital';
import { Faults, quoted, refuse } from '@ballast/core';
import type { FileSource, ReadOptions } from '@ballast/filing';
import type { RateHistory } from '@ballast/rates';
import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { assessmentId, assessmentRows } from './assessment-rows';
import { digest, pack } from './documents';
import { checkedName, storable } from './names';

export interface ImportOptions extends ReadOptions {
  /** The company's id. It overrides the filing's own. */
  readonly company?: string;
  /** The name of the company, if it is new. */
  readonly name?: string;
  /** Called if a filing has a model that rate history could supply. */
  readonly history?: () => Promise<RateHistory>;
  readonly onProgress?: (step: 'reading' | 'assessing', file: string) => void;
  readonly onPricing?: (share: number) => void;
}

export function prepare(reading: Reading, options: ImportOptions) {
  const { file, filing } = reading;
  const { company: stated, ...content } = filing;
  const given =
    options.company ??
    stated?.id ??
    refuse('MISSING_VALUE', 'The company is not given.', {
      file,
      remedy: { purpose: 'To name it', option: 'company' },
    });
  const companyId = checkedName('company’s id', given);
  const ownName = stated?.id === undefined || stated.id === companyId ? stated?.name : undefined;
  const name = checkedName('company’s name', options.name ?? ownName ?? companyId);

  // The importer's folders are nobody else's business.
  const local = <T extends { readonly file?: string }>(placed: T): T => ({
    ...placed,
    file: placed.file && basename(placed.file),
  });
  const input = {
    ...local(reading),
    warnings: reading.warnings.map(local),
    holdingsOrigin: reading.holdingsOrigin && local(reading.holdingsOrigin),
  };
  const [id, rules] = [randomUUID(), BUILT_IN_RULES.choose(filing.asOf)];
  const assessed = assess(filing, rules, options.onPricing);
  const assessment = { ...assessed, warnings: [...input.warnings, ...assessed.warnings] };
  return {
    company: { id: companyId, name },
    revision: { id, companyId, asOf: filing.asOf, contentHash: digest(content), file: storable(input.file) },
    document: pack(input),
    holdings: filing.holdings?.length ?? 0,
    rows: assessmentRows(assessmentId(id, rules), id, assessment),
    warnings: assessment.warnings,
    awaitsPriorYears: awaitsPriorYears(assessed.graph, filing.asOf),
  };
}

export type PreparedImport = ReturnType<typeof prepare>;

/** Reads and assesses filings without storing them. Throws an `InputError` with the faults of them all. */
export async function prepareImport(
  names: readonly string[],
  files: FileSource,
  options: ImportOptions,
): Promise<PreparedImport[]> {
  const faults = new Faults();
  const prepared: PreparedImport[] = [];
  let history: RateHistory | undefined;
  for (const file of names) {
    await faults.attempt(async () => {
      options.onProgress?.('reading', file);
      const reading = await readFiling(file, files, options);
      options.onProgress?.('assessing', file);
      if (usesRates(reading.filing)) history ??= await options.history?.();
      const next = prepare(history ? withHistory(reading, history) : reading, options);
      const { companyId, asOf } = next.revision;
      const rival = prepared.find(({ revision }) => revision.companyId === companyId && revision.asOf === asOf);
      if (rival) {
        const message = `This and ${quoted(rival.revision.file)} are both for ${quoted(companyId)} as of ${asOf}, and one would replace the other. Put the holdings in one file.`;
        refuse('DUPLICATE_FILING', message, { file });
      }
      prepared.push(next);
    });
  }
  faults.throwIfAny();
  return prepared;
}
