const MAX_YEARS = 50;

/** Par yields, as fractions, by term in months. */
export type ParYields = (termMonths: number) => number;

/** Discount factors by time in years: log-linear between its points, with the last forward rate extended. */
export class DiscountCurve {
  private readonly times: Float64Array;
  private readonly logs: Float64Array;

  constructor(points: readonly { readonly years: number; readonly discount: number }[]) {
    this.times = Float64Array.from([0, ...points.map(({ years }) => years)]);
    this.logs = Float64Array.from([0, ...points.map(({ discount }) => Math.log(discount))]);
  }

  /** Solves, half-year by half-year, for the discount factors at which each par bond is worth par. Bills earn simple interest. */
  static bootstrap(parYieldAt: ParYields, yearsTo = (months: number): number => months / 12): DiscountCurve {
    const points = [1, 2, 3, 4, 5].map((months) => ({
      years: yearsTo(months),
      discount: 1 / (1 + parYieldAt(months) * yearsTo(months)),
    }));
    let annuity = 0;
    for (let months = 6; months <= MAX_YEARS * 12; months += 6) {
      const coupon = parYieldAt(months) / 2;
      const discount = (1 - coupon * annuity) / (1 + coupon);
      // Long par yields far above the short ones have no solution; the last forward rate applies from there on.
      if (discount <= 0) break;
      points.push({ years: yearsTo(months), discount });
      annuity += discount;
    }
    return new DiscountCurve(points);
  }

  discount(years: number): number {
    const { times, logs } = this;
    let low = 1;
    let next = times.length - 1;
    while (low < next) {
      const middle = (low + next) >> 1;
      if ((times[middle] ?? 0) < years) low = middle + 1;
      else next = middle;
    }
    const start = times[next - 1] ?? 0;
    const end = times[next] ?? 1;
    const from = logs[next - 1] ?? 0;
    const to = logs[next] ?? 0;
    return Math.exp(from + ((to - from) * (years - start)) / (end - start));
  }

  /** The continuously compounded rate between two times. */
  rate(from: number, to: number): number {
    return Math.log(this.discount(from) / this.discount(to)) / (to - from);
  }
}
