import type { Instrument, Market } from './market';

const LONGEST_MONTHS = 360;

/** The term of a par bond with this duration, whose rate the holding is taken to follow. */
function termOf(duration: number, market: Market): number {
  const rate = Math.max(market.parYieldAt(120), 1e-4);
  const years = -Math.log(Math.max(1 - Math.abs(duration) * rate, 1e-9)) / (2 * Math.log1p(rate / 2));
  return Math.min(Math.max(Math.round(years * 12), 1), LONGEST_MONTHS);
}

/** No security's convexity per 100 is beyond this, so a larger one is on another scale. */
export const isPlausibleConvexity = (convexity: number, duration: number): boolean =>
  Math.abs(convexity) <= 15 + duration ** 2 / 50;

/** A value that follows its duration and its convexity, which is per 100. Without one, it has a zero-coupon bond's. */
export function byDuration(value: number, duration: number, convexity: number | undefined, fitted: Market): Instrument {
  const term = termOf(duration, fitted);
  function ratioAt(shift: number): number {
    if (convexity === undefined) return Math.exp(-duration * shift);
    // Beyond its turning point the parabola would reverse the effect of rates.
    const turn = duration / (convexity * 100);
    const within = duration && shift / turn > 1 ? turn : shift;
    return Math.max(1 - duration * within + 50 * convexity * within ** 2, 0);
  }
  return {
    accrued: 0,
    at: (spread) => (market) => value * ratioAt(market.parYieldAt(term) - fitted.parYieldAt(term) + spread),
  };
}
