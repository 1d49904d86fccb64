import fc from 'fast-check';
import { expect, it } from 'vitest';
import { company, open, valueOf } from '../../cases.test-kit';
import { whatIf } from '../../what-if';
import { bondCompany, faultsOf, plan, scenario } from '../planning.test-kit';
import { stressed } from '../stress/stress';
import { Margin } from './margin';
import { optimize } from './optimize';

const CANDIDATES = [
  { issuer: 'New A', designation: '1.F', returnPercent: 4.8 },
  { issuer: 'New B', designation: '3.B', returnPercent: 6.2 },
  { issuer: 'New C', assetClass: 'commonStock', returnPercent: 9 },
];
const CASH = { id: 'exempt', assetClass: 'treasury', carryingValue: 3e8 };
const sell = [{ id: 'exempt', returnPercent: 4 }];
const MERIDIAN = 'examples/filings/meridian-2024.yaml';
const traded = (base, { trades }) =>
  whatIf(base, {
    trades: { file: 't', trades: trades.map(({ returnPercent, ...trade }) => trade), headings: {}, warnings: [] },
  });

it('keeps its limits, and no random plan that keeps them adds more', async () => {
  const shares = fc.array(fc.tuple(fc.nat(100), fc.nat(40), fc.nat(15)), { minLength: 10, maxLength: 10 });
  let rivals = 0;
  const property = fc.asyncProperty(company, shares, async (filing, tries) => {
    const base = await open({ ...filing, holdings: [...filing.holdings, CASH] });
    const floors = ['naic.ratio', 'spLife.ratio'].map((key) => {
      const value = valueOf(base, key);
      return { key, atLeast: value.minus(value.abs().times(0.15)).toFixed(6) };
    });
    const keeps = (after) => floors.every(({ key, atLeast }) => valueOf(after, key).gte(atLeast));
    const best = await optimize(base, await plan({ keep: floors, sell, buy: CANDIDATES }));
    expect(keeps(await traded(base, best))).toBe(true);

    for (const [at, own] of tries.entries()) {
      // Half of the rivals are near the answer.
      const bought = (issuer) => Number(best.trades.find((trade) => trade.issuer === issuer)?.carryingValue ?? 0);
      const amounts = CANDIDATES.map(
        ({ issuer }, one) => Math.round(at % 2 ? bought(issuer) * (0.9 + own[one] / 200) : own[one] * 3e5) + 1,
      );
      const total = amounts.reduce((sum, amount) => sum + amount);
      if (total > CASH.carryingValue) continue;
      const buy = CANDIDATES.map(({ returnPercent, ...terms }, one) => ({
        ...terms,
        carryingValue: String(amounts[one]),
      }));
      if (!keeps(await whatIf(base, { sell: [{ id: 'exempt', amount: String(total) }], buy }))) continue;
      rivals += 1;
      const added = amounts.reduce((sum, amount, one) => sum + (amount * (CANDIDATES[one].returnPercent - 4)) / 100, 0);
      expect(added).toBeLessThanOrEqual(best.addedReturn * 1.0001 + 1);
    }
  });
  await fc.assert(property, { seed: 21, numRuns: 5, endOnFailure: true });
  expect(rivals).toBeGreaterThan(10);
});

it('says what relaxing each limit is worth, and gives a frontier that falls', async () => {
  const base = await open(bondCompany({ '2.B': 1e9, exempt: 1e9 }));
  const under = async (atLeast, atMost, frontierPoints) =>
    optimize(
      base,
      await plan({ keep: [{ key: 'naic.ratio', atLeast }], turnover: { atMost }, sell, buy: CANDIDATES.slice(0, 2) }),
      { frontierPoints },
    );
  const { addedReturn, limits, frontier } = await under(8, 5e8, 3);
  expect(limits.map(({ binds }) => binds)).toEqual([true, true]);
  expect(((await under(7.999, 5e8)).addedReturn - addedReturn) / 0.001 / limits[0].worth).toBeCloseTo(1, 2);
  expect(((await under(8, 5.01e8)).addedReturn - addedReturn) / 1e6).toBeCloseTo(Number(limits[1].worth), 5);
  // With no limit, all of the turnover earns 2.2% more.
  expect(Number(frontier[0].addedReturn)).toBe(11e6);
  expect(frontier[1].addedReturn - frontier[2].addedReturn).toBeGreaterThan(0);
});

it('keeps a ratio after a stress, and each issuer within its limit', async () => {
  const base = await open(bondCompany({ '2.B': 1e9, exempt: 1e9 }));
  const shocks = { default: [{ designation: 3, percent: 20 }] };
  const keep = [{ key: 'naic.ratio', atLeast: 8, scenario: 's.yaml' }];
  const best = await optimize(
    base,
    await plan(
      { keep, sell, buy: CANDIDATES.slice(0, 2), limits: [{ each: 'issuer', atMost: 2e8 }] },
      { 's.yaml': shocks },
    ),
  );
  const after = await stressed(await traded(base, best), await scenario(shocks));
  expect(valueOf(after, 'naic.ratio').toNumber()).toBeCloseTo(8, 4);
  expect(best.trades.find(({ issuer }) => issuer === 'New A').carryingValue).toBe('200000000');
});

it('keeps a DV01', async () => {
  const curve = [{ termMonths: 12, yieldPercent: 5 }];
  const base = await open({ curve, holdings: [{ ...CASH, marketValue: 3e8, effectiveDuration: 2 }] });
  const buy = [{ designation: '1.F', returnPercent: 5, effectiveDuration: 12 }];
  const best = await optimize(base, await plan({ keep: [{ key: 'pricing.dv01', atMost: 160_000 }], sell, buy }));
  // 60,000 now, and 1,000 more for each million that is moved.
  expect(best.addedReturn / 1e6).toBeCloseTo(1, 3);
});

