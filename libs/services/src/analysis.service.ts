import type { AllocationRow, Attribution, Grouping, InputMarginal } from '@ballast/analysis';
import type { CaseService } from './case.service';
import type { ListQuestion, LocatedHolding, LocatedMarginal } from './compute/list-tasks';
import type { Subject } from './compute/subject';
import type { Slice } from './paging';

/** What lies behind a figure. Each list is sorted largest first. */
export class AnalysisService {
  constructor(private readonly cases: CaseService) {}

  attribution(key: string, from: Subject, to: Subject): Promise<Attribution> {
    return this.cases.runnerOn(to, from).run('attribution', { key, from, to });
  }

  inputMarginals(question: ListQuestion, kind: 'inputs' | 'factors'): Promise<Slice<InputMarginal>> {
    return this.cases.runnerOn(question.subject).run('inputMarginals', { ...question, kind });
  }

  holdingMarginals(question: ListQuestion): Promise<Slice<LocatedMarginal>> {
    return this.cases.runnerOn(question.subject).run('holdingMarginals', question);
  }

  allocation(question: ListQuestion, by: Grouping): Promise<Slice<AllocationRow>> {
    return this.cases.runnerOn(question.subject).run('allocation', { ...question, by });
  }

  holdings(question: ListQuestion): Promise<Slice<LocatedHolding>> {
    return this.cases.runnerOn(question.subject).run('holdings', question);
  }
}
