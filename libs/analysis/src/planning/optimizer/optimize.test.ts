import fc from 'fast-check';
import { expect, it } from 'vitest';
import { company, open, valueOf } from '../../cases.test-kit';
import { whatIf } from '../../what-if';
import { bondCompany, faultsOf, plan, scenario } from '../planning.test-kit';
import { stressed } from '../stress/stress';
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
