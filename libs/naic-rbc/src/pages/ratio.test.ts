import { gradeOf } from '@ballast/core';
import { describe, expect, it } from 'vitest';
import { bond, fill, NO_LIABILITIES } from '../form.test-kit';

/** A company whose authorized control level is exactly 1,000. */
const company = (capitalAndSurplus, more = {}) =>
  fill({ ...NO_LIABILITIES, primarySecurityShortfall: 1000, capital: { capitalAndSurplus }, ...more });
const margins = (lastYear, thirdYear) => ({
  priorYears: Object.entries({ 2020: lastYear, 2018: thirdYear }).flatMap(([year, margin]) =>
    margin ? { year, totalAdjustedCapital: margin + 500, authorizedControlLevel: 500 } : [],
  ),
});
const level = (form) => gradeOf(form.figure('actionLevel'));

it.each([
  [3000, 'None'],
  [2000, 'None'],
  [1999.99, 'Company action level'],
  [1500, 'Company action level'],
  [1499.99, 'Regulatory action level'],
  [1000, 'Regulatory action level'],
  [999.99, 'Authorized control level'],
  [700, 'Authorized control level'],
  [699.99, 'Mandatory control level'],
  [-5, 'Mandatory control level'],
])('capital of %d against 1,000 is %s', (capital, expected) =>
  expect(level(company(capital, margins(1, 1)))).toBe(expected),
);

it('gives the ratio both ways', () => {
  expect(['ratio', 'companyActionLevelRatio'].map(company(8500).value)).toEqual([8.5, 4.25]);
});

describe('the trend test', () => {
  // With capital of 2,500 the margin is 1,500, and a decrease of more than 600 takes it below 1,900.
  it.each([
    [2500, 2100, 1, 'None'],
    [2500, 2100.01, 1, 'Company action level'],
    [2500, 1, 3300, 'None'],
    [2500, 1, 3300.01, 'Company action level'],
    [3000, 9000, 9000, 'None'],
    [2999.99, 9000, 9000, 'Company action level'],
    [2500, 2200, undefined, 'Company action level'],
    [3000, undefined, undefined, 'None'],
  ])('with capital %d after margins of %d and %d gives %s', (capital, lastYear, thirdYear, expected) => {
    expect(level(company(capital, margins(lastYear, thirdYear)))).toBe(expected);
  });

  it('leaves the action level missing while a year that matters is unknown', () => {
    expect(company(2500, margins(1500)).figure('actionLevel').missing).toEqual([expect.stringContaining('2018')]);
  });
});

it('there is no ratio without each section that it needs', () => {
  const { figure, value } = fill({
    holdings: [bond('A', '2.A', 1000)],
    insuranceRisk: {},
    businessRisk: {},
    capital: { capitalAndSurplus: 1 },
  });
  expect(figure('ratio').missing).toEqual(['The filing has no naic.interestRateRisk section.']);
  expect(value('bonds.total')).toBeCloseTo(12.61 * 2.4);
});

it('operational risk is offset by C-4a, down to zero', () => {
  const operationalRisk = (businessRisk) =>
    company(1, { entered: { healthCreditRisk: 1000, businessRisk } }).value('covariance.operationalRisk');
  expect(operationalRisk(10)).toBeCloseTo(0.03 * 1007.9 - 7.9);
  expect(operationalRisk(100)).toBe(0);
});

it.each([
  [100, 100, 1100],
  [100, 999, 1350],
  [400, 999, 1000],
])(
  'surplus notes of %d and capital notes of %d make capital of 1,000 into %d',
  (surplusNotes, capitalNotes, expected) => {
    expect(
      fill({ capital: { capitalAndSurplus: 1000, surplusNotes, capitalNotes } }).value('totalAdjustedCapital'),
    ).toBe(expected);
  },
);

it('takes the deductions from capital', () => {
  const capital = {
    capitalAndSurplus: 1000,
    hedgingFairValueAdjustment: 1,
    nonTabularDiscount: 2,
    reinsuranceShortfall: 4,
    nonAdmittedAffiliates: 100,
  };
  expect(
    fill({ capital, affiliates: [{ name: 'Re', kind: 'otherAlien', carryingValue: 8 }] }).value('totalAdjustedCapital'),
  ).toBe(1085);
});

describe('reported results', () => {
  const reported = { totalAdjustedCapital: 1800, authorizedControlLevel: 1200 };

  it('replace computed ones as a pair, and are marked', () => {
    const form = fill({ reported, capital: { capitalAndSurplus: 5 } });
    expect(form.figure('ratio')).toMatchObject({ value: '1.5', isReported: true });
    expect(level(form)).toBe('Company action level');
  });

  it('yield to complete computed ones, and show the difference', () => {
    const { figure, value } = company(4000, { reported });
    expect([figure('ratio').isReported, figure('reported.ratio').isReported]).toEqual([undefined, true]);
    expect(['ratio', 'reported.ratioDifference', 'reported.authorizedControlLevelDifference'].map(value)).toEqual([
      4, 2.5, -200,
    ]);
  });
});

it('credits beyond a component’s charges do not raise the result', () => {
  const agency = bond('Fannie Mae', '1.A', 1e6, { id: 'a', backing: 'agency', maturity: '2030-01-01' });
  const hedged = fill({ holdings: [agency], bondHedges: [{ holding: 'a', notional: 1e6, maturity: '2030-01-01' }] });
  expect(hedged.value('bonds.total')).toBe(1580);
  const { value, codes } = company(1, {
    entered: { disabilityIncome: 100, premiumStabilizationCredit: 100, stockHedges: 2000 },
  });
  expect([value('authorizedControlLevel'), codes]).toEqual([1000, ['CROSS_CHECK', 'CROSS_CHECK', 'CROSS_CHECK']]);
});
