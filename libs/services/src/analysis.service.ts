import type {
  AllocationRow,
  AttributedHolding,
  Attribution,
  AttributionChoice,
  Grouping,
  InputMarginal,
} from '@ballast/analysis';
import type { CaseService } from './case.service';
import type { AttributionQuestion } from './compute/attribution-tasks';
import type { ListQuestion, LocatedHolding, LocatedMarginal, LocatedPrice } from './compute/list-tasks';
import type { Subject } from './compute/subject';
import type { Runner } from './compute/tasks';
import type { Range, Slice } from './paging';

/** An attribution that can list the securities in its parts. */
export interface Explanation extends Attribution {
  holdings(choice: AttributionChoice, range: Range): Promise<Slice<AttributedHolding>>;
}

export const explanationOf = async (runner: Runner, question: AttributionQuestion): Promise<Explanation> => ({
  ...(await runner.run('attribution', question)),
  holdings: (choice, range) => runner.run('attributedHoldings', { ...question, choice, range }),
});

/** What lies behind a figure. Each list is sorted largest first. */
export class AnalysisService {
  constructor(private readonly cases: CaseService) {}

  attribution(key: string, from: Subject, to: Subject): Promise<Explanation> {
    return explanationOf(this.cases.runnerOn(to, from), { key, from, to });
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

  prices(subject: Subject, range: Range): Promise<Slice<LocatedPrice>> {
    return this.cases.runnerOn(subject).run('prices', { subject, range });
  }

  pricesCsv(subject: Subject): Promise<string> {
    return this.cases.runnerOn(subject).run('pricesCsv', { subject });
  }

  holdings(question: ListQuestion): Promise<Slice<LocatedHolding>> {
    return this.cases.runnerOn(question.subject).run('holdings', question);
  }
}
