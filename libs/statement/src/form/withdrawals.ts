import { grouped } from '@ballast/core';
import { Cited } from '../cited';
import { linesOf } from '../layout/lines';
import { middleOf, type Page, type Row, textOf } from '../layout/page';
import { ROUNDING, Table, Unread } from '../layout/table';
import { squashed } from '../pdf/words';

export type Withdrawals = Partial<Record<keyof typeof SECTIONS, Table>>;

const SECTIONS = {
  individual: ['A', /^a?individualannuities/],
  group: ['B', /^b?groupannuities/],
  deposits: ['C', /^c?deposittypecontracts/],
} as const;

export const GENERAL_ACCOUNT = 1;
const NUMBERING = /^\(?([a-e]|[1-6])[.)](.*)/;

// prettier-ignore
const FORM = {
  captions: {
    a: 'market value adjustment', b: 'surrender', c: 'fair value', d: 'total', e: 'without adjustment',
    2: 'not subject', 3: 'gross', 4: 'ceded', 5: 'net',
  },
  totals: [['d', 'a b c'], ['3', 'd e 2'], ['5', '3 -4']],
  footed: [1, 2, 3, 4],
  across: [[4, 1, 2, 3]],
} as const;

const plain = ({ words }: Row): string => squashed(textOf(words));

/** The note's columns have names, and no numbers. */
function columnsIn(heading: readonly Row[]): number[] | undefined {
  const words = heading.flatMap((row) => row.words).sort((a, b) => a.left - b.left);
  const middles = [/^general$/i, /^guarantees$/i, /^(non-?)?guaranteed$/i, /^total$/i, /^(percent|%)/i].flatMap(
    (name) => {
      const word = words.find(({ text }) => name.test(text));
      return word ? middleOf(word) : [];
    },
  );
  return middles.length >= 4 && middles.every((middle, at) => middle > (middles[at - 1] ?? -Infinity))
    ? middles
    : undefined;
}

function sectionAt(rows: readonly Row[], start: number, letter: string): Table | undefined {
  const isNext = (row: Row): boolean => /^[A-H][.)]/.test(textOf(row.words)) && !textOf(row.words).startsWith(letter);
  const length = rows.slice(start + 1).findIndex(isNext);
  const own = rows.slice(start, length < 0 ? undefined : start + 1 + length);
  const first = own.findIndex((row) => plain(row).includes('subjecttodiscretionarywithdrawal'));
  // A company without such contracts writes "None". The tie to its reserves shows whether that is all.
  if (first < 0) return undefined;
  const page = own[0]?.page ?? 0;
  const middles = columnsIn(own.slice(0, first));
  if (!middles) throw new Unread(`On PDF page ${page}, the columns of section ${letter} are not the form’s.`);
  return new Table({ ...FORM, title: `Note 32${letter}` }, linesOf([{ rows: own.slice(first), middles }], NUMBERING), [
    page,
  ]);
}

/** The note on annuity reserves and deposits by withdrawal characteristics. */
export function readWithdrawals(pages: readonly Page[]): Withdrawals | undefined {
  const all = pages.flatMap(({ rows }) => rows);
  const start = all.findIndex((row) => /^(note)?32analysisofannuity/.test(plain(row)));
  if (start < 0) return undefined;
  const end = all.findIndex((row, at) => at > start && /^(note)?3[3-6][a-z]{7}/.test(plain(row)));
  const rows = all.slice(start, end < 0 ? undefined : end);
  return Object.fromEntries(
    Object.entries(SECTIONS).map(([name, [letter, heading]]) => {
      const at = rows.findIndex((row) => heading.test(plain(row)));
      return [name, at < 0 ? undefined : sectionAt(rows, at, letter)];
    }),
  );
}

/** Companies write this note themselves, so a section that was missed would otherwise pass for none. */
export function withdrawalsTie(note?: Withdrawals, reserves?: Table, liabilities?: Table): Withdrawals | undefined {
  if (!note || !reserves || !liabilities) return note;
  const net = Cited.sum(
    Object.values<Table | undefined>(note).flatMap((table) => table?.at('5', GENERAL_ACCOUNT) ?? []),
  );
  const held = reserves.at('0299999', 2).plus(reserves.at('0399999', 2), liabilities.at('3', 1));
  // Some companies leave a few minor reserves out of it.
  const ties = (unit: number): boolean =>
    net.times(unit).minus(held).value.abs().lte(held.value.abs().times('0.02').plus(ROUNDING));
  if (ties(1)) return note;
  if (ties(1000))
    return Object.fromEntries(
      Object.entries<Table | undefined>(note).map(([name, table]) => [name, table?.inThousands()]),
    );
  throw new Unread(
    `Its general account totals ${grouped(net.value.toFixed())}, and Exhibit 5 and the deposits total ${grouped(held.value.toFixed())}.`,
  );
}
