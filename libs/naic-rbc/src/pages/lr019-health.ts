import { section, sum } from '@ballast/core';
import type { Context } from '../context';
import { pageTotal } from '../page';
import type { lifeInsurancePage } from './lr025-life-insurance';
import { premiumStabilizationCredit } from './lr026-premium-stabilization';

/** The health pages' factors are not public, so their totals are entered. */
export function healthPages(context: Context, life: ReturnType<typeof lifeInsurancePage>) {
  const insuranceRisk = {
    disabilityIncome: pageTotal(context, 'disabilityIncome', 'Disability income RBC', 'LR019 lines 21 to 27'),
    longTermCare: pageTotal(context, 'longTermCare', 'Long-term care RBC', 'LR019 line 28 and LR023 line 7'),
    other: pageTotal(context, 'otherHealth', 'Other health insurance RBC', 'LR019 to LR024'),
    claimReserves: pageTotal(
      context,
      'healthClaimReserves',
      'RBC on disability and long-term care claim reserves',
      'LR024 lines 9 and 15',
    ),
  };
  return section('NaicHealth', 'Health (LR019 to LR024, LR026, LR028, LR029)', {
    ...insuranceRisk,
    premiumStabilizationCredit: premiumStabilizationCredit(context, life, sum(...Object.values(insuranceRisk))),
    creditRisk: pageTotal(context, 'healthCreditRisk', 'Health credit risk RBC', 'LR028 line 7'),
    administrativeExpenses: pageTotal(
      context,
      'healthAdministrativeExpenses',
      'RBC on health administrative expenses',
      'LR029 line 57',
    ),
  });
}
