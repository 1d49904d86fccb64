import { counted, Faults, firstFew } from '@ballast/core';
import { Misread, textOf } from '../cells/cell';
import { SCALES } from '../cells/numbers';
import { NOT_AVAILABLE, type Value } from '../cells/value-parser';
import { type ColumnParser, columnParsers, type TableContext } from './column-parsers';
import { HeaderFinder } from './headings';
import { openTable } from './open-table';
import { evenRows, isLabelledTotal, sortRows, type TableRow } from './sort-rows';
import { RunningTotal } from './totals';

export type TableRecord = Record<string, Value>;

export interface Table {
  readonly records: TableRecord[];
  /** Each record's row in the file. */
  readonly rows: number[];
  /** The heading of the column that each field was read from. */
  readonly headings: Readonly<Record<string, string>>;
  /** The positions of the records in which a cell could not be read. */
  readonly faulty: ReadonlySet<number>;
}

/** Takes the total rows out, once each is shown to be one. */
function withoutTotals(
  rows: readonly TableRow[],
  column: ColumnParser | undefined,
  { file, faults, warnings }: TableContext,
) {
  if (!rows.some(({ total }) => total)) return { items: rows, totals: [] };
  const amountOf = ({ cells }: TableRow): string | undefined => {
    const value = column?.parse(cells[column.at]);
    return typeof value === 'string' ? value : undefined;
  };
  const running = new RunningTotal();
  const items: TableRow[] = [];
  const totals: TableRow[] = [];
  const unmatched: { row: number; amount: string }[] = [];
  for (const row of rows) {
    const amount = amountOf(row);
    const closes = row.total && amount !== undefined && running.closes(amount, SCALES[column?.amountsIn ?? 'dollars']);
    if (closes || row.total === 'labelled') {
      totals.push(row);
      if (!closes && amount !== undefined && amount !== '0') unmatched.push({ row: row.row, amount });
    } else if (row.total && isLabelledTotal(row)) {
      const message =
        'The row is labelled as a total, but is not the total of the rows above it. Remove it, or take the word out if it is an item.';
      faults.add('AMBIGUOUS_TOTAL', message, { file, row: row.row });
    } else {
      items.push(row);
      running.add(amount ?? '0');
    }
  }
  for (const { row, amount } of unmatched.filter((total) => !running.value.eq(total.amount)).slice(0, 10)) {
    const message = `This total of ${amount} was left out, but matches no run of rows above it. All the rows add up to ${running.value.toFixed()}.`;
    warnings.push({ code: 'TOTAL_DIFFERS', message, file, row, column: column?.heading });
  }
  return { items, totals };
}

function reportSkipped(kind: string, skipped: readonly TableRow[], { file, warnings }: TableContext): void {
  if (!skipped.length) return;
  const shown = skipped.map(
    ({ row, cells }) => `${row} (${JSON.stringify(cells.map(textOf).find(Boolean)?.slice(0, 30))})`,
  );
  warnings.push({
    code: 'ROWS_SKIPPED',
    message: `Left out ${counted(skipped.length, 'row')} of ${kind}: ${firstFew(shown)}.`,
    file,
  });
}

/** Reads a CSV or XLSX file. Faults of single cells go to `context.faults`; one that stops the reading is thrown. */
export async function readTable(bytes: Buffer, context: TableContext): Promise<Table> {
  const { file, layout, options, faults, warnings } = context;
  const finder = new HeaderFinder(layout, options);
  const { grid, header } = await openTable(file, bytes, options, finder, warnings);
  const headerFaults = new Faults();
  const positions = finder.settle(header, file, headerFaults, warnings);
  headerFaults.throwIfAny();

  const { rows: sorted, notes } = sortRows(grid, header, positions, layout);
  const rows = grid.separator ? evenRows(sorted, header, file, faults) : sorted;
  const columns = [...positions].map(([field, at]) => ({ field, at, heading: header.headings[at] || `#${at + 1}` }));
  const captions = notes.filter(({ row, cells }) => row <= header.to + 2 || cells.join('').length < 80);
  const parsers = columnParsers(columns, { rows, captions, separator: grid.separator }, context);
  const { items, totals } = withoutTotals(
    rows,
    parsers.find(({ field }) => field === layout.totalled),
    context,
  );
  reportSkipped('titles and notes', notes, context);
  reportSkipped('totals', totals, context);
  if (!items.length && !faults.any)
    faults.add('EMPTY_FILE', 'There are no rows of data below the header.', { file, row: header.to + 1 });

  const faulty = new Set<number>();
  const records = items.map(({ row, cells }, position) => {
    const record: TableRecord = {};
    for (const { field, at, heading, parse } of parsers) {
      const value = parse(cells[at]);
      if (!(value instanceof Misread)) {
        if (value !== undefined) record[field] = value;
      } else if (value.code !== NOT_AVAILABLE || !layout.mayBeUnknown?.includes(field)) {
        faults.add(value.code, value.message, { file, row, column: heading });
        faulty.add(position);
      }
    }
    return record;
  });
  const headings = Object.fromEntries(columns.map(({ field, heading }) => [field, heading]));
  return { records, rows: items.map(({ row }) => row), headings, faulty };
}
