import { expect, it } from 'vitest';
import { assessed } from './assessed.test-kit';

it('names unconfirmed factors with the dollars that rest on each, largest first', async () => {
  const { warnings } = await assessed({
    asOf: '2025-12-31',
    holdings: [
      { assetClass: 'cash', carryingValue: 1e6 },
      { assetClass: 'policyLoan', carryingValue: 5e6 },
      { issuer: 'Deal', assetClass: 'residualTranche', carryingValue: 1e6 },
      { issuer: 'Mall', assetClass: 'commercialMortgage', mortgageStatus: 'overdue', carryingValue: 1e5 },
    ],
    naic: { modco: { cededPercent: 20 }, offBalanceSheet: { pledgedAssets: 1e6, lentAssets: 1e6 } },
  });
  expect(
    warnings
      .find(({ code }) => code === 'UNCONFIRMED_FACTORS')
      .message.split(/: |; /)
      .slice(1),
  ).toEqual([
    'Share of the charge on residual tranches that is in C-1cs ($450,000)',
    'Factor for pledged and lent assets ($25,200)',
    'Factor for CM6 mortgages, 90 days overdue ($19,800)', // 80% of 11,000 on LR004, and all of it on LR010
    'Factor for cash ($3,120)',
    'Factor for policy loans (zero, on $4,000,000).',
  ]);
});

const OVERDUE = { issuer: 'Mall', assetClass: 'commercialMortgage', mortgageStatus: 'overdue', carryingValue: 1e8 };
const bonds = (term, carryingValue) => ({ issuer: term, designation: '2.B', term, carryingValue });

it.each([
  // 11% on LR004, and nothing on a page whose total is entered
  [{ holdings: [OVERDUE], naic: { entered: { concentration: 0 } } }, /overdue \(\$11,000,000\)/],
  // 45%, and half as much again on LR011
  [{ holdings: [{ issuer: 'A', assetClass: 'commonStock', carryingValue: 1e8 }] }, /\(\$67,500,000\)/],
  // 0.76% of both lines
  [
    {
      asOf: '2026-12-31',
      holdings: [bonds('long', 1e9), bonds('short', 1e8)],
      avr: { bonds: { priorReserve: 8e6 } },
      naic: { capital: { capitalAndSurplus: 1e8 } },
    },
    /\(\$8,360,000\)/,
  ],
])('counts the dollars on a factor once, on each page that applies it: case %#', async (filing, expected) => {
  const { warnings } = await assessed(filing);
  expect(warnings.find(({ code }) => code === 'UNCONFIRMED_FACTORS').message).toMatch(expected);
});

it.each([
  ['2026-12-31', false],
  ['2027-01-01', true],
])('on %s, that factors were carried forward is %s', async (asOf, isSaid) => {
  expect((await assessed({ asOf, holdings: [] })).codes.includes('FACTORS_CARRIED_FORWARD')).toBe(isSaid);
});
