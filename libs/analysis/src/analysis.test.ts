import { classifyHoldings, DESIGNATION_CATEGORIES } from '@ballast/book';
import { BUILT_IN_RULES, readFiling } from '@ballast/capital';
import { read } from '@ballast/capital/test-kit';
import { Decimal } from '@ballast/core';
import { diskFiles } from '@ballast/filing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allocate } from './allocation';
import { attribute } from './attribution';
import { caseOf } from './case';
import { holdingMarginals, inputMarginals } from './marginal';
import { whatIf } from './what-if';

const Exact = Decimal.clone({ precision: 300 });
const exactSum = (parts) => parts.reduce((sum, { amount }) => sum.plus(amount), new Exact(0)).toFixed();
const open = async (filing, rules) => {
  const reading = typeof filing === 'string' ? await readFiling(filing, diskFiles) : await read(filing);
  return caseOf(reading.filing, BUILT_IN_RULES.choose(reading.filing.asOf, rules));
};
const valueOf = ({ assessment }, key) => new Decimal(assessment.graph.figure(key).value);
const amounts = (parts) => Object.fromEntries(parts.map(({ id, amount }) => [id, Number(amount)]));

const millions = (most) => fc.integer({ min: 1, max: most * 1000 }).map((thousands) => thousands * 1009);
const holding = fc.record({
  issuer: fc.integer({ min: 1, max: 14 }).map((number) => `Issuer ${number}`),
  assetClass: fc.constantFrom('bond', 'bond', 'bond', 'mbs', 'preferredStock', 'commonStock', 'realEstate'),
  designation: fc.constantFrom(...DESIGNATION_CATEGORIES),
  carryingValue: millions(60),
});
const company = fc
  .record({
    holdings: fc.array(holding, { minLength: 3, maxLength: 16 }),
    capital: millions(400),
    atRisk: millions(9000),
    annuities: millions(900),
    reserves: millions(900),
  })
  .map(({ holdings, capital, atRisk, annuities, reserves }) => ({
    holdings: holdings.map((terms, at) => ({ ...terms, id: `h${at}` })),
    naic: {
      insuranceRisk: { netAmountAtRisk: { individualOther: atRisk }, lifeContingentAnnuityReserves: annuities },
      interestRateRisk: { reserves: { medium: reserves } },
      businessRisk: { lifePremiums: 1e7 },
      capital: { capitalAndSurplus: capital },
    },
    spLife: {
      capital: { capitalAndSurplus: capital },
      liabilities: [
        { kind: 'individualAmountAtRisk', amount: atRisk },
        { kind: 'gics', amount: reserves },
      ],
    },
  }));
const rules = fc.constantFrom('naic-2018', 'naic-2021', 'naic-2024');
const AMOUNTS = ['naic.authorizedControlLevel', 'spLife.aa.requiredCapital'];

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
    await fc.assert(property, { seed: 6, numRuns: 8 });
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

