import { describe, expect, it } from 'vitest';
import { YieldCurve } from './curve';
import { DiscountCurve } from './discount-curve';
import { calibrateHullWhite, HullWhite } from './hull-white';
import { normals } from './normals.test-kit';
import { dayOf } from './pricing/calendar';
import { Market } from './pricing/market';
import { swaption } from './pricing/swaps';

const curveOf = (yields) =>
  new YieldCurve(
    Object.entries(yields).map(([termMonths, percent]) => ({ termMonths, yieldPercent: String(percent) })),
  );

describe('a curve', () => {
  const curve = curveOf({ 12: 0.5, 60: 2.5, 120: 4 });

  it('is linear between its points and flat beyond', () => {
    expect([1, 24, 60, 360].map((term) => curve.percentAt(term).toNumber())).toEqual([0.5, 1, 2.5, 4]);
  });

  it('bootstraps to discount factors at which its par bonds are worth par', () => {
    const discounts = DiscountCurve.bootstrap(curve.parYields());
    const coupons = Array.from({ length: 20 }, (_, at) => 2 * discounts.discount((at + 1) / 2));
    expect(coupons.reduce((sum, coupon) => sum + coupon) + 100 * discounts.discount(10)).toBeCloseTo(100, 10);
  });
});

describe('Hull-White', () => {
  it('matches the textbook’s options on a zero-coupon bond', () => {
    const zeros = [
      [1096, 6.30595],
      [3287, 7.3979],
      [3653, 7.49015],
    ];
    const curve = new DiscountCurve(
      zeros.map(([days, percent]) => ({ years: days / 365, discount: Math.exp((-percent * days) / 36_500) })),
    );
    const [start, maturity] = [dayOf('2020-01-01'), dayOf('2026-01-01')];
    const market = new Market(start - 1096, curve, () => NaN);
    // On a swap of one six-year period, the right to receive is a call on the bond, and the right to pay is a put.
    const terms = { start, maturity, fixedPerYear: 1 / 6, fixedRate: (1 / 0.63 - 1) / 6 };
    const [call, put] = [-0.63, 0.63].map((notional) =>
      swaption(market.today, { ...terms, notional }, { meanReversion: 0.1, volatility: 0.01 }).at(0)(market),
    );
    expect([call * 100, put * 100]).toEqual([expect.closeTo(1.0448, 4), expect.closeTo(1.8239, 4)]);
  });

  it('recovers known parameters from a simulated 10-year rate', () => {
    const [meanReversion, volatility, step, days] = [0.3, 0.012, 1 / 250, 1_000_000];
    const loading = (1 - Math.exp(-meanReversion * 10)) / meanReversion / 10;
    const draw = normals(7);
    let shortRate = 0;
    const rates = Float64Array.from(
      { length: days },
      () => 0.04 + loading * (shortRate += -meanReversion * shortRate * step + volatility * Math.sqrt(step) * draw()),
    );
    const fitted = calibrateHullWhite(rates.subarray(0, -1), rates.subarray(1), step, 10);
    // Three standard errors of the reversion over 4,000 years: 3 × √(2 × 0.3 / 4000).
    expect(Math.abs(fitted.meanReversion - meanReversion)).toBeLessThan(0.037);
    expect(Math.abs(fitted.volatility / volatility - 1)).toBeLessThan(0.1);
  });

  it('tends to Ho-Lee’s one-year change as reversion vanishes', () => {
    const flat = new DiscountCurve([{ years: 30, discount: Math.exp(-0.04 * 30) }]);
    const { mean, deviation } = new HullWhite(flat, { meanReversion: 1e-7, volatility: 0.01 }).rateChange(1, 10);
    // In Ho-Lee the T-year rate drifts by σ² t (t + T) / 2.
    expect([mean, deviation]).toEqual([expect.closeTo((0.01 ** 2 * 11) / 2, 8), expect.closeTo(0.01, 7)]);
  });
});
