import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from './fpc.test-kit';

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
const charge = (key, ...args) => assessed(filing(...args)).value(`fpc.${key}`);

describe('default factors', () => {
  it.each([
    ['2025-01-15', 1],
    ['2025-12-31', 1],
    ['2026-01-01', 2],
    ['2039-12-31', 15],
  ])('for %s run to the end of year %d', (maturity, years) => {
    expect(charge('cr1Securities', [bond({ maturity })])).toBeCloseTo(1e7 * factor(A, years) * 0.55, 4);
  });

  it('continue at the last year’s rate beyond the table', () => {
    expect(charge('cr1Securities', [bond({ averageLifeYears: 16.2 })])).toBeCloseTo(
      1e7 * factor([...A, 1.73, 1.84], 17) * 0.55,
      4,
    );
  });

  it('give the article’s 1.3241% from the filing’s own table, undiscounted', () => {
    const defaultTable = [0.1, 0.2, 0.55, 0.6, 0.7343].map((cumulativePercent, at) => ({
      rating: 'A',
      year: at + 1,
      cumulativePercent,
      deviationPercent: at === 4 ? 0.2295 : 0.1,
    }));
    const { value } = assessed({
      ...filing([bond({ maturity: '2029-12-31' })]),
      credit: { treasury5YearPercent: 0.5, defaultTable },
    });
    expect(value('fpc.books.b.securities.1.defaultFactor')).toBeCloseTo(0.007343 + 2.57 * 0.002295, 12);
  });

  it('can take the published deviations, which for three years of A are 0.26% on 0.20%', () => {
    const { value } = assessed({
      ...filing([bond({ maturity: '2027-12-31' })]),
      credit: { treasury5YearPercent: 0.5, deviations: 'published' },
    });
    expect(value('fpc.books.b.securities.1.defaultFactor')).toBeCloseTo(0.002 + 2.57 * 0.0026, 12);
  });

  it('say that their deviations are assumed', () => {
    expect(assessed(filing([bond()])).figure('fpc.total').mark).toBe('assumption');
  });
});

it('gives salvage to senior bonds alone, and no charge to the government or its agencies', () => {
  const own = { par: 1000, defaultFactorPercent: 10 };
  const kinds = [
    {},
    { seniority: 'subordinated' },
    { assetClass: 'preferredStock' },
    { backing: 'agency' },
    { backing: 'government' },
    { segment: undefined },
  ];
  expect(kinds.map((kind) => charge('cr1Securities', [bond({ ...own, ...kind })]))).toEqual([55, 100, 100, 0, 0, 0]);
});

describe('the article’s ten-year bond', () => {
  const protectedBy = (notional, maturity, counterpartyRating = 'AA') =>
    charge('cr1Securities', [bond()], { protectionBought: [{ holding: 'x', notional, maturity, counterpartyRating }] });
  const joint = (years) => 3 * factor(A, years) * factor(AA, years);
  const years8To10 = factor(A, 10) - factor(A, 7);

  it('with seven years of protection bears years eight to ten in full', () => {
    expect(protectedBy(1e7, '2031-12-31')).toBeCloseTo(1e7 * (joint(7) + years8To10) * 0.55, 4);
  });

  it('with $8 million of it bears the other $2 million throughout', () => {
    expect(protectedBy(8e6, '2031-12-31')).toBeCloseTo(
      (8e6 * joint(7) + 2e6 * factor(A, 7) + 1e7 * years8To10) * 0.55,
      4,
    );
  });

  it('gains nothing from more protection than it needs, or from a seller below BBB', () => {
    expect(protectedBy(9e9, '2050-01-01')).toBeCloseTo(1e7 * joint(10) * 0.55, 4);
    expect(protectedBy(1e7, '2050-01-01', 'BB+')).toBeCloseTo(1e7 * factor(A, 10) * 0.55, 4);
  });
});

it('charges protection sold like a bond, with salvage only on delivery, and lets it be offset', () => {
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
    [sold(false), sold(true), { ...sold(false), ...offset }].map((book) => charge('cr1Derivatives', [], book)),
  ).toEqual([100, 55, 3]);
});

it.each([
  [false, 0, 55],
  [true, 0, 33],
  [true, 200, 22],
  [true, 900, 0],
])('with netting %s and collateral of %d charges a counterparty %d', (netting, collateral, expected) => {
  const trades = [1000, -400].map((marketValue) => ({ counterparty: 'Bank', marketValue }));
  expect(
    charge('cr2', [], {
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
  ])('charges %d of %s %d', (par, rating, expected) => expect(concentration([lot(par, rating)])).toBe(expected));

  it('stops at 100% with the base charge', () => {
    expect(concentration([lot(1100, 'A', { defaultFactorPercent: 50, seniority: 'subordinated' })])).toBe(
      20 + 100 + 600 * 0.5,
    );
  });

  it('adds an issuer’s bonds, swaps and trades, less protection', () => {
    const book = {
      protectionSold: [
        { reference: 'ACME', rating: 'A', notional: 60, maturity: '2030-01-01', defaultFactorPercent: 0 },
      ],
      counterparties: [{ name: 'Acme', rating: 'A', netExposure: 40, defaultFactorPercent: 0 }],
      protectionBought: [{ holding: 'x', notional: 30, maturity: '2040-01-01', counterpartyRating: 'AA' }],
    };
    expect(concentration([lot(100), lot(50, 'A', { id: 'y' })], book)).toBe((220 - 150) * 0.2);
  });
});

describe('what could pass unnoticed', () => {
  const messages = (...parts) =>
    assessed(filing(...parts))
      .warnings.map(({ message }) => message)
      .join();

  it('a book without holdings says so', () => {
    expect(messages(undefined)).toContain('has no securities to charge');
    expect(messages([bond({ segment: undefined })])).toContain('no holding has the segment "b"');
  });

  it('protection sold joins a holding of its issuer, whatever the holding’s id', () => {
    const protectionSold = [{ reference: 'Acme', rating: 'A', notional: 1e7, maturity: '2030-01-01' }];
    const { value } = assessed(filing([bond({ id: 'Acme' })], { protectionSold }, { capitalBase: 1e8 }));
    expect(value('fpc.concentration.total')).toBe(0.2 * 5e6);
  });

  it('a short position is refused', () => {
    expect(faultsOf(filing([bond({ par: -1 })]))).toMatchObject([{ column: 'holdings.0.par' }]);
  });

  it('a surplus note has no salvage, and stock is left to the life model', () => {
    const holdings = [
      bond({ assetClass: 'surplusNote' }),
      { segment: 'b', assetClass: 'commonStock', carryingValue: 5 },
    ];
    expect(assessed(filing(holdings)).value('fpc.total')).toBeCloseTo(1e7 * factor(A, 10), 4);
    expect(messages(holdings)).toContain('only the life model charges');
  });

  it('short protection and matured exposures are pointed out', () => {
    const protectionBought = [{ holding: 'x', notional: 1e7, maturity: '2034-12-20', counterpartyRating: 'AA' }];
    expect(messages([bond()], { protectionBought })).toContain('counts for 9 whole years');
    expect(messages([bond({ maturity: '2020-01-01' })])).toContain('past their maturity');
  });

  it('a counterparty that owes nothing needs no average life', () => {
    const counterparties = [{ name: 'Bank', rating: 'A', netExposure: 0 }];
    expect(assessed(filing([], { counterparties })).value('fpc.cr2')).toBe(0);
  });
});
