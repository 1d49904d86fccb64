import { ASSET_CLASSES } from '@ballast/book';
import { expect, it } from 'vitest';
import { asset, bond, fill, NO_LIABILITIES } from '../form.test-kit';

const C0_AND_C1_PAGES = [
  'bonds',
  'mortgages',
  'preferredStock',
  'commonStock',
  'separateAccounts',
  'realEstate',
  'otherLongTermAssets',
  'baMortgages',
  'concentration',
  'stockConcentration',
  'miscellaneousAssets',
  'replications',
  'reinsurance',
  'offBalanceSheet',
  'collateral',
  'affiliates',
];
const total = (value, keys) => keys.map(value).reduce((sum, amount) => sum + amount);
const beforeTax = ({ value }) => total(value, ['c0.beforeTax', 'c1o.beforeTax', 'c1cs.beforeTax']);

it('has lines 001 to 145, and 136b', () => {
  const lines = Object.keys(fill({}).graph.document.sections).flatMap(
    (path) => /taxEffect\.line(.*)/.exec(path)?.[1] ?? [],
  );
  expect(lines.sort()).toEqual(
    [...Array.from({ length: 145 }, (_, at) => String(at + 1).padStart(3, '0')), '136b'].sort(),
  );
});

it.each(ASSET_CLASSES)('carries %s into the components exactly once, owned or as collateral', (assetClass) => {
  const terms = { designation: '2.B', mortgageCategory: assetClass.includes('Mortgage') ? 'CM3' : undefined };
  const holdings = [undefined, 'collateral'].flatMap((heldAs) =>
    [undefined, 'overdue', 'foreclosure'].map((mortgageStatus) =>
      asset(assetClass, 1000, { ...terms, heldAs, mortgageStatus }),
    ),
  );
  const form = fill({ holdings });
  expect(form.value('collateral.carryingValue')).toBe(3000);
  expect(form.value('collateral.total') < beforeTax(form)).toBe(assetClass !== 'policyLoan');
  expect(beforeTax(form)).toBeCloseTo(
    total(
      form.value,
      C0_AND_C1_PAGES.map((page) => `${page}.total`),
    ),
    9,
  );
});

it.each([
  'bonds',
  'mortgages',
  'preferredStock',
  'commonStock',
  'separateAccounts',
  'realEstate',
  'baRealEstate',
  'baBonds',
  'baPreferredStock',
  'baOther',
  'baMortgages',
  'miscellaneousAssets',
  'offBalanceSheet',
])('deducts modco ceded on %s and adds that assumed, at 21%', (kind) => {
  // With 1,300 issuers the earlier size factor is exactly 1.
  const form = fill({
    ...NO_LIABILITIES,
    asOf: '2020-12-31',
    bondIssuers: 1300,
    modco: { [kind]: { rbcCeded: 100, rbcAssumed: 300 } },
  });
  expect([beforeTax(form), form.value('taxEffect.total')]).toEqual([200, 42]);
});

it.each(C0_AND_C1_PAGES)('takes an entered total for %s in place of its lines, and says so', (page) => {
  const holdings = ASSET_CLASSES.flatMap((assetClass) =>
    [undefined, 'collateral'].map((heldAs) =>
      asset(assetClass, 1000, { designation: '2.B', mortgageCategory: 'CM3', heldAs }),
    ),
  );
  const [computed, entered] = [fill({ holdings }), fill({ holdings, entered: { [page]: 77 } })];
  expect(entered.figure(`${page}.total`)).toMatchObject({ value: '77', isEntered: true });
  expect(beforeTax(entered)).toBeCloseTo(beforeTax(computed) - computed.value(`${page}.total`) + 77, 9);
});

it.each([
  ['2021-12-30', 0.0126 * 2.5 * 0.1575],
  ['2021-12-31', 0.01523 * 2.4 * 0.168],
])('taxes a 2.B bond as of %s', (asOf, rate) => {
  expect(fill({ asOf, holdings: [bond('A', '2.B', 1e6)] }).value('bonds.taxEffect')).toBeCloseTo(1e6 * rate);
});

it('passes a subsidiary’s RBC through unchanged after tax, up to its carrying value', () => {
  const c0 = (rbc) =>
    fill({ affiliates: [{ name: 'Sub', kind: 'usLife', carryingValue: 100, ownershipPercent: 50, rbc }] }).value(
      'c0.afterTax',
    );
  expect([c0(60), c0(600)]).toEqual([30, 100]);
});
