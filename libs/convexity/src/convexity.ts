import { byTargetRating, type Holding, type Portfolio, type TargetRating } from '@ballast/book';
import {
  type DecimalText,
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
import type { ConvexityInput, ModeledAsset } from './convexity.schema';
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
  /** Where the scenarios are Ballast's own: the holdings that they leave out. Those of these kinds take their factors. */
  readonly leftOut?: { readonly kinds: readonly ModeledAsset[]; readonly holdings: ReadonlySet<Holding> };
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

function amountsOf({ portfolio, retainedShare, warn }: ConvexityContext, only?: ConvexityTakes['leftOut']) {
  return OPTION_ASSET_KINDS.map((kind) => {
    const { label, criteria } = OPTION_ASSETS[kind];
    const all = portfolio.where(criteria);
    const held = only
      ? all.pick(
          all.holdings.filter(
            (holding) => only.kinds.some((covered) => covered === kind) && only.holdings.has(holding),
          ),
        )
      : all;
    const measure = held.commonMeasure('marketValue', 'carryingValue', 'par');
    if (measure !== 'marketValue')
      warn({
        code: 'MEASURE_SUBSTITUTED',
        message: `${label} do not all have a marketValue, so convexity factors apply to their ${measure}.`,
      });
    const amount = held.total(label, measure);
    return { kind, amount: retainedShare ? product(amount, retainedShare) : amount };
  });
}

const byFactor = (assets: ReturnType<typeof amountsOf>, rating: TargetRating, { rules }: ConvexityContext): Figure =>
  sum(...assets.map(({ kind, amount }) => product(amount, convexityFactor(rules, kind, rating))));

function byModel(context: ConvexityContext) {
  const { convexity, curve } = context;
  const values = modeledValues(new FilingPart('convexity', convexity), curve);
  const leftOut = context.leftOut ? amountsOf(context, context.leftOut) : [];
  const levels = byTargetRating((rating) => {
    const shifts = shiftsAt(rating, context);
    return levelSection(
      rating,
      shifts,
      values.marketValue,
      modeledLevel(rating, shifts, values, incrementScenarios(convexity), curve),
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
      byFactor(assets, rating, context),
    ),
  );
  return section('Convexity', TITLE, { ...levels, marketValue, dv01: unmodeled('Parallel DV01 of the assets') });
}

export function convexityCharges(context: ConvexityContext): ReturnType<typeof byModel> {
  crossCheck(context.convexity, context.warn);
  return context.convexity.scenarios ? byModel(context) : byFactors(context);
}
