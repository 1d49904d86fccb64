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
    'Factor for CM6 mortgages, 90 days overdue ($22,000)', // LR004, and as much again on LR010
    'Factor for cash ($3,900)',
    'Factor for policy loans (zero, on $5,000,000).',
  ]);
});

it.each([
  ['2026-12-31', false],
  ['2027-01-01', true],
])('on %s, that factors were carried forward is %s', async (asOf, isSaid) => {
  expect((await assessed({ asOf, holdings: [] })).codes.includes('FACTORS_CARRIED_FORWARD')).toBe(isSaid);
});
