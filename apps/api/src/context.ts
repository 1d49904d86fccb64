import type { Assessment } from '@ballast/capital';
import { groupBy } from '@ballast/core';
import type { AssessmentRequest, Book, Company, Revision, Services } from '@ballast/services';
import DataLoader from 'dataloader';

/** One request's way to the data. The loaders turn a list's many loads into one statement. */
export interface Context {
  /** Bound to the request's access. */
  readonly services: Services;
  /** Aborted if the client disconnects. */
  readonly signal?: AbortSignal;
  readonly isDemo: boolean;
  readonly companies: DataLoader<string, Company | undefined>;
  readonly revisions: DataLoader<string, Revision[]>;
  readonly assessments: DataLoader<AssessmentRequest, Assessment, string>;
  readonly books: DataLoader<Revision, Book, string>;
}

/** Each rule set is a separate batch, so that an unknown one fails only the fields that name it. */
async function loadAssessments(
  { assessments }: Services,
  requests: readonly AssessmentRequest[],
): Promise<(Assessment | Error)[]> {
  const results = new Map<AssessmentRequest, Assessment | Error | undefined>();
  for (const batch of groupBy(requests, ({ rules }) => rules).values()) {
    const found = await assessments.whole(batch).catch((error: unknown) => batch.map(() => error as Error));
    batch.forEach((request, index) => results.set(request, found[index]));
  }
  return requests.map((request) => results.get(request) ?? new Error('There is an assessment for each request.'));
}

export function createContext(services: Services, signal?: AbortSignal, isDemo = false): Context {
  return {
    services,
    signal,
    isDemo,
    // What a mutation can change is batched but not cached.
    companies: new DataLoader((ids) => services.companies.find(ids), { cache: false }),
    revisions: new DataLoader((ids) => services.filings.revisionsOf(ids), { cache: false }),
    assessments: new DataLoader((requests) => loadAssessments(services, requests), {
      cacheKeyFn: ({ revision, rules, knownAt }) => `${revision.id} ${rules ?? ''} ${knownAt ?? ''}`,
    }),
    books: new DataLoader((revisions) => services.filings.books(revisions), { cacheKeyFn: ({ id }) => id }),
  };
}
