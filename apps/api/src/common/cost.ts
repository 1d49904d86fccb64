import type { ComplexityEstimator } from 'graphql-query-complexity';

export const DEFAULT_PAGE_SIZE = 100;
const HEAVY_COST = 50_000;
const COST_PER_STEP = 1000;

interface Cost<Args> {
  /** It reads a filing's holdings, or assesses it again. */
  readonly isHeavy?: boolean;
  /** How many steps of further work its arguments ask for. */
  readonly steps?: (args: Args) => number;
  /** How many times what is selected under it can be expected to be resolved. */
  readonly items?: (args: Args) => number;
}

/** A field's `complexity`. One that declares none costs 1, plus what is selected under it. */
export function cost<Args>({ isHeavy = false, steps, items }: Cost<Args>): ComplexityEstimator {
  return ({ args, childComplexity }) => {
    const own = (isHeavy ? HEAVY_COST : 1) + COST_PER_STEP * (steps?.(args as Args) ?? 0);
    return own + Math.max(items?.(args as Args) ?? 1, 1) * childComplexity;
  };
}

export const HEAVY = cost({ isHeavy: true });

/** For a list that is not paged. */
export const listCost = (typicalLength: number): ComplexityEstimator => cost({ items: () => typicalLength });

/** For a connection. `typicalLength` applies if no page size is given. */
export const pageCost = ({ typicalLength = DEFAULT_PAGE_SIZE, isHeavy = false } = {}): ComplexityEstimator =>
  cost<{ first?: number | null }>({ isHeavy, items: ({ first }) => first ?? typicalLength });

type List = readonly unknown[] | null;

/** For a field that has a result for each company and key that it is given. */
export const PER_COMPANY_AND_KEY = cost<{ companies?: List; keys?: List }>({
  items: ({ companies, keys }) => Math.max(companies?.length ?? 0, 1) * Math.max(keys?.length ?? 0, 1),
});
