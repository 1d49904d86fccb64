import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import {
  assess,
  InputError,
  optimize,
  parseFiling,
  readFiling,
  returnOnCapital,
  reverseStress,
  stress,
  stressPeers,
} from './index';

const folder = mkdtempSync(join(tmpdir(), 'ballast-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(text) {
  writeFileSync(join(folder, 'bonds.csv'), text);
  return join(folder, 'bonds.csv');
}
const asOf = '2024-12-31';

it('assesses and explains a filing, and advises on its warnings', async () => {
  const result = assess(await parseFiling({ format: 1, asOf, holdings: [{ designation: 6, carryingValue: 100 }] }));
  // 100 × 0.30 × 2.40
  expect(result.figure('naic.bonds.total').value).toBe('72');
  expect(result.explain('naic.bonds.total')).toContain('= 72.00');
  expect(result.warnings.find(({ code }) => code === 'ISSUERS_UNKNOWN').message).toMatch(/set the option issuers\.$/);
});

it('names the option in an error’s faults and in its message', async () => {
  const error = await readFiling(file('designation,par\n6,1'), { asOf }).catch((thrown) => thrown);
  const advice = 'set the option table.columns.carryingValue to "par"';
  expect(error).toBeInstanceOf(InputError);
  expect([error.message, error.faults[0].message]).toEqual(Array(2).fill(expect.stringContaining(advice)));
  await expect(readFiling(file('designation,bacv\n6,1'))).rejects.toThrow('set the option asOf.');
});

it('gives advice that works, and gives it once', async () => {
  const path = file('($ in thousands)\nissuer,designation,bacv\nA,6,1');
  const reading = await readFiling(path, { asOf });
  const [{ message }] = reading.warnings;
  expect(message).toContain('set the option table.amountsIn to "dollars"');
  expect(assess(reading).warnings[0].message).toBe(message);
  const { filing } = await readFiling(path, { asOf, table: { amountsIn: 'dollars' } });
  expect(filing.holdings[0].carryingValue).toBe('1');
});

it('stresses and plans, from ids, paths and objects', async () => {
  const reading = await readFiling('examples/filings/meridian-2024.yaml');
  const fall = { revalue: [{ assetClass: 'commonStock', percent: -40 }] };
  // It holds 35 million of stock.
  expect((await stress(reading, fall)).loss).toBe('14000000');
  const peers = await stressPeers({ reading }, ['bad-year', 'examples/recession.yaml']);
  expect(peers.map(({ scenario }) => scenario)).toEqual(['bad-year', 'recession']);
  const key = 'naic.totalAdjustedCapital';
  expect(Number((await reverseStress(reading, fall, { key, level: 413e6 })).multiple)).toBeCloseTo(0.5, 6);
  expect((await returnOnCapital(reading)).excessCapital).toBe('0.00');
  const plan = { sell: [{ id: 'treasury', returnPercent: 4 }], buy: [{ rating: 'A', returnPercent: 5, atMost: 1e6 }] };
  expect(await optimize(reading, plan)).toMatchObject({
    addedReturn: '10000.00',
    tradeList: expect.stringContaining('buy,1000000'),
  });
  await expect(stress(reading, 'bad-yaer')).rejects.toThrow('bad-year');
});
