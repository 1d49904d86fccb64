import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from './assessed';

const A = [0.05, 0.12, 0.2, 0.3, 0.41, 0.53, 0.68, 0.8, 0.93, 1.07, 1.19, 1.3, 1.41, 1.51, 1.62];
const AA = [0.02, 0.05, 0.11, 0.19, 0.28, 0.38, 0.46, 0.53, 0.6, 0.67];

/** Transitional rates with 2.57 deviations of 0.2295 / 0.7343 each, discounted at 4.5% less 50 bp. */
const factor = (table, years) =>
  table
    .slice(0, years)
    .reduce(
      (sum, rate, at) => sum + (((rate - (table[at - 1] ?? 0)) / 100) * (1 + 2.57 * 0.312543)) / 1.04 ** (at + 1),
      0,
    );

const bond = (more = {}) => ({
  id: 'x',
  segment: 'b',
  issuer: 'Acme',
  rating: 'A-',
  par: 1e7,
  maturity: '2034-12-31',
  ...more,
});
const filing = (holdings, book = {}, more = {}) => ({
  targetRating: 'AA',
  credit: { treasury5YearPercent: 4.5 },
  holdings,
  fpc: { books: [{ id: 'b', ...book }], ...more },
});
const charge = async (key, ...args) => (await assessed(filing(...args))).value(`fpc.${key}`);

describe('default factors', () => {
  it.each([
    ['2025-01-15', 1],
    ['2025-12-31', 1],
    ['2026-01-01', 2],
    ['2039-12-31', 15],
  ])('for %s run to the end of year %d', async (maturity, years) => {
    expect(await charge('cr1Securities', [bond({ maturity })])).toBeCloseTo(1e7 * factor(A, years) * 0.55, 4);
  });

  it('go on at the last year’s rate beyond the table', async () => {
    expect(await charge('cr1Securities', [bond({ averageLifeYears: 16.2 })])).toBeCloseTo(
      1e7 * factor([...A, 1.73, 1.84], 17) * 0.55,
      4,
    );
  });

  it('give the article’s 1.3241% from one’s own table, undiscounted', async () => {
    const defaultTable = [0.1, 0.2, 0.55, 0.6, 0.7343].map((cumulativePercent, at) => ({
      rating: 'A',
      year: at + 1,
      cumulativePercent,
      deviationPercent: at === 4 ? 0.2295 : 0.1,
    }));
    const { value } = await assessed({
      ...filing([bond({ maturity: '2029-12-31' })]),
      credit: { treasury5YearPercent: 0.5, defaultTable },
    });
    expect(value('fpc.books.b.securities.1.defaultFactor')).toBeCloseTo(0.007343 + 2.57 * 0.002295, 12);
  });

  it('say that their deviations are assumed, and need a discount rate', async () => {
    expect((await assessed(filing([bond()]))).figure('fpc.total').mark).toBe('assumption');
    expect((await assessed({ ...filing([bond()]), credit: undefined })).figure('fpc.total').missing).toEqual([
      expect.stringContaining('treasury5YearPercent'),
    ]);
  });

  it('refuse a table that falls or skips a year', async () => {
    const defaultTable = [
      [1, 2],
      [2, 1],
      [4, 3],
    ].map(([year, cumulativePercent]) => ({ rating: 'B', year, cumulativePercent }));
    expect(await faultsOf({ credit: { defaultTable } })).toMatchObject([
      { column: 'credit.defaultTable.1.cumulativePercent' },
      { column: 'credit.defaultTable.2.year' },
    ]);
  });
});

it('gives salvage to senior bonds alone, and no charge to the government or its agencies', async () => {
  const own = { par: 1000, defaultFactorPercent: 10 };
  const kinds = [
    {},
    { seniority: 'subordinated' },
    { assetClass: 'preferredStock' },
    { backing: 'agency' },
    { backing: 'government' },
    { segment: undefined },
  ];
  expect(await Promise.all(kinds.map((kind) => charge('cr1Securities', [bond({ ...own, ...kind })])))).toEqual([
    55, 100, 100, 0, 0, 0,
  ]);
});

describe('the article’s ten-year bond', () => {
  const protectedBy = (notional, maturity, counterpartyRating = 'AA') =>
    charge('cr1Securities', [bond()], { protectionBought: [{ holding: 'x', notional, maturity, counterpartyRating }] });
  const joint = (years) => 3 * factor(A, years) * factor(AA, years);
  const years8To10 = factor(A, 10) - factor(A, 7);

  it('with seven years of protection bears years eight to ten in full', async () => {
    expect(await protectedBy(1e7, '2031-12-31')).toBeCloseTo(1e7 * (joint(7) + years8To10) * 0.55, 4);
  });

  it('with $8 million of it bears the other $2 million throughout', async () => {
    expect(await protectedBy(8e6, '2031-12-31')).toBeCloseTo(
      (8e6 * joint(7) + 2e6 * factor(A, 7) + 1e7 * years8To10) * 0.55,
      4,
    );
  });

  it('gains nothing from more protection than it needs, or from a seller below BBB', async () => {
    expect(await protectedBy(9e9, '2050-01-01')).toBeCloseTo(1e7 * joint(10) * 0.55, 4);
    expect(await protectedBy(1e7, '2050-01-01', 'BB+')).toBeCloseTo(1e7 * factor(A, 10) * 0.55, 4);
  });
});

