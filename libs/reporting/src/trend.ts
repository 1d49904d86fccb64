import type { CatalogueEntry } from '@ballast/capital';
import { type IsoDate, refuse } from '@ballast/core';
import type { Company, Store } from '@ballast/store';
import { observe, type Point, type Question } from './observations';

export interface Series extends CatalogueEntry {
  readonly company: Company;
  readonly points: readonly Point[];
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
    figures.map((figure) => ({ ...figure, company: observed.company, points: observed.pointsOf(figure.key) })),
  );
}
