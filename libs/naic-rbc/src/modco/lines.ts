import type { Portfolio } from '@ballast/book';
import { difference, type Figure, ifBelow, line, NONE, product, quotient, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { filingPath } from '../schema/paths';
import { basisOf, retained, type Side } from './basis';
import { MODCO_KINDS, type ModcoKind } from './kinds';
import { renamer } from './renamed';

/** A page's charges, as modco needs them. */
interface Charges<Lines> {
  readonly own: Lines;
  /** The RBC that the ceded line is deducted from. */
  rbcOf(lines: Lines): Figure;
  /** The same lines for other holdings. Absent if the page charges none. */
  linesOf?(context: Context, side: Side): Lines;
  /** A factor is an average over the holdings, so that some of them do not have a charge of their own. */
  readonly isAveraged?: boolean;
}

/** The charges that pass to or from reinsurers. */
export interface Transfer<Lines> {
  readonly total: Figure;
  readonly isComputed: boolean;
  /** The total is stated, and marked holdings show what it is made of. */
  readonly isItemized?: boolean;
  /** The part that passes of any amount that adds up over the holdings. A stated total is shared pro rata. */
  partOf(amountIn: (lines: Lines) => Figure): Figure;
}

export type Transfers<Lines> = Readonly<Record<Side, Transfer<Lines>>>;

const SIDES = {
  ceded: { key: 'rbcCeded', name: 'Ceded', effect: 'Reduction', offset: 0 },
  assumed: { key: 'rbcAssumed', name: 'Assumed', effect: 'Increase', offset: 1 },
} as const;

/** Reads amounts off the page's lines as they are for the marked holdings. */
function onMarked<Lines>(context: Context, kind: ModcoKind, side: Side, marked: Portfolio, charges: Charges<Lines>) {
  const isRest = side === 'ceded' && charges.isAveraged;
  const lines = charges.linesOf?.(
    {
      ...context,
      portfolio: isRest ? retained(context, kind) : marked,
      naic: { commonStockBeta: context.naic.commonStockBeta },
      // The page itself has warned of anything in the company's own holdings.
      warn: side === 'assumed' ? context.warn : () => undefined,
    },
    side,
  );
  const renamed = renamer(isRest ? 'retained' : side, charges.rbcOf(charges.own));
  return (amountIn: (lines: Lines) => Figure): Figure => {
    const amount = lines ? renamed(amountIn(lines)) : NONE;
    return isRest ? difference(amountIn(charges.own), amount) : amount;
  };
}

function transfer<Lines>(context: Context, kind: ModcoKind, side: Side, charges: Charges<Lines>): Transfer<Lines> {
  const { assets, page, line: first } = MODCO_KINDS[kind];
  const { key, name, effect, offset } = SIDES[side];
  const named = (amount: Figure, note?: string): Figure =>
    line(`${effect} for modco and funds withheld ${side}, ${assets}`, `${page} line ${first + offset}`, amount, {
      ...(note && { note }),
    });
  const computed = (partOf: Transfer<Lines>['partOf'], note: string): Transfer<Lines> => ({
    total: named(
      partOf((lines) => charges.rbcOf(lines)),
      note,
    ),
    isComputed: true,
    partOf,
  });

  const basis = basisOf(context, kind, side);
  if (basis.method === 'share') return computed((amountIn) => product(amountIn(charges.own), basis.share), basis.note);
  if (basis.method === 'holdings')
    return computed(onMarked(context, kind, side, basis.marked, charges), `from the holdings marked ${side}`);

  const total = named(amountAt(context, `modco.${kind}.${key}`, name));
  // The company's own mix says nothing of what it assumes.
  if (basis.method === 'none' || (side === 'assumed' && !basis.marked))
    return { total, isComputed: false, partOf: () => NONE };
  return {
    total,
    isComputed: false,
    isItemized: basis.marked !== undefined,
    partOf(amountIn) {
      const inMix = basis.marked
        ? onMarked(context, kind, side, basis.marked, { ...charges, isAveraged: false })
        : (read: typeof amountIn) => read(charges.own);
      const part = inMix(amountIn);
      if (part.value?.isZero()) return NONE;
      const whole = inMix((lines) => charges.rbcOf(lines));
      return ifBelow(NONE, whole, quotient(product(total, part), whole), NONE);
    },
  };
}

/** A page's two lines for modified coinsurance and funds withheld, and its RBC net of them. */
export function modcoLines<Lines>(context: Context, kind: ModcoKind, charges: Charges<Lines>) {
  const transfers: Transfers<Lines> = {
    ceded: transfer(context, kind, 'ceded', charges),
    assumed: transfer(context, kind, 'assumed', charges),
  };
  const [modcoCeded, modcoAssumed] = [transfers.ceded.total, transfers.assumed.total];
  const gross = charges.rbcOf(charges.own);
  if (!transfers.ceded.isComputed && gross.value && modcoCeded.value?.gt(0) && modcoCeded.value.gt(gross.value)) {
    const { assets, page, line: number } = MODCO_KINDS[kind];
    context.warn({
      code: 'CROSS_CHECK',
      message: `${page} line ${number}: the RBC ceded is more than the RBC on the ${assets} held.`,
      column: filingPath(`modco.${kind}.rbcCeded`),
    });
  }
  return { lines: { modcoCeded, modcoAssumed }, net: sum(difference(gross, modcoCeded), modcoAssumed), transfers };
}

/** A page's lines and their modco, where its RBC is the plain sum of its holdings' charges. */
export function withModco<Lines extends { readonly rbc: Figure }>(
  context: Context,
  kind: ModcoKind,
  linesOf: (context: Context) => Lines,
) {
  const own = linesOf(context);
  return { own, ...modcoLines(context, kind, { own, rbcOf: ({ rbc }) => rbc, linesOf }) };
}

/** An amount of the company's own, less the part that is ceded, plus the like that is assumed. */
export const netOfModco = <Lines>(
  own: Lines,
  { ceded, assumed }: Transfers<Lines>,
  amountIn: (lines: Lines) => Figure,
) => sum(difference(amountIn(own), ceded.partOf(amountIn)), assumed.partOf(amountIn));
