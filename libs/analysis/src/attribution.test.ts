import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attribute } from './attribution';
import { whatIf } from './what-if';
import { amounts, company, Exact, exactSum, open, rules } from './cases.test-kit';

describe('attribution', () => {
  it('adds up exactly, and is the same backwards, for any two filings and rule sets', async () => {
    const property = fc.asyncProperty(company, company, rules, rules, async (one, other, first, second) => {
      const [from, to] = [await open(one, first), await open(other, second)];
      for (const key of ['naic.ratio', 'spLife.ratio', 'naic.bonds.total']) {
        const { parts, change, before, after } = await attribute(key, from, to);
        expect([exactSum(parts), change]).toEqual(Array(2).fill(new Exact(after).minus(before).toFixed()));
        for (const part of parts.filter(({ details }) => details.length))
          expect(exactSum(part.details)).toBe(part.amount);
        const back = amounts((await attribute(key, to, from)).parts);
        for (const { id, amount } of parts) expect(Number(amount) + (back[id] ?? 0), id).toBeCloseTo(0, 5);
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 8, endOnFailure: true });
  });

  it('breaks a change of rules down by factor, and by the kind of holding that moves', async () => {
    const filing = {
      holdings: [
        { issuer: 'Deal', assetClass: 'clo', designation: '3.B', carryingValue: 1000, broadlySyndicated: false },
        { issuer: 'Company', designation: '2.B', carryingValue: 5000 },
        { issuer: 'Equity', assetClass: 'residualTranche', carryingValue: 100 },
      ],
      naic: { bondIssuers: 50, entered: { concentration: 0 } },
    };
    const { parts } = await attribute(
      'naic.c1o.beforeTax',
      await open(filing, 'naic-2023'),
      await open(filing, 'naic-2026'),
    );
    // The residual's charge rises from 30 to 45 and leaves C-1o. Each change is weighed at the other's midpoint.
    expect(amounts(parts[0].details)).toEqual({
      'Treatment of CLO holdings, NAIC 3.B': 142.612, // 251.5 − 45.37 × 2.4
      'Share of the charge on residual tranches that is in C-1cs': -37.5,
      'Factor for residual tranches': 7.5,
    });
  });

  const book = (bondIssuers, ...bonds) => ({
    naic: { bondIssuers },
    holdings: bonds.map(([id, designation, carryingValue]) => ({ id, designation, carryingValue })),
  });

  it('follows bonds through purchases, sales and reratings, in any order of rows', async () => {
    const before = [
      ['kept', '2.B', 1000],
      ['sold', '3.A', 500],
      ['cut', '2.C', 2000],
      ['raised', '2.A', 100],
    ];
    const after = [
      ['kept', '2.B', 800],
      ['bought', '1.G', 300],
      ['cut', '3.A', 3000],
      ['raised', '1.G', 100],
    ];
    const details = async (...books) =>
      amounts(
        (await attribute('naic.bonds.total', await open(book(10, ...books[0])), await open(book(10, ...books[1]))))
          .parts[0].details,
      );
    const found = await details(before, after);
    const expected = {
      purchases: 300 * 0.01016,
      sales: -500 * 0.03151,
      reductions: -200 * 0.01523,
      additions: (1000 * (0.02168 + 0.03151)) / 2,
      downgrades: 2500 * (0.03151 - 0.02168),
      upgrades: 100 * (0.01016 - 0.01261),
    };
    expect(Object.keys(found).sort()).toEqual(Object.keys(expected).sort());
    for (const [id, amount] of Object.entries(expected)) expect(found[id]).toBeCloseTo(amount * 2.4, 9);
    expect(await details(before.toReversed(), after.toReversed())).toEqual(found);
  });

  it('averages the two orders of changing the rules and the filing', async () => {
    const { parts } = await attribute(
      'naic.bonds.total',
      await open(book(10, ['x', '2.B', 1000]), 'naic-2018'),
      await open(book(10, ['x', '2.B', 3000])),
    );
    const [old, adopted] = [0.0126 * 2.5, 0.01523 * 2.4];
    expect(amounts(parts)).toEqual({
      rules: expect.closeTo(2000 * (adopted - old), 9),
      'holdings.bonds': expect.closeTo(1000 * (old + adopted), 9),
    });
  });

  it('says so where one filing has no value under the other’s rules', async () => {
    const { notes } = await attribute(
      'naic.bonds.total',
      await open(book(10, ['x', '2', 1000]), 'naic-2018'),
      await open(book(10, ['x', '2.B', 3000])),
    );
    expect(notes).toEqual([expect.stringContaining('Only under naic-2018')]);
  });

  it.each([
    ['meridian', 'fpc.total', 'model-rail-east'],
    ['meridian', 'spLife.ratio', 'example-rail-east'],
    ['harbor', 'naic.ratio', 'rail'],
  ])('lays a downgrade at %s to nothing but holdings, in %s', async (name, key, id) => {
    const base = await open(`examples/filings/${name}-2024.yaml`);
    const { parts, change } = await attribute(key, base, await whatIf(base, { downgrade: [{ id, notches: 5 }] }));
    expect(parts[0].details[0].id).toBe('downgrades');
    expect(parts[0].details[0].amount / change).toBeGreaterThan(0.9);
  });

  it('sees no rerating where a designation only gains its modifier', async () => {
    const { parts } = await attribute(
      'naic.bonds.total',
      await open(book(10, ['x', '2', 1000]), 'naic-2018'),
      await open(book(10, ['x', '2.A', 1000])),
    );
    expect(parts.map(({ id }) => id)).toEqual(['rules']);
  });

  it('pairs a reported result with the computed one', async () => {
    const [from, to] = [
      await open('examples/filings/summit-2021.yaml', 'naic-2022'),
      await open('examples/filings/summit-2022.yaml'),
    ];
    const { parts } = await attribute('naic.ratio', from, to);
    expect(parts.map(({ id }) => id).sort()).toEqual(['naic.authorizedControlLevel', 'naic.totalAdjustedCapital']);
  });

  it('refuses a figure that a filing lacks, with the reason', async () => {
    const bonds = await open(book(10, ['x', '2.B', 1]));
    await expect(attribute('naic.ratio', bonds, bonds)).rejects.toThrow(/no value for "naic.ratio".*naic.capital/);
  });
});
