import { Decimal } from '@ballast/core';
import { codeOf, type Grid, type Row } from '@ballast/tables';

const DATE_HEADING = /^((observation[ _]?|new_)?date|time ?period)$/i;

export interface Series {
  /** Its term in months. */
  readonly field: string;
  readonly at: number;
  readonly heading: string;
}

/** A header and the rows below it. A file may have one for each year, on sheets or one below another. */
export interface RateTable {
  readonly sheet?: string;
  readonly row: number;
  readonly titles: readonly Row[];
  readonly headings: readonly string[];
  readonly dateAt: number;
  readonly series: readonly Series[];
  readonly body: Row[];
}

/** The term of a nominal constant-maturity series, as the Treasury, the H.15 release and FRED each name it. */
export function termOf(heading: string): string | undefined {
  const match =
    /^(?:BC_)?(\d+(?:[.,]\d+)?)[ _-]*(m|y)(?:o|os|onths?|r|rs|ears?)?$/i.exec(heading) ??
    /^DGS(\d+)(MO)?$/i.exec(heading);
  const series = /(?:^|\/)RIFLGFC(M|Y)(\d\d)_N\.B$/i.exec(heading);
  const [count, unit] = series ? [series[2], series[1]] : [match?.[1], match?.[2] ?? 'y'];
  return count === undefined
    ? undefined
    : new Decimal(count.replace(',', '.')).times(/^m/i.test(unit ?? '') ? 1 : 12).toFixed();
}

export function rateTablesIn({ sheet, rows }: Grid): RateTable[] {
  const tables: RateTable[] = [];
  let titles: Row[] = [];
  for (const row of rows) {
    const headings = row.cells.map(codeOf);
    const dateAt = headings.findIndex((heading) => DATE_HEADING.test(heading));
    const series = (dateAt < 0 ? [] : headings).flatMap((heading, at) => {
      const term = termOf(heading);
      return term === undefined ? [] : { field: term, at, heading };
    });
    if (series.length) tables.push({ sheet, row: row.row, titles, headings, dateAt, series, body: [] });
    else tables.at(-1)?.body.push(row);
    const isTitle = !series.length && (!tables.length || headings.filter(Boolean).length === 1);
    titles = isTitle ? [...titles.slice(-30), row] : [];
  }
  return tables;
}
