import {
  type Assessment,
  isPageFigure,
  PRIOR_KEYS,
  priorDatesOf,
  usesPriorYears,
  withPriorYears,
} from '@ballast/capital';
import type { FilingService } from '../filing.service';
import { currentOf, knownBy } from '../revisions';
import { type AssessmentCache, type AssessmentRequest, type Values, valuesOf } from './assessment-cache';

/** Fills in an assessment's prior years. */
type Completion = (assessment: Assessment) => Assessment;

/**
 * Serves stored filings' assessments. A company's prior years are brought in as each is served, and never stored with
 * it, so the order of imports does not matter and a revision of a prior year appears immediately.
 */
export class AssessmentService {
  constructor(
    private readonly filings: FilingService,
    private readonly cache: AssessmentCache,
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessment[]> {
    const assessments = await this.cache.whole(requests);
    const completions = await this.completions(requests);
    return assessments.map((assessment, index) => completions[index]?.(assessment) ?? assessment);
  }

  /** An assessment, and the means to give its variants the same prior years. */
  async withCompletion(request: AssessmentRequest): Promise<{ assessment: Assessment; complete: Completion }> {
    const [assessment] = await this.cache.whole([request]);
    const [complete] = await this.completions([request]);
    if (!assessment || !complete) throw new Error('There is an assessment for each request.');
    return { assessment: complete(assessment), complete };
  }

  /** Some figures of each assessment, without reading whole graphs where that can be avoided. */
  async values(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    if (!keys.every(isPageFigure)) return (await this.whole(requests)).map((assessment) => valuesOf(assessment, keys));

    const values = await this.cache.pageValues(requests, keys);
    const needsPriorYears = ({ byKey }: Values): boolean =>
      keys.some((key) => byKey.get(key)?.value === null && usesPriorYears(key));
    const incomplete: (AssessmentRequest & { index: number })[] = [];
    requests.forEach((request, index) => {
      const found = values[index];
      if (found && needsPriorYears(found)) incomplete.push({ ...request, index });
    });

    const completed = await this.whole(incomplete);
    incomplete.forEach(({ index }, position) => {
      const assessment = completed[position];
      if (assessment) values[index] = valuesOf(assessment, keys);
    });
    return values;
  }

  private async completions(requests: readonly AssessmentRequest[]): Promise<Completion[]> {
    const revisions = await this.filings.revisionsOf(requests.map(({ revision }) => revision.companyId));
    const priorsOfEach = requests.map(({ revision, rules, knownAt }, index) => {
      const dates = priorDatesOf(revision.asOf);
      const known = currentOf(knownBy(revisions[index] ?? [], knownAt));
      return known.filter(({ asOf }) => dates.includes(asOf)).map((prior) => ({ revision: prior, rules }));
    });
    const priors = priorsOfEach.flat();
    const values = await this.cache.pageValues(priors, PRIOR_KEYS);
    const valuesByPrior = new Map(priors.map((prior, index) => [prior, values[index]]));

    return requests.map((request, index) => {
      const lookUp = (date: string, key: string) => {
        const prior = priorsOfEach[index]?.find(({ revision }) => revision.asOf === date);
        return prior && valuesByPrior.get(prior)?.byKey.get(key);
      };
      return (assessment) => withPriorYears(assessment, request.revision.asOf, lookUp);
    });
  }
}
