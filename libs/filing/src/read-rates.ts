import { Decimal, Faults, field, type IsoDate, type Notice, quoted, refuse } from '@ballast/core';
import type { RateDay } from '@ballast/rates';
import {
  type Cell,
  codeOf,
  type Grid,
  gridsOf,
  isBlank,
  isNotAvailable,
  markOfRates,
  Misread,
  orderOfDates,
  type TableOptions,
  valueParser,
} from '@ballast/tables';
import type { FileSource } from './files';
import { VOCABULARY } from './vocabulary';

const DATE_HEADING = /^((observation[ _]?)?date|time ?period)$/i;
const ROWS_SEARCHED = 30;

/** The term of a nominal constant-maturity series, as the Treasury, the H.15 release and FRED each name it. */
function termOf(heading: string): string | undefined {
  const match =
    /^(\d+(?:[.,]\d+)?)[ _-]*(m|y)(?:o|os|onths?|r|rs|ears?)?$/i.exec(heading) ?? /^DGS(\d+)(MO)?$/i.exec(heading);
  const series = /(?:^|\/)RIFLGFC(M|Y)(\d\d)_N\.B$/i.exec(heading);
  const [count, unit] = series ? [series[2], series[1]] : [match?.[1], match?.[2] ?? 'y'];
  return count === undefined
    ? undefined
    : new Decimal(count.replace(',', '.')).times(/^m/i.test(unit ?? '') ? 1 : 12).toFixed();
}

function headerOf({ rows }: Grid) {
  for (const [index, cells] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const headings = cells.map(codeOf);
    const dateAt = headings.findIndex((heading) => DATE_HEADING.test(heading));
    const series = headings.flatMap((heading, at) => {
      const term = termOf(heading);
      return term === undefined ? [] : { field: term, at, heading };
    });
    if (dateAt >= 0 && series.length) return { index, headings, dateAt, series };
  }
  return undefined;
}

/** Holidays are blank, `ND` or a point. */
const isGap = (cell: Cell | undefined): boolean =>
  isBlank(codeOf(cell)) || isNotAvailable(codeOf(cell)) || /^(ND|NC|\.)$/i.test(codeOf(cell));

const DATE = field.date('The day.');
const YIELD = field.percent('The yield.');

/** Reads daily Treasury yields from a download of the Treasury, the Federal Reserve's H.15 or FRED. */
async function readRates(
  file: string,
  files: FileSource,
  today: IsoDate,
  options: TableOptions = {},
): Promise<{ days: RateDay[]; warnings: Notice[] }> {
  const warnings: Notice[] = [];
  const grids = await gridsOf(
    file,
    await files.read(file),
    options,
    (grid) => headerOf(grid)?.series.length ?? 0,
    warnings,
  );
  const grid = grids.find(headerOf);
  const header = grid && headerOf(grid);
  if (!header) {
    const message =
      'No row has a date column and daily Treasury yields by term, such as "Date" with "10 Yr", "DGS10" or "RIFLGFCY10_N.B".';
    return refuse('MISSING_COLUMN', message, { file });
  }
  const { index, headings, dateAt, series } = header;
  const faults = new Faults();
  for (const { field: term, heading, at } of series) {
    if (series.some((other) => other.field === term && other.at < at))
      faults.add('AMBIGUOUS_COLUMN', `Two columns are for ${term} months.`, { file, row: index + 1, column: heading });
  }
  const unread = headings.filter((heading, at) => heading && at !== dateAt && !termOf(heading));
  if (unread.length)
    warnings.push({
      code: 'COLUMN_NOT_READ',
      message: `These are not daily Treasury yields, and were not read: ${unread.map(quoted).join(', ')}.`,
      file,
    });

  const rows = grid.rows.flatMap((cells, at) => (at > index && !cells.every(isGap) ? { row: at + 1, cells } : []));
  const dateColumn = { field: 'date', at: dateAt, heading: headings[dateAt] ?? '' };
  // History lies behind, so a two-digit year is in the century up to today.
  const conventions = {
    dateOrder: options.dateOrder ?? orderOfDates(rows, [dateColumn], file, warnings),
    amountsIn: 'dollars',
    vocabulary: VOCABULARY,
    firstYear: Number(today.slice(0, 4)) - 99,
  } as const;
  const parseDate = valueParser(DATE, { ...conventions, decimalMark: 'point' });
  const parsers = series.map((column) => ({
    ...column,
    parse: valueParser(YIELD, { ...conventions, decimalMark: markOfRates(rows, column) ?? 'point' }),
  }));

  const days = new Map<IsoDate, RateDay>();
  for (const { row, cells } of rows) {
    const date = parseDate(cells[dateAt]);
    const observed = parsers.filter(({ at }) => !isGap(cells[at]));
    if (typeof date !== 'string') {
      if (observed.length)
        faults.add('NOT_A_DATE', date instanceof Misread ? date.message : 'The date is missing.', {
          file,
          row,
          column: dateColumn.heading,
        });
      else warnings.push({ code: 'ROWS_SKIPPED', message: 'This row has no rates, and was left out.', file, row });
      continue;
    }
    if (cells.slice(headings.length).some(codeOf))
      faults.add('UNEVEN_ROW', 'The row has more cells than the header.', { file, row });
    const yields: Record<string, string> = {};
    for (const { field: term, at, heading, parse } of observed) {
      const value = parse(cells[at]);
      const place = { file, row, column: heading };
      if (value instanceof Misread) faults.add(value.code, value.message, place);
      else if (typeof value !== 'string' || Math.abs(Number(value)) > 50)
        faults.add('OUT_OF_RANGE', `${quoted(codeOf(cells[at]))} is not a yield in percent.`, place);
      else yields[term] = value;
    }
    if (days.has(date) && JSON.stringify(days.get(date)?.yields) !== JSON.stringify(yields))
      faults.add('INVALID_VALUE', `${date} is given twice, with different rates.`, { file, row });
    if (observed.length) days.set(date, { date, yields });
  }
  if (!days.size && !faults.any) faults.add('EMPTY_FILE', 'There are no rates below the header.', { file });
  faults.throwIfAny();
  return { days: [...days.values()], warnings };
}

/** Reads several downloads into one day for each date. Where they overlap, the later file counts. */
export async function readAllRates(
  names: readonly string[],
  files: FileSource,
  options?: TableOptions,
): Promise<{ days: RateDay[]; warnings: Notice[] }> {
  const faults = new Faults();
  const merged = new Map<IsoDate, RateDay>();
  const warnings: Notice[] = [];
  for (const name of names) {
    const read = await faults.attempt(() => readRates(name, files, new Date().toISOString(), options));
    for (const { date, yields } of read?.days ?? [])
      merged.set(date, { date, yields: { ...merged.get(date)?.yields, ...yields } });
    warnings.push(...(read?.warnings ?? []));
  }
  faults.throwIfAny();
  return { days: [...merged.values()], warnings };
}