describe('marginal capital', () => {
  const closeTo = (marginal, moved, step, name) =>
    expect(Math.abs(moved.dividedBy(step).minus(marginal)), name).toBeLessThan(1e-6 * Math.abs(marginal) + 1e-12);

  it('agrees with a finite what-if, and allocations add up', async () => {
    const property = fc.asyncProperty(company, fc.constantFrom(...AMOUNTS), fc.nat(), async (filing, key, pick) => {
      const base = await open(filing);
      const { graph } = base.assessment;
      const { holdings } = classifyHoldings(base.filing.holdings);
      const moved = async (changes) => valueOf(await whatIf(base, changes), key).minus(valueOf(base, key));
      const { holding: sold, marginal } = holdingMarginals(graph, key, holdings)[pick % holdings.length];
      closeTo(marginal, await moved({ sell: [{ id: sold.id, amount: '0.01' }] }), -0.01, sold.id);
      for (const input of inputMarginals(graph, key))
        closeTo(input.marginal, await moved({ inputs: [{ path: input.path, add: '0.01' }] }), 0.01, input.path);
      for (const by of ['issuer', 'designation', 'assetClass'])
        expect(exactSum(allocate(graph, key, holdings, by))).toBe(graph.figure(key).value);
    });
    await fc.assert(property, { seed: 7, numRuns: 12 });
  });

  it('does so for the factors, and in a company with all five models', async () => {
    const base = await open('examples/filings/meridian-2024.yaml');
    const key = 'spLife.ratio';
    const moved = async (changes) => valueOf(await whatIf(base, changes), key).minus(valueOf(base, key));
    const inputs = inputMarginals(base.assessment.graph, key).filter(({ unit }) => unit === 'dollars');
    expect(inputs.length).toBeGreaterThan(20);
    for (const { path, marginal } of inputs)
      closeTo(marginal * 1e9, (await moved({ inputs: [{ path, add: '0.001' }] })).times(1e9), 0.001, path);
    for (const { path, value, marginal } of inputMarginals(base.assessment.graph, key, 'factors').slice(0, 5))
      closeTo(
        marginal,
        await moved({ factors: [{ key: path, value: new Decimal(value).minus(1e-10).toFixed() }] }),
        -1e-10,
        path,
      );
  });

  it('gives a percentage in the filing’s own unit', async () => {
    const { assessment } = await open('examples/filings/meridian-2024.yaml');
    const path = 'fpc.books.0.operations.0.factorPercent';
    expect(inputMarginals(assessment.graph, 'fpc.total').find((row) => row.path === path)).toMatchObject({
      value: '0.3',
      marginal: '10000000',
    });
  });

  it('leaves no remainder on a bond book, where charges are in proportion', async () => {
    const { assessment, filing } = await open({
      naic: { bondIssuers: 1 },
      holdings: [
        { designation: '2.B', carryingValue: 1000 },
        { designation: '6', carryingValue: 10 },
      ],
    });
    const rows = allocate(
      assessment.graph,
      'naic.bonds.total',
      classifyHoldings(filing.holdings).holdings,
      'designation',
    );
    expect(rows.map(({ label, amount }) => [label, amount])).toEqual([
      ['2.B', '36.552'],
      ['6', '7.2'],
    ]);
  });
});

describe('a what-if', () => {
  const filing = {
    naic: { bondIssuers: 1 },
    holdings: [
      { id: 'a', issuer: 'Acme', spRating: 'BBB-', carryingValue: 1000 },
      { id: 'b', issuer: 'Zenith', designation: '5.C', carryingValue: 100, callable: true },
      { id: 't', issuer: 'US Treasury', designation: '1.A', carryingValue: 5000 },
    ],
  };

  it.each([
    [{ sell: [{ issuer: 'acme' }] }, 30],
    [
      {
        sell: [
          { designation: '2', amount: '250' },
          { id: 'b', percent: '10' },
        ],
      },
      750 * 0.02168 + 27,
    ],
    [{ downgrade: [{ notches: 2 }] }, 45.37 + 30],
    [{ downgrade: [{ id: 'a', notches: -30 }] }, 1.58 + 30],
    [{ buy: [{ rating: 'Baa2', carryingValue: '1,000', callable: true }] }, 21.68 + 30 + 15.23],
    [{ factors: [{ key: 'naic.bond.2C', value: '0.03' }] }, 60],
    [{ inputs: [{ path: 'naic.modco.bonds.rbcCeded', add: '1.68' }] }, 50],
  ])('%j', async (changes, expected) => {
    const base = await open(filing);
    const before = JSON.stringify(base.filing);
    expect(valueOf(await whatIf(base, changes), 'naic.bonds.total').toNumber()).toBeCloseTo(expected * 2.4, 9);
    expect(JSON.stringify(base.filing)).toBe(before);
  });

  it.each([
    [{ sell: [{ issuer: 'Nobody' }] }, 'sell.0'],
    [{ sell: [{ id: 'a', amount: '1001' }] }, 'sell.0'],
    [{ downgrade: [{ id: 't', notches: 1 }] }, 'downgrade.0'],
    [{ buy: [{ carryingValue: '1' }] }, 'buy.0.designation'],
    [{ buy: [{ rating: 'A' }] }, 'buy.0.carryingValue'],
    [{ inputs: [{ path: 'naic.bondIssuers', value: 'many' }] }, 'naic.bondIssuers'],
    [{ inputs: [{ path: 'naic.__proto__.x', value: '1' }] }, 'naic.__proto__'],
    [{ inputs: [{ path: 'naic.affiliates.0.rbc', value: '1' }] }, 'naic.affiliates.0.rbc'],
    [{ factors: [{ key: 'naic.bond.2C', value: '3' }] }, 'factors.0.value'],
  ])('refuses %j', async (changes, column) => {
    await expect(whatIf(await open(filing), changes)).rejects.toMatchObject({ faults: [{ column }] });
  });
});
