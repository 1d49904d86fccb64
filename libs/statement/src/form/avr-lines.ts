import type { StatedHolding } from '@ballast/book';
import type { TableForm, Total } from '../layout/table';

export type AvrPart = 'bonds' | 'mortgages' | 'commonStock' | 'realEstate';
export type AffiliateKind = 'usLife' | 'investmentAffiliate' | 'otherAffiliate';

/** A line of an AVR page that has assets on it. */
export interface AvrLine {
  readonly number: string;
  readonly keyWords: string;
  readonly part: AvrPart;
  readonly as: StatedHolding | AffiliateKind;
  /** The line whose factors Ballast applies to such assets, if it has no class for this one. */
  readonly reservedAs?: string;
}

export interface AvrComponent {
  readonly form: TableForm;
  readonly lines: readonly AvrLine[];
  /** The lines that total each of its two parts. */
  readonly partTotals: Partial<Record<AvrPart, readonly string[]>>;
}

export const AVR_COLUMNS = { balance: 4, basicContribution: 6, objective: 8, maximum: 10 };

export type Entry = readonly [keyWords: string, as: AvrLine['as'], reservedAs?: string];

/** Lines that follow each other, from a number such as 10 or 2.1. */
export function run(part: AvrPart, first: string | number, entries: readonly Entry[]): AvrLine[] {
  const [whole = '', decimal] = String(first).split('.');
  return entries.map(([keyWords, as, reservedAs], at) => ({
    number: decimal ? `${whole}.${Number(decimal) + at}` : String(Number(whole) + at),
    keyWords,
    part,
    as,
    reservedAs,
  }));
}

const QUALITIES = [
  ['1', 'highest quality'],
  ['2', 'high quality'],
  ['3', 'medium quality'],
  ['4', 'low quality'],
  ['5', 'lower quality'],
  ['6', 'near default'],
] as const;

export const byQuality = (as: StatedHolding): Entry[] =>
  QUALITIES.map(([designation, keyWords]) => [keyWords, { ...as, designation }]);

export const byCategory = (kind: string, as: StatedHolding): Entry[] =>
  (['CM1', 'CM2', 'CM3', 'CM4', 'CM5'] as const).map((mortgageCategory) => [
    `${kind} ${mortgageCategory}`,
    { ...as, mortgageCategory },
  ]);

export function componentOf(
  name: 'default' | 'equity',
  lines: readonly AvrLine[],
  totals: readonly Total[],
  partTotals: AvrComponent['partTotals'],
): AvrComponent {
  const form: TableForm = {
    title: `AVR ${name} component`,
    headings: [/^assetvaluationreserve/, name === 'default' ? /^defaultcomponent$/ : /^equityandotherinvestedasset/],
    none: new RegExp(`assetvaluationreserve\\w*${name}`),
    columns: 10,
    captions: {
      ...Object.fromEntries(lines.map(({ number, keyWords }) => [number, keyWords])),
      ...Object.fromEntries(totals.map(([number]) => [number, 'total'])),
    },
    totals,
    footed: [1, ...Object.values(AVR_COLUMNS)],
    across: [[AVR_COLUMNS.balance, 1, 2, 3]],
  };
  return { form, lines, partTotals };
}

// prettier-ignore
export const ROLL_FORWARD: TableForm = {
  title: 'Asset Valuation Reserve',
  headings: [/^assetvaluationreserve$/, /^defaultcomponentequitycomponent$/],
  columns: 7,
  captions: {
    1: 'prior year', 2: 'realized general', 3: 'realized separate', 4: 'unrealized general', 5: 'unrealized separate',
    6: 'credited', 7: 'basic contribution', 8: 'accumulated', 9: 'maximum', 10: 'objective', 11: '20',
    12: 'before transfers', 13: 'transfers', 14: 'voluntary', 15: 'adjustment', 16: 'current year',
  },
  totals: [['8', '1..5 -6 7'], ['12', '8 11'], ['16', '12 13..15']],
  footed: [1, 2, 3, 4, 5, 6, 7],
  across: [[3, 1, 2], [6, 4, 5], [7, 3, 6]],
};
