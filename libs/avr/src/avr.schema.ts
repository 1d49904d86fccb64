import { field } from '@ballast/core';
import type * as z from 'zod';

const part = {
  priorReserve: field.amount('The reserve at the prior year-end (line 1).'),
  realizedGains: field.signedAmount('Realized gains net of tax, in the general and separate accounts (lines 2 and 3).'),
  unrealizedGains: field.signedAmount('Unrealized gains net of deferred tax, in both accounts (lines 4 and 5).'),
  creditedGains: field.signedAmount('Gains credited to contracts, which are deducted (line 6).'),
  transfers: field.signedAmount(
    'Transfers in from other parts (line 13). If no part has any, an excess over the maximum goes to the sister part.',
  ),
  voluntaryContribution: field.amount('A voluntary contribution (line 14).'),
  otherAssets: field.group('On assets that are not among the holdings, such as separate accounts and replications.', {
    basicContribution: field.signedAmount('Their basic contribution.'),
    objective: field.signedAmount('Their reserve objective.'),
    maximum: field.signedAmount('Their maximum reserve.'),
  }),
};

export const avrSchema = field.group('The roll-forward of the asset valuation reserve, by part.', {
  bonds: field.group('Bonds, preferred stock, short-term investments and derivatives.', part),
  mortgages: field.group('Mortgage loans.', part),
  commonStock: field.group('Common stock.', part),
  realEstate: field.group('Real estate and other invested assets.', part),
});

export type AvrInput = z.infer<typeof avrSchema>;
export type Part = keyof AvrInput;

/** Each part has a sister in the same component, default or equity. */
export const PARTS: Readonly<Record<Part, { readonly title: string; readonly sister: Part }>> = {
  bonds: { title: 'Bonds and preferred stock', sister: 'mortgages' },
  mortgages: { title: 'Mortgages', sister: 'bonds' },
  commonStock: { title: 'Common stock', sister: 'realEstate' },
  realEstate: { title: 'Real estate and other assets', sister: 'commonStock' },
};

export const PART_NAMES = Object.keys(PARTS) as Part[];

export const byPart = <T>(valueOf: (part: Part) => T): Record<Part, T> =>
  Object.fromEntries(PART_NAMES.map((name) => [name, valueOf(name)])) as Record<Part, T>;

export const isRolledForward = (avr: AvrInput): boolean =>
  PART_NAMES.some((name) => avr[name]?.priorReserve !== undefined);
