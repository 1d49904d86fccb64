import { type Case, caseOf } from '@ballast/analysis';
import { assess, BUILT_IN_RULES, headlinesOf, readFiling, type Reading, withHistory } from '@ballast/capital';
import { CapitalGraph, type IsoDate, type RuleSet } from '@ballast/core';
import { diskFiles, isFilingDocument, readAllRates, type ReadOptions } from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import type { Access } from './access';
import type { AssessmentService } from './assessments/assessment.service';
import { portable, variantOf } from './compute/portable';
import type { Runner } from './compute/tasks';
import type { Tools } from './compute/tools';
import { unpackedInput } from './documents';
import type { FilingService } from './filing.service';
import type { FilingChoice } from './revisions';
import type { RuleSetService } from './rule-set.service';

export interface FileOptions extends ReadOptions {
  /** A rule set's id, or the path of a custom one. */
  readonly rules?: string;
  /** Paths of rate history, for what the filing leaves out. */
  readonly rates?: readonly string[];
}

export interface FileCase extends Case {
  readonly reading: Reading;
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

/** Assesses a file or a stored filing, ready for analyses that assess variants of it. */
export class CaseService {
  constructor(
    private readonly access: Access,
    private readonly filings: FilingService,
    private readonly assessments: AssessmentService,
    private readonly ruleSets: RuleSetService,
    private readonly runner: Runner,
  ) {}

  /** It needs the database only for a stored rule set. */
  async ofFile(file: string, options: FileOptions = {}, { onStep, onProgress }: Tools = {}): Promise<FileCase> {
    this.access.requireOperator();
    onStep?.('reading', file);
    const stated = await readFiling(file, diskFiles, options);
    const rates = await readAllRates(options.rates ?? [], diskFiles);
    const reading = withHistory(stated, new RateHistory(rates.days));

    onStep?.('assessing', file);
    const rules = await this.rulesForFile(reading.filing.asOf, options.rules);
    const assessment = assess(reading.filing, rules, onProgress);
    const warnings = [...rates.warnings, ...reading.warnings, ...assessment.warnings];
    return { ...caseOf(reading.filing, rules, { ...assessment, warnings }), reading };
  }

  async stored(choice: FilingChoice, signal?: AbortSignal): Promise<Case> {
    const revision = await this.filings.require(choice);
    const documentOf = await this.filings.documents([revision]);
    const stored = { revisionId: revision.id, document: documentOf(revision.id) };
    const { filing } = unpackedInput(revision.id, stored.document);
    const rules = await this.ruleSets.choose(filing.asOf, choice.rules);
    const { assessment, complete } = await this.assessments.withCompletion({ revision, rules: choice.rules });

    const reassess: Case['reassess'] = async (changed, under) => {
      const input = { ...stored, variant: variantOf(filing, changed), rules: portable(under) };
      const { document, ...rest } = await this.runner.run('assess', input, { signal });
      return complete({ ...rest, graph: new CapitalGraph(document) });
    };
    return { filing, rules, assessment, reassess };
  }

  private rulesForFile(asOf: IsoDate, idOrPath: string | undefined): Promise<RuleSet> {
    const isPath = idOrPath !== undefined && !BUILT_IN_RULES.has(idOrPath) && isFilingDocument(idOrPath);
    return isPath ? this.ruleSets.read({ paths: [idOrPath] }) : this.ruleSets.choose(asOf, idOrPath);
  }
}
