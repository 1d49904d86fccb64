import { ASSET_CLASSES, DESIGNATION_CATEGORIES } from '@ballast/book';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fill } from './form.test-kit';

const RUNS = { seed: 20211130, numRuns: 30 };

const dollars = fc.integer({ min: 1, max: 50 }).map((thousands) => thousands * 1000);
const issuer = fc.integer({ min: 1, max: 16 }).map((number) => `Issuer ${number}`);
const maturity = fc.constantFrom('2022-03-31', '2022-12-31', '2024-06-30', '2040-01-01');
const designation = fc.constantFrom(...DESIGNATION_CATEGORIES);
const bond = fc.record({
  issuer,
  designation,
  maturity,
  carryingValue: dollars,
  term: fc.constantFrom('long', 'short'),
  backing: fc.constantFrom('none', 'none', 'none', 'agency', 'government'),
});
const creditAsset = fc.oneof(
  bond,
  fc.record({
    issuer,
    designation,
    carryingValue: dollars,
    assetClass: fc.constantFrom('preferredStock', 'baBond', 'baOther', 'collateralLoan', 'otherLihtc'),
  }),
  fc.record({
    issuer,
    carryingValue: dollars,
    assetClass: fc.constantFrom('commercialMortgage', 'farmMortgage', 'residentialMortgage', 'baMortgage'),
    mortgageCategory: fc.constantFrom('CM1', 'CM2', 'CM5'),
    mortgageStatus: fc.constantFrom('current', 'overdue', 'foreclosure'),
    writedowns: fc.constantFrom('0', '500', '90000'),
  }),
);
const holding = fc.oneof(
  creditAsset,
  bond,
  fc.record({
    issuer,
    carryingValue: dollars,
    assetClass: fc.constantFrom('commonStock', 'privateCommonStock', 'realEstate', 'cash'),
  }),
);
const liabilities = fc.record({
  insuranceRisk: fc.record({ fegliAndSgli: dollars, lifeContingentAnnuityReserves: dollars }),
  interestRateRisk: fc.record({ reserves: fc.record({ high: dollars }) }),
  businessRisk: fc.record({ lifePremiums: dollars }),
  entered: fc.record({ marketRisk: dollars, healthCreditRisk: dollars, healthAdministrativeExpenses: dollars }),
});
const book = fc.array(holding, { minLength: 15, maxLength: 40 });

const results = (holdings, naic) => {
  const { decimal } = fill({ holdings, ...naic });
  return ['bonds.total', 'concentration.total', 'stockConcentration.total', 'authorizedControlLevel'].map((key) =>
    decimal(key).toFixed(20),
  );
};

it('the order of rows changes nothing', () => {
  const shuffled = book.chain((holdings) =>
    fc.tuple(fc.constant(holdings), fc.shuffledSubarray(holdings, { minLength: holdings.length })),
  );
  fc.assert(
    fc.property(
      shuffled,
      liabilities,
      ([holdings, reordered], naic) => void expect(results(reordered, naic)).toEqual(results(holdings, naic)),
    ),
    RUNS,
  );
});

it('splitting lots changes nothing', () => {
  const part = (lot, share) => ({
    ...lot,
    carryingValue: lot.carryingValue * share,
    writedowns: lot.writedowns && String(lot.writedowns * share),
  });
  fc.assert(
    fc.property(book, liabilities, (holdings, naic) => {
      expect(
        results(
          holdings.flatMap((lot) => [part(lot, 0.25), part(lot, 0.75)]),
          naic,
        ),
      ).toEqual(results(holdings, naic));
    }),
    RUNS,
  );
});

it('covariance never exceeds the plain sum', () => {
  fc.assert(
    fc.property(book, liabilities, (holdings, naic) => {
      const { value } = fill({ holdings, ...naic });
      const plainSum = ['c0', 'c1o', 'c1cs', 'c2', 'c3a', 'c3b', 'c3c', 'c4a', 'c4b'].reduce(
        (sum, name) => sum + value(`${name}.afterTax`),
        0,
      );
      expect(value('covariance.afterCovariance')).toBeLessThanOrEqual(plainSum);
    }),
    RUNS,
  );
});

