import { field, type Remedy } from '@ballast/core';
import * as z from 'zod';

export const amountsInField = field.choice('The unit of all amounts. Dollars by default.', [
  'dollars',
  'thousands',
  'millions',
]);

export const tableOptionsSchema = field.group('How to read a table’s file, where the file itself is ambiguous.', {
  sheet: field.text('The sheet of a workbook.'),
  columns: z
    .record(z.string(), field.text('A heading, or a position such as #3. Empty to read no column for this field.'))
    .describe('The column that holds each field.'),
  encoding: field.text('The character encoding, such as windows-1250.'),
  separator: field.choice('What separates the cells of a text file.', ['comma', 'semicolon', 'tab', 'pipe']),
  decimalMark: field.choice('Whether 1.234 (point) or 1,234 (comma) is a little over one.', ['point', 'comma']),
  dateOrder: field.choice('Whether 01/02/2024 has the month first (mdy) or the day (dmy).', ['mdy', 'dmy']),
  amountsIn: amountsInField,
});

export type TableOptions = z.infer<typeof tableOptionsSchema>;

/** Advice to name the column that holds a field. An empty heading means that no column does. */
export const columnRemedy = (purpose: string, fieldName: string, heading?: string): Remedy => ({
  purpose,
  option: 'columns',
  field: fieldName,
  values: heading === undefined ? undefined : [heading],
});
