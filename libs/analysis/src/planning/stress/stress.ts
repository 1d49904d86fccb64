import { type Assessment, catalog, type CatalogEntry, type Filing } from '@ballast/capital';
import type { DecimalText, Notice } from '@ballast/core';
import type { Scenario } from '@ballast/filing';
import type { Case } from '../../case';
import { exactDifference } from '../../exact-parts';
import { startingPoint } from '../../starting-point';
import { type FigureChange, figureChanges, limitsOfWhatIf } from '../../what-if';
import { type BridgeStep, stepsOf } from './bridge';
import type { StressOptions } from './stressed-book';
import { stressedFiling, type StressedFiling } from './stressed-filing';
import { unrealizedLossOf } from './unrealized-loss';

export interface Bridge extends CatalogEntry {
  readonly before: DecimalText;
  readonly after: DecimalText;
  /** They add up to the change exactly. */
  readonly steps: readonly BridgeStep[];
}

export interface StressResult {
  readonly figures: readonly FigureChange[];
  /** On default and revaluation, before tax. */
  readonly loss: DecimalText;
  /** What comes out of capital. */
  readonly lossAfterTax: DecimalText;
  readonly unrealizedLoss: DecimalText | null;
  readonly bridge?: Bridge;
  readonly warnings: readonly Notice[];
}

export interface StressQuestion extends StressOptions {
  /** The main results by default. */
  readonly keys?: readonly string[] | null;
  /** The figure to bridge, or true for the first ratio among those shown. */
  readonly bridge?: string | boolean | null;
}

const ONLY_REPORTED =
  'This is the result that the company reported. The filing lacks inputs to compute it, so a stress cannot move it.';

export type Stressed = StressedFiling & { readonly assessment: Assessment };

/** A filing, by default the case's own, after a scenario. */
export async function stressed(
  base: Case,
  scenario: Scenario,
  options: StressOptions = {},
  start: Filing = startingPoint(base.filing, base.assessment.graph).filing,
): Promise<Stressed> {
  const outcome = await stressedFiling(start, scenario, options);
  return { ...outcome, assessment: await base.reassess(outcome.filing, base.rules) };
}

/** A reported result that stayed as it was would pass for a company that the stress does not touch. */
export function stressedFigures(base: Case, { assessment }: Stressed, keys?: StressQuestion['keys']): FigureChange[] {
  return figureChanges(base.assessment, assessment, keys).map((figure) =>
    figure.isReportedAfter && figure.change === '0'
      ? { ...figure, after: null, change: null, missing: ONLY_REPORTED, isReportedAfter: false }
      : figure,
  );
}

/** The kinds of warning that a changed filing has and the case does not. */
export function warningsCaused(base: Case, { warnings }: Assessment): Notice[] {
  const earlier = new Set(base.assessment.warnings.map(({ code }) => code));
  // Changed holdings no longer tie to a statement, which is no fault.
  return warnings.filter(({ code }) => !earlier.has(code) && code !== 'CROSS_CHECK');
}

/** What the stress assumed, and what it could not move. */
const stressWarnings = (base: Case, { filing, assessment, warnings }: Stressed): Notice[] => [
  ...warnings,
  ...limitsOfWhatIf(filing, assessment, false),
  ...warningsCaused(base, assessment),
];

async function bridgeOf(
  base: Case,
  scenario: Scenario,
  figure: FigureChange,
  options: StressOptions,
): Promise<Bridge | undefined> {
  const { key, before, after } = figure;
  if (before === null || after === null || figure.unit === 'grade') return undefined;
  const shocks = stepsOf(scenario);
  const steps: BridgeStep[] = [];
  for (const shock of shocks) {
    const previous = steps.at(-1)?.after ?? before;
    const value =
      shock === shocks.at(-1)
        ? after
        : ((await stressed(base, shock.scenario, options)).assessment.graph.figure(key)?.value ?? previous);
    steps.push({ label: shock.label, amount: exactDifference(value, previous), after: value });
  }
  return { ...catalog().entry(key), before, after, steps };
}

/** A filing's figures before and after a scenario. Nothing is stored. */
export async function stress(
  base: Case,
  scenario: Scenario,
  { keys, bridge, ...options }: StressQuestion = {},
): Promise<StressResult> {
  const outcome = await stressed(base, scenario, options);
  const figures = stressedFigures(base, outcome, keys);
  const { unrealizedLoss, warnings } = unrealizedLossOf(base.filing, scenario, options);
  const moved =
    typeof bridge === 'string'
      ? stressedFigures(base, outcome, [bridge])
      : figures.filter(({ change }) => change !== null);
  const bridged = bridge ? (moved.find(({ unit }) => unit === 'ratio') ?? moved[0]) : undefined;
  return {
    figures,
    loss: outcome.loss.toFixed(),
    lossAfterTax: outcome.capitalLoss.toFixed(),
    unrealizedLoss,
    bridge: bridged && (await bridgeOf(base, scenario, bridged, options)),
    warnings: [...stressWarnings(base, outcome), ...warnings],
  };
}
