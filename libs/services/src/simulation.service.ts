import { ruleSetOf, type SimulatedBook } from '@ballast/analysis';
import { BUILT_IN_RULES } from '@ballast/capital';
import type { Assumptions, BondFactors } from '@ballast/credit';
import type { CaseService } from './case.service';
import type { Subject } from './compute/subject';
import type { Controls, Runner } from './compute/tasks';
import type { Job } from './job-runner';
import type { JobService } from './job.service';
import type { FilingChoice } from './revisions';

/** Simulated factors as a custom rule set, on top of the latest built-in one. */
export const asRuleSet = (factors: BondFactors, id: string): object => ruleSetOf(factors, id, BUILT_IN_RULES.latest);

/** The simulation of bond defaults. */
export class SimulationService {
  constructor(
    private readonly cases: CaseService,
    private readonly jobs: JobService,
    private readonly runner: Runner,
  ) {}

  bondFactors(assumptions: Assumptions, controls?: Controls): Promise<BondFactors> {
    return this.runner.run('bondFactors', assumptions, controls);
  }

  book(subject: Subject, assumptions: Assumptions, controls?: Controls): Promise<SimulatedBook> {
    return this.cases.runnerOn(subject).run('simulateBook', { subject, assumptions }, controls);
  }

  startBondFactors(assumptions: Assumptions): Promise<Job> {
    return this.jobs.start('bondFactors', [], (controls) => this.bondFactors(assumptions, controls));
  }

  async startBook(choice: FilingChoice, assumptions: Assumptions): Promise<Job> {
    const subject = await this.cases.stored(choice);
    return this.jobs.start('simulatedBook', [choice.company], (controls) => this.book(subject, assumptions, controls));
  }
}
