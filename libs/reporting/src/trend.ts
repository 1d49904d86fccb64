import { exactDifference } from '@ballast/analysis';
import type { CatalogEntry } from '@ballast/capital';
import { Decimal, type DecimalText, type IsoDate, refuse } from '@ballast/core';
import type { Company, Store } from '@ballast/store';
import { observe, type Point, type Question } from './observations';

const changeOf = (from: Point | undefined, to: Point | undefined): DecimalText | null =>
  from?.value && to?.value && from !== to ? exactDifference(to.value, from.value) : null;

/** A point whose changes are worked out only if they are asked for. */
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
    const [change, size] = [this.change, new Decimal(this.before?.value ?? 0).abs()];
    return change && size.gt(0) ? new Decimal(change).dividedBy(size).toFixed() : null;
  }

  toJSON(): Point & { change: DecimalText | null } {
    return { ...this.point, change: this.change };
  }
}

export interface Series extends CatalogEntry {
  readonly company: Company;
  readonly points: readonly TrendPoint[];
  /** From the first point to the last. */
  readonly change: DecimalText | null;
}

/** A series for each company and key, over its filings between two dates, both included. */
export async function trend(
  store: Store,
  question: Question & { readonly from?: IsoDate | null; readonly to?: IsoDate | null },
): Promise<Series[]> {
  const { from, to } = question;
  if (from && to && from > to) refuse('INVALID_VALUE', `The period ends (${to}) before it starts (${from}).`);
  const { figures, companies } = await observe(store, question, (filings) =>
    filings.filter(({ asOf }) => (!from || asOf >= from) && (!to || asOf <= to)),
  );
  return companies.flatMap((observed) =>
    figures.map((figure) => {
      const points = observed.pointsOf(figure.key);
      return {
        ...figure,
        company: observed.company,
        points: points.map((point, at) => new TrendPoint(point, points[at - 1])),
        change: changeOf(points[0], points.at(-1)),
      };
    }),
  );
}
