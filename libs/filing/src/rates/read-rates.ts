import { Decimal, Faults, field, type IsoDate, type Notice, quoted, refuse } from '@ballast/core';
import type { RateDay } from '@ballast/rates';
import {
  type Cell,
  chosenSheets,
  codeOf,
  type Grid,
  gridsOf,
  isBlank,
  isNotAvailable,
  markOfRates,
  Misread,
  orderOfDates,
  type Row,
  type TableOptions,
  valueParser,
} from '@ballast/tables';
import type { FileSource } from '../files';
import { VOCABULARY } from '../vocabulary';
import { type RateTable, rateTablesIn, type Series, termOf } from './rate-tables';
import { checkReplacement, hasRealTerms, objectionTo } from './other-series';

/** Holidays are blank, `ND` or a point. */
const isGap = (cell: Cell | undefined): boolean =>
  isBlank(codeOf(cell)) || isNotAvailable(codeOf(cell)) || /^(ND|NC|\.)$/i.test(codeOf(cell));

const DATE = field.date('The day.');
const YIELD = field.percent('The yield.');
/** No Treasury of this many months or more has yielded under 0.2%. */
const LONG_TERM = 84;
const NEVER_ZERO_TERM = 24;

interface Reading {
  readonly file: string;
  readonly options: TableOptions;
  readonly today: IsoDate;
  readonly days: Map<IsoDate, RateDay>;
  readonly faults: Faults;
  readonly warnings: Notice[];
}

const isSmall = (code: string): boolean => /^-?0?([.,][01]\d*)?$/.test(code);
/** Yields are published to two decimals of a percent. */
const isFine = (code: string): boolean => /[.,]\d\d\d?[1-9]/.test(code);

/** The series that are written as fractions, 0.0458 for 4.58%. Short yields have really been that low, so they need more to show it. */
function inFractions(series: readonly Series[], rows: readonly Row[]): Series[] {
  const columns = series.map((one) => ({
    one,
    codes: rows.flatMap(({ cells }) => (isGap(cells[one.at]) ? [] : codeOf(cells[one.at]))),
  }));
  const small = columns.filter(({ codes }) => codes.every(isSmall) && codes.some((code) => /[1-9]/.test(code)));
  const isLong = ({ one }: (typeof columns)[number]): boolean => Number(one.field) >= LONG_TERM;
  const isAllSmall = columns.every(({ codes }) => codes.every(isSmall));
  const isWhole = isAllSmall && small.some((column) => isLong(column) || column.codes.some(isFine));
  return small
    .filter((column) => isWhole || isLong(column) || column.codes.some((code) => /[.,]\d{3}[1-9]/.test(code)))
    .map(({ one }) => one);
}

function checkHeader({ series, headings, dateAt, row }: RateTable, { file, faults, warnings }: Reading): void {
  for (const { field: term, heading, at } of series) {
    if (series.some((other) => other.field === term && other.at < at))
      faults.add('AMBIGUOUS_COLUMN', `Two columns are for ${term} months.`, { file, row, column: heading });
  }
  const unread = headings.filter((heading, at) => heading && at !== dateAt && !termOf(heading));
  const message = `These are not daily Treasury yields, and were not read: ${unread.map(quoted).join(', ')}.`;
  if (unread.length) warnings.push({ code: 'COLUMN_NOT_READ', message, file });
}

function yieldParsers(table: RateTable, rows: readonly Row[], { file, warnings }: Reading) {
  const fractions = inFractions(table.series, rows);
  if (fractions.length) {
    const message = `These hold fractions, and were multiplied by 100 to give percent: ${fractions.map(({ heading }) => quoted(heading)).join(', ')}.`;
    warnings.push({ code: 'RATES_SCALED', message, file });
  }
  return table.series.map((column) => {
    const decimalMark = markOfRates(rows, column) ?? 'point';
    const parse = valueParser(YIELD, {
      decimalMark,
      dateOrder: 'mdy',
      amountsIn: 'dollars',
      firstYear: 0,
      vocabulary: VOCABULARY,
    });
    const read = (cell: Cell | undefined): string | Misread => {
      const [value, code] = [parse(cell), codeOf(cell)];
      if (value instanceof Misread) return value;
      if (typeof value === 'string' && fractions.includes(column))
        return new Decimal(value).times(100).toDecimalPlaces(10).toFixed();
      const isFraction = Number(column.field) >= LONG_TERM && isSmall(code) && isFine(code);
      const isYield = typeof value === 'string' && Math.abs(Number(value)) <= 50 && !isFraction;
      return isYield ? value : new Misread('OUT_OF_RANGE', `${quoted(code)} is not a yield in percent.`);
    };
    return { ...column, read };
  });
}

