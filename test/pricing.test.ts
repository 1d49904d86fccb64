import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from './assessed';

const flat = (yieldPercent) => [{ termMonths: 12, yieldPercent }];
const filing = (holdings, more = {}) => ({ targetRating: 'AA', curve: flat(5), holdings, ...more });
const bond = (more = {}) => ({
  id: 'x',
  rating: 'A',
  par: 1e6,
  carryingValue: 1e6,
  couponPercent: 5,
  maturity: '2034-12-31',
  ...more,
});
const pool = (more = {}) =>
  bond({ assetClass: 'mbs', backing: 'agency', couponPercent: 6.5, maturity: '2052-12-31', marketValue: 1e6, ...more });
/** A ten-year 5% bond at a semiannual yield. */
const price = (percent) => (5 / percent) * 1e6 * (1 - (1 + percent / 200) ** -20) + 1e6 * (1 + percent / 200) ** -20;
const SHIFTS = Object.fromEntries(['AAA', 'AA', 'A', 'BBB'].map((level) => [level, { upBp: 200, downBp: 200 }]));

it('values a bond, its DV01 and its shifts as its yield does on a flat curve', async () => {
  const { value, graph } = await assessed(filing([bond()]));
  expect(value('pricing.marketValue')).toBe(1e6);
  expect(value('pricing.dv01')).toBeCloseTo((price(4.99) - price(5.01)) / 2, 3);
  expect(value('pricing.shifts.down300.marketValue')).toBeCloseTo(price(2), 3);
  // A par bond is exposed to its own term alone.
  expect(graph.document.rows['pricing.keyRates'].filter((term) => value(`pricing.keyRates.${term}.dv01`))).toEqual([
    '120',
  ]);
});

it('floors a fall at zero', async () => {
  const { value } = await assessed(filing([bond()], { curve: flat(1) }));
  expect([value('pricing.shifts.down200.flooredValue'), value('pricing.shifts.down200.marketValue')]).toEqual([
    1.5e6,
    expect.closeTo(price(-1), 3),
  ]);
});

it.each([
  [{}],
  [{ callDate: '2027-12-31' }],
  [{ floatingSpreadBp: 100 }],
  [{ assetClass: 'mbs' }],
  [{ amortization: 'level' }],
])('solves the spread of %j to its market value', async (terms) => {
  const { value } = await assessed(filing([bond({ ...terms, maturity: '2034-10-15', marketValue: 912_345 })]));
  expect(value('pricing.marketValue')).toBeCloseTo(912_345, 3);
  expect(value('pricing.accruedInterest')).toBeGreaterThan(0);
});

it('takes explicit cash flows, and nets a GIC that compounds', async () => {
  const pricing = {
    cashFlows: [{ holding: 'x', date: '2025-12-31', amount: 1050.625 }],
    gics: [{ id: 'g', principal: 400, ratePercent: 5, maturity: '2025-12-31', compounds: true }],
  };
  const { value } = await assessed(filing([{ id: 'x', assetClass: 'clo', par: 1 }], { pricing }));
  expect(['holdings.marketValue', 'gics.marketValue', 'marketValue'].map((key) => value(`pricing.${key}`))).toEqual([
    1000, -400, 600,
  ]);
});

it.each([
  [{ couponPercent: 6, maturity: '2045-01-15', callDate: '2020-06-30', marketValue: 1_005_000 }],
  [{ floatingSpreadBp: 200, callDate: '2025-06-30' }],
  [{ callDate: '2040-01-01' }],
])('leaves %j unpriced, rather than lose its option', async (terms) => {
  expect((await assessed(filing([bond(terms)]))).value('pricing.unpricedShare')).toBe(1);
});

it('says what share could not be priced, and why', async () => {
  const { value, graph } = await assessed(
    filing([
      bond(),
      bond({ assetClass: 'clo' }),
      bond({ callable: true }),
      bond({ maturity: '9999-12-31' }),
      { assetClass: 'cash', carryingValue: 9 },
    ]),
  );
  expect(value('pricing.unpricedShare')).toBe(0.75);
  expect([1, 2, 3].map((id) => graph.document.sections[`pricing.unpriced.${id}`])).toEqual(
    [/Structured/, /callDate/, /100 years/].map((words) => expect.stringMatching(words)),
  );
});

