import { byTargetRating, type Holding, type Portfolio, summary, type TargetRating } from '@ballast/book';
import {
  counted,
  type DecimalText,
  dollars,
  estimate,
  type Figure,
  FilingPart,
  line,
  missing,
  type ModelContext,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { Direction, YieldCurve } from '@ballast/rates';
import type { ConvexityInput } from './convexity.schema';
import { crossCheck } from './cross-checks';
import { convexityFactor, OPTION_ASSET_KINDS, OPTION_ASSETS, SOURCE } from './factors';
import { modeledValues } from './modeled-values';
import { levelSection, modeledLevel, type Shifts } from './rating-level';
import { incrementScenarios } from './scenarios';

export interface EstimatedShifts {
  readonly method: string;
  readonly levels: Readonly<Record<TargetRating, { readonly upBp: DecimalText; readonly downBp: DecimalText }>>;
}

export interface ConvexityTakes {
  readonly curve?: YieldCurve;
  readonly estimatedShifts?: EstimatedShifts;
  /** The share of the holdings that factors apply to, if the rest is ceded. */
  readonly retainedShare?: Figure;
  /** Where the scenarios are Ballast's own: the holdings that they value. All others take their factors. */
  readonly valued?: ReadonlySet<Holding>;
}

interface ConvexityContext extends ModelContext, ConvexityTakes {
  readonly convexity: ConvexityInput;
  /** The holdings that factors apply to. */
  readonly portfolio: Portfolio;
}

const TITLE = 'S&P convexity charge (2011 criteria)';

function shiftsAt(rating: TargetRating, { convexity, estimatedShifts }: ConvexityContext): Shifts {
  const stated = new FilingPart('convexity', convexity).part('shifts')?.part(rating);
  const shift = (direction: Direction): Figure => {
    const label = `Shift ${direction} at ${rating}`;
    if (stated) return stated.input(`${direction}Bp`, label, 'basisPoints');
    if (estimatedShifts)
      return estimate(label, estimatedShifts.method, estimatedShifts.levels[rating][`${direction}Bp`], 'basisPoints');
    return missing(
      label,
      `The filing has no convexity.shifts.${rating}, and no rate history to estimate them from.`,
      'basisPoints',
    );
  };
  return { up: shift('up'), down: shift('down') };
}

function amountsOf({ portfolio, retainedShare }: ConvexityContext, without?: ReadonlySet<Holding>) {
  return OPTION_ASSET_KINDS.map((kind) => {
    const { label, criteria } = OPTION_ASSETS[kind];
    const all = portfolio.where(criteria);
    const held = without ? all.pick(all.holdings.filter((holding) => !without.has(holding))) : all;
    const amount = held.totalByFirstOf(label, ['marketValue', 'carryingValue', 'par']);
    return { kind, held, amount: retainedShare ? product(amount, retainedShare) : amount };
  });
}

function warnOfSubstitutes(assets: ReturnType<typeof amountsOf>, { warn }: ConvexityContext): void {
  const lacking = assets
    .flatMap(({ held }) => held.lacking('marketValue').holdings)
    .filter(({ carryingValue }) => carryingValue !== '0');
  const outcome = 'no marketValue, so convexity factors apply to the carrying value, or else to par.';
  for (const notice of summary('MEASURE_SUBSTITUTED', lacking, outcome)) warn(notice);
}

const byFactor = (assets: ReturnType<typeof amountsOf>, rating: TargetRating, { rules }: ConvexityContext): Figure =>
  sum(...assets.map(({ kind, amount }) => product(amount, convexityFactor(rules, kind, rating))));

function byModel(context: ConvexityContext) {
  const { convexity, curve, valued, retainedShare, warn } = context;
  const values = modeledValues(new FilingPart('convexity', convexity), curve);
  const all = amountsOf(context);
  const leftOut = valued ? amountsOf(context, valued) : [];
  warnOfSubstitutes(leftOut, context);
  // The company's own values are already of what it retains.
  const retained = (amount: Figure): Figure => (valued && retainedShare ? product(amount, retainedShare) : amount);
  const charged = valued
    ? sum(retained(values.marketValue), ...leftOut.map(({ amount }) => amount))
    : values.marketValue;
  const levels = byTargetRating((rating) => {
    const shifts = shiftsAt(rating, context);
    const level = modeledLevel(rating, shifts, values, incrementScenarios(convexity), curve);
    const factors = { unmodeled: byFactor(leftOut, rating, context), all: byFactor(all, rating, context) };
    return levelSection(rating, shifts, charged, { ...level, charge: retained(level.charge) }, factors);
  });
  const { charge, byFactorsAlone } = levels.bbb;
  if (valued && charge.value && byFactorsAlone.value)
    warn({
      code: 'FACTOR_REPLACED',
      message: `Ballast’s pricing replaces the convexity factors on ${counted(valued.size, 'holding')}. The charge at BBB is ${dollars(charge.value)}; by factors alone it would be ${dollars(byFactorsAlone.value)}.`,
    });
  return section('Convexity', TITLE, { ...levels, marketValue: values.marketValue, dv01: values.dv01 });
}

function byFactors(context: ConvexityContext) {
  const assets = amountsOf(context);
  warnOfSubstitutes(assets, context);
  const marketValue = line(
    'Market value of the assets and hedges',
    `${SOURCE}, ¶40`,
    sum(...assets.map(({ amount }) => amount)),
  );
  const unmodeled = (label: string, unit?: Figure['unit']): Figure =>
    line(label, `${SOURCE}, ¶12`, missing(label, 'Convexity is charged by factors, without modeled values.', unit));

  const levels = byTargetRating((rating) =>
    levelSection(
      rating,
      { up: unmodeled('Shift', 'basisPoints'), down: unmodeled('Shift', 'basisPoints') },
      marketValue,
      {
        method: { name: 'Factors', reason: 'the filing has no modeled values' },
        increments: new Rows('The ranges of shifts', []),
        upLoss: unmodeled(`Losses as rates rise at ${rating}`),
        downLoss: unmodeled(`Losses as rates fall at ${rating}`),
      },
      { unmodeled: byFactor(assets, rating, context) },
    ),
  );
  return section('Convexity', TITLE, { ...levels, marketValue, dv01: unmodeled('Parallel DV01 of the assets') });
}

export function convexityCharges(context: ConvexityContext): ReturnType<typeof byModel> {
  crossCheck(context.convexity, context.warn);
  const cmbs = context.portfolio.where({ assetClass: ['cmbs'] }).tally().total;
  if (cmbs.gt(0))
    context.warn({
      code: 'RISK_OMITTED',
      message: `The convexity criteria leave out CMBS (¶4), so ${dollars(cmbs)} of them bear no such charge.`,
    });
  return context.convexity.scenarios ? byModel(context) : byFactors(context);
}
