import { counted, Faults, firstFew, type Notice, quoted, suggestion, totalOf } from '@ballast/core';
import type { Block } from './blocks';
import { Misread, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { documentParser, type Value } from './cells/value-parser';
import { meetsWhere, rowsIn, warnOfHidden, warnOfHiddenColumns } from './chosen-rows';
import { columnParsers } from './column-parsers';
import type { Columns } from './columns/columns';
import { checkQuotes, checkSplitAmounts, evenRows } from './even-rows';
import { filledTexts, type Row, rowWith } from './grid';
import { HeaderFinder } from './headings';
import type { TableContext, UnreadColumn } from './layout';
import { openTable } from './open-table';
import { parseColumns } from './parse-columns';
import { distinctCells } from './scan/distinct-cells';
import { sortRows, type TableRow } from './sort-rows';
import { type TotalRow, withoutTotals } from './totals';
import { otherColumns } from './unread-columns';

export type TableRecord = Record<string, Value>;

export interface Table {
  readonly columns: Columns;
  /** Each record's row in the file. */
  readonly rows: number[];
  /** The heading of the column that each field was read from. */
  readonly headings: Readonly<Record<string, string>>;
  readonly unread: readonly UnreadColumn[];
  /** Each record's cells. */
  readonly items: readonly Row[];
  /** The positions of the records in which a cell could not be read. */
  readonly faulty: ReadonlySet<number>;
  /** The rows of words below the header, such as the headings of sections. */
  readonly notes: readonly Row[];
  readonly totals: readonly TotalRow[];
  /** How many rows were titles or notes, or were left out by an option. */
  readonly leftOut: number;
}

const MAX_QUOTED = 40;

function reportSkipped(kind: string, skipped: readonly Row[], { file, warnings }: TableContext): void {
  if (!skipped.length) return;
  const shown = skipped.map(({ row, cells }) => {
    const text = cells.map(textOf).find(Boolean) ?? '';
    return `${row} (${JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text)})`;
  });
  warnings.push({
    code: 'ROWS_SKIPPED',
    message: `Left out ${counted(skipped.length, 'row')} ${kind}: ${firstFew(shown)}.`,
    file,
  });
}

/** Reads one table's rows. Faults of single cells go to `context.faults`; one that stops the reading is thrown. */
export function readBlock(block: Block, finder: HeaderFinder, context: TableContext): Table {
  const { file, layout, options, faults, warnings } = context;
  const { grid, header } = block;
  const headerFaults = new Faults();
  const positions = finder.settle(header, file, headerFaults, warnings);
  headerFaults.throwIfAny();
  if (grid.separator)
    for (const part of [block.titles, block.body])
      checkQuotes(part, grid.separator, header.headings.length, file, faults);

  const [isSkipped, isKept] = [rowsIn(options.skipRows, file), rowsIn(options.keepRows, file)];
  const isLeftOut = (row: Row): boolean => isSkipped(row) || (options.hiddenRows === 'skip' && Boolean(row.isHidden));
  const skipped = options.skipRows || options.hiddenRows ? block.body.filter(isLeftOut) : [];
  const body = skipped.length ? block.body.filter((row) => !isLeftOut(row)) : block.body;
  const { rows: sorted, notes } = sortRows({ ...block, body }, positions, layout);
  const even = grid.separator ? evenRows(sorted, header, file, faults) : sorted;
  const rows: readonly TableRow[] = options.keepRows
    ? even.map((row) => (isKept(row) ? rowWith(row, { isItem: true }) : row))
    : even;
  for (const field of layout.neverNumeric ?? []) {
    const at = positions.get(field);
    if (
      at !== undefined &&
      distinctCells(rows, [at])
        .flat()
        .some((cell) => looksNumeric(textOf(cell)))
    )
      positions.delete(field);
  }

  const data = rows.some(({ total }) => total) ? rows.filter(({ total }) => total !== 'labeled') : rows;
  const { shown, unread } = otherColumns(header.headings, positions, data, context);
  for (const [field, at] of shown) positions.set(field, at);

  const columns = [...positions].map(([field, at]) => ({ field, at, heading: header.headings[at] || `#${at + 1}` }));
  const firstRow = rows[0]?.row ?? Infinity;
  const titles = block.titles.filter(({ cells }) => filledTexts(cells).length);
  const captions = {
    sheet: grid.sheet,
    headerRow: header.row,
    titles: [...notes.filter(({ row }) => row < firstRow), ...titles, ...block.earlierTitles],
    footnotes: notes.filter(({ row }) => row > firstRow),
    cover: [...(block.cover ?? []), ...(grid.margins ?? [])],
    unread,
  };
  const parsers = columnParsers(columns, { rows, captions, separator: grid.separator }, context);
  const amount = parsers.find(({ field }) => field === layout.totaled);
  const placesOf = (fields: readonly string[] = []): number[] => fields.flatMap((field) => positions.get(field) ?? []);
  const { items: all, totals } = withoutTotals(
    { rows, notes, skipped },
    {
      amount,
      kind: positions.get(layout.kind ?? ''),
      grades: placesOf(layout.grades),
      hasDetails: placesOf(layout.details).length > 0,
      hasNames: placesOf(layout.names).length > 0,
    },
    context,
  );
  const isWanted = meetsWhere(all, header.headings, positions, context);
  const items = isWanted ? all.filter(isWanted) : all;
  const unwanted = [...skipped, ...(isWanted ? all.filter((row) => !isWanted(row)) : [])];
  if (grid.separator === ',' && amount) checkSplitAmounts(items, amount, unread, context);

  reportSkipped('of titles and notes', [...titles, ...notes, ...block.repeats], context);
  reportSkipped('of totals', totals, context);
  reportSkipped('as the options ask', unwanted, context);
  warnOfHidden(items, amount, context);
  warnOfHiddenColumns(columns, grid, context);
  return {
    ...parseColumns(items, parsers, context),
    rows: items.map(({ row }) => row),
    headings: Object.fromEntries(columns.map(({ field, heading }) => [field, heading])),
    unread,
    items,
    notes,
    totals: unwanted.length && !options.skipRows ? totals.map((total) => ({ ...total, addsUp: true })) : totals,
    leftOut: titles.length + notes.length + block.repeats.length + unwanted.length,
  };
}

/** The values of the `defaults` option, each read as its field's would be. */
export function defaultsOf({ file, layout, options, firstYear, faults }: TableContext): TableRecord {
  const defaults: TableRecord = {};
  for (const [field, text] of Object.entries(options.defaults ?? {})) {
    const schema = Object.hasOwn(layout.fields, field) ? layout.fields[field] : undefined;
    const value = schema
      ? documentParser(schema, { firstYear, vocabulary: layout.vocabulary })(text)
      : new Misread('UNKNOWN_KEY', `${quoted(field)} is not a field.${suggestion(field, Object.keys(layout.fields))}`);
    if (value instanceof Misread) faults.add(value.code, value.message, { file, column: `defaults.${field}` });
    else if (value === undefined)
      faults.add('MISSING_VALUE', 'This default has no value.', { file, column: `defaults.${field}` });
    else defaults[field] = value;
  }
  return defaults;
}

/** Says that a total matches no rows. `sum` is that of all the table's. */
export const totalDiffers = (
  { row, amount }: TotalRow,
  sum: string,
  place: Pick<Notice, 'file' | 'column'>,
): Notice => ({
  code: 'TOTAL_DIFFERS',
  message: `This total of ${amount ?? 0} was left out, but matches no run of rows. All the rows add up to ${sum}.`,
  row,
  ...place,
});

/** Reads the one table of a file. */
export async function readTable(bytes: Buffer, context: TableContext): Promise<Table & { records: TableRecord[] }> {
  const { file, layout, options, faults, warnings } = context;
  const finder = new HeaderFinder(layout, options);
  const block = await openTable(file, bytes, options, finder, warnings);
  const before = faults.count;
  const table = readBlock(block, finder, context);
  const records = table.columns.toRecords();
  // Rows that were refused have their own faults.
  if (!records.length && faults.count === before)
    faults.add('EMPTY_FILE', 'There are no rows of data below the header.', { file, row: block.header.row });

  const { totaled = '' } = layout;
  for (const total of table.totals.filter(({ addsUp }) => !addsUp).slice(0, 10)) {
    const sum = totalOf(records.map((record) => String(record[totaled] ?? 0))).toFixed();
    warnings.push(totalDiffers(total, sum, { file, column: table.headings[totaled] }));
  }
  const defaults = defaultsOf(context);
  return { ...table, records: records.map((record) => ({ ...defaults, ...record })) };
}