it.each([
  [
    { swaps: [{ id: 's', notional: 1, side: 'pay', fixedRatePercent: 5, maturity: '2020-01-01' }] },
    'pricing.swaps.0.maturity',
  ],
  [{ cashFlows: [{ holding: 'y', date: '2030-01-01', amount: 1 }] }, 'pricing.cashFlows.0.holding'],
])('refuses %j', async (pricing, column) => {
  expect(await faultsOf(filing([bond()], { pricing }))).toMatchObject([{ column }]);
});

it('counts towards its limit only the risk points that differ', async () => {
  const withBooks = (termsOf) => {
    const books = Array.from({ length: 20 }, (_, at) => ({
      id: `b${at}`,
      delta: { riskPoints: termsOf(at).map((termMonths) => ({ termMonths })) },
    }));
    return assessed(filing([bond()], { fpc: { books } }));
  };
  const tenFrom = (first) => Array.from({ length: 10 }, (_, at) => first + at);
  expect((await withBooks(() => tenFrom(1))).value('pricing.marketValue')).toBe(1e6);
  await expect(withBooks((at) => tenFrom(1 + 10 * at))).rejects.toThrow('200 different');
});

describe('the models', () => {
  it('charge convexity on priced values, marked as estimates, and by factor on the rest', async () => {
    const { value, figure, graph } = await assessed(
      filing([pool(), pool({ couponPercent: undefined }), bond({ assetClass: 'homeEquityAbs', marketValue: 1e6 })], {
        convexity: { shifts: SHIFTS },
      }),
    );
    expect(value('convexity.bbb.factorCharge')).toBe(50_000 + 20_000);
    const fall = value('pricing.shifts.down200.marketValue') - value('pricing.marketValue');
    expect(value('convexity.bbb.downLoss')).toBeCloseTo(200 * value('pricing.dv01') - fall, 1);
    expect(value('convexity.bbb.downLoss')).toBeGreaterThan(10_000);
    const assets = graph
      .leavesBehind(figure('convexity.bbb.downLoss'))
      .filter(({ origin }) => origin?.includes('scenarios'));
    expect(new Set(assets.map(({ operation }) => operation))).toEqual(new Set(['estimate']));
  });

  it('follow a prepayment model of the user’s own', async () => {
    const prepayment = { mortgageSpreadBp: 0, speeds: [{ incentiveBp: 0, cprPercent: 8 }] };
    expect(
      (await assessed(filing([pool()], { convexity: { shifts: SHIFTS }, pricing: { prepayment } }))).value(
        'convexity.bbb.charge',
      ),
    ).toBe(0);
  });

  it('keep the company’s values, and show the difference', async () => {
    const scenarios = [
      [0, 1_001_000],
      [200, 900_000],
      [-200, 1_050_000],
    ].map(([shiftBp, assets]) => ({ shiftBp, assets }));
    const { value } = await assessed(filing([pool()], { convexity: { shifts: SHIFTS, dv01: 400, scenarios } }));
    expect([
      value('convexity.bbb.charge'),
      value('pricing.checks.1.stated'),
      value('pricing.checks.2.difference'),
    ]).toEqual([200 * 400 - 49_000, 400, 1000]);
  });

  it('test options against an A bond, and give what is not priced its factor', async () => {
    const { value } = await assessed(filing([pool(), pool({ maturity: undefined })], { spLife: {} }));
    expect([value('spLife.optionRisk.mbs.charge'), value('spLife.optionRisk.portfolios.1.marketValue')]).toEqual([
      45_000, 1e6,
    ]);
    expect(value('spLife.optionRisk.test')).toBeGreaterThan(10_000);
  });

  const book = (gic, pricing = {}, more = []) =>
    assessed(
      filing([bond({ segment: 'b', defaultFactorPercent: 0 }), ...more], {
        fpc: { books: [{ id: 'b', delta: { riskPoints: [{ termMonths: 120, volatilityBp: 200 }] } }] },
        pricing: {
          gics: [{ id: 'g', segment: 'b', principal: 1e6, ratePercent: 5, maturity: '2034-12-31', ...gic }],
          ...pricing,
        },
      }),
    );

  it('find no market risk in a matched book, and the DV01 of an unmatched one', async () => {
    expect((await book({})).value('fpc.marketRisk')).toBe(0);
    expect((await book({ principal: 5e5 })).value('fpc.mr1')).toBeCloseTo((200 * (1e6 - price(5.01))) / 2, 1);
  });

  it('charge withdrawals at the applied shift, net of their hedges', async () => {
    expect((await book({ benefitResponsive: true })).value('fpc.mr6')).toBeCloseTo(0.1 * (1e6 - price(7)), 2);
    const swaps = [
      {
        id: 's',
        segment: 'b',
        notional: 1e5,
        side: 'pay',
        fixedRatePercent: 5,
        maturity: '2034-12-31',
        hedges: 'withdrawals',
      },
    ];
    const { value } = await book({ benefitResponsive: true }, { swaps });
    expect([value('fpc.mr6'), value('fpc.mr1')]).toEqual([2500, 0]);
  });

  it('count a hedge of withdrawals in MR-1 where there is no MR-6', async () => {
    const swaps = [
      {
        id: 's',
        segment: 'b',
        notional: 1e6,
        side: 'receive',
        fixedRatePercent: 5,
        maturity: '2034-12-31',
        hedges: 'withdrawals',
      },
    ];
    expect((await book({}, { swaps })).value('fpc.mr1')).toBeCloseTo(200 * (1e6 - price(5.01)), 1);
  });

  it('give a book’s MBS at a fixed speed their convexity factor', async () => {
    expect((await book({}, {}, [pool({ segment: 'b', psaPercent: 150 })])).value('fpc.addOns')).toBe(45_000);
  });

  it('use the company’s partial DV01s alone, and check them', async () => {
    const { value } = await assessed(
      filing([pool()], { convexity: { shifts: SHIFTS, partialDv01s: [{ termMonths: 120, dv01: 900 }] } }),
    );
    expect([value('convexity.dv01'), value('pricing.checks.1.stated')]).toEqual([900, 900]);
  });

  it('take an empty table of partial DV01s for none', async () => {
    const neverCalled = bond({ callDate: '2034-06-30', callPricePercent: 200 });
    const { value, graph } = await assessed(filing([neverCalled], { convexity: { shifts: SHIFTS, partialDv01s: [] } }));
    expect(value('convexity.dv01')).toBeCloseTo((price(4.99) - price(5.01)) / 2, 3);
    expect(graph.figure('pricing.checks.1.stated')).toBeUndefined();
  });

  it('find no convexity loss in a bond with a worthless call, where rates are floored', async () => {
    const curve = [
      [12, 0.1],
      [120, 0.9],
      [240, 1.45],
      [360, 1.65],
    ].map(([termMonths, yieldPercent]) => ({ termMonths, yieldPercent }));
    const holdings = [bond({ couponPercent: 1.45, maturity: '2044-12-31', callDate: '2044-12-30' })];
    expect(
      (await assessed(filing(holdings, { curve, convexity: { shifts: SHIFTS } }))).value('convexity.bbb.charge'),
    ).toBe(0);
  });

  it('give a book’s unpriced holdings the traditional factors', async () => {
    expect(
      (await book({}, {}, [bond({ segment: 'b', assetClass: 'abs', defaultFactorPercent: 0 })])).value('fpc.addOns'),
    ).toBe(1e6 * (0.01 + 0.02 * 1.5));
  });
});

