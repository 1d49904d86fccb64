import { expect, it } from 'vitest';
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
