// The linear program that stands in for a plan: its limits on holdings, and the tangents found so far for those on figures.
import { signOf } from './choices';
import type { Cuts } from './cuts';
import type { FigureLimit } from './figure-limits';
import type { Bound, HoldingLimit } from './holding-limits';
import type { Constraint, Solution, Solver } from './linear-program';
import { type Problem, valueOfLimit } from './problem';
import { type Amounts, amountsOf } from './trades';

/** Of equal returns, the plan that trades least. */
const COST_OF_TRADING = 1e-7;
const MAX_ROUNDINGS = 8;

/** A limit on a figure, with its index among the plan's. */
export interface Kept {
  readonly limit: FigureLimit;
  readonly at: number;
  readonly cuts: Cuts;
}

export interface Relaxed extends Solution {
  /** The gain from one more unit of room in each limit. */
  readonly prices: ReadonlyMap<Bound, number>;
}

type Rows = ReadonlyMap<Bound, readonly Constraint[]>;

export class Relaxation {
  private readonly bounds: Float64Array;
  private readonly objective: Float64Array;
  private readonly funding: Constraint;

  constructor(
    private readonly problem: Problem,
    private readonly solver: Solver,
    private readonly kept: readonly Kept[],
  ) {
    const { choices } = problem;
    this.bounds = Float64Array.from(choices, ({ most }) => most.toNumber());
    this.objective = Float64Array.from(
      choices,
      (choice) => signOf(choice) * choice.return.toNumber() - COST_OF_TRADING,
    );
    const coefficients = Float64Array.from(choices, (choice) => signOf(choice) * choice.cash.toNumber());
    this.funding = { coefficients, limit: 0, isEquality: true };
  }

  /** `margins` is the room that each figure's tangents must leave. */
  solve(margins: readonly number[]): Relaxed | undefined {
    return this.solveRows(this.rowsWith(margins));
  }

  /** Its answer in whole cents, with no purchase above `cap`. */
  trades(margins: readonly number[], cap = Infinity): (Relaxed & { readonly amounts: Amounts }) | undefined {
    const { choices, holdings } = this.problem;
    const bounds = this.bounds.map((bound, at) => (choices[at]?.side === 'buy' ? Math.min(bound, cap) : bound));
    const slack = new Map<Bound, number>();
    for (let tries = 0; tries < MAX_ROUNDINGS; tries += 1) {
      const solution = this.solveRows(this.rowsWith(margins, slack), bounds);
      if (!solution) break;
      const amounts = amountsOf(solution.values, choices);
      // Rounding to cents can break a limit on holdings by a few.
      const excesses = holdings.map((limit) => [limit, excessOf(limit, amounts)] as const).filter(([, by]) => by > 0);
      if (!excesses.length) return { ...solution, amounts };
      for (const [limit, by] of excesses) slack.set(limit, (slack.get(limit) ?? 0) + by + 0.01);
    }
    return undefined;
  }

  /** Limits that cannot hold together. Each is dropped in turn, and kept out if the rest still cannot. */
  conflict(margins: readonly number[]): Bound[] {
    const all = this.rowsWith(margins);
    if (this.solveRows(all)) return [];
    const rows = new Map(all);
    for (const [limit, own] of all) {
      rows.delete(limit);
      if (this.solveRows(rows)) rows.set(limit, own);
    }
    return [...rows.keys()];
  }

  private rowsWith(margins: readonly number[], slack?: ReadonlyMap<Bound, number>): Rows {
    return new Map<Bound, Constraint[]>([
      ...this.kept.map(({ limit, cuts }, index): [Bound, Constraint[]] => [
        limit,
        cuts.constraints(limit, margins[index] ?? 0),
      ]),
      ...this.problem.holdings.map((limit): [Bound, Constraint[]] => [
        limit,
        [this.constraintOf(limit, slack?.get(limit) ?? 0)],
      ]),
    ]);
  }

  private constraintOf({ side, bound, before, terms }: HoldingLimit, margin: number): Constraint {
    const direction = side === 'atMost' ? 1 : -1;
    const coefficients = new Float64Array(this.bounds.length);
    for (const [at, sign] of terms) coefficients[at] = sign * direction;
    return { coefficients, limit: bound.minus(before).toNumber() * direction - margin };
  }

  private solveRows(rows: Rows, bounds = this.bounds): Relaxed | undefined {
    const constraints = [...[...rows.values()].flat(), this.funding];
    const solution = this.solver({ objective: this.objective, bounds, constraints });
    if (!solution) return undefined;
    const left = [...solution.ofConstraints];
    const prices = Array.from(
      rows,
      ([limit, { length }]) => [limit, left.splice(0, length).reduce((sum, price) => sum + price, 0)] as const,
    );
    return { ...solution, prices: new Map(prices) };
  }
}

export const excessOf = (limit: HoldingLimit, amounts: Amounts): number =>
  valueOfLimit(limit, amounts).minus(limit.bound).toNumber() * (limit.side === 'atMost' ? 1 : -1);
