import { grouped, refuse } from '@ballast/core';

const WORK = {
  analyses: 'what-ifs, stresses, attributions, allocations, holding marginals, reports or imports',
  lists: 'lists of holdings, marginals or changes',
  assessments: 'filings’ full sets of figures',
  values: 'values to compare',
};

export type WorkKind = keyof typeof WORK;
export type WorkLimits = Readonly<Record<WorkKind, number>>;

/** Counts one request's work as it turns out, since no estimate knows how long a stored list is. */
export class Budget {
  private limits?: WorkLimits;
  private readonly spent = new Map<WorkKind, number>();

  /** There is no limit until this is called. */
  start(limits: WorkLimits): void {
    this.limits = limits;
    this.spent.clear();
  }

  spend(kind: WorkKind, count = 1): void {
    const total = (this.spent.get(kind) ?? 0) + count;
    const limit = this.limits?.[kind] ?? Infinity;
    if (total > limit)
      refuse('QUERY_TOO_COMPLEX', `The query needs more than ${grouped(String(limit))} ${WORK[kind]}. Split it.`);
    this.spent.set(kind, total);
  }
}
