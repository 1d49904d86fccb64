import { InputError, type Notice, type RuleBook } from '@ballast/core';
import type { AssessmentCache } from './assessment-cache';
import { assessmentId } from './assessment-rows';
import type { Database } from './database';
import type { Revision } from './revision.repository';

export interface Restatement {
  restated: number;
  /** Those that were current already, or that another process restated meanwhile. */
  skipped: number;
  readonly failures: Notice[];
}

interface Plan {
  readonly revisions: readonly Revision[];
  readonly book: RuleBook;
  readonly rules?: string;
  readonly onProgress?: (share: number) => void;
}

/** Each assessment is stored as it is made, so a run that is interrupted, or joined by others, just goes on with what is absent. */
export async function restate(
  database: Database,
  cache: AssessmentCache,
  { revisions, book, rules, onProgress }: Plan,
): Promise<Restatement> {
  const outcome: Restatement = { restated: 0, skipped: 0, failures: [] };
  const attempt = (revision: Revision, waits: boolean): Promise<boolean> => {
    const id = assessmentId(revision.id, book.choose(revision.asOf, rules));
    return database.driver.claim(id, waits, async () => {
      try {
        const isStored = await database.read.assessment.count({ where: { id } });
        if (!isStored) await cache.derive({ revision, rules });
        outcome[isStored ? 'skipped' : 'restated'] += 1;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcome.failures.push(
          ...error.faults.map((fault) => ({ ...fault, file: `${revision.companyId} as of ${revision.asOf}` })),
        );
      }
      onProgress?.((outcome.restated + outcome.skipped) / revisions.length);
    });
  };

  const claimed = [];
  for (const revision of revisions) if (!(await attempt(revision, false))) claimed.push(revision);
  // Whoever had these may have died, so this run ends only when they are really done.
  for (const revision of claimed) await attempt(revision, true);
  return outcome;
}
