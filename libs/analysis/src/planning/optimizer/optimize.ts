import { amountHeld, Book, nameOf } from '@ballast/book';
import { catalog } from '@ballast/capital';
import {
  Decimal,
  type DecimalText,
  dollars,
  grouped,
  InputError,
  type Notice,
  refuse,
  totalOf,
  type Unit,
  ZERO,
} from '@ballast/core';
import type { Plan, Trade } from '@ballast/filing';
import { decimalOf } from '@ballast/rates';
import type { Case } from '../../case';
import { startingPoint } from '../../starting-point';
import { type FigureChange, figureChanges, limitsOfWhatIf, mainKeys } from '../../what-if';
import { withCandidates } from '../candidates';
import { warningsCaused } from '../stress/stress';
import { retainedIn } from '../stress/stressed-filing';
import { choicesOf } from './choices';
import { type FigureLimit, figureLimitsOf } from './figure-limits';
import { type Bound, holdingLimitsOf } from './holding-limits';
import { loadSolver } from './linear-program';
import { type Confirmed, Problem, valueOfLimit } from './problem';
import { type Found, NOTABLE_GAP, Search } from './search';
import { sifting } from './sifting';
import { addedReturnOf, lossOf, traded, tradesOf } from './trades';

export const MAX_FRONTIER_POINTS = 20;
/** A shadow price below this is the solver's rounding, or the cost that keeps it from trading for nothing. */
const NEGLIGIBLE = 1e-6;

export interface LimitReport {
  readonly label: string;
  /** Its line in the plan. */
  readonly row?: number;
  readonly side: Bound['side'];
  readonly unit: Unit;
  readonly bound: DecimalText;
  /** After the trades. */
  readonly value: DecimalText;
  readonly binds: boolean;
  /** The return a year from relaxing it by one unit: a dollar, or for a ratio 1, which is 100 points. */
  readonly worth: DecimalText;
}

export interface FrontierPoint {
  /** The figure of the plan's first limit, with the best trades that keep it there. */
  readonly value: DecimalText;
  readonly addedReturn: DecimalText;
}

export type PlannedTrade = Trade & { readonly returnPercent: DecimalText };

export interface Optimum {
  readonly figures: readonly FigureChange[];
  readonly trades: readonly PlannedTrade[];
  /** In dollars a year. */
  readonly addedReturn: DecimalText;
  /** Losses on sale and costs, before tax. */
  readonly loss: DecimalText;
  readonly limits: readonly LimitReport[];
  readonly frontier: readonly FrontierPoint[];
  readonly warnings: readonly Notice[];
}

export interface PlanQuestion {
  /** Figures to show besides those that the plan limits. The main results by default. */
  readonly keys?: readonly string[] | null;
  /** How many points of the frontier to find. None by default. */
  readonly frontierPoints?: number | null;
}

const SIDES = { atLeast: 'at least', atMost: 'at most' };

function refuseConflict({ conflict }: Found, all: readonly Bound[]): never {
  const limits = conflict.length ? conflict : all;
  const outcome = !conflict.length
    ? 'No trades were found that keep this and the other limits listed.'
    : limits.length > 1
      ? 'No trades that the plan allows can keep this together with the other limits listed.'
      : 'No trades that the plan allows can keep this.';
  throw new InputError(
    limits.map(({ label, side, bound, place }) => ({
      code: 'IMPOSSIBLE_PLAN',
      message: `${label}, ${SIDES[side]} ${grouped(bound.toFixed())}. ${outcome}`,
      ...place,
    })),
  );
}

function limitReports(
  { choices, figures, holdings }: Problem,
  { worths, ofChoices, jumps }: Found,
  best: Confirmed,
): LimitReport[] {
  function report(limit: Bound, unit: Unit, value: DecimalText, worth = 0): LimitReport {
    const { label, place, side, bound } = limit;
    // Short of a jump, the trades are not the program's own answer, and may be well within a limit that it reaches.
    const isReached = !jumps.size || bound.minus(value).abs().lte(bound.abs().times(NOTABLE_GAP));
    const binds = (worth > NEGLIGIBLE && isReached) || jumps.has(limit);
    return {
      label,
      row: place?.row,
      side,
      unit,
      bound: bound.toFixed(),
      value,
      binds,
      worth: binds && !jumps.has(limit) ? decimalOf(worth, 6) : '0',
    };
  }
  // Each lot that is sold out has a bound too, but only a candidate's is the plan's to relax.
  const bought = choices.flatMap(({ candidate, holding, most, place }, at) =>
    candidate?.atMost && most.eq(best.amounts[at] ?? 0)
      ? report(
          { label: `Purchases of ${nameOf(holding)}`, place, side: 'atMost', bound: most },
          'dollars',
          most.toFixed(),
          ofChoices?.[at],
        )
      : [],
  );
  return [
    ...figures.map((limit, at) =>
      report(limit, catalog().entry(limit.key).unit, best.values[at] ?? '0', worths.get(limit)),
    ),
    ...holdings.map((limit) =>
      report(limit, 'dollars', valueOfLimit(limit, best.amounts).toFixed(), worths.get(limit)),
    ),
    ...bought,
  ];
}

