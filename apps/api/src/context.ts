import { classifyHoldings, type Holding } from '@ballast/book';
import type { Assessment } from '@ballast/capital';
import { groupBy } from '@ballast/core';
import type { AssessmentRequest, Company, Revision, Store } from '@ballast/store';
import DataLoader from 'dataloader';

/** One request's access to the store. The loaders turn a list's many loads into one statement. */
export interface Context {
  readonly store: Store;
  /** Aborted if the client goes away. */
  readonly signal?: AbortSignal;
  readonly isDemo: boolean;
  readonly companies: DataLoader<string, Company | undefined>;
  readonly revisions: DataLoader<string, Revision[]>;
  readonly assessments: DataLoader<AssessmentRequest, Assessment, string>;
  readonly holdings: DataLoader<
    string,
    { holdings: Holding[]; located: (holding: Holding) => Holding & { file?: string; row?: number } }
  >;
}

/** Each rule set is a batch of its own, so that an unknown one fails only the fields that name it. */
async function assessments(store: Store, requests: readonly AssessmentRequest[]): Promise<(Assessment | Error)[]> {
  const results = new Map<AssessmentRequest, Assessment | Error | undefined>();
  for (const batch of groupBy(requests, ({ rules }) => rules).values()) {
    const found = await store.assessor.whole(batch).catch((error: unknown) => batch.map(() => error as Error));
    batch.forEach((request, at) => results.set(request, found[at]));
  }
  return requests.flatMap((request) => results.get(request) ?? []);
}

export function createContext(store: Store, signal?: AbortSignal, isDemo = false): Context {
  return {
    store,
    signal,
    isDemo,
    // What a mutation can change is batched but not cached.
    companies: new DataLoader((ids) => store.companies.find(ids), { cache: false }),
    revisions: new DataLoader((ids) => store.revisions.of(ids), { cache: false }),
    assessments: new DataLoader((requests) => assessments(store, requests), {
      cacheKeyFn: ({ revision, rules, knownAt }) => `${revision.id} ${rules ?? ''} ${knownAt ?? ''}`,
    }),
    holdings: new DataLoader(async (ids) =>
      ids.map(await store.revisions.inputs(ids)).map(({ filing, holdingsOrigin: origin }) => ({
        holdings: classifyHoldings(filing.holdings ?? []).holdings,
        located: (holding: Holding) => ({ ...holding, file: origin?.file, row: origin?.rows[holding.position] }),
      })),
    ),
  };
}
