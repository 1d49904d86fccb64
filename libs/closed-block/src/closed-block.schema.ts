import { field } from '@ballast/core';
import * as z from 'zod';

const rate = (description: string) => field.percent(description, { min: -50, max: 100 });
const share = (description: string) => field.percent(description, { min: 0, max: 100 });

const cashFlow = z.strictObject({
  year: field.number('The calendar year, or the projection year from 1.', { min: 1, whole: true }),
  premiums: field.amount('Premiums.').optional(),
  guaranteedBenefits: field.amount('Guaranteed death, maturity and surrender benefits.'),
  expenses: field.amount('Expenses and taxes that the block bears.').optional(),
  dividends: field.amount('Policyholder dividends on the current scale.'),
  reserves: field.amount('Reserves for guaranteed benefits at the end of the year.'),
});

const projection = z
  .strictObject({
    assets: field.amount('The block’s assets today. The carrying value of its holdings by default.').optional(),
    earnedRatePercent: rate('The yearly return on them.'),
    stressedEarnedRatePercent: rate('The return under stress. The same by default.').optional(),
    stressLoss: field
      .amount('The immediate loss at the target rating. Derived from the asset risk charge by default.')
      .optional(),
    dividendCutPercent: share('The share of dividends that can be cut under stress. 100 by default.').optional(),
    cashFlows: field.table('The cash flows, at the end of each consecutive year.', cashFlow),
  })
  .describe('A projection, from which Ballast concludes whether the assets are sufficient.');

const block = z.strictObject({
  id: field.text('The block’s short name. It owns the holdings and liabilities whose segment this is.'),
  name: field.text('Its full name.').optional(),
  annualDividends: field.amount('A year’s dividends to its policyholders.'),
  assetRiskCharge: field
    .amount('Its asset risk charge at the target rating. The life model’s on its holdings by default.')
    .optional(),
  reinsuredPercent: share('The share of the timing risk that reinsurance or other means have transferred.').optional(),
  sufficient: field
    .flag('Your own conclusion on whether its assets are sufficient under stress, in place of a projection.')
    .optional(),
  projection: projection.optional(),
  experience: field
    .group('Actual experience as a percentage of what was projected.', {
      lapsePercent: field.percent('Lapses.', { min: 0 }),
      mortalityPercent: field.percent('Mortality.', { min: 0 }),
      tolerancePercent: field.percent('The largest deviation that is not material. 10 by default.', { min: 0 }),
    })
    .optional(),
});

export const closedBlockSchema = z
  .strictObject({ blocks: z.array(block).describe('The regulatory closed blocks.') })
  .describe('S&P’s charges for regulatory closed blocks.');

export type ClosedBlockInput = z.infer<typeof closedBlockSchema>;
export type Block = z.infer<typeof block>;
export type Projection = z.infer<typeof projection>;