it('one more hedge never raises a charge', () => {
  const hedges = fc.array(fc.record({ holding: fc.constantFrom('0', '1', '2'), notional: dollars, maturity }), {
    minLength: 1,
    maxLength: 6,
  });
  fc.assert(
    fc.property(fc.array(bond, { minLength: 3, maxLength: 6 }), hedges, liabilities, (bonds, bondHedges, naic) => {
      const holdings = bonds.map((lot, at) => ({ ...lot, id: String(at) }));
      const [fewer, more] = [bondHedges.slice(1), bondHedges].map((some) =>
        results(holdings, { ...naic, bondHedges: some }),
      );
      more.forEach((charge, at) => expect(Number(charge)).toBeLessThanOrEqual(Number(fewer[at])));
    }),
    RUNS,
  );
});

it('an issuer’s factor with concentration never exceeds 45%', () => {
  const pages = [
    'bonds.beforeSizeFactor',
    ...['mortgages', 'preferredStock', 'realEstate', 'otherLongTermAssets', 'baMortgages', 'concentration'].map(
      (page) => `${page}.total`,
    ),
  ];
  fc.assert(
    fc.property(
      creditAsset,
      fc.constantFrom('naic-2018', 'naic-2021', 'naic-2024', 'academy-2021', 'moodys-2021-p60'),
      (lot, rules) => {
        const { value } = fill({ holdings: [lot], rules });
        expect(pages.reduce((sum, key) => sum + value(key), 0) / lot.carryingValue).toBeLessThanOrEqual(0.45 + 1e-12);
      },
    ),
    { ...RUNS, numRuns: 100 },
  );
});

describe('ceding all of an asset gives the control level of never owning it', () => {
  const anyAsset = fc.oneof(
    holding,
    fc.record({ issuer, designation, carryingValue: dollars, assetClass: fc.constant('clo') }),
    fc.record({
      issuer,
      carryingValue: dollars,
      assetClass: fc.constant('commonStock'),
      beta: fc.constantFrom('0.2', '1', '2.5'),
    }),
    fc.record({
      issuer,
      carryingValue: dollars,
      assetClass: fc.constantFrom(...ASSET_CLASSES.filter((name) => name !== 'reinsuranceRecoverable')),
      designation: fc.constantFrom('1.F', '2.C'),
      mortgageCategory: fc.constant('CM3'),
    }),
  );
  const some = fc.array(anyAsset, { minLength: 4, maxLength: 14 });
  const rules = fc.constantFrom('naic-2018', 'naic-2024', 'naic-2026', 'naic-2026-correlation-proposal');
  // The issuer count is stated, since ceded bonds stay in it.
  const controlLevel = (holdings, naic) =>
    fill({ holdings, bondIssuers: 120, ...naic })
      .decimal('authorizedControlLevel')
      .toFixed(15);

  it('when it is marked, and assuming it gives that of owning it', () => {
    fc.assert(
      fc.property(some, some, liabilities, rules, (kept, moved, naic, rules) => {
        const marked = (heldAs, lots) => lots.map((lot) => ({ ...lot, heldAs }));
        const given = { ...naic, rules };
        expect(controlLevel([...kept, ...marked('ceded', moved)], given)).toBe(controlLevel(kept, given));
        expect(controlLevel(marked('assumed', moved), given)).toBe(controlLevel(moved, given));
      }),
      RUNS,
    );
  });

  it('when the share is 100%', () => {
    fc.assert(
      fc.property(some, liabilities, rules, (holdings, naic, rules) => {
        const given = { ...naic, rules };
        expect(controlLevel(holdings, { ...given, modco: { cededPercent: 100 } })).toBe(controlLevel([], given));
      }),
      RUNS,
    );
  });
});
