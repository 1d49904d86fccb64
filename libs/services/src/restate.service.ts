import { InputError, type Notice } from '@ballast/core';
import type { Revision } from '@ballast/store';
import type { AssessmentCache } from './assessments/assessment-cache';
import { assessmentId } from './assessments/assessment-rows';
import type { CompanyService } from './company.service';
import type { FilingService } from './filing.service';
import type { Gateway } from './gateway';
import type { RuleSetService } from './rule-set.service';

export interface Restatement {
  restated: number;
  /** Those that were already current, or that another process restated in the meantime. */
  skipped: number;
  readonly failures: Notice[];
}

export class RestateService {
  constructor(
    private readonly gateway: Gateway,
    private readonly companies: CompanyService,
    private readonly filings: FilingService,
    private readonly ruleSets: RuleSetService,
    private readonly cache: AssessmentCache,
  ) {}

  /**
   * Makes the missing assessments of every current filing. Each is stored as it is made, so a run that is interrupted,
   * or joined by others, continues with what is left.
   */
  async restate(rules?: string, onProgress?: (share: number) => void): Promise<Restatement> {
    this.gateway.access.requireOperator();
    const { assessments } = await this.gateway.read();
    const book = await this.ruleSets.book();
    // An unknown rule set is an error even if there are no filings.
    if (rules !== undefined) book.named(rules);
    const companyIds = (await this.companies.search()).map(({ id }) => id);
    const revisions = (await this.filings.current(companyIds)).flat();

    const outcome: Restatement = { restated: 0, skipped: 0, failures: [] };
    const attempt = (revision: Revision, { wait }: { wait: boolean }): Promise<boolean> => {
      const id = assessmentId(revision.id, book.choose(revision.asOf, rules));
      return assessments.claim(id, wait, async () => {
        if (await assessments.has(id)) outcome.skipped += 1;
        else await this.derive(revision, rules, outcome);
        onProgress?.((outcome.restated + outcome.skipped) / revisions.length);
      });
    };

    const claimedByOthers = [];
    for (const revision of revisions) {
      const wasClaimed = await attempt(revision, { wait: false });
      if (!wasClaimed) claimedByOthers.push(revision);
    }
    // The process that claimed these may have died, so this run ends only when they are really done.
    for (const revision of claimedByOthers) await attempt(revision, { wait: true });
    return outcome;
  }

  private async derive(revision: Revision, rules: string | undefined, outcome: Restatement): Promise<void> {
    try {
      await this.cache.store({ revision, rules });
      outcome.restated += 1;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const file = `${revision.companyId} as of ${revision.asOf}`;
      outcome.failures.push(...error.faults.map((fault) => ({ ...fault, file })));
    }
  }
}
