import type { CatalogEntry } from '@ballast/capital';
import { Decimal, type DecimalText, type IsoDate } from '@ballast/core';
import { exactDifference } from './exact-parts';
import { type Observations, type Peer, type Point, pointOf } from './observations';

function changeOf(from: Point | undefined, to: Point | undefined): DecimalText | null {
  if (from === to || !from?.value || !to?.value) return null;
  return exactDifference(to.value, from.value);
}

/** A point whose changes are computed only if they are asked for. */
class TrendPoint implements Point {
  readonly asOf: IsoDate;
  readonly revision: number;
  readonly rules: string;
  readonly value: DecimalText | null;
  readonly missing: string | null;
  readonly isReported: boolean;

  constructor(
    private readonly point: Point,
    private readonly before: Point | undefined,
  ) {
    this.asOf = point.asOf;
    this.revision = point.revision;
    this.rules = point.rules;
    this.value = point.value;
    this.missing = point.missing;
    this.isReported = point.isReported;
  }

  /** Since the point before. */
  get change(): DecimalText | null {
    return changeOf(this.before, this.point);
  }

  /** The change over the size of the value before it. */
  get relativeChange(): DecimalText | null {
    const { change } = this;
    const size = new Decimal(this.before?.value ?? 0).abs();
    return change && size.gt(0) ? new Decimal(change).dividedBy(size).toFixed() : null;
  }

  toJSON(): Point & { change: DecimalText | null } {
    return { ...this.point, change: this.change };
  }
}

export interface Series extends CatalogEntry {
  readonly company: Peer;
  readonly points: readonly TrendPoint[];
  /** From the first point to the last. */
  readonly change: DecimalText | null;
}

/** A series for each company and figure. */
export function seriesOf({ measure, companies }: Observations): Series[] {
  return companies.flatMap(({ company, filings }) =>
    measure.figures.map((figure) => {
      const points = filings.map((filing) => pointOf(filing, figure.key, measure));
      return {
        ...figure,
        company,
        points: points.map((point, index) => new TrendPoint(point, points[index - 1])),
        change: changeOf(points[0], points.at(-1)),
      };
    }),
  );
}
