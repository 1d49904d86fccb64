import { codeOf } from './cells/cell';
import { SCALES } from './cells/numbers';
import type { ColumnParser } from './column-parsers';
import { absolute, type AmountColumn } from './columns/amount-column';
import { type Row, rowWith } from './grid';
import { belowGrandTotal, groupRows } from './group-rows';
import type { TableContext } from './layout';
import { parseAmounts } from './parse-columns';
import { DOLLAR, type Entry, type Run, runsOf, unitsOf } from './runs';
import { cellAt } from './scan/scanned-row';
import type { TableRow } from './sort-rows';

export interface TotalRow extends Row {
  readonly amount?: string;
  /** The rows that it is the total of, or is within 1% of. */
  readonly run?: Pick<Run, 'from' | 'to'>;
  readonly addsUp: boolean;
  /** It stands right below another total, so it has no rows of its own. */
  readonly followsTotal: boolean;
}

interface Columns {
  readonly amount?: ColumnParser;
  /** The place of the column that says what kind of item a row is. */
  readonly kind?: number;
  /** The places of the columns that grade it. */
  readonly grades: readonly number[];
  readonly hasDetails: boolean;
  readonly hasNames: boolean;
}

interface Rows {
  readonly rows: readonly TableRow[];
  readonly notes: readonly Row[];
  /** Those that an option leaves out, which totals still count. */
  readonly skipped: readonly Row[];
}

const NEARLY = 100n;

/** Whether a row could be the total of a run, or without one, of any. */
function totalTest(rows: readonly TableRow[], { kind = -1, grades, hasDetails, hasNames }: Columns) {
  const places = new Map(rows.map(({ row }, at) => [row, at]));
  return (row: number, run?: Run): boolean => {
    const own = rows[places.get(row) ?? -1];
    if (!run) return hasNames && !hasDetails && !own?.isItem;
    // A group may show its members' average grade.
    return [kind, ...(run.members === 1 ? grades : [])].every((at) => {
      const code = codeOf(own && cellAt(own, at));
      const members = code ? rows.slice(places.get(run.from), (places.get(run.to) ?? 0) + 1) : [];
      return members.every((member) => [code, ''].includes(codeOf(cellAt(member, at))));
    });
  };
}

function entriesOf(rows: readonly TableRow[], amounts: AmountColumn | undefined, notes: readonly Row[]): Entry[] {
  // Where every row is a total, as in a collapsed outline, those of a class are the data.
  const isCollapsed = rows.every(({ total }) => total && total !== 'bare' && total !== 'namesake');
  let note = 0;
  return rows.map(({ row, total }, at) => {
    const before = note;
    while ((notes[note]?.row ?? Infinity) < row) note += 1;
    const amount = amounts?.at(at);
    return {
      row,
      amount: amount === undefined ? undefined : unitsOf(amount),
      total: isCollapsed && total === 'ofClass' ? undefined : total,
      followsNote: note > before,
    };
  });
}

/** A namesake with one member is a total if its fellows are: one of them has several members, or every one adds up. */
function runsWithNamesakes(entries: readonly Entry[], unit: bigint): Map<number, Run> {
  const namesakes = entries.filter(({ total }) => total === 'namesake');
  if (namesakes.length > 1) {
    const trusting = entries.map((entry): Entry =>
      entry.total === 'namesake' ? { ...entry, total: 'likely' } : entry,
    );
    const runs = runsOf(trusting, unit);
    const members = namesakes.map(({ row }) => runs.get(row)?.members ?? 0);
    if (members.every(Boolean) || members.some((count) => count > 1)) return runs;
  }
  return entries.some(({ total }) => total) ? runsOf(entries, unit) : new Map<number, Run>();
}

/** Takes the total rows out, once each is shown to be one. */
export function withoutTotals(
  { rows, notes, skipped }: Rows,
  columns: Columns,
  { file, faults, layout }: TableContext,
): { items: readonly TableRow[]; totals: TotalRow[] } {
  const mayHaveGroups = Boolean(layout.classifies) && !columns.hasDetails;
  if (!mayHaveGroups && !rows.some(({ total }) => total)) return { items: rows, totals: [] };
  const amounts = columns.amount && parseAmounts(rows, columns.amount);
  const unit = DOLLAR * BigInt(SCALES[columns.amount?.amountsIn ?? 'dollars']);
  const marked = entriesOf(rows, amounts, notes);
  const mayTotal = totalTest(rows, columns);
  const groups = groupRows(marked, unit, mayTotal);
  const entries = marked.map((entry): Entry => {
    if (groups.totals.has(entry.row)) return { ...entry, total: 'labeled' };
    return entry.total === 'possible' || entry.total === 'bare' ? { ...entry, total: undefined } : entry;
  });
  const runs = runsWithNamesakes(entries, unit);

  const ambiguous = (all: readonly number[], message: string, option: 'skipRows' | 'keepRows'): void => {
    const purpose = `To ${option === 'skipRows' ? 'leave out' : 'count'} ${all.length > 1 ? `these ${all.length} rows` : 'the row'}`;
    faults.add('AMBIGUOUS_TOTAL', message, { file, row: all[0], remedy: { purpose, option, values: [all.join(',')] } });
  };
  if (groups.uncertain.length) {
    const uncertain = groups.uncertain.toSorted((a, b) => a - b);
    ambiguous(uncertain, 'The row equals the sum of others, so it could be their subtotal.', 'skipRows');
    ambiguous(uncertain, 'It could also equal that sum by chance.', 'keepRows');
  }
  const strays = belowGrandTotal(marked, runs, mayTotal).filter((row) => !groups.totals.has(row));
  if (strays.length && !groups.uncertain.length) {
    ambiguous(strays, 'The row is below the total and has no identifier, so it could be a note.', 'skipRows');
    ambiguous(strays, 'It could also be an item that the total leaves out.', 'keepRows');
  }

  const items: TableRow[] = [];
  const totals: TotalRow[] = [];
  let open: { from: number; to: number; sum: bigint } | undefined;
  rows.forEach((tableRow, at) => {
    const { row, total, amount = 0n } = entries[at] ?? { row: 0 };
    const run = runs.get(row);
    const isNear = open && absolute(open.sum - amount) * NEARLY <= absolute(amount);
    if (run || total === 'labeled' || (total === 'ofClass' && isNear)) {
      const start = totals.at(-1)?.row ?? 0;
      const isCut = skipped.some((one) => one.row > start && one.row < row);
      const addsUp = Boolean(run) || groups.totals.has(row) || amount === 0n;
      totals.push(
        rowWith(tableRow, {
          amount: amounts?.at(at),
          run: run ?? (isNear || isCut ? open : undefined),
          addsUp,
          followsTotal: !open,
        }),
      );
      open = undefined;
    } else if (total === 'ofClass') {
      ambiguous([row], 'The row is labeled as a total, but is not the total of the rows beside it.', 'skipRows');
      ambiguous([row], 'It could also be an item with that name.', 'keepRows');
    } else {
      items.push(tableRow);
      open = { from: open?.from ?? row, to: row, sum: (open?.sum ?? 0n) + amount };
    }
  });
  return { items, totals };
}
