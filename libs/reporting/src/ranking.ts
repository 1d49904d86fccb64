import { Decimal, type DecimalText, quoted, refuse } from '@ballast/core';
import type { Store } from '@ballast/store';
import { compare, type ComparisonCell, type ComparisonRow, type DatedQuestion } from './comparison';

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

type RankQuestion = Omit<DatedQuestion, 'keys'> & {
  readonly key: string;
  readonly where?: readonly Condition[] | null;
  readonly ascending?: boolean | null;
};

function meets(condition: Condition, value: DecimalText): boolean {
  return BOUNDS.every((bound) => !condition[bound] || new Decimal(value)[TESTS[bound]](condition[bound]));
}

/** Ranks and statistics are among all the peers. A screen only chooses which of them are listed. */
export async function rank(store: Store, { key, where, ascending, ...question }: RankQuestion): Promise<Ranking> {
  const conditions = where ?? [];
  for (const condition of conditions) {
    if (!BOUNDS.some((bound) => condition[bound]))
      refuse('INVALID_VALUE', `The condition on ${quoted(condition.key)} has no bound.`);
  }
  const {
    rows: [row],
    companies,
  } = await compare(store, {
    ...question,
    companies: question.companies && [...new Set(question.companies)],
    keys: [key],
  });
  if (!row) throw new Error('A comparison has a row for each key.');
  const screens = conditions.length
    ? await compare(store, {
        ...question,
        companies: companies.map(({ id }) => id),
        per: null,
        keys: conditions.map((condition) => condition.key),
      })
    : undefined;

  const ranked: ComparisonCell[] = [];
  const unscreened: ComparisonCell[] = [];
  row.cells.forEach((cell, at) => {
    const tested = conditions.map((condition, index) => ({ condition, found: screens?.rows[index]?.cells[at] }));
    if (tested.some(({ condition, found }) => found?.value && !meets(condition, found.value))) return;
    const gap = tested.find(({ found }) => !found?.value);
    if (gap) unscreened.push({ ...cell, missing: `${gap.condition.key} has no value. ${gap.found?.missing ?? ''}` });
    else ranked.push(cell);
  });
  // A rank is worked out each time that it is read.
  const placed = ranked.map((cell) => ({ cell, place: cell.rank }));
  const order = ({ place }: (typeof placed)[number]): number =>
    place === null ? Number.MAX_SAFE_INTEGER : ascending ? -place : place;
  return { ...row, ranked: placed.sort((a, b) => order(a) - order(b)).map(({ cell }) => cell), unscreened };
}
