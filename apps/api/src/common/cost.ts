import type { WorkKind } from '@ballast/services';
import { defaultFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import type { ComplexityEstimator } from 'graphql-query-complexity';
import type { Context } from '../context';

export const DEFAULT_PAGE_SIZE = 100;
const COST_PER_STEP = 1000;
const TYPICAL_GROUP_SIZE = 20;

/** The cost of one task for a worker, of each kind. */
const WORK_COSTS = { analyses: 50_000, lists: 2000 } satisfies Partial<Record<WorkKind, number>>;

type Work = keyof typeof WORK_COSTS;

interface Cost<Args> {
  /** The task that it gives a worker. Each is also counted when the query runs. */
  readonly work?: Work;
  /** How many steps of further work its arguments ask for. */
  readonly steps?: (args: Args) => number;
  /** How many times what is selected under it can be expected to be resolved. */
  readonly items?: (args: Args) => number;
}

const declaredWork = new WeakMap<object, Work>();

/** A field's `complexity`. One that declares none costs 1, plus what is selected under it. */
export function cost<Args>({ work, steps, items }: Cost<Args>): ComplexityEstimator {
  const estimator: ComplexityEstimator = ({ args, childComplexity }) => {
    const own = (work ? WORK_COSTS[work] : 1) + COST_PER_STEP * (steps?.(args as Args) ?? 0);
    return own + Math.max(items?.(args as Args) ?? 1, 1) * childComplexity;
  };
  if (work) declaredWork.set(estimator, work);
  return estimator;
}

export const HEAVY = cost({ work: 'analyses' });

/** Reading all of a filing's figures. */
export const ASSESSMENT_COST: ComplexityEstimator = ({ childComplexity }) => 100 + childComplexity;

/** For a list that is not paged. */
export const listCost = (typicalLength: number): ComplexityEstimator => cost({ items: () => typicalLength });

export const NOTICES_COST = listCost(5);
export const GROUP_COST = listCost(TYPICAL_GROUP_SIZE);

/** For a list whose length is set by the arguments of a field above it, which has multiplied by that already. */
export const COUNTED_BY_PARENT = cost({});

interface PageCost {
  /** It applies if no page size is given. */
  readonly typicalLength?: number;
  readonly work?: Work;
}

/** For a connection. */
export const pageCost = ({ typicalLength = DEFAULT_PAGE_SIZE, work }: PageCost = {}): ComplexityEstimator =>
  cost<{ first?: number | null }>({ work, items: ({ first }) => first ?? typicalLength });

type List = readonly unknown[] | null;

interface PeerArgs {
  readonly companies?: List;
  readonly group?: string | null;
}

const peerCount = ({ companies, group }: PeerArgs): number =>
  Math.max((companies?.length ?? 0) + (group ? TYPICAL_GROUP_SIZE : 0), 1);

/** For a field that has a result for each company and key that it is given. */
export const PER_COMPANY_AND_KEY = cost<PeerArgs & { keys: List }>({
  items: (args) => peerCount(args) * Math.max(args.keys?.length ?? 0, 1),
});

/** A ranking may read every company, for its figure and for each condition. Its own lists are paged. */
export const RANK_COST = cost<{ where?: List }>({ steps: ({ where }) => 1 + (where?.length ?? 0) });

/** Makes each field that declares work charge it to the request's budget, before it starts. */
export function meterWork(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const work = declaredWork.get(field.extensions.complexity as object);
      if (!work) continue;
      const { resolve = defaultFieldResolver } = field;
      field.resolve = (source, args, context: Context, info) => {
        context.services.budget.spend(work);
        return resolve(source, args, context, info);
      };
    }
  }
}
