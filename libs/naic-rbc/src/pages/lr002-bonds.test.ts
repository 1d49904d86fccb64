import { describe, expect, it } from 'vitest';
import { fill } from '../form.test-kit';

const bond = (designation, carryingValue, more = {}) => ({
  designation,
  carryingValue,
  issuer: `${designation} issuer`,
  ...more,
});

describe('the size factor', () => {
  // The proposal's "PAFs in final form", printed to two places.
  it.each([
    [10, 2.5, 2.4],
    [50, 2.5, 2.4],
    [100, 1.9, 1.96],
    [300, 1.3, 1.22],
    [500, 1.16, 1.07],
    [1000, 1.03, 0.95],
    [2000, 0.97, 0.88],
    [3000, 0.94, 0.86],
  ])('for %i issuers is %d before 2021 and %d after', (bondIssuers, old, adopted) => {
    const at = (asOf) => fill({ asOf, bondIssuers }).value('bonds.sizeFactor');
    expect(Math.abs(at('2020-12-31') - old)).toBeLessThanOrEqual(0.005 + 1e-12);
    expect(Math.abs(at('2021-12-31') - adopted)).toBeLessThanOrEqual(0.005 + 1e-12);
  });

  it('becomes a discount at 703 issuers, and formerly beyond 1,300', () => {
    const isDiscount = (asOf, bondIssuers) => fill({ asOf, bondIssuers }).value('bonds.sizeFactor') < 1;
    expect([702, 703].map((count) => isDiscount('2021-12-31', count))).toEqual([false, true]);
    expect([1300, 1301].map((count) => isDiscount('2020-12-31', count))).toEqual([false, true]);
  });

  it('is the maximum when the issuers are unknown', () => {
    const { value, codes } = fill({ holdings: [{ designation: '2.B', carryingValue: 1000 }] });
    expect([value('bonds.issuers'), value('bonds.sizeFactor'), value('bonds.total')]).toEqual([null, 2.4, 36.552]);
    expect(codes).toContain('ISSUERS_UNKNOWN');
  });

  it('counts neither exempt nor agency issuers, nor those carried at zero', () => {
    const holdings = [
      bond('1.A', 1, { backing: 'government' }),
      bond('1.B', 1, { backing: 'agency' }),
      bond('2.A', 1, { backing: 'agency' }),
      bond('3.A', 1),
      bond('3.A', 1),
      bond('6', 0),
    ];
    expect(fill({ holdings }).value('bonds.issuers')).toBe(2);
  });
});

describe('LR002', () => {
  it.each([
    ['1.A', 158, 390],
    ['1.B', 271, 390],
    ['1.C', 419, 390],
    ['1.D', 523, 390],
    ['1.E', 657, 390],
    ['1.F', 816, 390],
    ['1.G', 1016, 390],
    ['2.A', 1261, 1260],
    ['2.B', 1523, 1260],
    ['2.C', 2168, 1260],
    ['3.A', 3151, 4460],
    ['3.B', 4537, 4460],
    ['3.C', 6017, 4460],
    ['4.A', 7386, 9700],
    ['4.B', 9535, 9700],
    ['4.C', 12428, 9700],
    ['5.A', 16942, 22310],
    ['5.B', 23798, 22310],
    ['5.C', 30000, 22310],
    ['6', 30000, 30000],
  ])('charges 100,000 of %s %i, and %i before year-end 2021', (designation, adopted, old) => {
    const holdings = [bond(designation, 100_000), bond(designation, 100_000, { term: 'short' })];
    const name = `naic${designation.replace('.', '')}.rbc`;
    const { value } = fill({ holdings });
    expect([value(`bonds.longTerm.${name}`), value(`bonds.shortTerm.${name}`)]).toEqual([adopted, adopted]);
    expect(fill({ holdings, asOf: '2021-12-30' }).value('bonds.beforeAdjustments')).toBe(2 * old);
  });

  it('follows lines 17 to 27', () => {
    const { value, figure } = fill({
      holdings: [
        bond('1.A', 9e6, { backing: 'government' }),
        bond('1.A', 4e6, { backing: 'agency' }),
        bond('2.B', 10e6),
        bond('3.A', 1e6, { term: 'short' }),
      ],
      bondIssuers: 100,
      modco: { bonds: { rbcCeded: 20_000, rbcAssumed: 5_000, agencyCeded: 1.5e6, agencyAssumed: 0.5e6 } },
    });
    expect(value('bonds.carryingValue')).toBe(24e6);
    expect(value('bonds.beforeAdjustments')).toBe(6_320 + 152_300 + 31_510);
    expect(value('bonds.beforeSizeFactor')).toBe(190_130 - 20_000 + 5_000);
    expect(value('bonds.agency')).toBe(4_740); // 3,000,000 × 0.00158
    expect(value('bonds.total')).toBeCloseTo(4_740 + (175_130 - 4_740) * ((50 * 2.4 + 50 * 1.53) / 100), 6);
    expect(
      ['shortTerm.naic3A.rbc', 'longTerm.naic1.rbc', 'shortTerm.total.rbc'].map((key) => figure(`bonds.${key}`).source),
    ).toEqual(['LR002 line 12.1', 'LR002 line 2.8', 'LR002 line 16']);
  });

  it('charges a class without a modifier under the earlier factors, and asks for its modifier under the later', () => {
    const holdings = [bond('2', 1e6)];
    expect(fill({ holdings, asOf: '2019-12-31' }).value('bonds.total')).toBe(12_600 * 2.5);
    expect(fill({ holdings }).figure('bonds.total')).toMatchObject({
      value: null,
      missing: [expect.stringContaining('modifier')],
    });
  });

  it('has no total while a bond lacks its carrying value or designation', () => {
    expect(fill({ holdings: [{ id: 'b1', designation: '1.A' }] }).figure('bonds.total').missing).toEqual([
      expect.stringContaining('b1'),
    ]);
    expect(fill({ holdings: [{ issuer: 'A', carryingValue: 5 }] }).value('bonds.total')).toBeNull();
  });
});
