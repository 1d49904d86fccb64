import type { YieldCurve } from './curve';

const LONGEST_YEARS = 50;

/** Discount factors by time in years: log-linear between its points, with the last forward rate carried on. */
export class DiscountCurve {
  private readonly times: Float64Array;
  private readonly logs: Float64Array;

  constructor(points: readonly { readonly years: number; readonly discount: number }[]) {
    this.times = Float64Array.from([0, ...points.map(({ years }) => years)]);
    this.logs = Float64Array.from([0, ...points.map(({ discount }) => Math.log(discount))]);
  }

  /** Solves, half-year by half-year, for the discount factors at which each par bond is worth par. */
  static bootstrap(curve: YieldCurve): DiscountCurve {
    const points = [];
    let annuity = 0;
    for (let months = 6; months <= LONGEST_YEARS * 12; months += 6) {
      const coupon = curve.percentAt(months).toNumber() / 200;
      const discount = (1 - coupon * annuity) / (1 + coupon);
      // Long par yields far above the short ones have no solution; the last forward rate serves beyond.
      if (discount <= 0) break;
      points.push({ years: months / 12, discount });
      annuity += discount;
    }
    return new DiscountCurve(points);
  }

  discount(years: number): number {
    const { times, logs } = this;
    let next = 1;
    while (next < times.length - 1 && (times[next] ?? 0) < years) next += 1;
    const [start = 0, end = 1, from = 0, to = 0] = [times[next - 1], times[next], logs[next - 1], logs[next]];
    return Math.exp(from + ((to - from) * (years - start)) / (end - start));
  }

  /** The continuously compounded rate between two times. */
  rate(from: number, to: number): number {
    return Math.log(this.discount(from) / this.discount(to)) / (to - from);
  }
}
