// Kelley's cutting planes: solve a linear program, add the tangents at its answer, and solve again.
import { ZERO } from '@ballast/core';
import { Cuts, roomIn } from './cuts';
import type { FigureLimit } from './figure-limits';
import type { Bound } from './holding-limits';
import { beforeJump, isBeyondJump } from './jumps';
import type { Solver } from './linear-program';
import { Margin } from './margin';
import type { Confirmed, Problem, Quotient, Tangent } from './problem';
import { excessOf, type Kept, Relaxation, type Relaxed } from './relaxation';
import { addedReturnOf } from './trades';

const MAX_CUTS = 14;
const MAX_CONFIRMATIONS = 4;
const MAX_JUMPS = 3;
const MAX_MARGINS = 6;
const MAX_CAPS = 14;
/** Until the purchases are more than ten, spreading them costs a little and gains nothing. */
const NOTABLE_FALL = 0.1;
/** Aiming this far inside a limit, relative to its figure, lets the tangents reach it in a few rounds. */
const MARGIN = 1e-8;
/** Room that is not worth another round. */
const UNUSED = 1e-5;
/** The share of the return beyond which a shortfall from the ceiling is worth more search, or a warning. */
export const NOTABLE_GAP = 0.002;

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

/** What every search on one plan shares. Tangents hold for any bound on their figure. */
export class Search {
  readonly cuts: readonly Cuts[];

  private constructor(
    readonly problem: Problem,
    readonly solver: Solver,
    readonly untraded: Confirmed,
    readonly first: readonly Tangent[],
    readonly onRound: () => void,
  ) {
    this.cuts = first.map(() => new Cuts());
    problem.figures.forEach((limit, at) => this.cuts[at]?.add(first[at] as Tangent, limit));
  }

  static async of(problem: Problem, solver: Solver, onRound: () => void): Promise<Search> {
    const none = problem.choices.map(() => ZERO);
    return new Search(problem, solver, await problem.confirm(none), await problem.tangentsAt(none), onRound);
  }

  /** The best trades under these bounds on the figures. An undefined one does not apply. */
  run(figures: readonly (FigureLimit | undefined)[]): Promise<Found> {
    const kept = figures.flatMap((limit, at) => (limit ? { limit, at, cuts: this.cuts[at] as Cuts } : []));
    return new Run(this, kept).find();
  }
}

class Run {
  private readonly problem: Problem;
  private readonly relaxation: Relaxation;
  private readonly jumps = new Set<Bound>();
  private best?: { readonly trades: Confirmed; readonly gain: number; readonly relaxed?: Relaxed };
  /** Tangents have a cent of every choice, and so more issuers than the trades. A gap is the room that this is worth. */
  private gaps: number[];

  constructor(
    private readonly search: Search,
    private readonly kept: readonly Kept[],
  ) {
    this.problem = search.problem;
    this.relaxation = new Relaxation(search.problem, search.solver, kept);
    this.gaps = this.gapsBetween(search.first, search.untraded);
    this.offer(search.untraded);
  }

  async find(): Promise<Found> {
    const { relaxation, kept, jumps } = this;
    const isSettled = await this.cut();
    // With more issuers than the trades have, the tangents are at their most hopeful.
    const hopeful = this.gaps.map((gap) => Math.min(gap, 0));
    const atGaps = relaxation.solve(this.gaps);
    const ceiling = (atGaps ?? relaxation.solve(hopeful))?.objective;
    const isNear = (): boolean =>
      ceiling === undefined || (this.best?.gain ?? -Infinity) >= ceiling - NOTABLE_GAP * Math.abs(ceiling) - 1;
    if (!isSettled && !jumps.size) await this.settle(this.gaps, Infinity);
    if (!isNear() && !jumps.size) await this.spread(hopeful, isNear);

    const { trades: best, relaxed = atGaps } = this.best ?? {};
    // A ratio's room is in dollars of its numerator, so a unit of the ratio is its denominator of them.
    const perUnit = (limit: Bound): number =>
      best?.quotients[kept.find((one) => one.limit === limit)?.at ?? -1]?.[1] ?? 1;
    return {
      best,
      jumps,
      ceiling,
      ofChoices: relaxed?.ofBounds,
      worths: new Map(Array.from(relaxed?.prices ?? [], ([limit, price]) => [limit, price * perUnit(limit)])),
      conflict: best ? [] : relaxation.conflict(hopeful),
    };
  }

