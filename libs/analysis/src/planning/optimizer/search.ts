// Kelley's cutting planes: solve a linear program, add the tangents at its answer, and solve again.
import { type Decimal, ZERO } from '@ballast/core';
import { signOf } from './choices';
import { Cuts, roomIn } from './cuts';
import type { FigureLimit } from './figure-limits';
import type { Bound, HoldingLimit } from './holding-limits';
import { beforeJump, isBeyondJump } from './jumps';
import type { Constraint, Solution, Solver } from './linear-program';
import { type Confirmed, type Problem, type Quotient, type Tangent, valueOfLimit } from './problem';
import { addedReturnOf, type Amounts, amountsOf } from './trades';

const MAX_ROUNDS = 60;
/** After this many, each miss widens the margin, which gives up a little return to end the search. */
const EXACT_ROUNDS = 14;
const MAX_CONFIRMATIONS = 4;
const MAX_JUMPS = 3;
/** Aiming this far inside a limit, relative to its figure, lets the tangents reach it in a few rounds. */
const MARGIN = 1e-8;
/** Room that is not worth another round. */
const UNUSED = 1e-5;
/** Of equal returns, the plan that trades least. */
const COST_OF_TRADING = 1e-7;

const holds = (value: Decimal | string, { side, bound }: Bound): boolean =>
  side === 'atLeast' ? bound.lte(value) : bound.gte(value);

export interface Found {
  readonly best?: Confirmed;
  /** The return that the tangents allow, which no plan exceeds where the limits are convex. */
  readonly ceiling?: number;
  /** The gain from relaxing each limit by one unit, and each choice's own bound by a dollar. */
  readonly worths: ReadonlyMap<Bound, number>;
  readonly ofChoices?: Float64Array;
  /** The limits whose figures jump past them just beyond the trades. */
  readonly jumps: ReadonlySet<Bound>;
  /** Where nothing was found: limits that cannot hold together, of which none can be spared. */
  readonly conflict: readonly Bound[];
}

export class Search {
  private readonly cuts: readonly Cuts[];
  private readonly bounds: Float64Array;
  private readonly objective: Float64Array;
  private readonly funding: Constraint;

  private constructor(
    private readonly problem: Problem,
    private readonly solver: Solver,
    readonly untraded: Confirmed,
    private readonly first: readonly Tangent[],
    private readonly onRound: () => void,
  ) {
    const { choices } = problem;
    this.cuts = first.map(() => new Cuts());
    this.bounds = Float64Array.from(choices, ({ most }) => most.toNumber());
    this.objective = Float64Array.from(
      choices,
      (choice) => signOf(choice) * choice.return.toNumber() - COST_OF_TRADING,
    );
    this.funding = {
      coefficients: Float64Array.from(choices, (choice) => signOf(choice) * choice.cash.toNumber()),
      limit: 0,
      isEquality: true,
    };
    problem.figures.forEach((limit, at) => this.cuts[at]?.add(first[at] as Tangent, limit, false));
  }

  static async of(problem: Problem, solver: Solver, onRound: () => void): Promise<Search> {
    const none = problem.choices.map(() => ZERO);
    return new Search(problem, solver, await problem.confirm(none), await problem.tangentsAt(none), onRound);
  }

