import { expect, it } from 'vitest';
import { assessed, faultsOf, read } from './assessed.test-kit';

const loan = (debtServiceCoverage, loanToValuePercent, more) => ({
  issuer: 'Borrower',
  assetClass: 'commercialMortgage',
  debtServiceCoverage,
  loanToValuePercent,
  carryingValue: 1000,
  ...more,
});
const categoriesOf = async (holdings) =>
  (await read({ holdings })).filing.holdings.holdings.map(({ mortgageCategory }) => mortgageCategory);

it('gives the published category on both sides of every band edge', async () => {
  const coverages = [
    [-0.2, 0.949],
    [0.95, 1.149],
    [1.15, 1.499],
    [1.5, 1.749],
    [1.75, 9],
  ];
  const loansToValue = [
    [10, 54.99],
    [55, 74.99],
    [75, 84.99],
    [85, 99.99],
    [100, 104.99],
    [105, 300],
  ];
  const published = ['233445', '223344', '222233', '111233', '111222'];
  const cases = coverages.flatMap((ends, row) =>
    loansToValue.flatMap((others, column) =>
      ends.flatMap((coverage) => others.map((share) => [loan(coverage, share), `CM${published[row][column]}`])),
    ),
  );
  expect(await categoriesOf(cases.map(([one]) => one))).toEqual(cases.map(([, category]) => category));
});

it('keeps a stated category, and drops a subordinated loan by one', async () => {
  const junior = { seniority: 'subordinated' };
  expect(
    await categoriesOf([loan(2, 50, { mortgageCategory: 'CM4' }), loan(2, 50, junior), loan(0.5, 110, junior)]),
  ).toEqual(['CM4', 'CM2', 'CM5']);
});

it.each([
  [loan(2, 50, { propertyType: 'Hotel/Motel' }), 'no grid'],
  [loan(2, 50, { assetClass: 'farmMortgage' }), 'from CM1 to CM5.'],
  [loan(2, undefined), 'both debtServiceCoverage and loanToValuePercent'],
  [loan(2, 50, { mortgageCategory: 'residential' }), 'residentialMortgage'],
])('asks for the category of %j', async (holding, advice) => {
  expect(await faultsOf({ holdings: [holding] })).toMatchObject([{ message: expect.stringContaining(advice) }]);
});

it.each([
  [loan(2, 50, { propertyType: 'Office' }), 0],
  [loan(0.9, 50), 1],
  [loan(2, 0.9), 1],
])('says when the category of %j is in doubt', async (holding, doubts) => {
  const { codes } = await assessed({ holdings: [loan(2, 50), holding] });
  expect(codes.filter((code) => code === 'CATEGORY_IN_DOUBT')).toHaveLength(doubts);
});

it('tells property that has another grid by its words, not by their parts', async () => {
  const isRefused = async (propertyType) =>
    (await faultsOf({ holdings: [loan(1.6, 70, { propertyType })] })).length > 0;
  const types = ['Bank Branch', 'Specialty Retail', 'Landmark Office', '1', 'Ranch', 'Casino', 'Land', '2'];
  expect(await Promise.all(types.map(isRefused))).toEqual([false, false, false, false, true, true, true, true]);
});

it('doubts a coverage that looks like a percentage', async () => {
  expect((await assessed({ holdings: [loan(90, 80)] })).codes).toContain('CATEGORY_IN_DOUBT');
});

it('takes a coverage that is written as a multiple', async () => {
  expect(await categoriesOf([loan('0.90x', 80), loan('1.6 X', 80)])).toEqual(['CM3', 'CM1']);
});
