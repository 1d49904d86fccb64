import { TARGET_RATINGS } from '@ballast/book';
import { BUILT_IN_RULES, curveOn, estimateShifts, windowsText } from '@ballast/capital';
import { type IsoDate, refuse } from '@ballast/core';
import { correlationsOf, type RateHistory, volatilityOf, YieldCurve } from '@ballast/rates';

interface EstimateQuestion {
  readonly asOf: IsoDate;
  readonly horizonMonths?: number | null;
  /** The terms, in months, of each bucket to correlate. Each term of the curve on its own by default. */
  readonly buckets?: readonly (readonly number[])[] | null;
}

/** What a filing at the date would be given from the history. */
export function rateEstimates(history: RateHistory, { asOf, horizonMonths, buckets: asked }: EstimateQuestion) {
  const horizon = horizonMonths ?? 12;
  if (!(horizon > 0 && horizon <= 12)) refuse('INVALID_VALUE', 'The horizon must be above 0 and at most 12 months.');
  if (asked?.some((bucket) => !bucket.length)) refuse('INVALID_VALUE', 'A bucket needs at least one term.');
  const curve =
    curveOn(history, asOf) ??
    refuse('NO_RATES', `No curve is stored for ${asOf} or the week before. Import Treasury rates for that date.`);

  const terms = asked?.flat() ?? curve.points.map(({ termMonths }) => Number(termMonths));
  const volatilities = terms.flatMap((termMonths) => {
    const found = volatilityOf(history, termMonths, asOf, horizon);
    return found
      ? { termMonths: String(termMonths), deviationBp: found.deviationBp.toFixed(3), method: windowsText(found) }
      : [];
  });
  const buckets = asked ?? volatilities.map(({ termMonths }) => [Number(termMonths)]);
  const correlations = buckets.length ? correlationsOf(history, buckets, asOf) : undefined;
  const shifts = estimateShifts(history, new YieldCurve(curve.points), asOf, BUILT_IN_RULES.choose(asOf));
  return {
    curve,
    volatilities,
    buckets: buckets.map((bucket) => bucket.map(String)),
    correlations: correlations?.matrix.map((row) => row.map((cell) => cell.toFixed(6))),
    shifts: shifts ? TARGET_RATINGS.map((rating) => ({ rating, ...shifts.levels[rating], method: shifts.method })) : [],
  };
}

export type RateEstimates = ReturnType<typeof rateEstimates>;
