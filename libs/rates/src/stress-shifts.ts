import type { IsoDate } from '@ballast/core';
import type { YieldCurve } from './curve';
import { DiscountCurve } from './discount-curve';
import { calibrateHullWhite, HullWhite, type HullWhiteParameters } from './hull-white';
import { type RateHistory, TRADING_DAYS } from './rate-history';
import { covers } from './rate-statistics';

const TERM_YEARS = 10;
/** Mean reversion shows only over decades, so up to thirty years of history are used. */
const MAX_YEARS = 30;
const MIN_CALIBRATION_YEARS = 5;

export interface StressShifts extends HullWhiteParameters {
  readonly tradingDays: number;
  /** The one-year rise and fall of the 10-year rate at a number of standard deviations. */
  at(deviations: number): { readonly upBp: number; readonly downBp: number };
}

/** Hull-White fitted to the curve and calibrated to the 10-year rate's history, if there is enough of that. */
export function stressShifts(history: RateHistory, curve: YieldCurve, asOf: IsoDate): StressShifts | undefined {
  const steps = history.steps([TERM_YEARS * 12], asOf, MAX_YEARS);
  const [before] = steps.before;
  const [after] = steps.after;
  if (!before || !after || !covers(steps, MIN_CALIBRATION_YEARS) || !history.dayOn(asOf, [TERM_YEARS * 12]))
    return undefined;

  const parameters = calibrateHullWhite(before, after, 1 / TRADING_DAYS, TERM_YEARS);
  const { mean, deviation } = new HullWhite(DiscountCurve.bootstrap(curve.parYields()), parameters).rateChange(
    1,
    TERM_YEARS,
  );
  return {
    ...parameters,
    tradingDays: steps.count,
    at: (deviations) => ({
      upBp: Math.max(deviations * deviation + mean, 0) * 1e4,
      downBp: Math.max(deviations * deviation - mean, 0) * 1e4,
    }),
  };
}
