import { holdingSchema } from '@ballast/book';
import { field } from '@ballast/core';
import { columnRemedy, type TableLayout } from '@ballast/tables';
import { holdingsLayout } from '../holdings/layout';
import { VOCABULARY } from '../vocabulary';

export const tradeSchema = holdingSchema.extend({
  side: field.choice('What is done.', ['buy', 'sell', 'downgrade', 'upgrade']).optional(),
  holdingNumber: field
    .number('The place in the book, from 1, of the one lot that is sold.', { min: 1, whole: true })
    .optional(),
  percent: field.percent('The share of the position that is sold.').optional(),
  pricePercent: field.percent('The price per 100 of par.').optional(),
  cost: field.signedAmount('What is paid for a purchase, without accrued interest.').optional(),
  amount: field.signedAmount('Par beside a price, the cost beside par, and otherwise the carrying value.').optional(),
  factor: field.number('The share of the original face that is outstanding.').optional(),
  notches: field.number('How far a downgrade or an upgrade goes.').optional(),
  status: field.text('Whether the trade stands.').optional(),
  canceled: field.flag('Whether the trade was canceled.').optional(),
  company: field.text('The insurer that trades.').optional(),
});

const HOLDINGS = holdingsLayout(false);

/** A blotter's "Principal" is what is paid, and not par as in a list of holdings. */
const SYNONYMS = {
  side: 'buy sell, b s, buy or sell, action, direction, trade side; trade type, transaction type, tran type, transaction, trade; type',
  designation: `${HOLDINGS.synonyms?.designation ?? ''}; new designation, new naic, new naic designation, to designation`,
  rating: `${HOLDINGS.synonyms?.rating ?? ''}; new rating, to rating`,
  par: 'par value, par amount; current face, current par; face, face value, face amount; quantity, qty, nominal, par shares, shares, units, size; original face, orig face',
  cost: 'principal, principal amount, actual cost, purchase cost, gross amount; consideration',
  pricePercent: 'price, trade price, clean price, execution price, px',
  percent: 'percent sold, pct',
  amount: 'trade amount',
  factor: 'pool factor, current factor, mbs factor, paydown factor',
  canceled: 'cancelled, cancel, cancel flag, cxl, void, voided',
  status: 'trade status, order status',
};

const OF_THE_TRADE =
  /^(traded?|order|exec(uted)?|filled) (par|face|qty|quantity|size)\b|^(par|face|qty|quantity) (traded|sold|bought)$/i;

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
  // Beside a column for the trade, "Par" is the position's.
  patterns: [{ field: 'par', rank: 0, pattern: OF_THE_TRADE }, ...(HOLDINGS.patterns ?? [])],
  neverNumeric: HOLDINGS.neverNumeric,
  rarelySmall: ['couponPercent', 'percent'],
  mayBeUnknown: HOLDINGS.mayBeUnknown,
  mayBeUnreadable: HOLDINGS.mayBeUnreadable,
  comparable: ['carryingValue', 'par', 'marketValue'],
  names: HOLDINGS.names,
  details: HOLDINGS.details,
  identifies: (code) => HOLDINGS.identifies?.(code) ?? false,
  needs: [
    {
      anyOf: ['carryingValue', 'par', 'cost', 'marketValue', 'amount', 'percent', 'notches', 'designation', 'rating'],
      advice: () => ({
        message: 'No column gives the size of the trades. Add one headed "Par" or "Carrying Value".',
        remedy: columnRemedy('To use another column', 'par'),
      }),
    },
  ],
};