  /** Adds tangents until the program's answer keeps the limits, and returns whether it does. */
  private async cut(): Promise<boolean> {
    const { kept, problem } = this;
    const beforeJumps = kept.map(() => 0);
    let [confirmations, jumpsMet] = [0, 0];
    for (let round = 1; round <= MAX_CUTS; round += 1) {
      this.search.onRound();
      const margins = this.gaps.map((gap, index) => gap + (beforeJumps[index] ?? 0) + MARGIN * this.sizeOf(index));
      const { amounts } = this.relaxation.trades(margins) ?? {};
      if (!amounts) break;
      const tangents = kept.length ? await problem.tangentsAt(amounts) : [];
      const short = kept.filter(
        ({ limit, at }, index) => roomIn((tangents[at] as Tangent).value, limit) < (this.gaps[index] ?? 0),
      );

      const known = this.best?.trades;
      const jumped = short.filter(
        ({ limit, at }) =>
          known && isBeyondJump(tangents[at] as Tangent, limit, known.amounts, known.quotients[at] as Quotient),
      );
      if (known && jumped.length) {
        const edge = await beforeJump(problem, known, amounts, (trades) => this.keepsAll(trades));
        this.offer(edge);
        for (const one of jumped) {
          this.jumps.add(one.limit);
          beforeJumps[kept.indexOf(one)] = roomOf(one, edge);
        }
        if ((jumpsMet += 1) >= MAX_JUMPS) break;
        continue;
      }

      for (const { limit, at, cuts } of kept) cuts.add(tangents[at] as Tangent, limit);
      // The first trades that are near the answer show what the gaps will be.
      const hasGaps = this.gaps.some((gap, index) => Math.abs(gap) > UNUSED * this.sizeOf(index));
      if (short.length && !(round === 2 && hasGaps)) continue;
      const confirmed = await problem.confirm(amounts);
      const [isKept, found] = [this.offer(confirmed), this.gapsBetween(tangents, confirmed)];
      const isLast = (confirmations += 1) >= MAX_CONFIRMATIONS;
      const hasRoom = this.gaps.some((gap, index) => gap - (found[index] ?? 0) > UNUSED * this.sizeOf(index));
      if (isKept && (isLast || !hasRoom)) return true;
      this.gaps = isLast ? found.map((gap, index) => Math.max(gap, this.gaps[index] ?? 0)) : found;
    }
    return false;
  }

  /** Makes up for what the tangents miss with a margin on each. Returns the most that was gained within the limits. */
  private async settle(start: readonly number[], cap: number): Promise<number> {
    const aimOf = (index: number): number => (UNUSED / 10) * this.sizeOf(index);
    const margins = start.map((value, index) => new Margin(value + aimOf(index), aimOf(index)));
    let gain = -Infinity;
    for (let round = 1; round <= MAX_MARGINS; round += 1) {
      this.search.onRound();
      const before = margins.map(({ value }) => value);
      const relaxed = this.relaxation.trades(before, cap);
      if (!relaxed && margins.filter((margin) => margin.retreat()).length) continue;
      if (!relaxed) break;
      const confirmed = await this.problem.confirm(relaxed.amounts);
      const isKept = this.offer(confirmed, relaxed);
      if (isKept) gain = Math.max(gain, relaxed.objective);
      this.kept.forEach((one, index) => margins[index]?.adjust(roomOf(one, confirmed)));
      const isStill = margins.every(
        ({ value }, index) => Math.abs(value - (before[index] ?? 0)) < UNUSED * this.sizeOf(index),
      );
      if (isKept && isStill) break;
    }
    return gain;
  }

  /**
   * A tangent charges only ten issuers for concentration, so among many like candidates the program moves on to the next
   * ten, and never spreads its purchases. A falling cap on each makes it.
   */
  private async spread(start: readonly number[], isNear: () => boolean): Promise<void> {
    const { values = [] } = this.relaxation.solve(start) ?? {};
    let cap = this.problem.choices.reduce(
      (most, { side }, at) => (side === 'buy' ? Math.max(most, values[at] ?? 0) : most),
      0,
    );
    let [top, falls] = [{ cap, gain: -Infinity }, 0];
    const gainAt = async (tried: number): Promise<number> => {
      const gain = await this.settle(start, tried);
      if (gain > top.gain) top = { cap: tried, gain };
      return gain;
    };
    for (let step = 0; step < MAX_CAPS && falls < 2 && !isNear(); step += 1)
      falls = (await gainAt((cap /= 2))) < top.gain - NOTABLE_FALL * Math.abs(top.gain) ? falls + 1 : 0;
    for (const factor of [2 ** 0.5, 2 ** 0.25, 2 ** 0.125])
      for (const nearby of [top.cap * factor, top.cap / factor])
        if (Number.isFinite(top.gain) && !isNear()) await gainAt(nearby);
  }

  /** Keeps the trades if they are the best so far, and returns whether they hold the limits. */
  private offer(trades: Confirmed, relaxed?: Relaxed): boolean {
    if (!this.keepsAll(trades)) return false;
    const gain = addedReturnOf(trades.amounts, this.problem.choices).toNumber();
    if (gain > (this.best?.gain ?? -Infinity)) this.best = { trades, gain, relaxed };
    return true;
  }

  private keepsAll({ amounts, values }: Confirmed): boolean {
    return (
      this.kept.every(({ limit: { side, bound }, at }) =>
        bound[side === 'atLeast' ? 'lte' : 'gte'](values[at] ?? '0'),
      ) && this.problem.holdings.every((limit) => excessOf(limit, amounts) <= 0)
    );
  }

  private gapsBetween(tangents: readonly Tangent[], trades: Confirmed): number[] {
    return this.kept.map((one) => roomIn((tangents[one.at] as Tangent).value, one.limit) - roomOf(one, trades));
  }

  private sizeOf(index: number): number {
    return Math.abs(this.kept[index]?.cuts.latest?.value[0] ?? 0);
  }
}

const roomOf = ({ limit, at }: Kept, { quotients }: Confirmed): number => roomIn(quotients[at] ?? [0, 1], limit);
