import { BUILT_IN_RULES, withHistory } from '@ballast/capital';
import { read } from '@ballast/capital/test-kit';
import { RateHistory } from '@ballast/rates';
import { expect, it } from 'vitest';
import { attribute } from './attribution';
import { caseOf } from './case';
import { open, valueOf } from './cases.test-kit';
import { pricesOf } from './prices';
import { figureChanges, whatIf } from './what-if';

const curve = [{ termMonths: 12, yieldPercent: 5 }];
const bond = {
  id: 'x',
  rating: 'A',
  par: 1e6,
  carryingValue: 1e6,
  marketValue: 1e6,
  couponPercent: 5,
  maturity: '2034-12-31',
};
/** A ten-year 5% bond at a semiannual yield. */
const price = (percent) => (5 / percent) * 1e6 * (1 - (1 + percent / 200) ** -20) + 1e6 * (1 + percent / 200) ** -20;
const priced = (filing) => valueOf(filing, 'pricing.marketValue').toNumber();

it.each([[{ rateShiftBp: '100' }], [{ inputs: [{ path: 'curve.0.yieldPercent', add: '1' }] }]])(
  'holds spreads under %j, and under a second move',
  async (changes) => {
    const once = await whatIf(await open({ curve, holdings: [bond] }), changes);
    expect(priced(once)).toBeCloseTo(price(6), 2);
    expect(priced(await whatIf(once, changes))).toBeCloseTo(price(7), 2);
  },
);

it('moves a holding by its own duration and convexity', async () => {
  const holdings = [{ ...bond, effectiveDuration: 4, effectiveConvexity: -1.5 }];
  const changed = await whatIf(await open({ curve, holdings }), { rateShiftBp: '100' });
  expect(priced(changed)).toBeCloseTo(1e6 * (1 - 0.04 - 0.5 * 150 * 0.01 ** 2), 2);
});

it('charges a bond’s own negative convexity, though it gives no call date', async () => {
  const shifts = { upBp: 200, downBp: 200 };
  const convexity = { shifts: { AAA: shifts, AA: shifts, A: shifts, BBB: shifts } };
  const chargeWith = async (terms) => {
    const holdings = [{ ...bond, effectiveDuration: 4, effectiveConvexity: -1.5, ...terms }];
    return valueOf(await open({ curve, convexity, holdings }), 'convexity.bbb.charge').toNumber();
  };
  expect(await chargeWith({})).toBe(await chargeWith({ callDate: '2026-12-31' }));
  expect(await chargeWith({})).toBeGreaterThan(0);
});

it('gives a change in a holding’s own duration to the holding, though the curve and its rating moved too', async () => {
  const before = await open({ curve, holdings: [{ ...bond, effectiveDuration: 4 }] });
  const after = await open({
    curve: [{ termMonths: 12, yieldPercent: 5.01 }],
    holdings: [{ ...bond, rating: 'BBB', effectiveDuration: 6 }],
  });
  const { parts } = await attribute('pricing.dv01', before, after);
  const moved = parts.flatMap(({ details }) => details).filter(({ amount }) => Math.abs(amount) > 0.01);
  expect(moved.map(({ id, amount }) => [id, Math.round(amount)])).toEqual([['terms', 200]]);
});

it('rescales estimated volatilities when the target rating changes', async () => {
  const days = Array.from({ length: 366 }, (_, day) => ({
    date: new Date(Date.UTC(2024, 0, day + 1)).toISOString().slice(0, 10),
    yields: { 12: day % 2 ? '4' : '4.1' },
  }));
  const fpc = { books: [{ id: 'book', delta: { riskPoints: [{ termMonths: 12, valueChangeUp1Bp: 1000 }] } }] };
  const at = async (targetRating) => {
    const { filing } = withHistory(await read({ targetRating, fpc }), new RateHistory(days));
    return caseOf(filing, BUILT_IN_RULES.choose(filing.asOf));
  };
  const changed = await whatIf(await at('BBB'), { inputs: [{ path: 'targetRating', value: 'AAA' }] });
  const key = 'fpc.books.book.mr1Net';
  expect(
    valueOf(changed, key)
      .dividedBy(valueOf(await at('AAA'), key))
      .toNumber(),
  ).toBeCloseTo(1, 4);
});

it('refuses to move a curve that is not there', async () => {
  await expect(whatIf(await open({ holdings: [bond] }), { rateShiftBp: '100' })).rejects.toThrow('no curve to move');
});

it('sells given cash flows with their holding, and shares them when it is split', async () => {
  const pricing = { cashFlows: [{ holding: 'x', date: '2025-12-31', amount: 1_050_625 }] };
  const base = await open({ curve, holdings: [bond], pricing });
  const dv01 = (filing) => valueOf(filing, 'pricing.dv01').toNumber();
  expect(dv01(await whatIf(base, { sell: [{ id: 'x', percent: '75' }] }))).toBeCloseTo(dv01(base) / 4, 3);
  expect(dv01(await whatIf(base, { downgrade: [{ id: 'x', percent: '30', notches: 2 }] }))).toBeCloseTo(dv01(base), 3);
});

it('shows a ratio that only the changed filing has', async () => {
  const naic = { insuranceRisk: {}, interestRateRisk: {}, businessRisk: {} };
  const base = await open({ holdings: [bond], naic });
  const changed = await whatIf(base, { inputs: [{ path: 'naic.capital.capitalAndSurplus', value: '100000' }] });
  expect(figureChanges(base.assessment, changed.assessment)[0]).toMatchObject({
    key: 'naic.ratio',
    before: null,
    after: expect.any(String),
  });
});

it('lists each holding’s price, yield, spread and duration', async () => {
  const holdings = [
    { ...bond, marketValue: price(6).toFixed(4) },
    { ...bond, id: 'cmo', assetClass: 'mbs', carryingValue: 5 },
  ];
  const [first, second] = pricesOf((await open({ curve, holdings })).filing).slice();
  expect(first).toMatchObject({ method: 'fixed', price: '92.5613', yieldPercent: '6' });
  // 6% and 5%, compounded twice a year, as continuous rates.
  expect(Number(first.spreadBp)).toBeCloseTo(2e4 * Math.log(1.03 / 1.025), 0);
  expect(Number(first.duration)).toBeCloseTo((price(5.99) - price(6.01)) / 2e-4 / price(6), 0);
  expect(second).toMatchObject({ method: 'notPriced', reason: expect.stringContaining('Structured') });
});
