import { assess, type Assessment, BUILT_IN_RULES, ENGINE_VERSION, isHeadline } from '@ballast/capital';
import type { RuleSet } from '@ballast/core';
import type { Reading } from '@ballast/filing';
import { type AssessmentRepository, assessmentRows, type StoredValue, storedValueOf } from './assessment.repository';
import { digest } from './documents';
import type { Revision, RevisionRepository } from './revision.repository';

export interface AssessmentRequest {
  readonly revision: Revision;
  /** The rules in force on the revision's date by default. */
  readonly rules?: string | null;
}

export interface Values {
  readonly rules: string;
  /** A key is absent if the filing has no such figure. */
  readonly byKey: ReadonlyMap<string, StoredValue>;
}

interface Job {
  readonly id: string;
  readonly revisionId: string;
  readonly rules: RuleSet;
}

/** An assessment's id covers all that it depends on, so an outdated one is never found. */
export const jobOf = (revisionId: string, rules: RuleSet): Job => ({
  id: digest([revisionId, rules.id, ENGINE_VERSION]),
  revisionId,
  rules,
});

export function assessReading({ filing, warnings }: Reading, { rules }: Job): Assessment {
  const assessment = assess(filing, rules);
  return { ...assessment, warnings: [...warnings, ...assessment.warnings] };
}

function found<T>(results: ReadonlyMap<string, T>, { id }: Job): T {
  const result = results.get(id);
  if (result === undefined) throw new Error(`Assessment ${id} was neither found nor derived.`);
  return result;
}

/** Serves stored assessments, and derives those that are not stored yet. */
export class Assessor {
  constructor(
    private readonly revisions: RevisionRepository,
    private readonly assessments: AssessmentRepository,
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessment[]> {
    const jobs = this.plan(requests);
    const results = await this.assessments.whole([...new Set(jobs.map(({ id }) => id))]);
    await this.deriveAbsent(jobs, results, (assessment) => assessment);
    return jobs.map((job) => found(results, job));
  }

  async values(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    const pick = ({ graph }: Assessment): Map<string, StoredValue> =>
      new Map(keys.flatMap((key) => graph.figure(key) ?? []).map((figure) => [figure.key, storedValueOf(figure)]));
    if (!keys.every(isHeadline))
      return (await this.whole(requests)).map((assessment) => ({ rules: assessment.rules, byKey: pick(assessment) }));

    const jobs = this.plan(requests);
    const results = await this.assessments.headlines([...new Set(jobs.map(({ id }) => id))], keys);
    await this.deriveAbsent(jobs, results, pick);
    return jobs.map((job) => ({ rules: job.rules.id, byKey: found(results, job) }));
  }

  private plan(requests: readonly AssessmentRequest[]): Job[] {
    return requests.map(({ revision, rules }) => jobOf(revision.id, BUILT_IN_RULES.choose(revision.asOf, rules)));
  }

  private async deriveAbsent<T>(
    jobs: readonly Job[],
    results: Map<string, T>,
    keep: (assessment: Assessment) => T,
  ): Promise<void> {
    const absent = [...new Map(jobs.filter(({ id }) => !results.has(id)).map((job) => [job.id, job])).values()];
    const inputs = await this.revisions.inputs(absent.map(({ revisionId }) => revisionId));
    const rows = absent.flatMap((job, index) => {
      const reading = inputs[index]?.();
      if (!reading) return [];
      const assessment = assessReading(reading, job);
      results.set(job.id, keep(assessment));
      return assessmentRows(job.id, job.revisionId, assessment);
    });
    await this.assessments.save(rows);
  }
}
