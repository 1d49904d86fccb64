import { field } from '@ballast/core';
import * as z from 'zod';
import { LIABILITY_KINDS } from './liability-kinds';
import { realEstateSchema } from './real-estate.schema';
import { keysOf } from './records';
import { OPTION_ASSETS } from './table-4';

const capital = field
  .group('Total adjusted capital.', {
    assetValuationReserve: field.amount('The total AVR. By default, the one that the avr section rolls forward.'),
    voluntaryReserves: field.amount('Voluntary reserves.'),
    dividendLiability: field.amount('The liability for policyholder dividends.'),
  })
  .extend({ capitalAndSurplus: field.signedAmount('Statutory capital and surplus, surplus notes included.') })
  .describe('Total adjusted capital.');

const surplusNotes = field.table(
  'Surplus notes and other hybrids that the company issued.',
  z.strictObject({
    name: field.text('The issue.'),
    amount: field.amount('The amount outstanding.'),
    maturity: field
      .date('Its maturity, or the holder’s first call if that is earlier. Leave it out for a perpetual.')
      .optional(),
    inSurplus: field.flag('Whether capitalAndSurplus includes it. True by default.').optional(),
  }),
);

const affiliates = field.table(
  'Common stock of affiliates. Amounts are the company’s share.',
  z.strictObject({
    name: field.text('The affiliate’s name.'),
    status: field.choice(
      'parent; consolidated, for a strategic insurer whose holdings and liabilities are in this filing; strategic, for another; or nonstrategic.',
      ['parent', 'consolidated', 'strategic', 'nonstrategic'],
    ),
    company: field
      .text('The company of one of naic.affiliates, whose stored filing gives the requiredCapital.')
      .optional(),
    carryingValue: field.amount('The investment’s carrying value.'),
    requiredCapital: field.amount('The capital that it needs for its own rating, or for BBB.').optional(),
    marketValue: field.amount('The investment’s market value, if its shares trade in a liquid market.').optional(),
    regulatoryCredit: field
      .amount('The maximum credit that the regulator gives for market value above book.')
      .optional(),
    assetValuationReserve: field.amount('A consolidated insurer’s AVR.').optional(),
    dividendLiability: field.amount('A consolidated insurer’s liability for policyholder dividends.').optional(),
  }),
);

const liabilities = field.table(
  'Amounts at risk, premiums and reserves, net of ordinary reinsurance ceded. Write [] for none.',
  z.strictObject({
    kind: field.choice('Its line in Table 1, 2, 3 or 6.', LIABILITY_KINDS),
    amount: field.amount('The amount.'),
    name: field.text('The product or treaty.').optional(),
    segment: field.text('The FPC book or closed block that it belongs to.').optional(),
    basis: field
      .choice(
        'direct (the default); assumed, in any form; or modcoCeded, to deduct what modco or funds withheld passes on.',
        ['direct', 'assumed', 'modcoCeded'],
      )
      .optional(),
    surchargePercent: field
      .percent('The C-2 surcharge on assumed business, usually 25 to 50. 25 by default.', { min: 0, max: 100 })
      .optional(),
    rateGuaranteeMonths: field.number('How long health rates are guaranteed.', { min: 0 }).optional(),
  }),
);

const change = (what: string) => field.percent(`The change in value of ${what}.`, { min: -100 });

const optionTest = field.table(
  'Modeled portfolios outside any book or block, under rates 270 bp up and 200 bp down. They are tested together.',
  z.strictObject({
    name: field.text('The portfolio.'),
    assets: field
      .choice('The kind of asset whose default factor it replaces. mbs by default.', keysOf(OPTION_ASSETS))
      .optional(),
    marketValue: field.amount('Its market value.'),
    upPercent: change('the portfolio as rates rise'),
    downPercent: change('the portfolio as rates fall'),
    benchmarkUpPercent: change('a duration-matched A bond as rates rise').optional(),
    benchmarkDownPercent: change('a duration-matched A bond as rates fall').optional(),
    durationYears: field
      .number('Its effective duration, for Ballast to price the A bond.', { min: 0, max: 100 })
      .optional(),
    benchmarkYieldPercent: field
      .percent('The yield of A bonds, for Ballast to price the A bond.', { min: 0, max: 100 })
      .optional(),
  }),
);

export const spLifeSchema = field.group('What S&P’s life capital model needs besides the holdings.', {
  capital,
  surplusNotes,
  affiliates,
  liabilities,
  investedAssets: field.amount('Total invested assets, for the size factor. Added up from the holdings by default.'),
  seasonedMortgages: field.flag(
    'Whether the mortgages are seasoned, so that their experience counts. True by default.',
  ),
  otherAssets: field.group('The rows of Table 4 that are not holdings.', {
    unpaidMortgageTaxes: field.amount('Taxes due and unpaid on overdue and foreclosing mortgages.'),
    separateAccountSurplus: field.amount('Surplus in nonguaranteed separate accounts, apart from expense allowances.'),
    expenseAllowanceOnContributions: field.amount(
      'CRVM and CARVM allowances where the surrender charge is on contributions and the fund exceeds net premiums.',
    ),
    expenseAllowance: field.amount('All other CRVM and CARVM allowances.'),
    noncontrolledAssets: field.amount('Assets that are pledged or otherwise not under the company’s control.'),
    longTermLeases: field.amount('The present value of long-term leases, at 8%.'),
  }),
  lossReserves: field.amount('Statutory reserves already set aside for losses on assets that are charged.'),
  optionTest,
  realEstate: realEstateSchema,
  cashFlowTestWithheld: field.flag(
    'Whether 1% is added to C-3 because the NAIC cash flow test was withheld. False by default.',
  ),
  adjustments: field.table(
    'The analyst’s adjustments.',
    z.strictObject({
      to: field.choice('What it adds to.', ['capital', 'c1', 'c2', 'c3', 'c4']),
      amount: field.signedAmount('The amount; negative to deduct.'),
      reason: field.text('The reason for it.'),
    }),
  ),
});

export type SpLifeInput = z.infer<typeof spLifeSchema>;
export type Affiliate = NonNullable<SpLifeInput['affiliates']>[number];
export type StatedLiability = NonNullable<SpLifeInput['liabilities']>[number];
export type TestedPortfolio = NonNullable<SpLifeInput['optionTest']>[number];
