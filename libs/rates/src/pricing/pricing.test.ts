import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from './pricing.test-kit';

const flat = (yieldPercent) => [{ termMonths: 12, yieldPercent }];
const filing = (holdings, more = {}) => ({ curve: flat(5), holdings, ...more });
const bond = (more = {}) => ({
  id: 'x',
  rating: 'A',
  par: 1e6,
  carryingValue: 1e6,
  couponPercent: 5,
  maturity: '2034-12-31',
  ...more,
});
/** A ten-year 5% bond at a semiannual yield. */
const price = (percent) => (5 / percent) * 1e6 * (1 - (1 + percent / 200) ** -20) + 1e6 * (1 + percent / 200) ** -20;

it('values a bond, its DV01 and its shifts as its yield does on a flat curve', () => {
  const { value, graph } = assessed(filing([bond()]));
  expect(value('pricing.marketValue')).toBe(1e6);
  expect(value('pricing.dv01')).toBeCloseTo((price(4.99) - price(5.01)) / 2, 3);
  expect(value('pricing.shifts.down300.marketValue')).toBeCloseTo(price(2), 3);
  // A par bond is exposed to its own term alone.
  expect(graph.document.rows['pricing.keyRates'].filter((term) => value(`pricing.keyRates.${term}.dv01`))).toEqual([
    '120',
  ]);
});

it('floors a fall at zero', () => {
  const { value } = assessed(filing([bond()], { curve: flat(1) }));
  expect([value('pricing.shifts.down200.flooredValue'), value('pricing.shifts.down200.marketValue')]).toEqual([
    1.5e6,
    expect.closeTo(price(-1), 3),
  ]);
});

it.each([
  [{}],
  [{ callDate: '2027-12-31' }],
  [{ floatingSpreadBp: 100 }],
  [{ assetClass: 'mbs', backing: 'agency' }],
  [{ amortization: 'level' }],
])('solves the spread of %j to its market value', (terms) => {
  const { value } = assessed(filing([bond({ ...terms, maturity: '2034-10-15', marketValue: 912_345 })]));
  expect(value('pricing.marketValue')).toBeCloseTo(912_345, 3);
  expect(value('pricing.accruedInterest')).toBeGreaterThan(0);
});

it('takes explicit cash flows, and nets a GIC that compounds', () => {
  const pricing = {
    cashFlows: [{ holding: 'x', date: '2025-12-31', amount: 1050.625 }],
    gics: [{ id: 'g', principal: 400, ratePercent: 5, maturity: '2025-12-31', compounds: true }],
  };
  const { value } = assessed(filing([{ id: 'x', assetClass: 'clo', par: 1 }], { pricing }));
  expect(['holdings.marketValue', 'gics.marketValue', 'marketValue'].map((key) => value(`pricing.${key}`))).toEqual([
    1000, -400, 600,
  ]);
});

it.each([
  [{ couponPercent: 6, maturity: '2045-01-15', callDate: '2020-06-30', marketValue: 1_005_000 }],
  [{ callDate: '2040-01-01' }],
])('leaves %j unpriced, rather than lose its option', (terms) => {
  expect(assessed(filing([bond(terms)])).value('pricing.unpricedShare')).toBe(1);
});

it('says what share could not be priced, and why', () => {
  const { value, graph } = assessed(
    filing([
      bond(),
      bond({ assetClass: 'abs' }),
      bond({ callable: true }),
      bond({ maturity: '9999-12-31' }),
      { assetClass: 'cash', carryingValue: 9 },
    ]),
  );
  expect(value('pricing.unpricedShare')).toBe(0.75);
  expect([1, 2, 3].map((id) => graph.document.sections[`pricing.unpriced.${id}`])).toEqual(
    [/Structured/, /callDate/, /Perpetual/].map((words) => expect.stringMatching(words)),
  );
});

it.each([
  [
    { swaps: [{ id: 's', notional: 1, side: 'pay', fixedRatePercent: 5, maturity: '2020-01-01' }] },
    'pricing.swaps.0.maturity',
  ],
  [{ cashFlows: [{ holding: 'y', date: '2030-01-01', amount: 1 }] }, 'pricing.cashFlows.0.holding'],
])('refuses %j', (pricing, column) => {
  expect(faultsOf(filing([bond()], { pricing }))).toMatchObject([{ column }]);
});

describe('the FPC article’s book, on its own swap rates', () => {
  // Coupon, maturity, par in millions, swap rate, and the printed DV01s of the position and of its swap.
  const BONDS = [
    [4.65, '2002-01-15', 50, 2.5, 1214, 1191],
    [4.75, '2003-10-08', 118.75, 3.22, 22_884, 21_758],
    [6.9, '2004-07-01', 118.75, 3.65, 31_767, 30_161],
    [5.73, '2005-01-13', 118.75, 3.98, 37_329, 35_614],
    [4.75, '2006-10-15', 118.75, 4.52, 52_421, 52_067],
    [6.76, '2011-05-16', 50, 5.22, 39_334, 36_048],
  ];
  const GICS = [
    [2.59, 2002, 50, 2.56, 4861, 4844],
    [3.28, 2003, 100, 3.26, 19_105, 19_054],
    [3.86, 2004, 350, 3.85, 97_791, 97_617],
    [4.28, 2005, 350, 4.28, 126_770, 126_489],
    [4.59, 2006, 100, 4.59, 43_959, 43_841],
    [4.99, 2008, 50, 4.99, 29_032, 28_953],
  ];
  const curve = [
    [3, 2.5],
    [12, 2.56],
    [24, 3.26],
    [36, 3.85],
    [48, 4.28],
    [60, 4.59],
    [84, 4.99],
    [115, 5.22],
  ].map(([termMonths, yieldPercent]) => ({ termMonths, yieldPercent }));
  // The article's durations fit this date. A swap that is struck on it has not yet set its first floating rate.
  const asOf = '2001-10-18';
  const swaps = (side, fixedRatePercent, maturity, millions) => ({
    pricing: { swaps: [{ id: 's', side, fixedRatePercent, maturity, notional: millions * 1e6, start: asOf }] },
  });

  it.each([
    [
      'corporate bonds',
      BONDS.map(([couponPercent, maturity, par, , dv01]) => [
        { holdings: [{ backing: 'none', couponPercent, maturity, par: par * 1e6 }] },
        dv01,
      ]),
    ],
    [
      'GICs',
      GICS.map(([ratePercent, year, principal, , dv01]) => [
        { pricing: { gics: [{ id: 'g', ratePercent, principal: principal * 1e6, maturity: `${year}-10-15` }] } },
        -dv01,
      ]),
    ],
    ['asset swaps', BONDS.map(([, maturity, par, rate, , dv01]) => [swaps('pay', rate, maturity, par), -dv01])],
    [
      'liability swaps',
      GICS.map(([, year, principal, rate, , dv01]) => [swaps('receive', rate, `${year}-10-15`, principal), dv01]),
    ],
  ])('has the DV01s of its %s in total and by position', (_, positions) => {
    const ours = positions.map(([position]) => assessed({ asOf, curve, ...position }).value('pricing.dv01'));
    const printed = positions.map(([, dv01]) => dv01);
    const total = (dv01s) => dv01s.reduce((sum, dv01) => sum + dv01);
    expect(Math.abs(total(ours) / total(printed) - 1)).toBeLessThan(0.03);
    ours.forEach((dv01, at) => expect(Math.abs(dv01 / printed[at] - 1)).toBeLessThan(0.06));
  });
});
