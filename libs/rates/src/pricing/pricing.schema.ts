import { field } from '@ballast/core';
import * as z from 'zod';
import { curveSchema } from '../curve';

const id = field.text('Your name for it.');
const segment = field.text('The FPC book or closed block that it belongs to.').optional();
const maturity = field.date('Its last payment.');
const frequency = (description: string) => field.choice(description, ['1', '2', '4', '12']).optional();
const rate = (description: string) => field.percent(description, { min: -10, max: 100 });
const derivative = {
  id,
  segment,
  notional: field.amount('The notional amount.'),
  side: field.choice('Whether the company pays the fixed rate or receives it.', ['pay', 'receive']),
  fixedRatePercent: rate('The fixed rate or strike, on 30/360.'),
  maturity,
  fixedPaymentsPerYear: frequency('How often the fixed leg pays. 2 by default.'),
  hedges: field
    .choice('The risk that it is designated against: the assets’ convexity, or a book’s withdrawals (MR-6).', [
      'convexity',
      'withdrawals',
    ])
    .optional(),
};

const gic = z.strictObject({
  id,
  segment,
  principal: field.amount('The principal; for one that compounds, its value today.'),
  ratePercent: rate('The rate credited.'),
  maturity,
  paymentsPerYear: frequency('How often it pays interest, or compounds it. 2 by default.'),
  compounds: field.flag('Whether interest is held to maturity.').optional(),
  benefitResponsive: field.flag('Whether it can be withdrawn at book value.').optional(),
  marketValue: field.amount('Its value without accrued interest, to solve its spread from.').optional(),
  spreadBp: field
    .number('Its spread over the curve otherwise. None by default.', { min: -2500, max: 20_000 })
    .optional(),
});

const swap = z.strictObject({
  ...derivative,
  start: field.date('Its first day, if that is in the future or within the current period.').optional(),
  floatingPaymentsPerYear: frequency('How often the floating leg pays, on actual/360. 4 by default.'),
  floatingSpreadBp: field.number('The margin on the floating leg.').optional(),
  currentFloatingPercent: rate(
    'The floating rate of the current period, with its margin. From the curve by default.',
  ).optional(),
});

const swaption = z.strictObject({
  ...derivative,
  expiry: field.date('The day on which it can be exercised, and the swap starts.'),
  sold: field.flag('Whether the company wrote the option. Its side is then the buyer’s.').optional(),
  volatilityBp: field.number('Its normal volatility.', { min: 0.01, max: 2000 }).optional(),
  volatilityPercent: field
    .percent('Its Black volatility. With neither, Hull-White applies.', { min: 0.01, max: 500 })
    .optional(),
});

export const pricingSchema = field.group(
  'Positions and assumptions for pricing, besides the holdings. Write {} to price the holdings alone.',
  {
    gics: field.table('Guaranteed investment contracts that the company owes.', gic),
    swaps: field.table('Interest rate swaps.', swap),
    swaptions: field.table('European swaptions.', swaption),
    cashFlows: field.table(
      'Payments that replace a holding’s terms.',
      z.strictObject({
        holding: field.text('Its id or CUSIP. Several lots share the payments by size.'),
        date: field.date('The day.'),
        amount: field.amount('Interest and principal.'),
      }),
    ),
    spreadCurve: field.table(
      'The curve on which the market values were struck, if it is not the filing’s. Spreads are fitted on it, and held. A what-if on rates sets it.',
      curveSchema.element,
    ),
    hullWhite: z
      .strictObject({
        meanReversion: field.number('The speed of mean reversion, per year.', { min: 0.001, max: 1 }),
        volatilityBp: field.number('The short rate’s yearly volatility.', { min: 0.01, max: 500 }),
      })
      .describe('For callable bonds and swaptions. 0.03 and 100 bp are assumed by default.'),
    prepayment: z
      .strictObject({
        mortgageSpreadBp: field.number('The rate on new mortgages less the 10-year yield.'),
        speeds: field.table(
          'Seasoned loans’ prepayments, interpolated between these points.',
          z.strictObject({
            incentiveBp: field.number('The loans’ rate less the rate on new mortgages.'),
            cprPercent: field.percent('The yearly prepayment rate.', { min: 0, max: 100 }),
          }),
        ),
      })
      .describe('The prepayment model, in place of Ballast’s assumed one.'),
  },
);

export type PricingInput = z.infer<typeof pricingSchema>;
