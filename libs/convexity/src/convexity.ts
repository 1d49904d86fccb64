import { byTargetRating, type Holding, type Portfolio, type TargetRating } from '@ballast/book';
import {
  type DecimalText,
  estimate,
  type Figure,
  input,
  line,
  missing,
  type ModelContext,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { Direction, YieldCurve } from '@ballast/rates';
import { type ConvexityInput, incrementScenarios } from './convexity.schema';
import { crossCheck } from './cross-checks';
import { OPTION_ASSETS, SOURCE } from './factors';
import { modelledValues } from './modelled-values';
import { levelSection, modelledLevel, type Shifts } from './rating-level';

export interface EstimatedShifts {
  readonly method: string;
  readonly levels: Readonly<Record<TargetRating, { readonly upBp: DecimalText; readonly downBp: DecimalText }>>;
}

export interface ConvexityTakes {
  readonly curve?: YieldCurve;
  readonly estimatedShifts?: EstimatedShifts;
  /** Where the scenarios are Ballast's own: the holdings that they leave out. Those of these kinds take their factors. */
  readonly leftOut?: { readonly kinds: readonly string[]; readonly holdings: ReadonlySet<Holding> };
}

interface ConvexityContext extends ModelContext, ConvexityTakes {
  readonly convexity: ConvexityInput;
  /** The holdings that factors apply to. */
  readonly portfolio: Portfolio;
}

const TITLE = 'S&P convexity charge (2011 criteria)';

function shiftsAt(rating: TargetRating, { convexity, estimatedShifts }: ConvexityContext): Shifts {
  const shift = (direction: Direction): Figure => {
    const label = `Shift ${direction} at ${rating}`;
    const stated = convexity.shifts?.[rating]?.[`${direction}Bp`];
    if (stated !== undefined) return input(label, `convexity.shifts.${rating}.${direction}Bp`, stated, 'basisPoints');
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

function amountsOf({ portfolio, warn }: ConvexityContext, only?: ConvexityTakes['leftOut']) {
  return Object.entries(OPTION_ASSETS).map(([kind, { label, criteria }]) => {
    const all = portfolio.where(criteria);
    const held = only
      ? all.pick(all.holdings.filter((holding) => only.kinds.includes(kind) && only.holdings.has(holding)))
      : all;
    const measure = held.commonMeasure('marketValue', 'carryingValue', 'par');
    if (measure !== 'marketValue')
      warn({
        code: 'MEASURE_SUBSTITUTED',
        message: `${label} do not all have a marketValue, so convexity factors apply to their ${measure}.`,
      });
    return { kind, amount: held.total(label, measure) };
  });
}

const byFactor = (assets: ReturnType<typeof amountsOf>, rating: TargetRating, { rules }: ConvexityContext): Figure =>
  sum(...assets.map(({ kind, amount }) => product(amount, rules.factor(`sp.convexity.${kind}.${rating}`))));

function byModel(context: ConvexityContext) {
  const { convexity, curve } = context;
  const values = modelledValues(convexity, curve);
  const leftOut = context.leftOut ? amountsOf(context, context.leftOut) : [];
  const levels = byTargetRating((rating) => {
    const shifts = shiftsAt(rating, context);
    return levelSection(
      rating,
      shifts,
      values.marketValue,
      modelledLevel(rating, shifts, values, incrementScenarios(convexity), curve),
      byFactor(leftOut, rating, context),
    );
  });
  return section('Convexity', TITLE, { ...levels, marketValue: values.marketValue, dv01: values.dv01 });
}

function byFactors(context: ConvexityContext) {
  const assets = amountsOf(context);
  const marketValue = line(
    'Market value of the assets and hedges',
    `${SOURCE}, ¶40`,
    sum(...assets.map(({ amount }) => amount)),
  );
  const unmodelled = (label: string, unit?: Figure['unit']): Figure =>
    line(label, `${SOURCE}, ¶12`, missing(label, 'Convexity is charged by factors, without modelled values.', unit));

  const levels = byTargetRating((rating) =>
    levelSection(
      rating,
      { up: unmodelled('Shift', 'basisPoints'), down: unmodelled('Shift', 'basisPoints') },
      marketValue,
      {
        method: ['Factors', 'the filing has no modelled values'],
        increments: new Rows('The ranges of shifts', []),
        upLoss: unmodelled(`Losses as rates rise at ${rating}`),
        downLoss: unmodelled(`Losses as rates fall at ${rating}`),
      },
      byFactor(assets, rating, context),
    ),
  );
  return section('Convexity', TITLE, { ...levels, marketValue, dv01: unmodelled('Parallel DV01 of the assets') });
}

export function convexityCharges(context: ConvexityContext): ReturnType<typeof byModel> {
  crossCheck(context.convexity, context.warn);
  return context.convexity.scenarios ? byModel(context) : byFactors(context);
}
