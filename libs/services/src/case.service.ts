import { caseOf } from '@ballast/analysis';
import { assess, BUILT_IN_RULES, headlinesOf, readFiling, withHistory, withSubsidiaries } from '@ballast/capital';
import type { CapitalGraph, IsoDate, RuleSet } from '@ballast/core';
import { diskFiles, isFilingDocument, readAllRates, type ReadOptions } from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import type { Revision } from '@ballast/store';
import type { Access } from './access';
import type { Assessed, AssessmentService } from './assessments/assessment.service';
import { type FileCase, isStored, type StoredCase, type Subject } from './compute/subject';
import { ON_THIS_THREAD, type Runner } from './compute/tasks';
import type { Tools } from './compute/tools';
import type { FilingService } from './filing.service';
import { subsidiaryFinder } from './imports/related-filings';
import type { FilingChoice } from './revisions';
import type { RuleSetService } from './rule-set.service';

export interface FileOptions extends ReadOptions {
  /** A rule set's id, or the path of a custom one. */
  readonly rules?: string;
  /** Paths of rate history, for what the filing leaves out. */
  readonly rates?: readonly string[];
}

/**
 * The figure to analyze when none is named: the first headline that every graph has a value for, preferring one that
 * is computed to one that was reported.
 */
export function defaultKey(graphs: readonly CapitalGraph[], { inDollars = false } = {}): string | undefined {
  const [first] = graphs;
  if (!first) return undefined;
  const candidates = inDollars
    ? headlinesOf(first, 'allocation').filter(({ unit }) => unit === 'dollars')
    : headlinesOf(first, 'summary').filter(({ unit }) => unit !== 'grade');
  const inAll = candidates.map(({ key }) => key).filter((key) => graphs.every((graph) => graph.figure(key)?.value));
  const computed = inAll.find((key) => graphs.every((graph) => !graph.figure(key)?.isReported));
  return computed ?? inAll[0];
}

/** Makes a file or a stored filing the subject of analyses. */
export class CaseService {
  constructor(
    private readonly access: Access,
    private readonly filings: FilingService,
    private readonly assessments: AssessmentService,
    private readonly ruleSets: RuleSetService,
    private readonly runner: Runner,
  ) {}

  /** It needs the database only for a stored rule set, and for subsidiaries. */
  async ofFile(
    names: string | readonly string[],
    options: FileOptions = {},
    { onStep, onProgress }: Tools = {},
  ): Promise<FileCase> {
    this.access.requireOperator();
    const [file = ''] = [names].flat();
    onStep?.('reading', file);
    const alone = await readFiling(names, diskFiles, { ...options, onProgress });
    const stated = await withSubsidiaries(alone, subsidiaryFinder(alone.filing.asOf, this.filings.lookups));
    const rates = await readAllRates(options.rates ?? [], diskFiles);
    const reading = withHistory(stated, new RateHistory(rates.days), Boolean(options.rates?.length));

    onStep?.('assessing', file);
    const rules = await this.rulesForFile(reading.filing.asOf, options.rules);
    const assessment = assess(reading.filing, rules, onProgress);
    const warnings = [...rates.warnings, ...reading.warnings, ...assessment.warnings];
    return { ...caseOf(reading.filing, rules, { ...assessment, warnings }), reading };
  }

  async stored(choice: FilingChoice): Promise<StoredCase> {
    return this.of(await this.filings.require(choice), choice.rules);
  }

  of(revision: Revision, rules?: string | null): Promise<StoredCase> {
    return this.assessments.caseOf({ revision, rules });
  }

  /** With its figures. */
  async assessed(choice: FilingChoice): Promise<Assessed> {
    const revision = await this.filings.require(choice);
    const [assessed] = await this.assessments.whole([{ revision, rules: choice.rules }]);
    if (!assessed) throw new Error('There is an assessment for each request.');
    return assessed;
  }

  /** Runs tasks on these subjects, and lets them fetch what is stored. */
  runnerOn(...subjects: readonly Subject[]): Runner {
    const runner = subjects.every(isStored) ? this.runner : ON_THIS_THREAD;
    const fetchers = {
      ...this.filings.forTasks(...subjects.filter(isStored).map(({ revision }) => revision)),
      assessmentDocument: (id: string) => this.assessments.document(id),
    };
    return { run: (name, input, controls) => runner.run(name, input, { ...controls, ...fetchers }) };
  }

  private rulesForFile(asOf: IsoDate, idOrPath: string | undefined): Promise<RuleSet> {
    const isPath = idOrPath !== undefined && !BUILT_IN_RULES.has(idOrPath) && isFilingDocument(idOrPath);
    return isPath ? this.ruleSets.read({ paths: [idOrPath] }) : this.ruleSets.choose(asOf, idOrPath);
  }
}