function readTable(table: RateTable, reading: Reading): void {
  const { file, options, today, days, faults, warnings } = reading;
  const { headings, dateAt } = table;
  checkHeader(table, reading);
  if (hasRealTerms(table)) {
    const message = 'These are just the terms of the Treasury’s real (TIPS) yields. They were read as nominal ones.';
    warnings.push({ code: 'OTHER_SERIES', message, file, row: table.row });
  }
  const rows = table.body.filter(({ cells }) => !cells.every(isGap));
  const dateColumn = { field: 'date', at: dateAt, heading: headings[dateAt] ?? '' };
  const parseDate = valueParser(DATE, {
    dateOrder: options.dateOrder ?? orderOfDates(rows, [dateColumn], file, warnings),
    decimalMark: 'point',
    amountsIn: 'dollars',
    vocabulary: VOCABULARY,
    // History lies behind, so a two-digit year is in the century up to today.
    firstYear: Number(today.slice(0, 4)) - 99,
  });
  const parsers = yieldParsers(table, rows, reading);
  const hasYields = rows.some(({ cells }) => parsers.some(({ at }) => /[1-9]/.test(codeOf(cells[at]))));

  for (const { row, cells } of rows) {
    const date = parseDate(cells[dateAt]);
    const observed = parsers.filter(({ at }) => !isGap(cells[at]));
    if (typeof date !== 'string') {
      const message = date instanceof Misread ? date.message : 'The date is missing.';
      if (observed.length) faults.add('NOT_A_DATE', message, { file, row, column: dateColumn.heading });
      else warnings.push({ code: 'ROWS_SKIPPED', message: 'This row has no rates, and was left out.', file, row });
      continue;
    }
    if (cells.slice(headings.length).some(codeOf))
      faults.add('UNEVEN_ROW', 'The row has more cells than the header.', { file, row });
    const earlier = days.get(date)?.yields ?? {};
    const yields: Record<string, string> = {};
    for (const { field: term, at, heading, read } of observed) {
      const value = read(cells[at]);
      if (value instanceof Misread) faults.add(value.code, value.message, { file, row, column: heading });
      else yields[term] = value;
    }
    // Spreadsheets fill a holiday's blanks with zeros. Only bills have ever yielded nothing.
    const zeros = Object.keys(yields).filter(
      (term) => hasYields && yields[term] === '0' && Number(term) >= NEVER_ZERO_TERM,
    );
    if (zeros.length && Object.values(yields).every((value) => value === '0')) {
      warnings.push({ code: 'ROWS_SKIPPED', message: 'Every rate is zero, so the row was left out.', file, row });
      continue;
    }
    if (zeros.length)
      faults.add('OUT_OF_RANGE', `No yield at ${zeros[0] ?? ''} months has been zero. Leave a missing one blank.`, {
        file,
        row,
      });
    if (Object.entries(yields).some(([term, value]) => (earlier[term] ?? value) !== value))
      faults.add('INVALID_VALUE', `${date} is given twice, with different rates.`, { file, row });
    if (observed.length) days.set(date, { date, yields: { ...earlier, ...yields } });
  }
}

/** Reads daily Treasury yields from a download of the Treasury, the Federal Reserve's H.15 or FRED. */
async function readRates(
  file: string,
  files: FileSource,
  options: TableOptions,
  warnings: Notice[],
): Promise<RateDay[]> {
  const score = (grid: Grid): number => rateTablesIn(grid)[0]?.series.length ?? 0;
  const grids = chosenSheets(file, await gridsOf(file, await files.read(file), options, score, warnings), options);
  const tables = grids.flatMap(rateTablesIn);
  const [first] = tables;
  if (!first) {
    const message =
      'No row has a date column and daily Treasury yields by term, such as "Date" with "10 Yr", "DGS10" or "RIFLGFCY10_N.B".';
    return refuse('MISSING_COLUMN', message, { file });
  }
  if (tables.every(objectionTo)) {
    const message = `${objectionTo(first) ?? ''} Use the Daily Treasury Par Yield Curve Rates.`;
    refuse('OTHER_SERIES', message, { file, row: first.row });
  }

  const [faults, days] = [new Faults(), new Map<IsoDate, RateDay>()];
  for (const table of tables) {
    const place = grids.length > 1 ? { sheet: table.sheet } : {};
    const own = {
      file,
      options,
      today: new Date().toISOString(),
      days,
      faults: new Faults(),
      warnings: [] as Notice[],
    };
    const objection = objectionTo(table);
    if (objection)
      own.warnings.push({ code: 'SHEET_NOT_READ', message: `${objection} They were left out.`, file, row: table.row });
    else readTable(table, own);
    faults.adopt(own.faults, place);
    for (const warning of own.warnings) warnings.push({ ...warning, ...place });
  }
  if (!days.size && !faults.any) faults.add('EMPTY_FILE', 'There are no rates below the header.', { file });
  faults.throwIfAny();
  return [...days.values()];
}

/** Reads several downloads into one day for each date. Where they overlap and nearly agree, the later file counts. */
export async function readAllRates(
  names: readonly string[],
  files: FileSource,
  options: TableOptions = {},
): Promise<{ days: RateDay[]; warnings: Notice[] }> {
  const faults = new Faults();
  const merged = new Map<IsoDate, RateDay>();
  const warnings: Notice[] = [];
  for (const file of names) {
    await faults.attempt(async () => {
      const days = await readRates(file, files, options, warnings);
      checkReplacement([...merged.values()], days, { file });
      for (const { date, yields } of days)
        merged.set(date, { date, yields: { ...merged.get(date)?.yields, ...yields } });
    });
  }
  faults.throwIfAny();
  return { days: [...merged.values()], warnings };
}
