import { counted, Faults, firstFew } from '@ballast/core';
import { Misread, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { NOT_AVAILABLE, type Value } from './cells/value-parser';
import { columnParsers } from './column-parsers';
import { evenRows } from './even-rows';
import { HeaderFinder } from './headings';
import type { TableContext } from './layout';
import { openTable } from './open-table';
import { columnRemedy } from './options';
import { sortRows, type TableRow } from './sort-rows';
import { withoutTotals } from './totals';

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
  for (const field of layout.neverNumeric ?? []) {
    if (rows.some(({ cells }) => looksNumeric(textOf(cells[positions.get(field) ?? -1])))) positions.delete(field);
  }
  const columns = [...positions].map(([field, at]) => ({ field, at, heading: header.headings[at] || `#${at + 1}` }));
  const firstRow = rows[0]?.row ?? Infinity;
  const captions = {
    titles: notes.filter(({ row }) => row < firstRow),
    footnotes: notes.filter(({ row }) => row > firstRow),
  };
  const parsers = columnParsers(columns, { rows, captions, separator: grid.separator }, context);
  const { items, totals } = withoutTotals(
    rows,
    parsers.find(({ field }) => field === layout.totaled),
    context,
  );
  reportSkipped('titles and notes', notes, context);
  reportSkipped('totals', totals, context);
  // Rows that were refused have their own faults.
  if (sorted.length === totals.length)
    faults.add('EMPTY_FILE', 'There are no rows of data below the header.', { file, row: header.to + 1 });

  const faulty = new Set<number>();
  const advised = new Set<string>();
  const records = items.map(({ row, cells }, position) => {
    const record: TableRecord = {};
    for (const { field, at, heading, parse } of parsers) {
      const value = parse(cells[at]);
      if (!(value instanceof Misread)) {
        if (value !== undefined) record[field] = value;
      } else if (value.code !== NOT_AVAILABLE || !layout.mayBeUnknown?.includes(field)) {
        const isOptional =
          !advised.has(field) && field !== layout.totaled && !layout.needs.some(({ anyOf }) => anyOf.includes(field));
        const message = isOptional ? `${value.message} Fix or remove the row.` : value.message;
        const remedy = isOptional ? columnRemedy('If the column is something else', field, '') : undefined;
        faults.add(value.code, message, { file, row, column: heading, remedy });
        advised.add(field);
        faulty.add(position);
      }
    }
    return record;
  });
  const headings = Object.fromEntries(columns.map(({ field, heading }) => [field, heading]));
  return { records, rows: items.map(({ row }) => row), headings, faulty };
}