  /** The best trades under these bounds on the figures. An undefined one does not apply. */
  async run(figures: readonly (FigureLimit | undefined)[]): Promise<Found> {
    const { problem, cuts } = this;
    const limits = figures.flatMap((limit, at) => (limit ? { limit, at, cuts: cuts[at] as Cuts } : []));
    // The tangents have a cent of every choice, and so more issuers than the trades. The gap is what that is worth.
    const gapBetween = (tangents: readonly Tangent[], { quotients }: Confirmed) =>
      limits.map(
        ({ limit, at }) => roomIn((tangents[at] as Tangent).value, limit) - roomIn(quotients[at] ?? [0, 1], limit),
      );
    let gaps = gapBetween(this.first, this.untraded);
    const margins = new Map<Bound, number>();
    const widen = (limit: Bound, by: number) => margins.set(limit, (margins.get(limit) ?? 0) + by);
    const sizeOf = (at: number): number => Math.abs(cuts[at]?.latest?.value[0] ?? 0);
    const rowsWith = (hasMargins: boolean): Map<Bound, Constraint[]> =>
      new Map<Bound, Constraint[]>([
        ...limits.map(({ limit, at, cuts: own }, index): [Bound, Constraint[]] => [
          limit,
          own.constraints(
            limit,
            (gaps[index] ?? 0) + (hasMargins ? (margins.get(limit) ?? 0) + MARGIN * sizeOf(at) : 0),
          ),
        ]),
        ...problem.holdings.map((limit): [Bound, Constraint[]] => [
          limit,
          [this.constraintOf(limit, hasMargins ? (margins.get(limit) ?? 0) : 0)],
        ]),
      ]);
    const keepsAll = ({ amounts, values }: Confirmed): boolean =>
      limits.every(({ limit, at }) => holds(values[at] ?? '0', limit)) &&
      problem.holdings.every((limit) => holds(valueOfLimit(limit, amounts), limit));

    let best = keepsAll(this.untraded) ? this.untraded : undefined;
    let [confirmations, jumpsMet] = [0, 0];
    const jumps = new Set<Bound>();
    const keepIfBetter = (trades: Confirmed): Confirmed =>
      !best || this.returnOf(trades.amounts).gt(this.returnOf(best.amounts)) ? trades : best;
    for (let round = 1; round <= MAX_ROUNDS; round += 1) {
      this.onRound();
      const solution = this.solve(rowsWith(true));
      if (!solution) break;
      const amounts = amountsOf(solution.values, problem.choices);
      // Rounding to cents can break a limit on holdings by a few.
      const broken = problem.holdings.filter((limit) => !holds(valueOfLimit(limit, amounts), limit));
      for (const limit of broken) widen(limit, 0.01 + valueOfLimit(limit, amounts).minus(limit.bound).abs().toNumber());
      if (broken.length) continue;

      const tangents = limits.length ? await problem.tangentsAt(amounts) : [];
      const rooms = limits.map(
        ({ limit, at }, index) => roomIn((tangents[at] as Tangent).value, limit) - (gaps[index] ?? 0),
      );
      const known = best;
      const jumped = limits.filter(
        ({ limit, at }, index) =>
          known &&
          (rooms[index] ?? 0) < 0 &&
          isBeyondJump(tangents[at] as Tangent, limit, known.amounts, known.quotients[at] as Quotient),
      );
      if (known && jumped.length) {
        const edge = await beforeJump(problem, known, amounts, keepsAll);
        best = keepIfBetter(edge);
        for (const { limit, at } of jumped) {
          jumps.add(limit);
          margins.set(limit, roomIn(edge.quotients[at] as Quotient, limit));
        }
        if ((jumpsMet += 1) >= MAX_JUMPS) break;
        continue;
      }

      limits.forEach(({ limit, at, cuts: own }, index) => {
        own.add(tangents[at] as Tangent, limit, round <= EXACT_ROUNDS);
        if (round > EXACT_ROUNDS) widen(limit, Math.max(-(rooms[index] ?? 0), 0));
      });
      const isShort = rooms.some((room) => room < 0);
      // The first trades that are near the answer show what the gaps will be.
      if (
        isShort &&
        (round !== 2 || !gaps.some((gap, index) => Math.abs(gap) > UNUSED * sizeOf(limits[index]?.at ?? 0)))
      )
        continue;

      const confirmed = await problem.confirm(amounts);
      const [isKept, found] = [keepsAll(confirmed), gapBetween(tangents, confirmed)];
      if (isKept) best = keepIfBetter(confirmed);
      const isSettled = (confirmations += 1) >= MAX_CONFIRMATIONS;
      const hasRoom = limits.some(({ at }, index) => (gaps[index] ?? 0) - (found[index] ?? 0) > UNUSED * sizeOf(at));
      if (isKept && (isSettled || !hasRoom)) break;
      gaps = isSettled ? found.map((gap, index) => Math.max(gap, gaps[index] ?? 0)) : found;
    }

    const rows = rowsWith(false);
    const relaxed = this.solve(rows);
    return {
      best,
      jumps,
      ceiling: relaxed?.objective,
      ofChoices: relaxed?.ofBounds,
      worths: this.worthsOf(rows, relaxed, figures, best),
      conflict: best ? [] : this.conflictIn(rows),
    };
  }

  private returnOf(amounts: Amounts): Decimal {
    return addedReturnOf(amounts, this.problem.choices);
  }

  private constraintOf({ side, bound, before, terms }: HoldingLimit, margin: number): Constraint {
    const direction = side === 'atMost' ? 1 : -1;
    const coefficients = new Float64Array(this.bounds.length);
    for (const [at, sign] of terms) coefficients[at] = sign * direction;
    return { coefficients, limit: bound.minus(before).toNumber() * direction - margin };
  }

  private solve(rows: ReadonlyMap<Bound, readonly Constraint[]>): Solution | undefined {
    return this.solver({
      objective: this.objective,
      bounds: this.bounds,
      constraints: [...[...rows.values()].flat(), this.funding],
    });
  }

  private worthsOf(
    rows: ReadonlyMap<Bound, readonly Constraint[]>,
    solution: Solution | undefined,
    figures: readonly (Bound | undefined)[],
    best?: Confirmed,
  ): Map<Bound, number> {
    const prices = [...(solution?.ofConstraints ?? [])];
    return new Map(
      Array.from(rows, ([limit, { length }]) => {
        // A ratio's room is in dollars of its numerator, so a unit of the ratio is its denominator of them.
        const perUnit = best?.quotients[figures.indexOf(limit)]?.[1] ?? 1;
        return [limit, prices.splice(0, length).reduce((sum, price) => sum + price, 0) * perUnit];
      }),
    );
  }

  /** Drops each limit in turn, and keeps it out if the rest still cannot hold. */
  private conflictIn(all: ReadonlyMap<Bound, readonly Constraint[]>): Bound[] {
    if (this.solve(all)) return [];
    const rows = new Map(all);
    for (const [limit, own] of all) {
      rows.delete(limit);
      if (this.solve(rows)) rows.set(limit, own);
    }
    return [...rows.keys()];
  }
}
