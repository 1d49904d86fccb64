import { type DecimalText, type Notice, refuse } from '@ballast/core';
import type { Plan, Trade } from '@ballast/filing';
import type { Case } from '../../case';
import { startingPoint } from '../../starting-point';
import { type FigureChange, figureChanges, limitsOfWhatIf, mainKeys } from '../../what-if';
import { warningsCaused } from '../stress/stress';
import { afterTaxOf, retainedIn } from '../stress/stressed-filing';
import { choicesOf } from './choices';
import { figureLimitsOf } from './figure-limits';
import { holdingLimitsOf } from './holding-limits';
import { loadSolver } from './linear-program';
import { Problem } from './problem';
import { Search } from './search';
import { sifting } from './sifting';
import { addedReturnOf, lossOf, traded, tradesOf } from './trades';
import { frontierOf, type FrontierPoint } from './frontier';
import { type LimitReport, limitReports, refuseConflict } from './limit-reports';
import { notesOn, overlookedIn } from './notes';

export const MAX_FRONTIER_POINTS = 20;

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

/** The trades that add the most return within a plan's limits. Every answer has been confirmed by a full what-if. */
export async function optimize(
  base: Case,
  plan: Plan,
  question: PlanQuestion = {},
  onProgress?: (share: number) => void,
): Promise<Optimum> {
  const points = question.frontierPoints ?? 0;
  if (!Number.isInteger(points) || points < 0 || points > MAX_FRONTIER_POINTS)
    refuse('INVALID_VALUE', `The frontier may have from 0 to ${MAX_FRONTIER_POINTS} points.`);
  const warnings: Notice[] = [];
  const { filing: start } = startingPoint(base.filing, base.assessment.graph);
  const figures = figureLimitsOf(plan);
  const { choices, probed } = await choicesOf(plan, start, warnings);
  const retained = retainedIn(start);
  const afterTax = afterTaxOf(retained, plan.taxPercent);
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
