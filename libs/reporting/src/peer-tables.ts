import {
  type Comparison,
  type ComparisonCell,
  type ComparisonRow,
  Peers,
  type Point,
  type Ranking,
  type Series,
} from '@ballast/analysis';
import { toCsv } from './csv';
import { display, signed } from './display';
import { numberTable, textTable, withReasons } from './text-table';

export function comparisonTable({ companies, rows }: Comparison): string {
  const cells = rows[0]?.cells ?? [];
  const table = [
    ['', ...companies.map(({ id }) => id), 'median'],
    ['As of', ...cells.map(({ asOf }) => asOf ?? 'n/a'), ''],
    ['Rules', ...cells.map(({ rules }) => rules ?? 'n/a'), ''],
    ...rows.map((row) => [
      row.label,
      ...row.cells.map((cell) => display({ ...row, ...cell })),
      display({ ...row, value: row.median }),
    ]),
  ];
  const gaps = rows.flatMap((row) => row.cells.map(({ company, missing }) => [company.id, missing] as const));
  return withReasons(numberTable(table), gaps);
}

export function trendTable(series: readonly Series[]): string {
  const dates = [...new Set(series.flatMap(({ points }) => points.map(({ asOf }) => asOf)))].sort();
  const rows = series.map((line) => [
    line.company.id,
    line.label,
    ...dates.map((date) => {
      const point = line.points.find(({ asOf }) => asOf === date);
      return point ? display({ ...line, value: point.value, isReported: point.isReported }) : '';
    }),
    line.change && line.unit !== 'grade' ? signed(line.change, line.unit) : '',
  ]);
  const gaps = series.flatMap(({ company, points }) =>
    points.map(({ asOf, missing }) => [`${company.id}, ${asOf}`, missing] as const),
  );
  return withReasons(
    textTable([['', '', ...dates, 'change'], ...rows], (column) => column > 1),
    gaps,
  );
}

export function rankingTable(ranking: Ranking): string {
  const { label, ranked, unscreened, cells, count } = ranking;
  const shown = (value: string | null): string => display({ ...ranking, value });
  const rows = ranked.map((cell) => [
    String(cell.rank ?? ''),
    cell.company.id,
    cell.asOf ?? '',
    display({ ...ranking, ...cell }),
    cell.percentRank ? display({ value: cell.percentRank, unit: 'ratio' }) : '',
  ]);
  const peers = new Peers(cells);
  const quartiles = `Of ${count} with a value: lower quartile ${shown(peers.percentile('25'))}, median ${shown(ranking.median)}, upper quartile ${shown(peers.percentile('75'))}`;
  return withReasons(
    [
      label,
      textTable([['rank', 'company', 'as of', 'value', 'percent rank'], ...rows], (column) => column > 2),
      quartiles,
    ].join('\n\n'),
    [...ranked, ...unscreened].map(({ company, missing }) => [company.id, missing]),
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

const cellsCsv = (cells: readonly (readonly [ComparisonRow, ComparisonCell])[]): string =>
  toCsv([
    [...HEADINGS, 'rank', 'percentRank'],
    ...cells.map(([row, cell]) => [...csvRow(cell.company.id, row, cell), cell.rank, cell.percentRank]),
  ]);

export const comparisonCsv = ({ rows }: Comparison): string =>
  cellsCsv(rows.flatMap((row) => row.cells.map((cell) => [row, cell] as const)));

export const rankingCsv = (ranking: Ranking): string =>
  cellsCsv([...ranking.ranked, ...ranking.unscreened].map((cell) => [ranking, cell]));

export const trendCsv = (series: readonly Series[]): string =>
  toCsv([
    [...HEADINGS, 'change'],
    ...series.flatMap((line) => line.points.map((point) => [...csvRow(line.company.id, line, point), point.change])),
  ]);
