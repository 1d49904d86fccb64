import { holdingSchema } from '@ballast/book';
import { field } from '@ballast/core';
import { columnRemedy, type TableLayout } from '@ballast/tables';
import { holdingsLayout } from '../holdings/layout';
import { VOCABULARY } from '../vocabulary';

export const tradeSchema = holdingSchema.extend({
  side: field.choice('What is done.', ['buy', 'sell', 'downgrade', 'upgrade']).optional(),
  percent: field.percent('The share of the position that is sold.').optional(),
  pricePercent: field.percent('The price per 100 of par.').optional(),
  cost: field.signedAmount('What is paid for a purchase, without accrued interest.').optional(),
  notches: field.number('How far a downgrade or an upgrade goes.').optional(),
  status: field.text('Whether the trade stands.').optional(),
  currency: field.text('The currency.').optional(),
});

const HOLDINGS = holdingsLayout(false);

/** A blotter's "Principal" is what is paid, and not par as in a list of holdings. */
const SYNONYMS = {
  side: 'buy sell, b s, buy or sell, action, direction, trade side; trade type, transaction type, tran type, transaction, trade; type',
  carryingValue: `${HOLDINGS.synonyms?.carryingValue ?? ''}; amount`,
  par: 'par value, par amount; current face, current par; face, face value, face amount; quantity, qty, nominal, par shares',
  cost: 'principal, principal amount, actual cost, purchase cost, gross amount; consideration, trade amount',
  pricePercent: 'price, trade price, clean price, execution price, px',
  percent: 'percent sold, pct',
  status: 'trade status, order status',
  currency: 'ccy',
};

const hasField = (name: string): boolean => name in tradeSchema.shape;

export const TRADE_LAYOUT: TableLayout = {
  fields: tradeSchema.shape,
  vocabulary: {
    ...VOCABULARY,
    synonyms: {
      ...VOCABULARY.synonyms,
      buy: 'b, by, bought, bot, purchase, purchased, pur, acquire, acquisition',
      sell: 's, sl, sld, sold, sale, dispose, disposal, maturity, matured, call, called, redemption, paydown, tender',
    },
  },
  synonyms: { ...HOLDINGS.synonyms, ...SYNONYMS },
  patterns: HOLDINGS.patterns?.filter((pattern) => hasField(pattern.field)),
  neverNumeric: HOLDINGS.neverNumeric,
  rarelySmall: ['couponPercent', 'percent'],
  mayBeUnknown: HOLDINGS.mayBeUnknown,
  comparable: ['carryingValue', 'par', 'marketValue', 'cost'],
  names: HOLDINGS.names,
  details: HOLDINGS.details,
  identifies: (code) => HOLDINGS.identifies?.(code) ?? false,
  needs: [
    {
      anyOf: ['carryingValue', 'par', 'cost', 'marketValue', 'percent', 'notches'],
      advice: () => ({
        message: 'No column gives the size of the trades. Add one headed "Par" or "Carrying Value".',
        remedy: columnRemedy('To use another column', 'par'),
      }),
    },
  ],
};
