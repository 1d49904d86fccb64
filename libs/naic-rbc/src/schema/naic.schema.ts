import { field } from '@ballast/core';
import type * as z from 'zod';
import { amount } from './amount';
import { affiliatesSchema, bondHedgesSchema, stockHedgesSchema, subsidiaryConcentrationSchema } from './assets.schema';
import { capitalSchema, priorYearsSchema, reportedSchema } from './capital.schema';
import { enteredSchema } from './entered.schema';
import { assumptionsSchema, estimateBeforeSchema } from './estimate.schema';
import { businessRiskSchema, insuranceRiskSchema, interestRateRiskSchema } from './liabilities.schema';
import { modcoSchema } from './modco.schema';

export const naicSchema = field.group('Inputs for NAIC Life RBC other than the holdings.', {
  bondIssuers: field.number('The number of bond issuers (LR002 line 24). Counted from the holdings by default.', {
    min: 1,
    whole: true,
  }),
  commonStockBeta: field.number('The average beta of the public common stock. Weighted from the holdings by default.'),
  modco: modcoSchema,
  bondHedges: bondHedgesSchema,
  stockHedges: stockHedgesSchema,
  subsidiaryConcentration: subsidiaryConcentrationSchema,
  unpaidMortgageTaxes: field.group('Taxes due and unpaid on mortgaged property (LR004).', {
    overdue: amount('On overdue mortgages.'),
    foreclosure: amount('On mortgages in foreclosure.'),
  }),
  separateAccounts: field.group('RBC on separate accounts, before tax, as the company calculates it (LR006).', {
    guaranteedIndexRbc: amount('Accounts that guarantee an index.'),
    bookReserveRbc: amount('Other guaranteed accounts, reserved at book value.'),
    marketReserveRbc: amount('Other guaranteed accounts, reserved at market value.'),
    syntheticGicsRbc: amount('Synthetic GICs.'),
    surplusRbc: amount('Surplus in separate accounts.'),
  }),
  offBalanceSheet: field.group('Off-balance-sheet and other items (LR017).', {
    deferredTaxAssets: amount('Admitted deferred tax assets.'),
    deferredTaxAssets11a: amount('The part of them that is admitted under SSAP 101 paragraph 11.a.'),
    insurerFilesTaxReturn: field.flag(
      'Whether the company files its own federal return, or its common parent is an insurer. That lowers the factor on the 11.a part. False by default.',
    ),
    pledgedAssets: amount('Assets pledged, on deposit or otherwise not under the company’s control.'),
    lentAssets: amount('Securities lent, or subject to repurchase agreements.'),
    otherItemsRbc: amount('RBC on any other items, such as guarantees, before tax.'),
  }),
  affiliates: affiliatesSchema,
  insuranceRisk: insuranceRiskSchema,
  interestRateRisk: interestRateRiskSchema,
  businessRisk: businessRiskSchema,
  primarySecurityShortfall: amount('The primary security shortfall under Actuarial Guideline 48.'),
  capital: capitalSchema,
  entered: enteredSchema,
  reported: reportedSchema,
  headline: field.choice(
    'The results that naic.ratio shows: the computed ones where they are complete (the default), or the reported ones.',
    ['computed', 'reported'],
  ),
  estimateBefore: estimateBeforeSchema,
  assumptions: assumptionsSchema,
  priorYears: priorYearsSchema,
  statement: field.group('Totals from the annual statement, to check the holdings against.', {
    investedAssets: amount('Cash and invested assets (Assets page, line 12).'),
    derivatives: amount('Derivatives (Assets page, line 7), which holdings give at their exposure instead.'),
    longTermBonds: amount('Long-term bonds (LR002 line 8).'),
    shortTermBonds: amount('Short-term bonds (LR002 line 16).'),
    collateral: amount('Off-balance-sheet collateral (LR018 line 19).'),
  }),
});

export type NaicInput = z.infer<typeof naicSchema>;
export type EnteredPage = keyof NonNullable<NaicInput['entered']>;
export type Affiliate = NonNullable<NaicInput['affiliates']>[number];
