import { describe, expect, it } from 'vitest';
import { assessed } from '../../assessed.test-kit';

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

it('pricing counts toward its limit only the risk points that differ', async () => {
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

  it('show the factors beside what replaces them, and keep them on what pricing does not suit', async () => {
    const others = [pool({ mbsType: 'cmo' }), bond({ assetClass: 'abs' }), bond({ assetClass: 'cmbs' })];
    const { value, codes } = await assessed(filing([pool(), ...others], { convexity: { shifts: SHIFTS }, spLife: {} }));
    expect([value('convexity.bbb.factorCharge'), value('convexity.bbb.byFactorsAlone')]).toEqual([60_000, 110_000]);
    expect(value('spLife.optionRisk.total')).toBeCloseTo(
      value('convexity.bbb.modeledCharge') + 45_000 + 10_000 + 10_000,
      6,
    );
    expect(value('spLife.optionRisk.byFactorsAlone')).toBe(110_000);
    expect(codes).toContain('FACTOR_REPLACED');
  });

  it.each([[{}], [{ convexity: { shifts: SHIFTS } }]])(
    'charge only the retained share of what is priced: %j',
    async (more) => {
      const optionRisk = async (naic) =>
        (await assessed(filing([pool()], { ...more, spLife: {}, naic }))).value('spLife.optionRisk.total');
      expect(await optionRisk({ modco: { cededPercent: 75 } })).toBeCloseTo((await optionRisk({})) / 4, 6);
    },
  );

  it('substitute carrying value for a missing market value holding by holding', async () => {
    const holdings = [pool({ marketValue: 8e5 }), pool({ marketValue: undefined, carryingValue: 1000 })];
    expect((await assessed({ holdings, convexity: {} })).value('convexity.aa.charge')).toBeCloseTo(801_000 * 0.072, 6);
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

  it('treat an empty table of partial DV01s as none', async () => {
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
