import { carryingValueOf, joinedColumns } from '@ballast/book';
import { counted, type Decimal, type Faults, grouped, type Notice, quoted, totalOf } from '@ballast/core';
import { type TableContext, totalDiffers } from '@ballast/tables';
import type { FileSource } from '../files';
import type { Rows, TableOrigin } from '../origins';
import { nameOf } from './choose-tables';
import { overlapsAmong, repeatsItself } from './overlaps';
import { type FiledTable, readHoldingsFile } from './read-holdings-file';
import { areOtherCompanies } from './scope';

const MAX_DIFFERENCES = 10;

const placeOf = ({ file, block, isAmongSheets }: FiledTable) => ({
  file,
  ...(isAmongSheets && { sheet: block.grid.sheet }),
});

/** A total may take in other tables, as the last line of Schedule D's second section takes in the first. */
function checkTotals(tables: readonly FiledTable[], warnings: Notice[]): void {
  const unmatched = tables.flatMap((table, at) =>
    table.totals.filter(({ addsUp }) => !addsUp).map((total) => ({ table, total, at })),
  );
  if (!unmatched.length) return;
  const sums = tables.map(({ holdings }) => carryingValueOf(holdings));
  const differences = unmatched.filter(({ table, total: { amount = '0', followsTotal }, at }) => {
    const own = sums[at] ?? totalOf([]);
    const isNear = (sum: Decimal): boolean => sum.minus(amount).abs().lte(Math.sqrt(table.rows.length));
    const together = [
      own,
      totalOf(sums),
      totalOf(sums.slice(0, at + 1)),
      ...sums.map((sum, other) => (other === at ? own : own.plus(sum))),
    ];
    // Below a form's subtotals come totals of rows that are not next to each other.
    const isRecap = followsTotal && table.totals.some(({ run }) => run) && own.gt(amount);
    return !isRecap && !together.some(isNear);
  });
  for (const { table, total, at } of differences.slice(0, MAX_DIFFERENCES))
    warnings.push(
      totalDiffers(total, sums[at]?.toFixed() ?? '0', { ...placeOf(table), column: table.headings.carryingValue }),
    );
}

function warnOfRepeats(tables: readonly FiledTable[], warnings: Notice[]): void {
  const warn = (table: FiledTable, message: string): number =>
    warnings.push({ code: 'SAME_POSITIONS', message, ...placeOf(table) });
  for (const { first, second, count } of overlapsAmong(tables)) {
    const other = first.file === second.file ? nameOf(first.block) : quoted(first.file.replace(/^.*[\\/]/, ''));
    warn(
      second,
      `This seems to hold the same positions as ${other}: ${grouped(count)} of its securities are in both. Both were counted.`,
    );
  }
  for (const table of tables.filter(({ block, holdings }) => block.repeats.length && repeatsItself(holdings)))
    warn(
      table,
      `The table seems to hold the same positions twice. All ${counted(table.rows.length, 'row')} were counted.`,
    );

  const [first, ...others] = tables.filter(({ company }) => company);
  for (const table of others) {
    if (table.file === first?.file || !areOtherCompanies(table.company ?? '', first?.company ?? '')) continue;
    const message = `This is of ${quoted(table.company ?? '')}, and another file is of ${quoted(first?.company ?? '')}. They were read as one book.`;
    warnings.push({ code: 'SEVERAL_COMPANIES', message, ...placeOf(table) });
  }
}

const originOf = (table: FiledTable): TableOrigin => ({
  file: table.file,
  sheet: table.block.grid.sheet,
  headerRow: table.block.header.row,
  headings: table.headings,
  unread: table.unread.map(({ heading }) => heading),
  date: table.date,
  read: table.rows.length,
  totals: table.totals.length,
  leftOut: table.leftOut,
});

/** Reads the tables of several files as one book. Undefined if any could not be read at all. */
export async function readBook(
  contexts: readonly TableContext[],
  files: FileSource,
  year: number,
  { faults, warnings }: { faults: Faults; warnings: Notice[] },
): Promise<Rows | undefined> {
  const tables: FiledTable[] = [];
  const seen = new Set<string>();
  let isWhole = true;
  for (const context of contexts) {
    const { file, options } = context;
    const key = JSON.stringify([file, options.sheet, options.where, options.skipRows]);
    if (seen.has(key))
      faults.add('DUPLICATE_FILE', 'The file is named twice, so its holdings would be counted twice.', { file });
    const read = seen.has(key)
      ? []
      : await faults.attempt(async () => readHoldingsFile(await files.read(file), year, context));
    seen.add(key);
    isWhole &&= Boolean(read?.length);
    tables.push(...(read ?? []));
  }
  checkTotals(tables, warnings);
  warnOfRepeats(tables, warnings);
  if (!isWhole) return undefined;

  let start = 0;
  const faulty = tables.flatMap((table) => {
    const first = start;
    start += table.rows.length;
    return [...table.faulty].map((position) => first + position);
  });
  return {
    records: joinedColumns(tables.map(({ stated }) => stated)),
    rows: tables.map(({ rows }) => rows).reduce((all, rows) => all.concat(rows)),
    faulty,
    tables: tables.map(originOf),
  };
}
