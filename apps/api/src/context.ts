import { groupBy } from '@ballast/core';
import type { Assessed, AssessmentRequest, Company, Revision, Services, Uploads } from '@ballast/services';
import DataLoader from 'dataloader';
import { WORK_LIMITS } from './limits';

/** One request's way to the data. The loaders turn a list's many loads into one statement. */
export interface Context {
  /** Bound to the request's access, and to its signal. */
  readonly services: Services;
  /** Aborted if the client disconnects. */
  readonly signal?: AbortSignal;
  readonly isDemo: boolean;
  /** The files that were taken out of a large request. */
  readonly uploads?: Uploads;
  readonly companies: DataLoader<string, Company | undefined>;
  readonly revisions: DataLoader<string, Revision[]>;
  readonly assessments: DataLoader<AssessmentRequest, Assessed, string>;
}

/** Each rule set is a separate batch, so that an unknown one fails only the fields that name it. */
async function loadAssessments(
  { assessments }: Services,
  requests: readonly AssessmentRequest[],
): Promise<(Assessed | Error)[]> {
  const results = new Map<AssessmentRequest, Assessed | Error | undefined>();
  for (const batch of groupBy(requests, ({ rules }) => rules).values()) {
    const found = await assessments.whole(batch).catch((error: unknown) => batch.map(() => error as Error));
    batch.forEach((request, index) => results.set(request, found[index]));
  }
  return requests.map((request) => results.get(request) ?? new Error('There is an assessment for each request.'));
}

type RequestFacts = Partial<Pick<Context, 'signal' | 'isDemo' | 'uploads'>>;

export function createContext(services: Services, { signal, isDemo = false, uploads }: RequestFacts = {}): Context {
  services.budget.start(WORK_LIMITS);
  return {
    services,
    signal,
    isDemo,
    uploads,
    // What a mutation can change is batched but not cached.
    companies: new DataLoader((ids) => services.companies.find(ids), { cache: false }),
    revisions: new DataLoader((ids) => services.filings.revisionsOf(ids), { cache: false }),
    assessments: new DataLoader((requests) => loadAssessments(services, requests), {
      cacheKeyFn: ({ revision, rules, knownAt }) => `${revision.id} ${rules ?? ''} ${knownAt ?? ''}`,
    }),
  };
}
