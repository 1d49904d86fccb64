import { DESIGNATION_CATEGORIES } from '@ballast/book';
import { BUILT_IN_RULES, readFiling } from '@ballast/capital';
import { read } from '@ballast/capital/test-kit';
import { Decimal } from '@ballast/core';
import { diskFiles } from '@ballast/filing';
import fc from 'fast-check';
import { caseOf } from './case';

export const Exact = Decimal.clone({ precision: 300 });
export const exactSum = (parts) => parts.reduce((sum, { amount }) => sum.plus(amount), new Exact(0)).toFixed();
export const open = async (filing, rules) => {
  const reading = typeof filing === 'string' ? await readFiling(filing, diskFiles) : await read(filing);
  return caseOf(reading.filing, BUILT_IN_RULES.choose(reading.filing.asOf, rules));
};
export const valueOf = ({ assessment }, key) => new Decimal(assessment.graph.figure(key).value);
export const amounts = (parts) => Object.fromEntries(parts.map(({ id, amount }) => [id, Number(amount)]));

export const millions = (most) => fc.integer({ min: 1, max: most * 1000 }).map((thousands) => thousands * 1009);
const holding = fc.record({
  issuer: fc.integer({ min: 1, max: 14 }).map((number) => `Issuer ${number}`),
  assetClass: fc.constantFrom('bond', 'bond', 'clo', 'mbs', 'preferredStock', 'commonStock', 'realEstate'),
  designation: fc.constantFrom(...DESIGNATION_CATEGORIES),
  carryingValue: millions(60),
});
export const company = fc
  .record({
    holdings: fc.array(holding, { minLength: 3, maxLength: 16 }),
    capital: millions(400),
    atRisk: millions(9000),
    annuities: millions(900),
    reserves: millions(900),
  })
  .map(({ holdings, capital, atRisk, annuities, reserves }) => ({
    holdings: holdings.map((terms, at) => ({ ...terms, id: `h${at}` })),
    naic: {
      insuranceRisk: { netAmountAtRisk: { individualOther: atRisk }, lifeContingentAnnuityReserves: annuities },
      interestRateRisk: { reserves: { medium: reserves } },
      businessRisk: { lifePremiums: 1e7 },
      capital: { capitalAndSurplus: capital },
    },
    spLife: {
      capital: { capitalAndSurplus: capital },
      liabilities: [
        { kind: 'individualAmountAtRisk', amount: atRisk },
        { kind: 'gics', amount: reserves },
      ],
    },
  }));
export const rules = fc.constantFrom('naic-2018', 'naic-2021', 'naic-2024', 'naic-2026');
export const AMOUNTS = ['naic.authorizedControlLevel', 'spLife.aa.requiredCapital'];
