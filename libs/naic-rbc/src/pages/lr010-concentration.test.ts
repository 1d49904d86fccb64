import { describe, expect, it } from 'vitest';
import { asset, bond, fill } from '../form.test-kit';

const total = (holdings, more = {}) => fill({ holdings, ...more }).value('concentration.total');
const tenOf = (carryingValue) => Array.from({ length: 10 }, (_, at) => bond(`Issuer ${at}`, '2.A', carryingValue));

describe('the choice of ten', () => {
  it('is by carrying value, with an issuer’s bonds and preferred stock together', () => {
    expect(total([...tenOf(1000), bond('Small', '5.A', 999)])).toBeCloseTo(10 * 12.61);
    const split = [bond('Big', '3.A', 600), asset('preferredStock', 600, { issuer: 'Big', designation: '3.A' })];
    expect(total([...tenOf(1000), ...split])).toBeCloseTo(9 * 12.61 + 600 * 0.03151 + 600 * 0.0446);
  });

  it('leaves NAIC 1 out, and then adds it back', () => {
    expect(total([...tenOf(1000), bond('Safe', '1.G', 1e6), bond('Issuer 3', '1.F', 5000)])).toBeCloseTo(
      126.1 + 5000 * 0.00816,
    );
  });

  it('leaves out what the instructions exclude', () => {
    const excluded = [
      bond('UST', '2.A', 1e6, { backing: 'government' }),
      bond('Ceded', '3.A', 1e6, { heldAs: 'ceded' }),
      ...['commonStock', 'homeOffice', 'policyLoan', 'cash', 'residentialMortgage'].map((assetClass) =>
        asset(assetClass, 1e6),
      ),
      asset('commercialMortgage', 1e6, { mortgageCategory: 'CM1' }),
      asset('commercialMortgage', 1e6, { insured: true }),
    ];
    expect(total(excluded)).toBe(0);
  });

  it('includes assumed assets and subsidiaries’, which are not among the bonds held, less what subsidiaries hold', () => {
    const holdings = [bond('A', '2.A', 1000, { heldAs: 'assumed' }), bond('B', '2.A', 2000, { heldAs: 'subsidiary' })];
    expect(fill({ holdings }).value('bonds.carryingValue')).toBe(0);
    expect(
      total(holdings, {
        subsidiaryConcentration: [
          { issuer: 'B', rbc: 5 },
          { issuer: 'A', rbc: 99 },
        ],
      }),
    ).toBeCloseTo(25.22 - 5);
  });

  it('joins a joint venture to its mortgage, but not a bond to a mortgage', () => {
    const loan = asset('commercialMortgage', 1, { issuer: 'X', mortgageCategory: 'CM2' });
    const count = (other) => fill({ holdings: [loan, other] }).graph.document.rows['naic.concentration.issuers'].length;
    expect([count(asset('baRealEstate', 1, { issuer: 'X' })), count(bond('X', '2.A', 1))]).toEqual([1, 2]);
  });

  it('cannot be made while a large holding has no issuer', () => {
    expect(total([...tenOf(1000), bond(undefined, '2.A', 1001)])).toBeNull();
    expect(total([...tenOf(1000), bond(undefined, '2.A', 999)])).toBeCloseTo(126.1);
  });
});

it.each([
  ['5.A', 0.16942, '4.1'],
  ['5.B', 0.21202, '4.2'],
  ['5.C', 0.15, '4.3'],
  ['6', 0.15, '5'],
  ['2.C', 0.02168, '1.3'],
])('adds for %s the printed %d, on line %s', (designation, factor, number) => {
  const { figure } = fill({ holdings: [bond('A', designation, 1)] });
  expect(figure(`concentration.lines.bond${designation.replace('.', '')}.rbc`)).toMatchObject({
    value: String(factor),
    source: `LR010 line ${number}`,
  });
});

describe('troubled mortgages', () => {
  it.each([
    ['commercialMortgage', 'overdue', 100, 0.18 * 1100 - 100],
    ['farmMortgage', 'foreclosure', 100, 0.22 * 1100 - 100],
    ['baMortgage', 'foreclosure', 0, 220],
    ['commercialMortgage', 'overdue', 500, 1000 * 0.05],
    ['residentialMortgage', 'overdue', 2, 0.014 * 1002 - 2],
    ['residentialMortgage', 'foreclosure', 100, 1000 * 0.0068],
  ])('%s, %s, written down by %d', (assetClass, mortgageStatus, writedowns, expected) => {
    expect(
      total([asset(assetClass, 1000, { mortgageStatus, mortgageCategory: 'CM4', writedowns: String(writedowns) })]),
    ).toBeCloseTo(expected);
  });
});

describe('real estate', () => {
  const before2021 = (assetClass, encumbrances) =>
    fill({ asOf: '2020-12-31', holdings: [asset(assetClass, 1000, { encumbrances })] });

  it.each([
    ['foreclosedRealEstate', 230 + 100],
    ['realEstate', 150 + 60],
    ['baRealEstate', 230 + 100],
  ])('%s adds the printed factors', (assetClass, expected) => {
    expect(before2021(assetClass, '500').value('concentration.total')).toBeCloseTo(expected);
  });

  it('never totals, on both pages together, more than the carrying value', () => {
    const both = (encumbrances) =>
      ['realEstate.total', 'concentration.total'].map(before2021('realEstate', encumbrances).value);
    expect(both('5000')).toEqual([750, 250]);
    expect(both('50000')).toEqual([1000, 0]);
  });
});

it('a subsidiary’s RBC is deducted across all of an issuer’s exposures', () => {
  const holdings = [
    bond('Acme', '2.A', 2000),
    asset('commercialMortgage', 1000, { issuer: 'Acme', mortgageCategory: 'CM5' }),
  ];
  expect(total(holdings, { subsidiaryConcentration: [{ issuer: 'Acme', rbc: 60 }] })).toBeCloseTo(25.22 + 75 - 60);
});
