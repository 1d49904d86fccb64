import { counted, firstFew, quoted, refuse, suggestion, totalOf } from '@ballast/core';
import { codeOf, squeezed } from './cells/cell';
import { parseDate } from './cells/dates';
import type { ColumnParser } from './column-parsers';
import type { Row } from './grid';
import type { TableContext } from './layout';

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

/** Whether a row has the texts that the `where` option asks for. Each must be asked about once, in order. */
export function meetsWhere(
  headings: readonly string[],
  columns: ReadonlyMap<string, number>,
  context: TableContext,
): (row: Row) => boolean {
  const tests = Object.entries(context.options.where ?? {}).map(([name, text]) => {
    const at = columns.get(name) ?? headings.findIndex((heading) => squeezed(heading) === squeezed(name));
    if (at < 0) {
      const message = `No column is headed ${quoted(name)}, so rows cannot be chosen by it.${suggestion(name, headings)}`;
      refuse('MISSING_COLUMN', message, { file: context.file });
    }
    return { at, wanted: keyOf(codeOf(text), context), above: '' };
  });
  return ({ cells }) => {
    for (const test of tests)
      test.above = codeOf(cells[test.at]) || (context.options.blankLabels === 'repeat' ? test.above : '');
    return tests.every(({ above, wanted }) => keyOf(above, context) === wanted);
  };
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
