import type { Case } from '@ballast/analysis';
import {
  assess,
  type Assessment,
  isPageFigure,
  PRIOR_KEYS,
  priorDatesOf,
  usesPriorYears,
  withPriorYears,
} from '@ballast/capital';
import { CapitalGraph } from '@ballast/core';
import { type AssessmentCache, type AssessmentRequest, type Values, valuesOf } from './assessment-cache';
import { portable, variantOf } from './compute/portable';
import type { Runner } from './compute/tasks';
import { unpackedInput } from './memory';
import { currentOf, knownBy, type RevisionRepository } from './revision.repository';
import type { RuleSetRepository } from './rule-set.repository';

/**
 * Serves assessments. A company's earlier filings are brought in as each is served, and never stored with it,
 * so the order of imports does not matter and a revision of an earlier year shows at once.
 */
export class Assessor {
  constructor(
    private readonly revisions: RevisionRepository,
    private readonly cache: AssessmentCache,
    private readonly ruleSets: RuleSetRepository,
    private readonly runner: Runner,
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessment[]> {
    const assessments = await this.cache.whole(requests);
    const completions = await this.completions(requests);
    return assessments.map((assessment, index) => completions[index]?.(assessment) ?? assessment);
  }

  /** A stored filing, ready for analyses that assess variants of it. */
  async caseOf(request: AssessmentRequest, signal?: AbortSignal): Promise<Case> {
    const revisionId = request.revision.id;
    const input = (await this.revisions.documents([revisionId]))(revisionId);
    const { filing } = unpackedInput(revisionId, input);
    const rules = (await this.ruleSets.book()).choose(filing.asOf, request.rules);
    const [[stored], [complete = (assessment: Assessment) => assessment]] = [
      await this.cache.whole([request]),
      await this.completions([request]),
    ];
    return {
      filing,
      rules,
      assessment: complete(stored ?? assess(filing, rules)),
      reassess: async (changed, under) => {
        const { document, ...rest } = await this.runner.run(
          'assess',
          { revisionId, document: input, variant: variantOf(filing, changed), rules: portable(under) },
          { signal },
        );
        return complete({ ...rest, graph: new CapitalGraph(document) });
      },
    };
  }

  async values(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    if (!keys.every(isPageFigure)) return (await this.whole(requests)).map((assessment) => valuesOf(assessment, keys));

    const values = await this.cache.headlines(requests, keys);
    const waiting = values.flatMap(({ byKey }, index) =>
      keys.some((key) => byKey.get(key)?.value === null && usesPriorYears(key)) ? index : [],
    );
    const completed = await this.whole(waiting.flatMap((index) => requests[index] ?? []));
    completed.forEach((assessment, at) => (values[waiting[at] ?? -1] = valuesOf(assessment, keys)));
    return values;
  }

  /** For each request, what fills in an assessment's earlier years. */
  private async completions(
    requests: readonly AssessmentRequest[],
  ): Promise<((assessment: Assessment) => Assessment)[]> {
    const filings = await this.revisions.of(requests.map(({ revision }) => revision.companyId));
    const priors = requests.map(({ revision, rules, knownAt }, index) =>
      currentOf(knownBy(filings[index] ?? [], knownAt))
        .filter(({ asOf }) => priorDatesOf(revision.asOf).includes(asOf))
        .map((prior) => ({ revision: prior, rules })),
    );
    const values = await this.cache.headlines(priors.flat(), PRIOR_KEYS);
    const valuesFor = new Map(priors.flat().map((request, index) => [request, values[index]]));

    return requests.map(
      ({ revision: { asOf } }, index) =>
        (assessment) =>
          withPriorYears(assessment, asOf, (date, key) => {
            const prior = priors[index]?.find(({ revision }) => revision.asOf === date);
            return prior && valuesFor.get(prior)?.byKey.get(key);
          }),
    );
  }
}
