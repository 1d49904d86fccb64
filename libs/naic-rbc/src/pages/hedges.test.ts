import { describe, expect, it } from 'vitest';
import { asset, bond, fill } from '../form.test-kit';

const held = (id, maturity = '2031-12-31', carryingValue = 1000) => bond(id, '5.C', carryingValue, { id, maturity });
const credit = (holdings, bondHedges) => fill({ holdings, bondHedges }).value('bonds.hedgingCredit');

describe('a basic bond hedge, as of 2021-12-31', () => {
  it.each([
    ['outlasts the bond', '2025-06-30', '2030-01-01', 0.94],
    ['covers a part of its life', '2031-12-31', '2026-12-31', (1826 / 3652) * 0.84 + 0.1],
    ['has a year and a day to run', '2031-12-31', '2023-01-01', (366 / 3652) * 0.84 + 0.1],
    ['has just a year to run', '2031-12-31', '2022-12-31', 0],
    ['ends with a bond inside a year', '2022-06-30', '2022-06-30', 0.94],
    ['ends a day before a bond inside a year', '2022-06-30', '2022-06-29', 0],
    ['has expired', '2021-06-30', '2021-12-31', 0],
  ])('that %s', (_, bondEnds, maturity, share) => {
    expect(credit([held('a', bondEnds)], [{ holding: 'a', notional: 500, maturity }])).toBeCloseTo(
      500 * 0.3 * share,
      9,
    );
  });

  it('never covers more than the bond, the longest hedge first', () => {
    const hedges = [
      { holding: 'a', notional: 900, maturity: '2026-12-31' },
      { holding: 'a', notional: 700, maturity: '2035-01-01' },
    ];
    expect(credit([held('a')], hedges)).toBeCloseTo(0.3 * (700 * 0.94 + 300 * 0.52), 9);
  });
});

describe('an index hedge', () => {
  const index = (unowned) => [
    { index: 'CDX', holding: 'a', notional: 400, maturity: '2035-01-01' },
    { index: 'CDX', holding: 'b', notional: 400, maturity: '2035-01-01' },
    { index: 'CDX', notional: unowned, maturity: '2035-01-01' },
  ];
  const holdings = [held('a'), held('b', '2031-12-31', 100)];

  it('counts name by name at exactly 50% overlap, and not at all below', () => {
    expect(credit(holdings, index(200))).toBeCloseTo(500 * 0.3 * 0.94);
    expect(credit(holdings, index(201))).toBe(0);
    expect(fill({ holdings, bondHedges: index(201) }).codes).toContain('HEDGE_NOT_CREDITED');
  });
});

it('a stock hedge earns 94% of the charge on the overlap', () => {
  const { value } = fill({
    holdings: [asset('commonStock', 1000, { id: 's' })],
    commonStockBeta: 1.2,
    stockHedges: [{ holding: 's', notional: 5000 }],
  });
  expect(value('stockHedges.total')).toBeCloseTo(1000 * 0.36 * 0.94);
  expect(value('c1cs.beforeTax')).toBeCloseTo(360 * 0.06 + 180);
});

it('a bond named both by id and by CUSIP counts once toward an index’s overlap', () => {
  const names = ['a', '00100AAA1'].map((holding) => ({ index: 'CDX', holding, notional: 500, maturity: '2035-01-01' }));
  expect(credit([{ ...held('a', '2031-12-31', 300), cusip: '00100AAA1' }], names)).toBe(0);
});

it('a matured bond or a short lot earns no credit', () => {
  const hedges = [{ holding: 'a', notional: 500, maturity: '2035-01-01' }];
  expect([credit([held('a', '2021-06-30')], hedges), credit([held('a', '2031-12-31', -100)], hedges)]).toEqual([0, 0]);
});
