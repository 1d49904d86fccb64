import type { TrendQuery } from './api/generated';

/** A row for each company, from a trend that has a series for each of its keys in turn. */
export function companyRows({ trend }: TrendQuery, keyCount: number) {
  const rows = [];
  for (let start = 0; start < trend.length; start += keyCount) {
    const own = trend.slice(start, start + keyCount);
    const [charted] = own;
    if (!charted) break;
    rows.push({
      ...charted.company,
      asOf: charted.points.at(-1)?.asOf,
      history: charted.points.map(({ value }) => Number(value ?? NaN)),
      figures: own.map((series) => ({ ...series, ...series.points.at(-1) })),
    });
  }
  return rows;
}

type Row = ReturnType<typeof companyRows>[number];

/** `sort` is name, asOf or a figure's key. Companies without the figure come last in either direction. */
export function sortedRows(rows: readonly Row[], sort: string, isDescending: boolean): Row[] {
  const direction = isDescending ? -1 : 1;
  const figureOf = ({ figures }: Row) => figures.find(({ key }) => key === sort);
  return rows.toSorted((a, b) => {
    if (sort === 'asOf') return direction * (a.asOf ?? '').localeCompare(b.asOf ?? '');
    if (!figureOf(a)) return direction * a.name.localeCompare(b.name);
    const first = figureOf(a)?.value;
    const second = figureOf(b)?.value;
    if (first && second) return direction * (Number(first) - Number(second));
    if (first) return -1;
    return second ? 1 : 0;
  });
}
