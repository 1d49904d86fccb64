import { Book, carryingValueOf, summary, Trading } from '@ballast/book';
import { type Filing, revisedFiling } from '@ballast/capital';
import { counted, type Decimal, dollars, Faults, InputError, type Notice } from '@ballast/core';
import type { Trade, TradeList } from '@ballast/filing';
import { applyTrade, purchaseOf } from './trade-rows';

const securityOf = ({ cusip, isin, description }: Trade): string | undefined => cusip ?? isin ?? description;

/** A result gives no sign of a column that was misread, so this says what was done. */
function account({ file, trades, headings }: TradeList, bought: Decimal, sold: Decimal): Notice {
  const count = (...sides: Trade['side'][]): number => trades.filter(({ side }) => sides.includes(side)).length;
  const done = [
    `${counted(count('buy'), 'purchase')} carried at ${dollars(bought)}`,
    `${counted(count('sell'), 'sale')} carried at ${dollars(sold)}`,
    counted(count('downgrade', 'upgrade'), 'rating change'),
  ];
  const read = Object.entries(headings).map(([field, heading]) => `${heading} as ${field}`);
  return { code: 'TRADES_APPLIED', message: `Applied ${done.join(', ')}. Columns read: ${read.join(', ')}.`, file };
}

/** The filing after a list's sales and downgrades, in their order, and then its purchases. */
export async function afterTrades(before: Filing, list: TradeList): Promise<{ filing: Filing; warnings: Notice[] }> {
  const { file, trades, headings } = list;
  const { holdings = Book.of([]), ...sections } = before;
  const faults = new Faults();
  /** Does the work on each trade. Those that it refuses are faults, unless they can wait. */
  function eachOf(
    some: readonly Trade[],
    work: (trade: Trade) => unknown,
    canWait?: (trade: Trade) => boolean,
  ): Trade[] {
    return some.filter((trade) => {
      try {
        work(trade);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (canWait?.(trade)) return true;
        for (const { code, message, remedy } of error.faults)
          faults.add(code, message, { file, row: trade.row, remedy });
      }
      return false;
    });
  }

  const buys = trades.filter(({ side }) => side === 'buy');
  const securities = new Set(buys.map(securityOf).filter(Boolean));
  const trading = new Trading(holdings);
  // What is bought and sold on one day is not held yet.
  const waiting = eachOf(
    trades.filter(({ side }) => side !== 'buy'),
    (trade) => applyTrade(trade, trading),
    (trade) => securities.has(securityOf(trade)),
  );

  const { book } = trading;
  const held = book.portfolio();
  const purchases: (ReturnType<typeof purchaseOf> & { row: number })[] = [];
  eachOf(buys, (trade) => purchases.push({ ...purchaseOf(trade, book, held), row: trade.row }));
  const bought = purchases.map(({ holding }) => holding);
  const revised = await revisedFiling(before, { sections, held: book, bought }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    for (const { code, message, column = '' } of error.faults) {
      const [, at, field = ''] = /^buy\.(\d+)\.?(\w*)/.exec(column) ?? [];
      faults.add(code, message, at ? { file, row: purchases[Number(at)]?.row, column: headings[field] } : { column });
    }
  });
  const later = new Trading(revised?.filing.holdings ?? book);
  if (revised) eachOf(waiting, (trade) => applyTrade(trade, later));
  faults.throwIfAny();

  const after = later.book;
  const paid = carryingValueOf(bought);
  const sold = holdings.portfolio().tally().total.plus(paid).minus(after.carryingValue);
  const atPar = purchases.filter(({ isAtPar }) => isAtPar).map(({ holding }) => holding);
  const assumed = summary('PRICE_ASSUMED', atPar, 'bought with no price, cost or carrying value, so carried at par.');
  return {
    filing: { ...before, holdings: after },
    warnings: [
      account(list, paid, sold),
      ...list.warnings,
      ...[...trading.notices, ...assumed].map((notice) => ({ ...notice, file })),
    ],
  };
}
