import { difference, type Figure, line, quotient, sum } from '@ballast/core';
import { cite } from './book-context';

export const TABLE_17 = cite('Table 17');

export const CHARGES = {
  mr1: 'MR-1 interest rate delta charge',
  gammaCredit: 'Gamma credit',
  mr2: 'MR-2 interest rate gamma charge',
  mr6: 'MR-6 liability option charge',
  cr1Securities: 'CR-1 charge on securities',
  cr1Derivatives: 'CR-1 charge on credit derivatives',
  cr2: 'CR-2 counterparty charge',
  operations: 'Operations risk charge',
  addOns: 'Charges for risks outside the model',
  liabilities: 'Funding liabilities',
};

export type Charges = Readonly<Record<keyof typeof CHARGES, Figure>>;

/** Table 17, for one book or for all. */
export function summary(charges: Charges, concentration: readonly Figure[] = []) {
  const { mr1, gammaCredit, mr2, mr6, cr1Securities, cr1Derivatives, cr2, operations, addOns, liabilities } = charges;
  const marketRisk = line('Financial market risk', TABLE_17, sum(difference(mr1, gammaCredit), mr2, mr6));
  const creditRisk = line('Credit risk', TABLE_17, sum(cr1Securities, cr1Derivatives, cr2, ...concentration));
  const total = line('Total FPC charge', TABLE_17, sum(marketRisk, creditRisk, operations, addOns));
  const totalRatio = line('Total charge over liabilities', TABLE_17, quotient(total, liabilities), { unit: 'ratio' });
  return {
    mr1,
    gammaCredit,
    mr2,
    mr6,
    marketRisk,
    cr1Securities,
    cr1Derivatives,
    cr2,
    creditRisk,
    operations,
    addOns,
    total,
    liabilities,
    totalRatio,
  };
}
