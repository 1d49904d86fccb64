import {
  amountHeld,
  Book,
  type Holding,
  type HoldingFilter,
  type Portfolio,
  RATING_FIELDS,
  type StatedHolding,
  summary,
  Trading,
} from '@ballast/book';
import { type Filing, revisedFiling } from '@ballast/capital';
import { Decimal, type DecimalText, Faults, InputError, type Notice, refuse } from '@ballast/core';
import type { Trade, TradeList } from '@ballast/filing';

const GRADES = ['designation', ...RATING_FIELDS] as const;

/** The holdings that a row means: by its identifier, or else by its description, or else by its issuer and traits. */
function filterOf(trade: Trade, held: Portfolio): HoldingFilter {
  const { id, cusip, isin, description, issuer, assetClass, designation, segment } = trade;
  // A blotter's id may be the trade's own.
  const isLot = id && held.named(id).some((holding) => !cusip || holding.cusip === cusip);
  if (isLot || cusip) return { id: isLot ? id : cusip, segment };
  if (isin) return { exactly: { isin: [isin] }, segment };
  if (description) return { exactly: { description: [description] }, segment };
  if (id) return { id, segment };
  if (issuer ?? assetClass ?? designation ?? segment) return { issuer, assetClass, designation, segment };
  return refuse('MISSING_VALUE', 'The row does not say what is traded. Give a CUSIP, an id or an issuer.');
}

function apply(trade: Trade, trading: Trading): void {
  const { side, par, carryingValue, percent, notches = '1' } = trade;
  const filter = filterOf(trade, trading.held);
  if (side !== 'sell') {
    if (Number(notches) < 0)
      refuse('INVALID_VALUE', 'The notches cannot be negative, since the side gives the direction.');
    return trading.downgrade({ ...filter, notches: side === 'upgrade' ? -Number(notches) : Number(notches) }, '');
  }
  if (!par && !carryingValue && !percent)
    refuse('MISSING_VALUE', 'A sale needs its par, its carrying value or a percent. Its proceeds do not show those.');
  trading.sell({ ...filter, par, amount: carryingValue, percent }, '');
}

/** What the book already says of the security, from its largest lot. */
function termsHeld({ cusip, isin }: Trade, book: Book, held: Portfolio): StatedHolding {
  const lots: readonly Holding[] = cusip ? held.named(cusip) : isin ? held.where({ isin: [isin] }).holdings : [];
  const [largest] = lots.toSorted((a, b) => amountHeld(b).comparedTo(amountHeld(a)));
  const { id, segment, heldAs, carryingValue, par, marketValue, writedowns, encumbrances, spreadBp, ...terms } = largest
    ? book.statedAt(largest.position)
    : {};
  return terms;
}

function costOf({ carryingValue, cost, marketValue, par, pricePercent }: Trade): DecimalText | undefined {
  const priced = par && pricePercent && new Decimal(par).times(pricePercent).dividedBy(100).toFixed();
  return carryingValue ?? cost ?? priced ?? marketValue;
}

function purchaseOf(trade: Trade, terms: StatedHolding): StatedHolding {
  const { side, row, percent, pricePercent, cost, notches, ...given } = trade;
  const isGraded = GRADES.some((name) => given[name]);
  const carryingValue = costOf(trade) ?? given.par;
  return {
    ...terms,
    ...(isGraded && Object.fromEntries(GRADES.map((name) => [name, undefined]))),
    ...given,
    carryingValue,
    marketValue: given.marketValue ?? (given.spreadBp ? undefined : carryingValue),
  };
}

/** The filing after a list's sales and downgrades, in their order, and then its purchases. */
export async function afterTrades(before: Filing, list: TradeList): Promise<{ filing: Filing; warnings: Notice[] }> {
  const { file, trades, headings } = list;
  const { holdings = Book.of([]), ...sections } = before;
  const faults = new Faults();
  /** Returns the trades that were put off. */
  function applyAll(some: readonly Trade[], trading: Trading, canWait: (trade: Trade) => boolean): Trade[] {
    return some.filter((trade) => {
      try {
        apply(trade, trading);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (canWait(trade)) return true;
        for (const { code, message } of error.faults) faults.add(code, message, { file, row: trade.row });
      }
      return false;
    });
  }

  const purchases = trades.filter(({ side }) => side === 'buy');
  const securities = new Set(purchases.map(({ cusip, isin, description }) => cusip ?? isin ?? description));
  const trading = new Trading(holdings);
  // What is bought and sold on one day is not held yet.
  const waiting = applyAll(
    trades.filter(({ side }) => side !== 'buy'),
    trading,
    ({ cusip, isin, description }) => securities.has(cusip ?? isin ?? description ?? ''),
  );

  const { book } = trading;
  const held = book.portfolio();
  const bought = purchases.map((trade) => purchaseOf(trade, termsHeld(trade, book, held)));
  const revised = await revisedFiling(before, { sections, held: book, bought }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    for (const { code, message, column = '' } of error.faults) {
      const [, at, field = ''] = /^buy\.(\d+)\.?(\w*)/.exec(column) ?? [];
      const place = at ? { file, row: purchases[Number(at)]?.row, column: headings[field] } : { column };
      faults.add(code, message, place);
    }
  });
  const later = new Trading(revised?.filing.holdings ?? book);
  if (revised) applyAll(waiting, later, () => false);
  faults.throwIfAny();

  const atPar = bought.filter((_, at) => purchases[at] && !costOf(purchases[at]));
  const assumed = summary('PRICE_ASSUMED', atPar, 'bought with no price, cost or carrying value, so carried at par.');
  return {
    filing: { ...before, holdings: later.book },
    warnings: [...list.warnings, ...(revised?.warnings ?? []), ...assumed.map((notice) => ({ ...notice, file }))],
  };
}
