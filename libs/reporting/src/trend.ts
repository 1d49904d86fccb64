import { type CatalogueEntry, exactDifference } from '@ballast/capital';
import { Decimal, type DecimalText, type IsoDate, refuse } from '@ballast/core';
import type { Company, Store } from '@ballast/store';
import { observe, type Point, type Question } from './observations';

export interface TrendPoint extends Point {
  /** Since the point before. */
  readonly change: DecimalText | null;
}

export interface Series extends CatalogueEntry {
  readonly company: Company;
  readonly points: readonly TrendPoint[];
  /** From the first point to the last. */
  readonly change: DecimalText | null;
}

const changeOf = (from: Point | undefined, to: Point | undefined): DecimalText | null =>
  from?.value && to?.value && from !== to ? exactDifference(to.value, from.value) : null;

/** A point's change over the size of the value before it. */
export function relativeChange({ value, change }: TrendPoint): DecimalText | null {
  const before = value && change ? new Decimal(value).minus(change).abs() : undefined;
  return change && before?.gt(0) ? new Decimal(change).dividedBy(before).toFixed() : null;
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
        points: points.map((point, at) => ({ ...point, change: changeOf(points[at - 1], point) })),
        change: changeOf(points[0], points.at(-1)),
      };
    }),
  );
}
