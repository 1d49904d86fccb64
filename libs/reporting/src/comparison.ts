import { Peers } from '@ballast/analysis';
import type { CatalogEntry } from '@ballast/capital';
import type { DecimalText, IsoDate } from '@ballast/core';
import type { Company, Store } from '@ballast/store';
import { observe, type Point, type Question } from './observations';

export interface ComparisonCell extends Partial<Point> {
  readonly company: Company;
  readonly value: Point['value'];
  readonly rank: number | null;
  readonly percentRank: DecimalText | null;
}

export interface ComparisonRow extends CatalogEntry {
  readonly cells: readonly ComparisonCell[];
  /** How many of the companies have a value. */
  readonly count: number;
  readonly median: DecimalText | null;
}

export interface Comparison {
  readonly companies: readonly Company[];
  readonly rows: readonly ComparisonRow[];
}

export type DatedQuestion = Question & { readonly asOf?: IsoDate | null };

/** Ranks and statistics are worked out only if they are asked for. */
function rowOf(figure: CatalogEntry, cells: readonly Omit<ComparisonCell, 'rank' | 'percentRank'>[]): ComparisonRow {
  let known: Peers | undefined;
  const peers = (): Peers => (known ??= new Peers(cells));
  return {
    ...figure,
    get count() {
      return peers().count;
    },
    get median() {
      return peers().percentile('50');
    },
    cells: cells.map((cell) => ({
      ...cell,
      get rank() {
        return peers().rankOf(cell);
      },
      get percentRank() {
        return peers().percentRankOf(cell);
      },
    })),
  };
}

/** Companies side by side, each by its latest filing on or before the date. */
export async function compare(store: Store, question: DatedQuestion): Promise<Comparison> {
  const { asOf, knownAt } = question;
  const { figures, companies } = await observe(store, question, (filings) =>
    filings.filter((filing) => !asOf || filing.asOf <= asOf).slice(-1),
  );
  const noFiling = {
    value: null,
    isReported: false,
    missing: `The company has no filing${asOf ? ` on or before ${asOf}` : ''}${knownAt ? ` that was known at ${knownAt}` : ''}.`,
  };
  return {
    companies: companies.map(({ company }) => company),
    rows: figures.map((figure) =>
      rowOf(
        figure,
        companies.map((observed) => ({ company: observed.company, ...(observed.pointsOf(figure.key)[0] ?? noFiling) })),
      ),
    ),
  };
}