it('names the limits that conflict, and no other', async () => {
  const base = await open(bondCompany({ '2.B': 1e9, exempt: 1e9 }));
  const text = `keep: [{ key: naic.ratio, atLeast: 12 }]
turnover: { atMost: 900000000 }
limits: [{ designation: 3.B, atLeast: 500000000 }]
sell: [{ id: exempt, returnPercent: 4 }]
buy: [{ designation: 3.B, returnPercent: 6 }]`;
  expect(await faultsOf(optimize(base, await plan(text)))).toMatchObject([
    { code: 'IMPOSSIBLE_PLAN', row: 1 },
    { code: 'IMPOSSIBLE_PLAN', row: 3 },
  ]);
});

it('leaves a closed block’s assets alone, or if asked sells them short of where its test fails', async () => {
  const base = await open(MERIDIAN);
  const selling = async (selection) =>
    optimize(
      base,
      await plan({
        keep: [{ key: 'spLife.ratio', atLeast: 1.9 }],
        sell: [{ ...selection, returnPercent: 4 }],
        buy: [{ designation: '1.A', returnPercent: 5, atMost: 3e8 }],
      }),
    );
  expect((await selling({ backing: 'government' })).trades.map(({ id }) => id)).not.toContain('block-treasury');

  const best = await selling({ id: 'block-treasury' });
  expect(Number(best.addedReturn)).toBeGreaterThan(5e5);
  expect(best.warnings.map(({ message }) => message).join()).toContain('jumps past its limit');
  expect(valueOf(await traded(base, best), 'spLife.ratio').gte(1.9)).toBe(true);
});

it.each([
  ['keep: [{ key: naic.raito, atLeast: 4 }]', 3],
  ['keep: [{ key: naic.ratio }]', 3],
  ['keep: [{ key: naic.ratio, atLeast: 4, scenario: nothing }]', 3],
  ['limits: [{ each: issuer, atLeast: 1 }]', 3],
])('names the line of a fault in %j', async (line, row) => {
  const base = await open(bondCompany({ exempt: 1e9 }));
  const text = `sell: [{ id: exempt, returnPercent: 4 }]\nbuy: [{ designation: 3.B, returnPercent: 6 }]\n${line}`;
  expect(await faultsOf(plan(text).then((read) => optimize(base, read)))).toMatchObject([{ file: 'p.yaml', row }]);
});

it.each([8.5, 9.6])(
  'spreads purchases over like candidates to escape concentration, at a ratio of %d',
  async (atLeast) => {
    const named = (count, name) =>
      Array.from({ length: count }, (_, at) => `${name} ${String.fromCharCode(65 + (at % 26), 65 + at / 26)}x`);
    const base = await open({
      holdings: named(20, 'Held').map((issuer) => ({ issuer, designation: '1.F', carryingValue: 2e7 })),
      naic: {
        insuranceRisk: {},
        businessRisk: {},
        interestRateRisk: { unqualifiedOpinion: true, reserves: { low: 35e7 } },
        capital: { capitalAndSurplus: 4e7 },
      },
    });
    const buy = named(40, 'New').map((issuer, at) => ({
      issuer,
      designation: '2.B',
      returnPercent: (5.6 - at / 500).toFixed(3),
    }));
    const best = await optimize(
      base,
      await plan({ keep: [{ key: 'naic.ratio', atLeast }], sell: [{ returnPercent: 4.9 }], buy }),
    );
    // The same amount of each is a rival that keeps the limit.
    const each = atLeast > 9 ? 1e5 : 1.5e6;
    const rival = await whatIf(base, {
      sell: [{ amount: String(40 * each) }],
      buy: buy.map(({ returnPercent, ...terms }) => ({ ...terms, carryingValue: String(each) })),
    });
    expect(valueOf(rival, 'naic.ratio').gte(atLeast)).toBe(true);
    expect(Number(best.addedReturn)).toBeGreaterThan(40 * each * 0.00661);
  },
);

it('gives up what a sold bond earns on its market value, and prices a candidate from its yield', async () => {
  const bond = { ...CASH, par: 3e8, marketValue: 2.4e8, couponPercent: 0, maturity: '2029-12-31' };
  const base = await open({ curve: [{ termMonths: 12, yieldPercent: 5 }], holdings: [bond] });
  const under = async (terms) =>
    optimize(
      base,
      await plan({
        keep: [{ key: 'pricing.dv01', atMost: 1e6 }],
        sell: [{ id: 'exempt', atMarket: true }],
        buy: [{ designation: '1.A', yieldPercent: 6, ...terms }],
      }),
    );
  const best = await under({ maturity: '2034-12-31' });
  expect(best.addedReturn / (2.4e8 * (0.06 - 2 * (1.25 ** 0.1 - 1)))).toBeCloseTo(1, 3);
  // The modified duration of a ten-year par bond at 6%.
  expect(best.figures.find(({ key }) => key === 'pricing.dv01').after / 2.4e4).toBeCloseTo((1 - 1.03 ** -20) / 0.06, 1);
  expect(await faultsOf(under({}))).toMatchObject([{ code: 'NOT_PRICED' }]);
});

it('finds a margin from below, where each step makes up only part of the miss', () => {
  const margin = new Margin(0, 1);
  const rooms = [1, 2, 3, 4].map(() => {
    const room = 0.8 * margin.value - 4e5;
    margin.adjust(room);
    return room;
  });
  expect(rooms.at(-1)).toBeCloseTo(1, 6);
});
