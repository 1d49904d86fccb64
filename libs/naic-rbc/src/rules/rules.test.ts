import { describe, expect, it } from 'vitest';
import { asset, bond, book, fill } from '../form.test-kit';
import { NAIC_RULE_SETS } from './index';

describe('a year’s rule set', () => {
  const years = NAIC_RULE_SETS.filter(({ id }) => /^naic-\d{4}$/.test(id));

  it('is in force from a date in its year, after the one that it extends', () => {
    expect(years.map(({ effectiveFrom }) => `naic-${effectiveFrom?.slice(0, 4)}`)).toEqual(years.map(({ id }) => id));
    expect(years.slice(1).map((year) => year.extends)).toEqual(years.slice(0, -1).map(({ id }) => id));
  });

  it('states, if it is the latest, the last year for which its factors were confirmed', () => {
    expect(years.at(-1).lastYearSeen).toBeGreaterThanOrEqual(Number(years.at(-1).id.slice(-4)));
  });

  // A mistyped key would change nothing.
  const ADDED = /^naic\.(clo\.|collateralLoan\.asMortgage)/;
  it.each(years.filter(({ id }) => id > 'naic-2022'))('$id changes only factors that exist', (year) => {
    expect(
      year.factors
        .flatMap(({ key, value }) => (value === null ? [] : key))
        .filter((key) => !book.named(year.extends).has(key) && !ADDED.test(key)),
    ).toEqual([]);
  });
});

it.each([
  ['realEstate', {}, 'realEstate', '2021-12-31', 150, 110],
  ['baRealEstate', {}, 'realEstate', '2021-12-31', 230, 130],
  ['commercialMortgage', { mortgageStatus: 'overdue' }, 'mortgages', '2023-12-31', 180, 110],
  ['farmMortgage', { mortgageStatus: 'foreclosure' }, 'mortgages', '2023-12-31', 230, 130],
  ['residualTranche', {}, 'otherLongTermAssets', '2024-12-31', 300, 450],
  ['baMortgage', { mortgageCategory: 'residential', affiliated: true }, 'baMortgages', '2024-12-31', 17.5, 6.8],
  ['collateralLoan', { mortgageCategory: 'CM3' }, 'otherLongTermAssets', '2024-12-31', 68, 0],
  ['collateralLoan', { mortgageCategory: 'CM3' }, 'baMortgages', '2024-12-31', 0, 30],
  ['federalGuaranteedLihtc', {}, 'realEstate', '2025-12-31', 1.4, 26],
  ['baMortgage', { mortgageCategory: 'residential' }, 'baMortgages', '2026-12-31', 17.5, 6.8],
  ['baMortgage', { mortgageCategory: 'residential' }, 'concentration', '2026-12-31', 17.5, 0],
  ['clo', { designation: '3.B' }, 'bonds', '2026-12-31', 108.888, 251.5],
])('the factor for %s %j on %s changes on %s', (assetClass, terms, page, date, before, after) => {
  const charge = (asOf) => fill({ asOf, holdings: [asset(assetClass, 1000, terms)] }).value(`${page}.total`);
  expect([charge(date.replace('31', '30')), charge(date)]).toEqual([before, after]);
});

it.each([
  [0.74, 225],
  [0.75, 225],
  [1, 300],
  [1.5, 450],
  [1.51, 450],
  [undefined, 450],
])('public stock with a beta of %s is charged %d in 1,000', (commonStockBeta, expected) => {
  expect(fill({ holdings: [asset('commonStock', 1000)], commonStockBeta }).value('commonStock.total')).toBe(expected);
});

// The proposal's "PAFs in final form", for 10, 50, 100, 300, 500, 1,000, 2,000 and 3,000 issuers, and its factors for Baa2.
it.each([
  ['academy-2021', [7.5, 2.9, 2.33, 1.36, 1.16, 0.95, 0.85, 0.82], 1630],
  ['academy-2021-override', [2.9, 2.9, 2.33, 1.36, 1.16, 0.95, 0.85, 0.82], 1630],
  ['moodys-2021', [5.87, 2.4, 1.96, 1.22, 1.07, 0.95, 0.88, 0.86], 1523],
  ['moodys-2021-override', [2.4, 2.4, 1.96, 1.22, 1.07, 0.95, 0.88, 0.86], 1523],
  ['moodys-2021-p60', [6.24, 2.43, 1.96, 1.23, 1.08, 0.95, 0.89, 0.87], 1782],
  ['moodys-2021-p60-override', [2.43, 2.43, 1.96, 1.23, 1.08, 0.95, 0.89, 0.87], 1782],
])('%s reproduces its printed factors', (rules, printed, baa2) => {
  [10, 50, 100, 300, 500, 1000, 2000, 3000].forEach((bondIssuers, at) => {
    // The steps are printed rounded too, so the last place can differ.
    expect(Math.abs(fill({ rules, bondIssuers }).value('bonds.sizeFactor') - printed[at])).toBeLessThan(0.01);
  });
  expect(fill({ rules, holdings: [bond('A', '2.B', 100_000)] }).value('bonds.beforeSizeFactor')).toBe(baa2);
});

it('moves residual tranches from C-1o to C-1cs at year-end 2025, and says that this is unconfirmed', () => {
  const at = (asOf) => fill({ asOf, holdings: [asset('residualTranche', 1000)] });
  const components = ({ value }) => [value('c1o.beforeTax'), value('c1cs.beforeTax')];
  expect([components(at('2025-12-30')), components(at('2025-12-31'))]).toEqual([
    [450, 0],
    [0, 450],
  ]);
  expect(at('2025-12-31').figure('c1cs.beforeTax').mark).toBe('unconfirmed');
});

it.each([
  ['guaranteedStateTaxCredit', 1.4, 0],
  ['federalTaxCredit', 26, 26],
  ['stateTaxCredit', 26, 26],
  ['otherTaxCredit', 150, 150],
])('1,000 of %s is charged %d, and %d for concentration, with no tax effect', (assetClass, rbc, concentration) => {
  const { value } = fill({ asOf: '2025-12-31', holdings: [asset(assetClass, 1000)] });
  expect([value('realEstate.total'), value('concentration.total')]).toEqual([rbc, concentration]);
  expect(value('c1o.taxEffect')).toBeCloseTo(concentration * 0.1575, 9);
});

it.each([
  ['2026-12-30', undefined, 'primary'],
  ['2026-12-31', undefined, 'secondary'],
  ['2031-12-31', undefined, 'secondary'],
  ['2024-12-31', 'naic-2026-clo-proposal', 'secondary'],
])('a bond charge on %s under %s is marked %s', (asOf, rules, mark) => {
  expect(fill({ asOf, rules, holdings: [bond('A', '2.B', 1000)] }).figure('bonds.total').mark).toBe(mark);
});