/** From where the first limit stops binding to as far again beyond it, or to today's figure if that is further. */
async function frontierOf(
  search: Search,
  { figures, choices }: Problem,
  best: Confirmed,
  count: number,
): Promise<FrontierPoint[]> {
  const [first, ...others] = figures;
  if (!first || !count) return [];
  const free = (await search.run([undefined, ...others])).best ?? best;
  const [loosest, today] = [free, search.untraded].map(({ values }) => new Decimal(values[0] ?? 0)) as [
    Decimal,
    Decimal,
  ];
  const tighter = (...values: Decimal[]): Decimal => Decimal[first.side === 'atLeast' ? 'max' : 'min'](...values);
  const tightest = tighter(
    today,
    first.bound.times(2).minus(loosest),
    loosest.plus(loosest.abs().times(first.side === 'atLeast' ? '0.1' : '-0.1')),
  );

  const points = [free];
  for (let step = 1; step < count; step += 1) {
    const bound = loosest
      .plus(
        tightest
          .minus(loosest)
          .times(step)
          .dividedBy(count - 1),
      )
      .toSignificantDigits(4);
    const limit: FigureLimit = { ...first, bound };
    const found = (await search.run([limit, ...others])).best;
    if (!found) break;
    points.push(found);
  }
  return points.map(({ values, amounts }) => ({
    value: values[0] ?? '0',
    addedReturn: addedReturnOf(amounts, choices).toFixed(2),
  }));
}

/** What the sales would lose at market value, beyond what the plan counts. */
const overlookedIn = ({ amounts }: Confirmed, { choices }: Problem): Decimal =>
  totalOf(
    traded(amounts, choices).map(({ choice: { side, holding, cash }, amount }) =>
      side === 'sell' && holding.marketValue
        ? Decimal.max(cash.minus(new Decimal(holding.marketValue).dividedBy(amountHeld(holding))), 0).times(amount)
        : ZERO,
    ),
  );

function notesOn(
  { ceiling = 0, jumps }: Found,
  addedReturn: Decimal,
  loss: Decimal,
  retained: Decimal,
  overlooked: Decimal,
): Notice[] {
  const gap = new Decimal(ceiling).minus(addedReturn);
  const messages = [
    ...Array.from(
      jumps,
      ({ label }) => `${label} jumps past its limit just beyond these trades, so relaxing that a little adds nothing.`,
    ),
    gap.gt(addedReturn.abs().times(NOTABLE_GAP).plus(1)) &&
      `The limits are not smooth here. These trades keep them all, but others might add up to ${dollars(gap)} more.`,
    !loss.isZero() &&
      `Losses on sale and costs of ${dollars(loss)} came out of capital, less tax, with no deferral through the IMR. A what-if on the trades alone leaves them in.`,
    overlooked.gte(1) &&
      `The sales are counted at ${dollars(overlooked)} more than their market value. atMarket: true takes that loss out of capital.`,
    retained.lt(1) &&
      `The added return is on the whole of each trade. The company retains ${retained.times(100).toFixed()}% of the risk, and presumably of that.`,
  ];
  return messages.flatMap((message) => (message ? { code: 'PLAN_NOTE', message } : []));
}

/** The trades that add the most return within a plan's limits. Every answer has been confirmed by a full what-if. */
export async function optimize(
  base: Case,
  plan: Plan,
  question: PlanQuestion = {},
  onProgress?: (share: number) => void,
): Promise<Optimum> {
  const points = question.frontierPoints ?? 0;
  if (!Number.isInteger(points) || points < 0 || points > MAX_FRONTIER_POINTS)
    refuse('INVALID_VALUE', `The frontier may have up to ${MAX_FRONTIER_POINTS} points.`);
  const warnings: Notice[] = [];
  const { filing: start } = startingPoint(base.filing, base.assessment.graph);
  const figures = figureLimitsOf(plan);
  const choices = await choicesOf(plan, start, warnings);
  const probed = (await withCandidates(start, plan.buy ?? [])).holdings ?? Book.of([]);
  const retained = retainedIn(start);
  const afterTax = retained.times(new Decimal(100).minus(plan.taxPercent ?? 0)).dividedBy(100);
  const problem = new Problem(
    base,
    start,
    choices,
    figures,
    holdingLimitsOf(plan, probed, choices, warnings),
    afterTax,
  );

  let rounds = 0;
  const search = await Search.of(problem, sifting(await loadSolver()), () =>
    onProgress?.(1 - Math.exp(-(rounds += 1) / (8 + 4 * points))),
  );
  const found = await search.run(figures);
  const best = found.best ?? refuseConflict(found, [...figures, ...problem.holdings]);

  const { amounts, filing } = best;
  const after =
    best.outcomes[figures.findIndex(({ under }) => !under)]?.assessment ?? (await base.reassess(filing, base.rules));
  const keys = new Set([...(question.keys ?? mainKeys(base.assessment, after)), ...figures.map(({ key }) => key)]);
  const [addedReturn, loss] = [addedReturnOf(amounts, choices), lossOf(amounts, choices)];
  const returns = traded(amounts, choices).map(({ choice }) => choice.return.times(100).toDecimalPlaces(6).toFixed());
  return {
    figures: figureChanges(base.assessment, after, [...keys]),
    trades: tradesOf(amounts, choices).map((trade, at) => ({ ...trade, returnPercent: returns[at] ?? '0' })),
    addedReturn: addedReturn.toFixed(2),
    loss: loss.toFixed(2),
    limits: limitReports(problem, found, best),
    frontier: await frontierOf(search, problem, best, points),
    warnings: [
      ...warnings,
      ...limitsOfWhatIf(filing, after, true),
      ...warningsCaused(base, after),
      ...notesOn(found, addedReturn, loss, retained, overlookedIn(best, problem)),
    ],
  };
}
