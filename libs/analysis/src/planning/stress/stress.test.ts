import { Book, Portfolio } from '@ballast/book';
import { assess } from '@ballast/capital';
import { totalOf } from '@ballast/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { company, exactSum, Exact, open, rules, valueOf } from '../../cases.test-kit';
import { whatIf } from '../../what-if';
import { headlinesOf, wholeCompany } from '../../whole-companies.test-kit';
import { bondCompany, faultsOf, scenario } from '../planning.test-kit';
import { BUILT_IN_SCENARIOS } from './library';
import { mostExposedFirst, stressEach } from './peers';
import { reverseStress } from './reverse-stress';
import { stress, stressed } from './stress';

const SEEDED = { seed: 21, endOnFailure: true };
const lotsOf = ({ filing }) => filing.stressedHoldings.portfolio().holdings;
const byDesignation = (outcome) =>
  Object.fromEntries(lotsOf(outcome).map(({ designation, carryingValue }) => [designation, Number(carryingValue)]));

it('an empty scenario, or shocks of no size, change nothing', async () => {
  const none = await scenario({ default: [{ percent: 0 }], downgrade: [{ percent: 0 }], revalue: [{ percent: 0 }] });
  const property = fc.asyncProperty(wholeCompany, async (filing) => {
    const base = await open(filing);
    for (const empty of [{}, none]) {
      const { figures, loss } = await stress(base, empty, { keys: headlinesOf(filing) });
      expect(loss).toBe('0');
      expect(figures.filter(({ change }) => Math.abs(change) > 1e-3)).toEqual([]);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 4 });
});

it('migration conserves carrying value, apart from its losses', async () => {
  const migration = fc.record({
    years: fc.constantFrom('1', '2', '5'),
    percentile: fc.constantFrom(undefined, '90', '99.9'),
  });
  const property = fc.asyncProperty(company, migration, fc.nat(100), async (filing, given, recovery) => {
    const base = await open(filing);
    const outcome = await stressed(base, { migration: given, recoveryPercent: String(recovery) });
    const after = totalOf(lotsOf(outcome).map(({ carryingValue }) => carryingValue));
    expect(after.plus(outcome.loss).toNumber()).toBeCloseTo(base.filing.holdings.carryingValue.toNumber(), 4);
    const [from, to] = [base, outcome].map((one) => valueOf(one, 'naic.totalAdjustedCapital'));
    expect(from.minus(to).toNumber()).toBeCloseTo(outcome.loss.toNumber(), 4);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 12 });
});

it('gives every figure that adding up the stressed lots one by one gives', async () => {
  const property = fc.asyncProperty(
    company,
    rules,
    fc.constantFrom(...BUILT_IN_SCENARIOS),
    async (filing, under, shocks) => {
      const base = await open(filing, under);
      const outcome = await stressed(base, shocks);
      const lots = lotsOf(outcome);
      const plain = Object.assign(Object.create(Book.of([])), { portfolio: () => new Portfolio(lots) });
      const { graph } = assess({ ...outcome.filing, stressedHoldings: plain }, base.rules);
      for (const key of ['naic.authorizedControlLevel', 'spLife.assetRisk'])
        expect(valueOf(outcome, key).toNumber()).toBeCloseTo(Number(graph.figure(key).value), 3);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 10 });
});

it('downgrades whole holdings as a what-if does, under every model', async () => {
  const base = await open('examples/filings/meridian-2024.yaml');
  const row = { designation: '2', notches: 3 };
  const [outcome, changed] = [
    await stressed(base, await scenario({ downgrade: [row] })),
    await whatIf(base, { downgrade: [row] }),
  ];
  for (const key of ['naic.ratio', 'spLife.ratio', 'fpc.total'])
    expect(valueOf(outcome, key).dividedBy(valueOf(changed, key)).toNumber()).toBeCloseTo(1, 9);
});

it('weights an issuer’s concentration by the share that moves, so a tiny shock makes a tiny change', async () => {
  const holdings = [...'ABC'].map((letter) => ({ issuer: `Issuer ${letter}`, designation: '1.F', carryingValue: 2e7 }));
  const {
    naic: { entered, ...naic },
  } = bondCompany({});
  const bases = [
    await open('examples/filings/meridian-2024.yaml'),
    await open('examples/filings/harbor-2024.yaml'),
    await open({ holdings, naic }),
  ];
  for (const base of bases) {
    const { figures } = await stress(base, {
      default: [{ percent: '0.0001' }],
      downgrade: [{ percent: '0.0001', notches: '6' }],
    });
    expect(figures.filter(({ before, change }) => Math.abs(change) > Math.abs(before) * 1e-3)).toEqual([]);
  }
});

it('credits a hedge on each part of a bond at its own factor', async () => {
  const filing = bondCompany({ '2.B': 1e8 }, 1e8, {
    bondHedges: [{ holding: '2.B', notional: 5e7, maturity: '2028-12-31' }],
  });
  filing.holdings[0].maturity = '2028-12-31';
  const shocks = {
    downgrade: [
      { percent: '30', notches: '3' },
      { percent: '10', notches: '19' },
    ],
  };
  const outcome = await stressed(await open(filing), shocks);
  const credit = (key) => valueOf(outcome, `naic.bondHedges.${key}`).toNumber();
  expect(credit('naic1To5')).toBeCloseTo(5e7 * 0.94 * (0.6 * 0.01523 + 0.3 * 0.04537), 2);
  expect(credit('naic6')).toBeCloseTo(5e7 * 0.94 * 0.1 * 0.3, 2);
});

it('defaults a mortgage that has write-downs, and revalues a property with its debt', async () => {
  const base = await open('examples/filings/harbor-2024.yaml');
  const { figures } = await stress(
    base,
    { default: [{ group: 'mortgages', percent: '5' }] },
    { keys: ['naic.mortgages.total'] },
  );
  expect(Number(figures[0].change)).toBeGreaterThan(0);
  // It is carried at 30 million, net of 10 million of debt.
  expect(Number((await stress(base, { revalue: [{ id: 'warehouse', percent: '-25' }] })).loss)).toBeCloseTo(1e7, 2);
});

it('selects on the book as it stood, and takes losses less tax out of capital', async () => {
  const base = await open(bondCompany({ '2.B': 1000e6, exempt: 500e6 }));
  const shocks = await scenario({
    default: [{ percent: 10, recoveryPercent: 30 }],
    downgrade: [
      { designation: 2, percent: 20, notches: 3 },
      { designation: 3, notches: 3 },
    ],
    taxPercent: 21,
  });
  const outcome = await stressed(base, shocks);
  expect(byDesignation(outcome)).toMatchObject({ '2.B': 700e6, '3.B': 200e6, 6: 30e6 });
  expect(valueOf(outcome, 'naic.totalAdjustedCapital').toNumber()).toBe(100e6 - 70e6 * 0.79);
  expect(outcome.warnings).toMatchObject([{ code: 'NO_HOLDINGS', row: 8 }]);
});

it('bridges by shock, exactly', async () => {
  const base = await open('examples/filings/meridian-2024.yaml');
  const { bridge } = await stress(base, BUILT_IN_SCENARIOS.at(-1), { bridge: true });
  expect(bridge.steps.map(({ label }) => label)).toContain('Equity down 45%');
  expect(exactSum(bridge.steps)).toBe(new Exact(bridge.after).minus(bridge.before).toFixed());
});

it('shows a move in rates and spreads beside the ratio, and not in it', async () => {
  const bond = {
    rating: 'A',
    par: 1e6,
    carryingValue: 1e6,
    marketValue: 1e6,
    couponPercent: 5,
    maturity: '2034-12-31',
  };
  const filing = { ...bondCompany({}), holdings: [bond] };
  const priced = await stress(
    await open({ ...filing, curve: [{ termMonths: 12, yieldPercent: 5 }] }),
    { ratesBp: '100' },
    { keys: ['naic.ratio'] },
  );
  // A ten-year 5% bond at 6%.
  expect(Number(priced.unrealizedLoss)).toBeCloseTo((1e6 / 6) * (1 - 1.03 ** -20), 1);
  expect(priced).toMatchObject({ loss: '0', figures: [{ change: '0' }] });

  const [base, shocks] = [await open(filing), { spreads: [{ bp: '100' }] }];
  expect((await stress(base, shocks)).unrealizedLoss).toBeNull();
  expect(Number((await stress(base, { ...shocks, durationYears: '8' })).unrealizedLoss)).toBeCloseTo(
    1e6 * (1 - Math.exp(-0.08)),
    1,
  );
});

describe('migration', () => {
  const migrated = async (migration, others) =>
    stressed(await open(bondCompany({ '2.B': 1e9 })), await scenario({ migration, recoveryPercent: 40 }, others));

  it('follows S&P’s BBB row, with withdrawals spread pro rata', async () => {
    const shares = byDesignation(await migrated({ years: 1 }));
    expect(shares['2.C']).toBeCloseTo((1e9 * 6.41) / 93.79, 1);
    expect(shares['5.B']).toBeCloseTo((1e9 * 0.06) / 93.79, 1);
    expect(shares[6]).toBeCloseTo((0.4 * 1e9 * 0.17) / 93.79, 1);
  });

  it('shifts defaults at a percentile as Vasicek’s formula does', async () => {
    // N((N⁻¹(0.17 / 93.79) + √0.2 × N⁻¹(0.99)) / √0.8), from SciPy.
    const { loss } = await migrated({ percentile: 99, correlationPercent: 20 });
    expect(loss.toNumber() / 0.6e9).toBeCloseTo(0.0183422, 6);
  });

  const LETTERS = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'];
  const matrix = (stays) =>
    [
      ['From', ...LETTERS, 'D', 'NR'],
      ...LETTERS.map((from) => [from, ...LETTERS.map((to) => (to === from ? stays : 0)), 9, 10]),
    ].join('\n');

  it('compounds the user’s own matrix', async () => {
    const outcome = await migrated({ years: 2, matrix: 'm.csv' }, { 'm.csv': matrix(81) });
    expect(byDesignation(outcome)).toEqual({ '2.B': 810e6, 6: 76e6 });
  });

  it('reads exponents past a column of remarks, and refuses a rating that heads two columns', async () => {
    const text = matrix('8.1E+01').replace('NR', 'NR,Remarks');
    expect(byDesignation(await migrated({ matrix: 'm.csv' }, { 'm.csv': text }))['2.B']).toBe(900e6);
    expect(await faultsOf(migrated({ matrix: 'm.csv' }, { 'm.csv': text.replace(',BB,', ',BBB,') }))).toMatchObject([
      { row: 1, column: 'BBB' },
    ]);
  });

  it('reads a matrix by NAIC class', async () => {
    const classes = [1, 2, 3, 4, 5];
    const text = [
      ['From', ...classes, 6],
      ...classes.map((from) => [from, ...classes.map((to) => (to === from ? 90 : 0)), 10]),
    ];
    const outcome = await stressed(
      await open(bondCompany({ '1.B': 1e9 })),
      await scenario({ migration: { matrix: 'm.csv' } }, { 'm.csv': text.join('\n') }),
    );
    expect(byDesignation(outcome)).toEqual({ '1.B': 900e6, 6: 40e6 });
  });

  it.each([99, 71])('names a row of a matrix that does not add up, with %d staying', async (stays) => {
    expect((await faultsOf(migrated({ matrix: 'm.csv' }, { 'm.csv': matrix(stays) })))[0]).toMatchObject({
      file: 'm.csv',
      row: 2,
    });
  });
});

it.each([
  ['default:\n  - { percent: 5 }\n  - { percent: 140 }', 3],
  ['revalue:\n  - { assetClass: commonStock }', 2],
  ['name: x\nmigration: { years: 9 }', 2],
  ['name: x\ndowngrades: []', 2],
  ['name: x\nmigration: { matrix: none.csv }', 2],
  ['default:\n  - { percent: 60 }\n  - { percent: 60 }', 3],
  ['default:\n  - { issuer: Nobody }', 2],
  ['inputs:\n  - { path: naic.capital.nothing, add: 1 }', 2],
])('names the line of a fault in %j', async (text, row) => {
  const base = await open(bondCompany({ '2.B': 1e9 }));
  expect(await faultsOf(scenario(text).then((read) => stress(base, read)))).toMatchObject([{ file: 's.yaml', row }]);
});

describe('reverse stress', () => {
  it('finds the multiple at which the ratio meets the company action level', async () => {
    const base = await open(bondCompany({ '2.B': 1e9 }));
    const found = await reverseStress(
      base,
      await scenario({ inputs: [{ path: 'naic.capital.capitalAndSurplus', add: -1e7 }] }),
    );
    expect(Number(found.multiple)).toBeCloseTo((1e8 - 2 * valueOf(base, 'naic.authorizedControlLevel')) / 1e7, 5);
  });

  it('needs none of it for a company that is already below', async () => {
    const base = await open(bondCompany({ '2.B': 1e9 }, 1e7));
    expect((await reverseStress(base, BUILT_IN_SCENARIOS[0])).multiple).toBe('0');
  });

  it('says when no size is enough', async () => {
    const base = await open(bondCompany({ '2.B': 1e9 }, 1e10));
    expect((await reverseStress(base, await scenario({ downgrade: [{ percent: 50 }] }))).multiple).toBeNull();
  });
});

it('lists the most exposed first, and gives no stressed ratio to a company that only reported one', async () => {
  const peers = {
    reported: 'examples/published/athene-2025.yaml',
    safe: bondCompany({ '1.F': 1e9 }),
    risky: bondCompany({ '4.B': 1e9 }),
  };
  const shocks = [{ id: 's', default: [{ designation: '4', percent: '5' }] }];
  const results = [];
  for (const [name, filing] of Object.entries(peers))
    results.push(...(await stressEach(name, await open(filing), shocks, ['naic.ratio'])));
  const ordered = mostExposedFirst(results);
  expect(ordered.map(({ company: name }) => name)).toEqual(['risky', 'safe', 'reported']);
  expect(ordered[2].figures?.[0].after ?? null).toBeNull();
});
