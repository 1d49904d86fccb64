import { Decimal, grouped } from '@ballast/core';
import type * as z from 'zod';
import type { tradeSchema } from './trade-layout';

export type TradeRow = z.infer<typeof tradeSchema>;

const SIGNED = ['par', 'carryingValue', 'marketValue', 'cost', 'pricePercent'] as const;

/** Accrued interest may be in the cost. */
const MAX_MISMATCH = 0.1;
/** Without a price to go by, a cost this far from par is likely to be in another unit, or to be another amount. */
const USUAL_PRICES = [0.2, 2] as const;

/** With a bare "amount" in the field that it stands for. */
export function withAmountPlaced({ amount: signed, ...row }: TradeRow): TradeRow {
  // Beside a side, its sign is that of the cash.
  const amount = row.side ? signed?.replace(/^-/, '') : signed;
  if (amount === undefined) return row;
  if (row.par) return { cost: amount, ...row };
  return row.pricePercent ? { ...row, par: amount } : { carryingValue: amount, ...row };
}

/** Its amounts without their signs, and par as current face. Exports print zero for an amount that does not apply. */
export function sized({ factor, ...row }: TradeRow, parHeading = ''): TradeRow {
  const amounts = SIGNED.map((name) => [name, row[name] === '0' ? undefined : row[name]?.replace(/^-/, '')]);
  const unsigned = { ...row, ...(Object.fromEntries(amounts) as TradeRow) };
  const { par } = unsigned;
  const isOriginal = par && factor && factor !== '0' && !/\bcur/i.test(parHeading);
  return isOriginal ? { ...unsigned, par: new Decimal(par).times(factor).toFixed() } : unsigned;
}

/** Why par, price and cost cannot all be right. A stock's price is per share, and a bond's per 100. */
export function mismatchIn({ par, pricePercent, cost, carryingValue, assetClass }: TradeRow): string | undefined {
  if (!par || !cost) return undefined;
  const paid = new Decimal(cost).dividedBy(par);
  const agrees = (price: Decimal): boolean => paid.dividedBy(price).minus(1).abs().lte(MAX_MISMATCH);
  const isFine = pricePercent
    ? [100, 1].some((units) => agrees(new Decimal(pricePercent).dividedBy(units)))
    : carryingValue || assetClass?.endsWith('Stock') || (paid.gte(USUAL_PRICES[0]) && paid.lte(USUAL_PRICES[1]));
  const at = pricePercent ? ` at ${pricePercent}` : ' without a price';
  return isFine
    ? undefined
    : `${grouped(cost)} does not fit par of ${grouped(par)}${at}. Check their units, and any pool factor.`;
}
