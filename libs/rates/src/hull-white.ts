import erfc from '@stdlib/math-base-special-erfc';
import type { DiscountCurve } from './discount-curve';
import { average } from './rate-statistics';

export interface HullWhiteParameters {
  /** The speed of mean reversion, per year. */
  readonly meanReversion: number;
  /** The short rate's volatility, as a fraction per square root of a year. */
  readonly volatility: number;
}

export const normalCdf = (x: number): number => erfc(-x / Math.SQRT2) / 2;

/** ∫ exp(−rate × t) dt over the years. */
export const decayed = (rate: number, years: number): number => -Math.expm1(-rate * years) / rate;

/** Rates that trend show no reversion at all, and the model needs some. */
const MIN_REVERSION = 0.001;

/**
 * Estimates the parameters from successive values of one zero rate. That rate is linear in the short rate,
 * so it reverts at the same speed, and regressing each value on the one before gives both parameters.
 */
export function calibrateHullWhite(
  before: Float64Array,
  after: Float64Array,
  stepYears: number,
  termYears: number,
): HullWhiteParameters {
  const meanBefore = average(before);
  const meanAfter = average(after);
  const x = before.map((value) => value - meanBefore);
  const y = after.map((value) => value - meanAfter);
  const slope = average(x.map((value, at) => value * (y[at] ?? 0))) / (average(x.map((value) => value ** 2)) || 1);

  const meanReversion = Math.max(-Math.log(Math.max(slope, Number.EPSILON)) / stepYears, MIN_REVERSION);
  const persistence = Math.exp(-meanReversion * stepYears);
  const residualVariance = average(y.map((value, at) => (value - persistence * (x[at] ?? 0)) ** 2));
  const rateVolatility = Math.sqrt(residualVariance / decayed(2 * meanReversion, stepYears));
  return { meanReversion, volatility: (rateVolatility * termYears) / decayed(meanReversion, termYears) };
}

/** The one-factor Hull-White model, fitted exactly to a curve. */
export class HullWhite {
  constructor(
    private readonly curve: DiscountCurve,
    private readonly parameters: HullWhiteParameters,
  ) {}

  /** The normal distribution of the change, over the horizon, in the zero rate of a term. */
  rateChange(horizonYears: number, termYears: number): { mean: number; deviation: number } {
    const { meanReversion, volatility } = this.parameters;
    const loading = decayed(meanReversion, termYears) / termYears;
    const deviation = loading * (volatility * Math.sqrt(decayed(2 * meanReversion, horizonYears)));
    const convexity =
      (termYears * deviation ** 2 + loading * (volatility * decayed(meanReversion, horizonYears)) ** 2) / 2;
    const expected = this.curve.rate(horizonYears, horizonYears + termYears) + convexity;
    return { mean: expected - this.curve.rate(0, termYears), deviation };
  }
}
