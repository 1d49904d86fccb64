import { assess, awaitsPriorYears, BUILT_IN_RULES, listed, type Reading } from '@ballast/capital';
import { type Notice, refuse } from '@ballast/core';
import type { ReadOptions, TableOrigin } from '@ballast/filing';
import type { Company, NewRevision, Revision } from '@ballast/store';
import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { assessmentId, assessmentRows } from '../assessments/assessment-rows';
import type { Tools } from '../compute/tools';
import { digest, pack } from '../documents';
import { checkedName } from '../names';

export interface ImportOptions extends ReadOptions {
  /** The company's id. It overrides the filing's own. */
  readonly company?: string;
  /** The name of the company, if it is new. */
  readonly name?: string;
  /** Holdings files replace all that is stored for the date, and not only its holdings. */
  readonly replace?: boolean;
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

export function companyOf({ file, filing: { company: stated } }: Reading, options: ImportOptions): Company {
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
