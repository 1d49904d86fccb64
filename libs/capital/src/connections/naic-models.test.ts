import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from '../assessed.test-kit';

// 2.B has a basic contribution of 2,500, an objective of 7,600 and a maximum of 12,700.
const holdings = [{ issuer: 'A', designation: '2.B', carryingValue: 1e6 }];
const avr = { bonds: { priorReserve: 5000 } };
const RESERVE = 7500 + 0.2 * (7600 - 7500);

describe('the computed reserve', () => {
  it.each([
    [avr, {}, RESERVE],
    [avr, { assetValuationReserve: 300 }, 300],
    [avr, { assetValuationReserve: 0 }, 0],
    [undefined, {}, 0],
  ])('with %j and %j adds %d to both models’ capital', async (avr, stated, expected) => {
    const capital = { capitalAndSurplus: 100_000, ...stated };
    const { value } = await assessed({ holdings, avr, naic: { capital }, spLife: { capital } });
    expect([value('naic.totalAdjustedCapital'), value('spLife.capital.total')]).toEqual([
      100_000 + expected,
      100_000 + expected,
    ]);
  });

  it('leaves capital without a value in a year without factors, rather than counting zero', async () => {
    const { value } = await assessed({
      asOf: '2022-12-31',
      holdings,
      avr,
      naic: { capital: { capitalAndSurplus: 1 } },
    });
    expect(value('naic.totalAdjustedCapital')).toBeNull();
  });
});

it.each([
  ['2023-12-30', undefined],
  ['2023-12-31', 'primary'],
  ['2026-12-30', 'primary'],
  ['2026-12-31', 'unconfirmed'],
])('the objective comes unasked on %s with the mark %s', async (asOf, mark) => {
  expect((await assessed({ asOf, holdings })).figure('avr.objective').mark).toBe(mark);
});

it.each([
  ['2024-12-30', 0],
  ['2024-12-31', 20],
])('a collateral loan backed by mortgages has on %s an objective of %d', async (asOf, expected) => {
  const loan = { issuer: 'A', assetClass: 'collateralLoan', mortgageCategory: 'other', carryingValue: 1000 };
  expect((await assessed({ asOf, holdings: [loan] })).value('avr.objective')).toBe(expected);
});

it('takes affiliates and the beta from the naic section, and counts each affiliate once', async () => {
  const stock = (issuer, more) => ({ issuer, assetClass: 'commonStock', carryingValue: 10_000, ...more });
  const { value } = await assessed({
    holdings: [stock('Listed'), stock('Life Sub', { affiliated: true }), stock('Broker', { affiliated: true })],
    naic: {
      commonStockBeta: 1.2,
      affiliates: [
        { name: 'Life Sub', kind: 'usLife', carryingValue: 10_000, rbc: 1 },
        { name: 'Broker', kind: 'otherAffiliate', carryingValue: 10_000 },
        { name: 'Adviser', kind: 'otherAffiliate', carryingValue: 30_000 },
      ],
    },
  });
  expect(value('avr.commonStock.objective')).toBe(1896 + 4 * 1945);
});

it.each([
  [{ bonds: { realizedGains: 5 } }, 'needs the priorReserve'],
  [{ bonds: { priorReserve: 0, transfers: 50 } }, 'must add up to zero'],
])('refuses %j', async (avr, message) => {
  expect(await faultsOf({ holdings, avr })).toMatchObject([{ message: expect.stringContaining(message) }]);
});
