import type { Portfolio } from '@ballast/book';
import { constant, type Figure, ifBelow, line, min, missing, NONE, percentInput, quotient, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { filingPath } from '../schema/paths';
import { ROUNDING, signedDollars } from '../statement-amounts';
import { heldOfKind, MODCO_KINDS, type ModcoKind } from './kinds';

export type Side = 'ceded' | 'assumed';

/** What an amount for modco rests on. `marked` are the holdings on that side, if the kind has any. */
export type Basis =
  | { readonly method: 'none' }
  | { readonly method: 'stated'; readonly marked?: Portfolio }
  | { readonly method: 'holdings'; readonly marked: Portfolio }
  | { readonly method: 'share'; readonly share: Figure; readonly note: string };

type Inputs = Pick<Context, 'naic' | 'rules' | 'portfolio' | 'assumed'>;
type Stated = Partial<Record<'rbcCeded' | 'rbcAssumed' | 'cededCarryingValue' | 'cededPercent', string>>;

/** A basis that the filing gives, with how a message names it. */
interface Offer {
  readonly name: string;
  readonly basis: () => Basis;
}

function shareByCarryingValue(
  context: Inputs,
  kind: Exclude<ModcoKind, 'separateAccounts' | 'offBalanceSheet'>,
): Figure {
  const { assets, page } = MODCO_KINDS[kind];
  const path = `modco.${kind}.cededCarryingValue` as const;
  const ceded = amountAt(context, path, `Carrying value of ${assets} ceded`);
  const parts = heldOfKind(context.portfolio, kind, context.rules).filter((part) => part.size || part.absence);
  const held = line(
    `Carrying value of ${assets} held`,
    page,
    sum(...parts.map((part) => part.total(`Held: ${assets}`))),
  );
  if (held.value && ceded.value?.gt(held.value.plus(ROUNDING))) {
    const reason = `${filingPath(path)} is ${signedDollars(ceded.value)}, and the ${assets} held total only ${signedDollars(held.value)}.`;
    return missing(`Share of ${assets} ceded`, reason, 'ratio');
  }
  const share = ifBelow(NONE, held, min(quotient(ceded, held), constant(1)), constant(0));
  return line(`Share of ${assets} ceded`, page, share, { unit: 'ratio' });
}

/** In order of precedence. */
export function offersFor(context: Inputs, kind: ModcoKind, side: Side): Offer[] {
  const { naic, portfolio, assumed, rules } = context;
  const { assets, classes } = MODCO_KINDS[kind];
  const stated: Stated = naic.modco?.[kind] ?? {};
  const onSide = side === 'ceded' ? portfolio.where({ heldAs: ['ceded'] }) : assumed;
  const marked = heldOfKind(onSide, kind, rules).some(({ hasValue }) => hasValue) ? onSide : undefined;
  const offers: Offer[] = [];

  const rbc = side === 'ceded' ? 'rbcCeded' : 'rbcAssumed';
  if (stated[rbc] !== undefined)
    offers.push({ name: filingPath(`modco.${kind}.${rbc}`), basis: () => ({ method: 'stated', marked }) });
  if (
    side === 'ceded' &&
    stated.cededCarryingValue !== undefined &&
    kind !== 'separateAccounts' &&
    kind !== 'offBalanceSheet'
  ) {
    const name = filingPath(`modco.${kind}.cededCarryingValue`);
    const note = `pro rata, from ${name}`;
    offers.push({ name, basis: () => ({ method: 'share', share: shareByCarryingValue(context, kind), note }) });
  }
  if (marked) offers.push({ name: `the holdings marked ${side}`, basis: () => ({ method: 'holdings', marked }) });

  const percent = stated.cededPercent ?? (classes.length ? naic.modco?.cededPercent : undefined);
  if (side === 'ceded' && percent !== undefined) {
    const isOwn = stated.cededPercent !== undefined;
    const name = filingPath(isOwn ? `modco.${kind}.cededPercent` : 'modco.cededPercent');
    const share = percentInput(`Share of ${isOwn ? assets : 'invested assets'} ceded`, name, percent);
    offers.push({ name, basis: () => ({ method: 'share', share, note: `pro rata, from ${name}` }) });
  }
  return offers;
}

export const basisOf = (context: Inputs, kind: ModcoKind, side: Side): Basis =>
  offersFor(context, kind, side)[0]?.basis() ?? { method: 'none' };

/** The assets whose charge is not passed to a reinsurer holding by holding. Only they can earn a hedging credit. */
export const retained = (context: Inputs, kind: ModcoKind): Portfolio =>
  basisOf(context, kind, 'ceded').method === 'holdings'
    ? context.portfolio.where({ heldAs: [null, 'own'] })
    : context.portfolio;

/** The holdings marked assumed, if they are what is charged. */
export const assumedByHolding = (context: Inputs, kind: ModcoKind): Portfolio[] =>
  basisOf(context, kind, 'assumed').method === 'holdings' ? [context.assumed] : [];
