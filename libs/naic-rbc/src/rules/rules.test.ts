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

  // A mistyped key would change nothing. Once a year really adds a factor, start from the year after it.
  it.each(years.filter(({ id }) => id > 'naic-2022'))('$id changes only factors that exist', (year) => {
    expect(
      year.factors
        .flatMap(({ key, value }) => (value === null ? [] : key))
        .filter((key) => !book.named(year.extends).has(key)),
    ).toEqual([]);
  });
});

it.each([
  ['realEstate', {}, 'realEstate', '2021-12-31', 150, 110],
  ['baRealEstate', {}, 'realEstate', '2021-12-31', 230, 130],
  ['commercialMortgage', { mortgageStatus: 'overdue' }, 'mortgages', '2023-12-31', 180, 110],
  ['farmMortgage', { mortgageStatus: 'foreclosure' }, 'mortgages', '2023-12-31', 230, 130],
  ['residualTranche', {}, 'otherLongTermAssets', '2024-12-31', 300, 450],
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

describe('the CLO proposal', () => {
  const clo = (designation, trancheThicknessPercent, broadlySyndicated = true) =>
    asset('clo', 10_000, { designation, trancheThicknessPercent, broadlySyndicated });
  const form = (holding, rules = 'naic-2026-clo-proposal') => fill({ rules, holdings: [holding] });

  it.each([
    [clo('1.A', '4'), 4],
    [clo('2.B', '4'), 324],
    [clo('2.C', '4.01'), 328],
    [clo('2.C', '4'), 328 + 1177],
    [clo('2.C', '4', false), 328],
    [bond('A', '2.C', 10_000), 216.8],
  ])('charges %j %d', (holding, expected) => expect(form(holding).value('bonds.beforeSizeFactor')).toBe(expected));

  it('is unconfirmed, and is not in force by date', () => {
    expect(form(clo('3.A', '9')).figure('bonds.total').mark).toBe('unconfirmed');
    expect(book.choose('2026-12-31').id).toBe('naic-2024');
  });

  it('adds concentration only up to the cap', () => {
    expect(['4.B', '4.C'].map((designation) => form(clo(designation, '9')).value('concentration.total'))).toEqual([
      4500 - 4231,
      0,
    ]);
  });
});
