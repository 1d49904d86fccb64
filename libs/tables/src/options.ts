import { field, type Remedy } from '@ballast/core';
import * as z from 'zod';

export const amountsInField = field.choice('The unit of all amounts. Dollars by default.', [
  'dollars',
  'thousands',
  'millions',
]);

export const tableOptionsSchema = field.group('How to read a table’s file, where the file itself is ambiguous.', {
  sheet: field.text('The sheet of a workbook, or several, comma-separated.'),
  columns: z
    .record(z.string(), field.text('A heading, or a position such as #3. Empty to read no column for this field.'))
    .describe('The column that holds each field.'),
  encoding: field.text('The character encoding, such as windows-1250.'),
  separator: field.choice('What separates the cells of a text file.', ['comma', 'semicolon', 'tab', 'pipe']),
  decimalMark: field.choice('Whether 1.234 (point) or 1,234 (comma) is a little over one.', ['point', 'comma']),
  dateOrder: field.choice('Whether 01/02/2024 has the month first (mdy) or the day (dmy).', ['mdy', 'dmy']),
  amountsIn: amountsInField,
  defaults: z.record(z.string(), field.text('A value.')).describe('The value of a field in rows that lack it.'),
  where: z
    .record(z.string(), field.text('The cell’s text.'))
    .describe('Reads only the rows that have this text under a field or heading.'),
  skipRows: field.text('Rows to leave out, such as "2, 40-45".'),
  keepRows: field.text('Rows to read as data though they look like totals, such as "2, 40-45".'),
  hiddenRows: field.choice('Whether to read a workbook’s hidden rows (the default) or skip them.', ['read', 'skip']),
  blankLabels: field.choice('Whether a blank asset class repeats the one above, as in a pivot table, or gives none.', [
    'repeat',
    'none',
  ]),
});

export type TableOptions = z.infer<typeof tableOptionsSchema>;

/** Advice to name the column that holds a field. An empty heading means that no column does. */
export const columnRemedy = (purpose: string, fieldName: string, heading?: string): Remedy => ({
  purpose,
  option: 'columns',
  field: fieldName,
  values: heading === undefined ? undefined : [heading],
});

/** The later options over the earlier. */
export const mergedOptions = (...all: readonly (TableOptions | undefined)[]): TableOptions =>
  all.reduce<TableOptions>(
    (earlier, later = {}) => ({
      ...earlier,
      ...later,
      columns: { ...earlier.columns, ...later.columns },
      defaults: { ...earlier.defaults, ...later.defaults },
      where: { ...earlier.where, ...later.where },
    }),
    {},
  );
