import { absolute } from './columns/amount-column';
import type { TotalKind } from './total-kinds';

/** A row, for finding which others add up to it. */
export interface Entry {
  readonly row: number;
  /** In ten-thousandths of a dollar. Absent if the cell is blank or cannot be read. */
  readonly amount?: bigint;
  readonly total?: TotalKind;
  /** A heading or a note stands between it and the row before. */
  readonly followsNote: boolean;
}

/** The rows from one number to another, of which `members` have an amount. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly members: number;
}

export const DOLLAR = 10_000n;
const MAX_STARTS_TRIED = 500;

export function unitsOf(amount: string): bigint {
  const [whole = '', fraction = ''] = amount.split('.');
  return BigInt(whole + fraction.padEnd(4, '0').slice(0, 4));
}

/** A row whose own cells say little counts only from a break in the table, as any few rows can add up by chance. */
const isWeak = (total: TotalKind): boolean => total === 'possible' || total === 'bare';

/** Whether a sum of rows is an amount, allowing for each row's rounding to `unit`. */
export function addsUp(sum: bigint, amount: bigint, count: number, unit: bigint, isStated: boolean): boolean {
  const rounding = (unit * BigInt(Math.round(Math.sqrt(count) * 100))) / 100n;
  const share = absolute(amount) / 5000n;
  return absolute(sum - amount) <= BigInt(count) + (isStated || rounding < share ? rounding : share);
}

interface Point {
  readonly sum: bigint;
  readonly count: number;
  readonly members: number;
  /** The first row counted from here. */
  next?: number;
}

/** The run that each total closes, reading in one direction. A row that closes none is counted, unless it is labeled. */
function closedRuns(entries: readonly Entry[], isUpward: boolean, unit: bigint): Map<number, Run> {
  const runs = new Map<number, Run>();
  let here: Point = { sum: 0n, count: 0, members: 0 };
  const breaks = [here];
  const bySum = new Map([[here.sum, here]]);
  let last = 0;

  function startOf(amount: bigint, total: TotalKind): Point | undefined {
    const least = total === 'namesake' ? 2 : 1;
    const fits = (start: Point): boolean =>
      here.count - start.count >= least &&
      addsUp(here.sum - start.sum, amount, here.count - start.count, unit, total === 'labeled' || total === 'ofClass');
    const atBreak = breaks.slice(-MAX_STARTS_TRIED).findLast(fits) ?? breaks.slice(0, 1).find(fits);
    if (atBreak || isWeak(total)) return atBreak;
    const anywhere = bySum.get(here.sum - amount);
    return anywhere && fits(anywhere) ? anywhere : undefined;
  }

  const markBreak = () => breaks.at(-1) !== here && breaks.push(here);
  for (const { row, amount, total, followsNote } of isUpward ? entries.toReversed() : entries) {
    if (followsNote && !isUpward) markBreak();
    const start = total && amount ? startOf(amount, total) : undefined;
    if (start) {
      const [from, to] = isUpward ? [last, start.next ?? last] : [start.next ?? last, last];
      runs.set(row, { from, to, members: here.members - start.members });
    } else if (total !== 'labeled') {
      here.next = last = row;
      here = { sum: here.sum + (amount ?? 0n), count: here.count + 1, members: here.members + (amount ? 1 : 0) };
      bySum.set(here.sum, here);
    }
    if (total || (followsNote && isUpward)) markBreak();
  }
  return runs;
}

/** The run that each total adds up, by the total's row. Totals may stand below their members, above them, or both. */
export function runsOf(entries: readonly Entry[], unit: bigint): Map<number, Run> {
  const [below, above] = [closedRuns(entries, false, unit), closedRuns(entries, true, unit)];
  const weight = (runs: Map<number, Run>): number =>
    [...runs.values()].reduce((sum, { members }) => sum + Math.min(members, 2), 0);
  const isAbove = weight(above) > weight(below) || (weight(above) === weight(below) && Boolean(entries[0]?.total));
  const runs = isAbove ? above : below;
  if (!entries.some(({ row, total }) => total && !runs.has(row))) return runs;

  // A grand total may stand on the other side. Those found so far only mark breaks.
  const rest = entries.map((entry): Entry =>
    runs.has(entry.row) ? { ...entry, amount: undefined, total: 'labeled' } : entry,
  );
  return new Map([...closedRuns(rest, !isAbove, unit), ...runs]);
}
