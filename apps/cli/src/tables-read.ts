import { counted, grouped } from '@ballast/core';
import type { TableOrigin } from '@ballast/filing';

/** One line that accounts for every row of a table. */
export function rowsRead({ file, sheet, headerRow, read, totals, leftOut }: TableOrigin): string {
  const place = [file, sheet && `sheet "${sheet}"`, headerRow && `header in row ${headerRow}`]
    .filter(Boolean)
    .join(', ');
  return `${place}: ${counted(read, 'row')} read, ${counted(totals, 'total')}, ${grouped(leftOut)} left out`;
}

export function columnsRead({ headings, unread = [] }: TableOrigin): string | undefined {
  const read = Object.entries(headings).map(([field, heading]) =>
    field === heading ? field : `${heading} as ${field}`,
  );
  const others = unread.length ? `\nColumns not read: ${unread.join(', ')}` : '';
  return read.length ? `Columns read: ${read.join(', ')}${others}` : undefined;
}
