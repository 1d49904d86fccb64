import { assess, type Assessment, BUILT_IN_RULES, ENGINE_VERSION } from '@ballast/capital';
import type { RuleSet } from '@ballast/core';
import type { Reading } from '@ballast/filing';
import { type AssessmentRepository, assessmentRows, type StoredValue, storedValueOf } from './assessment.repository';
import { digest } from './documents';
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
  /** A key is absent if the filing has no such figure. */
  readonly byKey: ReadonlyMap<string, StoredValue>;
}

interface Job {
  readonly id: string;
  readonly revisionId: string;
  readonly rules: RuleSet;
}

const isBuiltIn = (id: string): boolean => BUILT_IN_RULES.all.some((rules) => rules.id === id);

/** An assessment's id covers all that it depends on, so an outdated one is never found. */
export function jobOf(revisionId: string, rules: RuleSet): Job {
  return {
    id: digest([revisionId, isBuiltIn(rules.id) ? rules.id : rules.definition, ENGINE_VERSION]),
    revisionId,
    rules,
  };
}

export function assessReading({ filing, warnings }: Reading, { rules }: Job): Assessment {
  const assessment = assess(filing, rules);
  return { ...assessment, warnings: [...warnings, ...assessment.warnings] };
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
  ) {}

  async whole(requests: readonly AssessmentRequest[]): Promise<Assessment[]> {
    const jobs = await this.plan(requests);
    const results = await this.assessments.whole([...new Set(jobs.map(({ id }) => id))]);
    await this.deriveAbsent(jobs, results, (assessment) => assessment);
    return jobs.map((job) => found(results, job));
  }

  async headlines(requests: readonly AssessmentRequest[], keys: readonly string[]): Promise<Values[]> {
    const jobs = await this.plan(requests);
    const results: Map<string, Values['byKey']> = await this.assessments.headlines(
      [...new Set(jobs.map(({ id }) => id))],
      keys,
    );
    await this.deriveAbsent(jobs, results, (assessment) => valuesOf(assessment, keys).byKey);
    return jobs.map((job) => ({ rules: job.rules.id, byKey: found(results, job) }));
  }

  private async plan(requests: readonly AssessmentRequest[]): Promise<Job[]> {
    const book = requests.some(({ rules }) => rules && !isBuiltIn(rules)) ? await this.ruleSets.book() : BUILT_IN_RULES;
    return requests.map(({ revision, rules }) => jobOf(revision.id, book.choose(revision.asOf, rules)));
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
