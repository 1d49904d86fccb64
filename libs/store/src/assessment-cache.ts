import { type Assessment, BUILT_IN_RULES } from '@ballast/capital';
import type { RuleSet } from '@ballast/core';
import type { AssessmentRepository } from './assessment.repository';
import { assessmentId, assessmentOf, type AssessmentRows, type StoredValues, storedValueOf } from './assessment-rows';
import { portable } from './compute/portable';
import type { Runner } from './compute/tasks';
import type { Revision, RevisionRepository } from './revision.repository';
import type { RuleSetRepository } from './rule-set.repository';

export interface AssessmentRequest {
  readonly revision: Revision;
  /** The rules in force on the revision's date by default. */
  readonly rules?: string | null;
  /** Earlier years' filings count only if they had been imported by then. */
  readonly knownAt?: string | null;
}

export interface Values {
  readonly rules: string;
  readonly byKey: StoredValues;
}

interface Job {
  readonly id: string;
  readonly revisionId: string;
  readonly rules: RuleSet;
}

// A trend asks for thousands, and each id is a digest.
const plannedJobs = new WeakMap<Revision, Job>();

function jobOf(revision: Revision, rules: RuleSet): Job {
  let job = plannedJobs.get(revision);
  if (job?.rules !== rules) {
    job = { id: assessmentId(revision.id, rules), revisionId: revision.id, rules };
    if (BUILT_IN_RULES.has(rules.id)) plannedJobs.set(revision, job);
  }
  return job;
}

export const valuesOf = ({ rules, graph }: Assessment, keys: readonly string[]): Values => ({
  rules,
  byKey: new Map(keys.flatMap((key) => graph.figure(key) ?? []).map((figure) => [figure.key, storedValueOf(figure)])),
});

function found<T>(results: ReadonlyMap<string, T>, { id }: Job): T {
  const result = results.get(id);
  if (result === undefined) throw new Error(`Assessment ${id} was neither found nor derived.`);
  return result;
}

/** Serves each revision's assessment on its own: the stored one, or one derived and stored now. */
export class AssessmentCache {
  constructor(
    private readonly revisions: RevisionRepository,
    private readonly assessments: AssessmentRepository,
    private readonly ruleSets: RuleSetRepository,
    private readonly runner: Runner,
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessment[]> {
    const jobs = await this.plan(requests);
    const results = await this.assessments.whole(jobs.map(({ id }) => id));
    await this.deriveAbsent(jobs, results, (assessment) => assessment);
    return jobs.map((job) => found(results, job));
  }

  async headlines(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    const jobs = await this.plan(requests);
    const results = await this.assessments.headlines(
      jobs.map(({ id }) => id),
      keys,
    );
    await this.deriveAbsent(jobs, results, (assessment) => valuesOf(assessment, keys).byKey);
    return jobs.map((job) => ({ rules: job.rules.id, byKey: found(results, job) }));
  }

  /** Makes and stores an assessment that the database lacks. */
  async derive(request: AssessmentRequest): Promise<void> {
    await this.deriveAbsent(await this.plan([request]), new Map(), () => undefined);
  }

  private async plan(requests: readonly AssessmentRequest[]): Promise<Job[]> {
    const book = requests.some(({ rules }) => rules && !BUILT_IN_RULES.has(rules))
      ? await this.ruleSets.book()
      : BUILT_IN_RULES;
    return requests.map(({ revision, rules }) => jobOf(revision, book.choose(revision.asOf, rules)));
  }

  private async deriveAbsent<T>(
    jobs: readonly Job[],
    results: Map<string, T>,
    keep: (assessment: Assessment) => T,
  ): Promise<void> {
    const absent = [...new Map(jobs.filter(({ id }) => !results.has(id)).map((job) => [job.id, job])).values()];
    const documents = await this.revisions.documents(absent.map(({ revisionId }) => revisionId));
    const rows: AssessmentRows[] = [];
    for (const { id, revisionId, rules } of absent) {
      const derived = await this.runner.run('derive', {
        id,
        revisionId,
        document: documents(revisionId),
        rules: portable(rules),
      });
      results.set(id, keep(assessmentOf(derived.assessment)));
      rows.push(derived);
    }
    await this.assessments.save(rows);
  }
}