describe('the FPC article’s book, on its own swap rates', () => {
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
  const swaps = (side, fixedRatePercent, maturity, notional) => ({
    pricing: { swaps: [{ id: 's', side, fixedRatePercent, maturity, notional, start: asOf }] },
  });

  it.each([
    [
      'corporate bonds',
      BONDS.map(([couponPercent, maturity, par, , dv01]) => [
        { holdings: [{ backing: 'none', couponPercent, maturity, par }] },
        dv01,
      ]),
    ],
    [
      'GICs',
      GICS.map(([ratePercent, year, principal, , dv01]) => [
        { pricing: { gics: [{ id: 'g', ratePercent, principal, maturity: `${year}-10-15` }] } },
        -dv01,
      ]),
    ],
    ['asset swaps', BONDS.map(([, maturity, par, rate, , dv01]) => [swaps('pay', rate, maturity, par), -dv01])],
    [
      'liability swaps',
      GICS.map(([, year, principal, rate, , dv01]) => [swaps('receive', rate, `${year}-10-15`, principal), dv01]),
    ],
  ])('has the total DV01 of its %s within 3%%', async (_, positions) => {
    let [ours, printed] = [0, 0];
    for (const [position, dv01] of positions) {
      ours += (await assessed({ asOf, amountsIn: 'millions', curve, ...position })).value('pricing.dv01');
      printed += dv01;
    }
    expect(Math.abs(ours / printed - 1)).toBeLessThan(0.03);
  });
});
