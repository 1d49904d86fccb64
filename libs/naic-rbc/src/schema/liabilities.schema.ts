import { field } from '@ballast/core';
import * as z from 'zod';
import { amount, signedAmount } from './amount';

export const insuranceRiskSchema = field.group(
  'C-2 exposures, net of reinsurance (LR025 and LR025-A). Write {} for none.',
  {
    netAmountAtRisk: field.group('Life insurance in force, less reserves. Reinsurance can make a category negative.', {
      individualWithFlexibility: signedAmount('Individual and industrial, with pricing flexibility.'),
      individualTerm: signedAmount('Individual and industrial term, without pricing flexibility.'),
      individualOther: signedAmount(
        'Individual and industrial permanent without pricing flexibility, or not assessed.',
      ),
      groupShortGuarantee: signedAmount('Group and credit term, with rates guaranteed for up to 36 months.'),
      groupOther: signedAmount('Group and credit term with longer guarantees, or not assessed.'),
      groupPermanentWithFlexibility: signedAmount('Group and credit permanent, with pricing flexibility.'),
      groupPermanentOther: signedAmount('Group and credit permanent, without pricing flexibility.'),
    }),
    fegliAndSgli: amount('Federal employees’ and servicemembers’ group life in force.'),
    lifeContingentAnnuityReserves: amount('Reserves of annuities with life-contingent payments.'),
    premiumStabilizationReserves: amount('Premium stabilization reserves of group life and health business (LR026).'),
    groupHealthRbc: amount('The group part of the health RBC, which limits the credit for them. All of it by default.'),
  },
);

const reserves = {
  low: amount(
    'Life reserves; annuities with a fair value adjustment or not withdrawable; GICs within a year of maturity.',
  ),
  medium: amount('Annuities with a surrender charge of 5% or more; structured settlements.'),
  high: amount('Annuities withdrawable at book value with little or no charge.'),
};

export const interestRateRiskSchema = field.group('C-3a exposures (LR027). Write {} for none.', {
  reserves: field.group('Reserves net of reinsurance and policy loans, by risk class.', reserves),
  unqualifiedOpinion: field.flag('Whether the asset adequacy opinion is unqualified. False by default.'),
  callableAssetsRbc: amount('RBC on callable and prepayable assets, before tax.'),
  scenarios: field.table(
    'C-3 Phase I results, for the set of 12 scenarios or of 50.',
    z.strictObject({
      scenario: field.text('The scenario’s number or name.').optional(),
      result: signedAmount('The capital that the scenario needs, before tax. The worst is the largest.'),
    }),
  ),
  afterTestingPercent: field.percent(
    'Without C-3 Phase I results: the RBC after testing, as a percentage of that by factors. 100 by default.',
    { min: 0 },
  ),
  testedReserves: field.group('The part of the reserves that the scenarios cover. All of them by default.', reserves),
});

export const businessRiskSchema = field.group('C-4a exposures (LR029). Write {} for none.', {
  premiumBasis: field.choice(
    'Whether the premiums are direct, as LR029 takes them and by default, or net of reinsurance.',
    ['direct', 'net'],
  ),
  lifePremiums: amount('Life premiums, without variable business.'),
  annuityConsiderations: amount('Annuity considerations, without variable business and deposits.'),
  healthPremiums: amount('Accident and health premiums.'),
  separateAccountLiabilities: amount('Separate account liabilities.'),
});
