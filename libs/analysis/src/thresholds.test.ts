import { expect, it } from 'vitest';
import { allocate } from './allocation';
import { attribute, attributedHoldings } from './attribution';
import { amounts, open } from './cases.test-kit';

// An A bond bears 0.42%, and 20% more on the part above 15% of capital.
const company = (rail, capital, more = {}) =>
  open({
    holdings: [
      { id: 'rest', assetClass: 'treasury', carryingValue: 9e9 },
      { id: 'rail', issuer: 'Sample Rail', spRating: 'A', carryingValue: rail, ...more },
    ],
    spLife: { capital: { capitalAndSurplus: capital }, liabilities: [{ kind: 'gics', amount: 9e9 }] },
  });
const partsBetween = async (from, to) => amounts((await attribute('spLife.assetRisk', await from, await to)).parts);

it.each([
  ['the issuer grows past its threshold', [160e6, 1e9], { 'holdings.bonds': 20e6 * 0.0042 + 10e6 * 0.2 }],
  ['capital falls past it', [140e6, 9e8], { 'spLife.capital': 5e6 * 0.2 }],
  // The issuer adds 20 million toward the threshold and capital 15, of which the first 10 are not charged.
  ['both move', [160e6, 9e8], { 'holdings.bonds': 84_000 + (5e6 * 20) / 35, 'spLife.capital': (5e6 * 15) / 35 }],
])('credits only what changed when %s', async (_, [rail, capital], expected) => {
  const closeTo = (sign) =>
    Object.fromEntries(Object.entries(expected).map(([id, amount]) => [id, expect.closeTo(sign * amount, 2)]));
  expect(await partsBetween(company(140e6, 1e9), company(rail, capital))).toEqual(closeTo(1));
  expect(await partsBetween(company(rail, capital), company(140e6, 1e9))).toEqual(closeTo(-1));
});

it('lists the holdings in a part', async () => {
  const ends = [await company(100e6, 1e9), await company(100e6, 1e9, { spRating: 'BBB' })];
  expect(await attributedHoldings('spLife.assetRisk', ...ends, { detail: 'downgrades' })).toMatchObject([
    {
      holding: { id: 'rail' },
      designationBefore: '1.F',
      designationAfter: '2.B',
      amount: String(1e6 * (3.26 - 0.42).toFixed(2)),
    },
  ]);
  await expect(attributedHoldings('spLife.assetRisk', ...ends, { detail: 'downgrade' })).rejects.toThrow(
    '"downgrades"',
  );
});

it('says why capital has a negative share', async () => {
  const capital = allocate(await company(160e6, 1e9), 'spLife.assetRisk', 'issuer')
    .slice()
    .find(({ kind }) => kind === 'inputs');
  expect(capital).toMatchObject({ amount: '-30000000', note: expect.stringContaining('above a share of capital') });
});
