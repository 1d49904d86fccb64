import type { CatalogueEntry } from '@ballast/capital';
import type { IsoDate } from '@ballast/core';
import type { Company, Store } from '@ballast/store';
import { observe, type Point, type Question } from './observations';

export interface ComparisonCell extends Partial<Point> {
  readonly company: Company;
  readonly value: Point['value'];
}

export interface Comparison {
  readonly companies: readonly Company[];
  readonly rows: readonly (CatalogueEntry & { readonly cells: readonly ComparisonCell[] })[];
}

/** Companies side by side, each by its latest filing on or before the date. */
export async function compare(
  store: Store,
  question: Question & { readonly asOf?: IsoDate | null },
): Promise<Comparison> {
  const { asOf } = question;
  const { figures, companies } = await observe(store, question, (filings) =>
    filings.filter((filing) => !asOf || filing.asOf <= asOf).slice(-1),
  );
  const noFiling = {
    value: null,
    isReported: false,
    missing: `The company has no filing${asOf ? ` on or before ${asOf}` : ''}.`,
  };
  return {
    companies: companies.map(({ company }) => company),
    rows: figures.map((figure) => ({
      ...figure,
      cells: companies.map((observed) => ({
        company: observed.company,
        ...(observed.pointsOf(figure.key)[0] ?? noFiling),
      })),
    })),
  };
}
