import { type Assessment, isPageFigure, PRIOR_KEYS, priorDatesOf, usesPriorYears } from '@ballast/capital';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Budget } from '../budget';
import { portable } from '../compute/portable';
import { completed, type PriorValues, type StoredCase } from '../compute/subject';
import type { FilingService } from '../filing.service';
import { currentOf, knownBy } from '../revisions';
import { type AssessmentCache, type AssessmentRequest, type Target, type Values, valuesOf } from './assessment-cache';

/** An assessment to show, with the case to give to an analysis of it. */
export interface Assessed extends Assessment {
  readonly subject: StoredCase;
}

/**
 * Serves stored filings' assessments. A company's prior years are brought in as each is served, and never stored with
 * it, so the order of imports does not matter and a revision of a prior year appears immediately.
 */
export class AssessmentService {
  constructor(
    private readonly filings: FilingService,
    private readonly cache: AssessmentCache,
    private readonly budget: Budget,
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessed[]> {
    this.budget.spend('assessments', requests.length);
    const targets = await this.cache.targetsOf(requests);
    const assessments = await this.cache.whole(targets);
    const results = [];
    for (const [index, subject] of (await this.casesOf(requests, targets)).entries()) {
      const assessment = assessments[index];
      if (!assessment) throw new Error('There is an assessment for each request.');
      if (index > 0) await nextTurn();
      results.push({ ...completed(assessment, subject), subject });
    }
    return results;
  }

  /** The case for an analysis, without reading its graph here. */
  async caseOf(request: AssessmentRequest): Promise<StoredCase> {
    // This derives the assessment if it is missing, so that it is shared and saved.
    await this.cache.pageValues([request], []);
    const [subject] = await this.casesOf([request], await this.cache.targetsOf([request]));
    if (!subject) throw new Error('There is a case for each request.');
    return subject;
  }

  document(assessmentId: string): Promise<Uint8Array | undefined> {
    return this.cache.document(assessmentId);
  }

  /** Some figures of each assessment, without reading whole graphs where that can be avoided. */
  async values(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    this.budget.spend('values', requests.length * keys.length);
    if (!keys.every(isPageFigure)) return (await this.whole(requests)).map((assessment) => valuesOf(assessment, keys));

    const values = await this.cache.pageValues(requests, keys);
    const needsPriorYears = ({ byKey }: Values): boolean =>
      keys.some((key) => byKey.get(key)?.value === null && usesPriorYears(key));
    const incomplete: (AssessmentRequest & { index: number })[] = [];
    requests.forEach((request, index) => {
      const found = values[index];
      if (found && needsPriorYears(found)) incomplete.push({ ...request, index });
    });

    const wholes = await this.whole(incomplete);
    incomplete.forEach(({ index }, position) => {
      const assessment = wholes[position];
      if (assessment) values[index] = valuesOf(assessment, keys);
    });
    return values;
  }

  private async casesOf(requests: readonly AssessmentRequest[], targets: readonly Target[]): Promise<StoredCase[]> {
    const revisions = await this.filings.revisionsOf(requests.map(({ revision }) => revision.companyId));
    const priorsOfEach = requests.map(({ revision, rules, knownAt }, index) => {
      const dates = priorDatesOf(revision.asOf);
      const known = currentOf(knownBy(revisions[index] ?? [], knownAt));
      return known.filter(({ asOf }) => dates.includes(asOf)).map((prior) => ({ revision: prior, rules }));
    });
    const priors = priorsOfEach.flat();
    const values = await this.cache.pageValues(priors, PRIOR_KEYS);
    const valuesByPrior = new Map(priors.map((prior, index) => [prior, values[index]]));

    return targets.map(({ id, revision, rules }, index) => {
      const byDate: Record<string, PriorValues[string]> = {};
      for (const prior of priorsOfEach[index] ?? []) {
        const byKey = valuesByPrior.get(prior)?.byKey;
        byDate[prior.revision.asOf] = Object.fromEntries(PRIOR_KEYS.map((key) => [key, byKey?.get(key)]));
      }
      return { revision, assessmentId: id, rules: portable(rules), priors: byDate };
    });
  }
}
