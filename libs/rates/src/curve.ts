import { Decimal, type DecimalText, field, refuseRepeats, type Report } from '@ballast/core';
import * as z from 'zod';
import type { ParYields } from './discount-curve';

export const termField = field.number('The term.', { min: 0, max: 1200 });

export const curveSchema = field.table(
  'The Treasury par yield curve. Taken from stored rate history by default.',
  z.strictObject({
    termMonths: termField,
    yieldPercent: field.percent('The par yield, with semiannual coupons.', { min: -10, max: 50 }),
  }),
);

export type CurvePoint = z.infer<typeof curveSchema>[number];

export function checkCurve(points: readonly CurvePoint[] | undefined, report: Report, path = ['curve']): void {
  if (points?.length === 0) report(path, 'INVALID_VALUE', 'A curve needs at least one point.');
  refuseRepeats(points, 'termMonths', path, report);
}

/** Par yields by term: linear between its points, and flat beyond its ends. */
export class YieldCurve {
  readonly points: readonly CurvePoint[];

  constructor(points: readonly CurvePoint[]) {
    this.points = [...points].sort((a, b) => Number(a.termMonths) - Number(b.termMonths));
  }

  percentAt(termMonths: DecimalText | number): Decimal {
    const term = new Decimal(termMonths);
    const below = this.points.findLast((point) => term.gte(point.termMonths));
    const above = this.points.find((point) => term.lte(point.termMonths));
    if (!below || !above || below === above) return new Decimal((below ?? above)?.yieldPercent ?? NaN);
    const rise = new Decimal(above.yieldPercent).minus(below.yieldPercent);
    return rise
      .times(term.minus(below.termMonths))
      .dividedBy(new Decimal(above.termMonths).minus(below.termMonths))
      .plus(below.yieldPercent);
  }

  /** The curve in doubles, for pricing. */
  parYields(): ParYields {
    const known = new Map<number, number>();
    return (termMonths) => {
      const rate = known.get(termMonths) ?? this.percentAt(termMonths).toNumber() / 100;
      known.set(termMonths, rate);
      return rate;
    };
  }

  /** How far the rate at a term can fall before it is negative. */
  roomBpAt(termMonths: DecimalText | number): Decimal {
    return Decimal.max(this.percentAt(termMonths), 0).times(100);
  }

  /** Whether a fall of this size leaves every point at zero or above. */
  canFall(shiftBp: Decimal): boolean {
    return this.points.every(({ termMonths }) => this.roomBpAt(termMonths).gte(shiftBp));
  }
}
