import { addsUp, DOLLAR, type Entry, type Run, runsOf } from './runs';

/** What a table's rows show about those that do not say whether they are totals. */
interface Verdict {
  readonly totals: ReadonlySet<number>;
  /** Rows that add up, perhaps by chance. */
  readonly uncertain: readonly number[];
}

const isUndecided = ({ total }: Entry): boolean => total === 'possible' || total === 'bare';
const sumOf = (entries: readonly Entry[]): bigint => entries.reduce((sum, { amount = 0n }) => sum + amount, 0n);

/** Round amounts often add up by chance. One with five or more digits of its own does not. */
const isDistinctive = (amount = 0n): boolean => String(amount / (DOLLAR / 100n)).replace(/^-|0+$/g, '').length >= 5;

/** Whether a row lies in any of the runs. Rows must be asked for in order. */
function coverageBy(runs: Iterable<Run>): (row: number) => boolean {
  const sorted = [...runs].sort((a, b) => a.from - b.from);
  let [next, reach] = [0, 0];
  return (row) => {
    for (let run = sorted[next]; run && run.from <= row; run = sorted[(next += 1)]) reach = Math.max(reach, run.to);
    return row <= reach;
  };
}

/** The rows that head groups, if the entries are nothing but groups, each below a row that is its sum. */
function headsOf(entries: readonly Entry[]): Entry[] {
  const heads: Entry[] = [];
  let [owed, members, several, isTelling] = [0n, 0, 0, false];
  for (const entry of entries) {
    if (owed === 0n) [owed, members] = [heads[heads.push(entry) - 1]?.amount ?? 0n, 0];
    else [owed, members] = [owed - (entry.amount ?? 0n), members + 1];
    if (owed < 0n) return [];
    if (owed !== 0n || members < 2) continue;
    several += 1;
    isTelling ||= isDistinctive(heads.at(-1)?.amount);
  }
  return owed === 0n && several >= (isTelling || (heads.length === 1 && members > 3) ? 1 : 2) ? heads : [];
}

/** Where group rows look like any other, only the arithmetic of the whole table shows them. */
function unmarkedGroups(entries: readonly Entry[]): Entry[] {
  const rows = entries.filter(({ amount, total }) => amount && (!total || total === 'possible' || total === 'bare'));
  for (const [top, ...rest] of rows.length > 2 ? [rows, rows.toReversed()] : []) {
    if (!top) continue;
    const inner = headsOf(rest);
    if (inner.length && sumOf(inner) === top.amount) return [top, ...inner];
    const heads = headsOf([top, ...rest]);
    if (heads.length) return heads;
  }
  return [];
}

/** Decides the rows that only lack what items have, or have a group's name. `mayTotal` says if a row could total a run. */
export function groupRows(
  entries: readonly Entry[],
  unit: bigint,
  mayTotal: (row: number, run?: Run) => boolean,
): Verdict {
  const totals = new Set<number>();
  const uncertain: number[] = [];
  const settle = (rows: readonly Entry[], isSure: boolean): void => {
    for (const { row } of rows) {
      if (isSure) totals.add(row);
      else uncertain.push(row);
    }
  };

  // A total that counts a row in shows it to be an item.
  const asItems = entries.map((entry) => (isUndecided(entry) ? { ...entry, total: undefined } : entry));
  const stated = asItems.some(({ total }) => total) ? runsOf(asItems, unit) : new Map<number, Run>();
  const isCounted = coverageBy([...stated.values()].filter(({ members }) => members > 1));
  const open = entries.map((entry, at) =>
    isUndecided(entry) && (isCounted(entry.row) || !entry.amount) ? (asItems[at] ?? entry) : entry,
  );
  const candidates = open.filter(isUndecided);
  const items = open.filter(({ total, amount }) => !total && amount);

  const runs = candidates.length ? runsOf(open, unit) : new Map<number, Run>();
  const matched = candidates.filter(({ row }) => {
    const run = runs.get(row);
    return run && mayTotal(row, run);
  });
  const several = matched.filter(({ row }) => (runs.get(row)?.members ?? 0) > 1);
  const isCovered = coverageBy(matched.flatMap(({ row }) => runs.get(row) ?? []));
  const coversAll = items.length > 0 && items.every(({ row }) => isCovered(row));
  const isTelling = ({ total, amount }: Entry): boolean => total === 'possible' || isDistinctive(amount);

  if (coversAll && matched.length > 1 && (several.length || matched.length === candidates.length))
    settle(matched, true);
  else if (several.length && (matched.length * 2 >= candidates.length || coversAll))
    settle(matched, several.some(isTelling));
  else if (several.length) {
    // Most such rows are items, so these may be too. A group's name with a distinctive sum is still a total.
    settle(
      several.filter(({ total, amount }) => total === 'possible' && isDistinctive(amount)),
      true,
    );
    settle(
      several.filter(({ total, amount }) => (total === 'possible') !== isDistinctive(amount)),
      false,
    );
  }

  // A summary, or subtotals that were sorted away from their members, counts every item once more.
  const rest = candidates.filter(({ row }) => !totals.has(row) && !uncertain.includes(row));
  const whole = sumOf(items);
  const repeatsAll = [1n, 2n, 3n].some((times) => addsUp(sumOf(rest), whole * times, entries.length, unit, false));
  if (rest.length > 1 && items.length > 1 && repeatsAll) settle(rest, isDistinctive(whole) || rest.every(isTelling));

  if (!totals.size && !uncertain.length) {
    const heads = stated.size ? [] : unmarkedGroups(open).filter(({ row }) => mayTotal(row));
    settle(
      heads,
      heads.some(({ amount }) => isDistinctive(amount)),
    );
  }
  return { totals, uncertain };
}

/** The rows that lack what items have, and trail the total of all above them, as accrued interest or net assets do. */
export function belowGrandTotal(
  entries: readonly Entry[],
  runs: ReadonlyMap<number, Run>,
  mayTotal: (row: number, run?: Run) => boolean,
): number[] {
  const lastItem = entries.findLastIndex(({ total }) => !total);
  const first = entries.find(({ total }) => !total)?.row ?? 0;
  const below = entries.slice(lastItem + 1);
  const at = below.findIndex(({ row, total }) => total === 'labeled' && (runs.get(row)?.from ?? Infinity) <= first);
  const [grand, ...rest] = at < 0 ? [] : below.slice(at);
  const run = grand && runs.get(grand.row);
  const isAccountedFor = ({ row, total, followsNote }: Entry): boolean =>
    followsNote || (total === 'labeled' && (runs.get(row)?.to ?? 0) > (grand?.row ?? 0));
  if (!run || rest.some(isAccountedFor)) return [];
  return rest.filter((entry) => isUndecided(entry) && entry.amount && mayTotal(entry.row, run)).map(({ row }) => row);
}