it('charges protection sold like a bond, with salvage only on delivery, and lets it be offset', async () => {
  const sold = (physicalDelivery) => ({
    protectionSold: [
      {
        reference: 'Beta',
        rating: 'A',
        notional: 1000,
        maturity: '2030-01-01',
        physicalDelivery,
        defaultFactorPercent: 10,
      },
    ],
  });
  const offset = {
    protectionBought: [
      {
        holding: 'Beta',
        notional: 1000,
        maturity: '2030-01-01',
        counterpartyRating: 'BBB-',
        counterpartyDefaultFactorPercent: 1,
      },
    ],
  };
  expect(
    await Promise.all(
      [sold(false), sold(true), { ...sold(false), ...offset }].map((book) => charge('cr1Derivatives', [], book)),
    ),
  ).toEqual([100, 55, 3]);
});

it.each([
  [false, 0, 55],
  [true, 0, 33],
  [true, 200, 22],
  [true, 900, 0],
])('with netting %s and collateral of %d charges a counterparty %d', async (netting, collateral, expected) => {
  const trades = [1000, -400].map((marketValue) => ({ counterparty: 'Bank', marketValue }));
  expect(
    await charge('cr2', [], {
      trades,
      counterparties: [{ name: 'Bank', rating: 'A', netting, collateral, defaultFactorPercent: 10 }],
    }),
  ).toBe(expected);
});

describe('concentration, on a capital base of 1,000', () => {
  const concentration = (holdings, book) => charge('concentration.total', holdings, book, { capitalBase: 1000 });
  const lot = (par, rating = 'A', more = {}) => bond({ par, rating, defaultFactorPercent: 0, ...more });

  it.each([
    [150, 'BBB-', 0],
    [160, 'BBB-', 2],
    [100, 'BB+', 0],
    [160, 'BB+', 12],
    [300, 'A', 20 + 20],
    [1100, 'A', 20 + 100 + 150 + 200 + 100],
  ])('charges %d of %s %d', async (par, rating, expected) =>
    expect(await concentration([lot(par, rating)])).toBe(expected),
  );

  it('stops at 100% with the base charge', async () => {
    expect(await concentration([lot(1100, 'A', { defaultFactorPercent: 50, seniority: 'subordinated' })])).toBe(
      20 + 100 + 600 * 0.5,
    );
  });

  it('adds an issuer’s bonds, swaps and trades, less protection', async () => {
    const book = {
      protectionSold: [
        { reference: 'ACME', rating: 'A', notional: 60, maturity: '2030-01-01', defaultFactorPercent: 0 },
      ],
      counterparties: [{ name: 'Acme', rating: 'A', netExposure: 40, defaultFactorPercent: 0 }],
      protectionBought: [{ holding: 'x', notional: 30, maturity: '2040-01-01', counterpartyRating: 'AA' }],
    };
    expect(await concentration([lot(100), lot(50, 'A', { id: 'y' })], book)).toBe((220 - 150) * 0.2);
  });
});

describe('what could pass unnoticed', () => {
  const messages = async (...parts) => (await assessed(filing(...parts))).warnings.map(({ message }) => message).join();

  it('a book without holdings says so', async () => {
    expect(await messages(undefined)).toContain('has no securities to charge');
    expect(await messages([bond({ segment: undefined })])).toContain('no holding has the segment "b"');
  });

  it('protection sold joins a holding of its issuer, whatever the holding’s id', async () => {
    const protectionSold = [{ reference: 'Acme', rating: 'A', notional: 1e7, maturity: '2030-01-01' }];
    const { value } = await assessed(filing([bond({ id: 'Acme' })], { protectionSold }, { capitalBase: 1e8 }));
    expect(value('fpc.concentration.total')).toBe(0.2 * 5e6);
  });

  it('a short position is refused', async () => {
    expect(await faultsOf(filing([bond({ par: -1 })]))).toMatchObject([{ column: 'holdings.0.par' }]);
  });

  it('a surplus note has no salvage, and stock is left to the life model', async () => {
    const holdings = [
      bond({ assetClass: 'surplusNote' }),
      { segment: 'b', assetClass: 'commonStock', carryingValue: 5 },
    ];
    expect((await assessed(filing(holdings))).value('fpc.total')).toBeCloseTo(1e7 * factor(A, 10), 4);
    expect(await messages(holdings)).toContain('only the life model charges');
  });

  it('short protection and matured exposures are pointed out', async () => {
    const protectionBought = [{ holding: 'x', notional: 1e7, maturity: '2034-12-20', counterpartyRating: 'AA' }];
    expect(await messages([bond()], { protectionBought })).toContain('counts for 9 whole years');
    expect(await messages([bond({ maturity: '2020-01-01' })])).toContain('past their maturity');
  });

  it('a counterparty that owes nothing needs no average life', async () => {
    const counterparties = [{ name: 'Bank', rating: 'A', netExposure: 0 }];
    expect((await assessed(filing([], { counterparties }))).value('fpc.cr2')).toBe(0);
  });
});
