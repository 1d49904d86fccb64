import {
  allocate,
  type AllocationRow,
  attribute,
  type Attribution,
  type Case,
  type Changes,
  type Grouping,
  type HoldingMarginal,
  holdingMarginals,
  holdingsBehind,
  type InputMarginal,
  inputMarginals,
  whatIf,
} from '@ballast/analysis';
import type { Holding } from '@ballast/book';
import type { CapitalGraph, NamedNode } from '@ballast/core';
import { report, type ReportFormat, type Subject } from '@ballast/reporting';
import type { Book } from './book';

/** Every analysis whose cost grows with a book or a graph. `compute` decides where they run. */
export class AnalysisService {
  attribution(key: string, from: Case, to: Case): Promise<Attribution> {
    return this.compute(() => attribute(key, from, to));
  }

  /** The case as it would be after the changes. */
  changed(base: Case, changes: Changes): Promise<Case> {
    return this.compute(() => whatIf(base, changes));
  }

  inputMarginals(graph: CapitalGraph, key: string, kind: 'inputs' | 'factors'): Promise<InputMarginal[]> {
    return this.compute(() => inputMarginals(graph, key, kind));
  }

  holdingMarginals(graph: CapitalGraph, key: string, book: Book): Promise<HoldingMarginal[]> {
    return this.compute(() => holdingMarginals(graph, key, book.holdings));
  }

  allocation(graph: CapitalGraph, key: string, book: Book, by: Grouping): Promise<AllocationRow[]> {
    return this.compute(() => allocate(graph, key, book.holdings, by));
  }

  holdingsBehind(graph: CapitalGraph, figure: NamedNode, book: Book): Promise<Holding[]> {
    return this.compute(() => holdingsBehind(graph, figure, book.holdings));
  }

  render(subject: Subject, format: ReportFormat): Promise<Uint8Array> {
    return this.compute(() => report(subject, format));
  }

  private async compute<T>(work: () => T | Promise<T>): Promise<T> {
    return work();
  }
}
