import type { Comparison } from './comparison';
import { toCsv } from './csv';
import { display } from './display';
import type { Point } from './observations';
import { textTable } from './text-table';
import type { Series } from './trend';

function withReasons(table: string, gaps: readonly (readonly [string, string | null | undefined])[]): string {
  const reasons = new Set(gaps.flatMap(([where, missing]) => (missing ? `n/a for ${where}: ${missing}` : [])));
  return [table, [...reasons].join('\n')].filter(Boolean).join('\n\n');
}

export function comparisonTable({ companies, rows }: Comparison): string {
  const cells = rows[0]?.cells ?? [];
  const table = [
    ['', ...companies.map(({ id }) => id)],
    ['As of', ...cells.map(({ asOf }) => asOf ?? 'n/a')],
    ['Rules', ...cells.map(({ rules }) => rules ?? 'n/a')],
    ...rows.map((row) => [row.label, ...row.cells.map((cell) => display({ ...row, ...cell }))]),
  ];
  const gaps = rows.flatMap((row) => row.cells.map(({ company, missing }) => [company.id, missing] as const));
  return withReasons(
    textTable(table, (column) => column > 0),
    gaps,
  );
}

export function trendTable(series: readonly Series[]): string {
  const dates = [...new Set(series.flatMap(({ points }) => points.map(({ asOf }) => asOf)))].sort();
  const rows = series.map((line) => [
    line.company.id,
    line.label,
    ...dates.map((date) => {
      const point = line.points.find(({ asOf }) => asOf === date);
      return point ? display({ ...line, ...point }) : '';
    }),
  ]);
  const gaps = series.flatMap(({ company, points }) =>
    points.map(({ asOf, missing }) => [`${company.id}, ${asOf}`, missing] as const),
  );
  return withReasons(
    textTable([['', '', ...dates], ...rows], (column) => column > 1),
    gaps,
  );
}

const HEADINGS = ['company', 'key', 'asOf', 'value', 'unit', 'rules', 'isReported', 'missing'];

const csvRow = (company: string, { key, unit }: Pick<Series, 'key' | 'unit'>, point: Partial<Point>) => [
  company,
  key,
  point.asOf,
  point.value,
  unit,
  point.rules,
  String(point.isReported),
  point.missing,
];

export const comparisonCsv = ({ rows }: Comparison): string =>
  toCsv([HEADINGS, ...rows.flatMap((row) => row.cells.map((cell) => csvRow(cell.company.id, row, cell)))]);

export const trendCsv = (series: readonly Series[]): string =>
  toCsv([HEADINGS, ...series.flatMap((line) => line.points.map((point) => csvRow(line.company.id, line, point)))]);
