import { counted, firstFew, memoized, quoted, refuse, suggestion, totalOf } from '@ballast/core';
import { codeOf, squeezed } from './cells/cell';
import { parseDate } from './cells/dates';
import type { ColumnParser } from './column-parsers';
import type { Column } from './conventions';
import type { Grid, Row } from './grid';
import type { TableContext } from './layout';
import { columnRemedy } from './options';
import { cellAt } from './scan/scanned-row';

/** Whether a row's number is in a list such as "2, 40-45". */
export function rowsIn(list: string | undefined, file: string): (row: Row) => boolean {
  const ranges = (list?.split(',') ?? []).map((part) => {
    const match = /^\s*(\d+)(?:\s*-\s*(\d+))?\s*$/.exec(part);
    if (!match) refuse('INVALID_VALUE', `${quoted(list ?? '')} is not a list of rows, such as "2, 40-45".`, { file });
    return [Number(match[1]), Number(match[2] ?? match[1])] as const;
  });
  return ({ row }) => ranges.some(([from, to]) => row >= from && row <= to);
}

/** The same for a date however it is written, and for other text whatever its case and punctuation. */
function keyOf(text: string, { options, firstYear }: TableContext): string {
  const date = parseDate(text, options.dateOrder ?? 'mdy', firstYear);
  return typeof date === 'string' ? date : squeezed(text);
}

/** The label of each row in a column. A blank may repeat the one above, if labels are given once for their rows. */
function labelsAt(
  at: number,
  heading: string,
  rows: readonly Row[],
  { file, options, faults }: TableContext,
): string[] {
  const labels = rows.map((row) => codeOf(cellAt(row, at)));
  const isGivenOnce = labels[0] && labels.every((label, position) => !label || label !== labels[position - 1]);
  const blank = rows[labels.indexOf('')];
  if (isGivenOnce && blank && !options.blankLabels) {
    faults.add('AMBIGUOUS_CLASS', 'A blank here could repeat the label above it, as in a pivot table.', {
      file,
      row: blank.row,
      column: heading,
      remedy: { purpose: 'To say whether it does', option: 'blankLabels', values: ['repeat', 'none'] },
    });
  }
  let above = '';
  return options.blankLabels === 'repeat' ? labels.map((label) => (above = label || above)) : labels;
}

/** Whether one of these rows has the texts that the `where` option asks for. Undefined if it asks for none. */
export function meetsWhere(
  rows: readonly Row[],
  headings: readonly string[],
  columns: ReadonlyMap<string, number>,
  context: TableContext,
): ((row: Row) => boolean) | undefined {
  const chosen = Object.entries(context.options.where ?? {}).map(([name, text]) => {
    const at = columns.get(name) ?? headings.findIndex((heading) => squeezed(heading) === squeezed(name));
    if (at < 0) {
      const message = `There is no ${quoted(name)} column to choose rows by.${suggestion(name, headings)}`;
      refuse('MISSING_COLUMN', message, { file: context.file });
    }
    const wanted = keyOf(codeOf(text), context);
    const labels = labelsAt(at, headings[at] ?? name, rows, context);
    const isWanted = memoized((label) => keyOf(label, context) === wanted);
    return new Set(rows.filter((_, position) => isWanted(labels[position] ?? '')));
  });
  return chosen.length ? (row) => chosen.every((matching) => matching.has(row)) : undefined;
}

/** A filter hides rows from a workbook's owner, who may or may not mean to leave them out. */
export function warnOfHidden(items: readonly Row[], column: ColumnParser | undefined, context: TableContext): void {
  const hidden = items.filter(({ isHidden }) => isHidden);
  if (!hidden.length || context.options.hiddenRows) return;
  const amounts = hidden
    .map(({ cells }) => column?.parse(cells[column.at]))
    .filter((value) => typeof value === 'string');
  const worth = amounts.length ? `, with a total of ${totalOf(amounts).toFixed()}` : '';
  context.warnings.push({
    code: 'HIDDEN_ROWS',
    message: `Read ${counted(hidden.length, 'hidden or filtered row')}${worth}: ${firstFew(hidden.map(({ row }) => row))}.`,
    file: context.file,
    remedy: { purpose: 'To leave them out', option: 'hiddenRows', values: ['skip'] },
  });
}

/** A hidden column is often an old one. */
export function warnOfHiddenColumns(columns: readonly Column[], grid: Grid, context: TableContext): void {
  const { file, options, warnings } = context;
  for (const { field, at, heading } of columns) {
    if (!grid.hiddenColumns?.includes(at) || options.columns?.[field]) continue;
    const remedy = columnRemedy('To use another column', field);
    const message = `This column is hidden, and was read as ${field}.`;
    warnings.push({ code: 'HIDDEN_COLUMN', message, file, column: heading, remedy });
  }
}
