import { Decimal, type DecimalText, quoted, refuse } from '@ballast/core';
import type { ComparisonCell, ComparisonRow } from './comparison';

const TESTS = { below: 'lt', atMost: 'lte', above: 'gt', atLeast: 'gte' } as const;
type Bound = keyof typeof TESTS;
const BOUNDS = Object.keys(TESTS) as Bound[];

export type Condition = { readonly key: string } & Readonly<Partial<Record<Bound, DecimalText | null>>>;

export interface Ranking extends ComparisonRow {
  /** The companies that pass the screen, in order. Those without the figure come last. */
  readonly ranked: readonly ComparisonCell[];
  /** Those that the screen could neither pass nor fail, with the reason. */
  readonly unscreened: readonly ComparisonCell[];
}

interface RankOptions {
  readonly ascending?: boolean | null;
  readonly conditions?: readonly Condition[];
  /** Each condition's figure, for the same companies in the same order. */
  readonly conditionRows?: readonly ComparisonRow[];
}

export function requireBounds(conditions: readonly Condition[]): void {
  for (const condition of conditions) {
    if (!BOUNDS.some((bound) => condition[bound]))
      refuse('INVALID_VALUE', `The condition on ${quoted(condition.key)} has no bound.`);
  }
}

function meets(condition: Condition, value: DecimalText): boolean {
  return BOUNDS.every((bound) => {
    const limit = condition[bound];
    return !limit || new Decimal(value)[TESTS[bound]](limit);
  });
}

function inOrder(cells: readonly ComparisonCell[], ascending: boolean): ComparisonCell[] {
  const direction = ascending ? -1 : 1;
  // A rank is computed each time that it is read, so it is read once.
  const placed = cells.map((cell) => {
    const { rank } = cell;
    return { cell, place: rank === null ? Number.MAX_SAFE_INTEGER : direction * rank };
  });
  return placed.sort((a, b) => a.place - b.place).map(({ cell }) => cell);
}

/** Ranks and statistics are among all the peers. A screen only chooses which of them are listed. */
export function rankingOf(
  row: ComparisonRow,
  { ascending, conditions = [], conditionRows = [] }: RankOptions,
): Ranking {
  const passed: ComparisonCell[] = [];
  const unscreened: ComparisonCell[] = [];
  row.cells.forEach((cell, position) => {
    const tests = conditions.map((condition, index) => ({ condition, found: conditionRows[index]?.cells[position] }));
    const fails = tests.some(({ condition, found }) => found?.value && !meets(condition, found.value));
    if (fails) return;
    const gap = tests.find(({ found }) => !found?.value);
    if (gap) unscreened.push({ ...cell, missing: `${gap.condition.key} has no value. ${gap.found?.missing ?? ''}` });
    else passed.push(cell);
  });
  return { ...row, ranked: inOrder(passed, ascending ?? false), unscreened };
}
