import {
  type Assessment,
  awaitsPriorYears,
  isHeadline,
  PRIOR_KEYS,
  priorDatesOf,
  withPriorYears,
} from '@ballast/capital';
import { type AssessmentCache, type AssessmentRequest, type Values, valuesOf } from './assessment-cache';
import type { RevisionRepository } from './revision.repository';

/**
 * Serves assessments. A company's earlier filings are brought in as each is served, and never stored with it,
 * so the order of imports does not matter and a revision of an earlier year shows at once.
 */
export class Assessor {
  constructor(
    private readonly revisions: RevisionRepository,
    private readonly cache: AssessmentCache,
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessment[]> {
    const assessments = await this.cache.whole(requests);
    const filings = await this.revisions.current(requests.map(({ revision }) => revision.companyId));
    const priors = requests.map(({ revision, rules }, index) =>
      (filings[index] ?? [])
        .filter(({ asOf }) => priorDatesOf(revision.asOf).includes(asOf))
        .map((prior) => ({ revision: prior, rules })),
    );
    const values = await this.cache.headlines(priors.flat(), PRIOR_KEYS);
    const valuesFor = new Map(priors.flat().map((request, index) => [request, values[index]]));

    return assessments.map((assessment, index) =>
      withPriorYears(assessment, requests[index]?.revision.asOf ?? '', (date, key) => {
        const prior = priors[index]?.find(({ revision }) => revision.asOf === date);
        return prior && valuesFor.get(prior)?.byKey.get(key);
      }),
    );
  }

  async values(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    if (!keys.every(isHeadline)) return (await this.whole(requests)).map((assessment) => valuesOf(assessment, keys));

    const values = await this.cache.headlines(requests, keys);
    const waiting = values.flatMap(({ byKey }, index) =>
      [...byKey.values()].some(({ missing }) => awaitsPriorYears(missing)) ? index : [],
    );
    const completed = await this.whole(waiting.flatMap((index) => requests[index] ?? []));
    completed.forEach((assessment, at) => (values[waiting[at] ?? -1] = valuesOf(assessment, keys)));
    return values;
  }
}
