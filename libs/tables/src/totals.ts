import { ZERO } from '@ballast/core';
import { SCALES } from './cells/numbers';
import type { ColumnParser } from './column-parsers';
import type { TableContext } from './layout';
import type { TableRow } from './sort-rows';

class RunningTotal {
  sum = ZERO;
  private count = 0;
  /** Where a total could start counting: the top of the file, and each earlier total. */
  private readonly starts = [{ sum: ZERO, count: 0 }];

  add(amount: string): void {
    this.sum = this.sum.plus(amount);
    this.count += 1;
  }

  /** Whether the amount is that of a run of at least `least` rows ending here, allowing for each row's rounding. */
  endsRun(amount: string, least: number, rounding: number): boolean {
    return (
      this.starts.findLast(
        ({ sum, count }) =>
          this.count - count >= least &&
          this.sum
            .minus(sum)
            .minus(amount)
            .abs()
            .lte(rounding * Math.sqrt(this.count - count)),
      ) !== undefined
    );
  }

  mark(): void {
    this.starts.push({ sum: this.sum, count: this.count });
  }
}

/** Takes the total rows out, once each is shown to be one. */
export function withoutTotals(
  rows: readonly TableRow[],
  column: ColumnParser | undefined,
  { file, faults, warnings }: TableContext,
) {
  if (!rows.some(({ total }) => total)) return { items: rows, totals: [] };
  // Where every row is a total, as in a collapsed outline, those of a class are the data.
  const isCollapsed = rows.every(({ total }) => total);
  const running = new RunningTotal();
  const items: TableRow[] = [];
  const totals: TableRow[] = [];
  const unmatched: { row: number; amount: string }[] = [];

  for (const row of rows) {
    const value = column?.parse(row.cells[column.at]);
    const amount = typeof value === 'string' ? value : undefined;
    const total = isCollapsed && row.total === 'ofClass' ? undefined : row.total;
    // One row of the same amount is too little to go on, unless the row itself says that it is a total.
    const least = total === 'possible' ? 2 : 1;
    const rounding = total === 'possible' ? 0 : SCALES[column?.amountsIn ?? 'dollars'];
    const closes = total !== undefined && amount !== undefined && running.endsRun(amount, least, rounding);
    if (closes || total === 'labeled') {
      totals.push(row);
      running.mark();
      if (!closes && amount !== undefined && amount !== '0') unmatched.push({ row: row.row, amount });
    } else if (total === 'ofClass') {
      const message =
        'The row is labeled as a total, but is not the total of the rows above it. Remove it, or change the label if it is not a total.';
      faults.add('AMBIGUOUS_TOTAL', message, { file, row: row.row });
    } else {
      items.push(row);
      running.add(amount ?? '0');
    }
  }
  for (const { row, amount } of unmatched.filter((total) => !running.sum.eq(total.amount)).slice(0, 10)) {
    const message = `This total of ${amount} was left out, but matches no run of rows above it. All the rows add up to ${running.sum.toFixed()}.`;
    warnings.push({ code: 'TOTAL_DIFFERS', message, file, row, column: column?.heading });
  }
  return { items, totals };
}
