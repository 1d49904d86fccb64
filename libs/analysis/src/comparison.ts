import type { CatalogEntry } from '@ballast/capital';
import type { DecimalText, IsoDate } from '@ballast/core';
import { type Observations, type Peer, type Point, pointOf } from './observations';
import { Peers } from './peer-statistics';

export interface ComparisonCell extends Partial<Point> {
  readonly company: Peer;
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
  readonly companies: readonly Peer[];
  readonly rows: readonly ComparisonRow[];
}

/** Ranks and statistics are computed only if they are asked for. */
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

/** Companies side by side, each observed at one filing at most. The dates are those that the filings were chosen by. */
export function comparisonOf(
  { measure, companies }: Observations,
  { asOf, knownAt }: { readonly asOf?: IsoDate | null; readonly knownAt?: string | null },
): Comparison {
  const byDate = asOf ? ` on or before ${asOf}` : '';
  const byImport = knownAt ? ` that was known at ${knownAt}` : '';
  const noFiling = { value: null, isReported: false, missing: `The company has no filing${byDate}${byImport}.` };
  const rows = measure.figures.map((figure) => {
    const cells = companies.map(({ company, filings: [filing] }) => ({
      company,
      ...(filing ? pointOf(filing, figure.key, measure) : noFiling),
    }));
    return rowOf(figure, cells);
  });
  return { companies: companies.map(({ company }) => company), rows };
}
