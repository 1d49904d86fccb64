import { describe, expect, it } from 'vitest';
import { asset, bond, fill } from '../form.test-kit';

const clo = (designation, trancheThicknessPercent, broadlySyndicated, more) =>
  asset('clo', 10_000, { designation, trancheThicknessPercent, broadlySyndicated, ...more });

describe.each(['naic-2026', 'naic-2026-clo-proposal'])('under %s', (rules) => {
  const form = (holdings, more) => fill({ rules, holdings, ...more });

  it.each([
    [clo('1.A', '4', true), 4],
    [clo('2.B', '4', true), 324],
    [clo('2.C', '4.01', true), 328],
    [clo('2.C', '4', true), 328 + 1177],
    [clo('2.C', '4', false), 328],
    [clo('5.C', '4', true), 8512 + 1177],
    [clo('6', '4', true), 10_000],
    [clo('3.A', '4', true, { term: 'short' }), 1514 + 1177],
    [bond('A', '2.C', 10_000), 520.32],
  ])('%j is charged %d', (holding, expected) => {
    const { value } = form([holding], { entered: { concentration: 0 } });
    expect([value('bonds.total'), value('c1o.beforeTax'), value('bonds.carryingValue')]).toEqual([
      expected,
      expected,
      10_000,
    ]);
  });

  it('CLOs are outside the size factor and the issuer count, and take the bonds’ tax factors', () => {
    const { value } = form([clo('3.B', '9', true), clo('6', '9', true), bond('A', '3.B', 10_000)]);
    expect([value('bonds.issuers'), value('bonds.longTerm.naic3B.carryingValue')]).toEqual([1, 10_000]);
    expect(value('bonds.total')).toBeCloseTo(2515 + 9256 + 453.7 * 2.4, 9);
    expect(value('bonds.taxEffect')).toBeCloseTo((2515 + 453.7 * 2.4) * 0.168 + 9256 * 0.21, 9);
  });

  it('a CLO’s hedge is outside the size factor too', () => {
    const holdings = [clo('3.B', '9', true, { id: 'Deal', maturity: '2030-01-01' }), bond('A', '3.B', 10_000)];
    const bondHedges = [{ holding: 'Deal', notional: 10_000, maturity: '2030-01-01' }];
    expect(form(holdings, { bondHedges }).value('bonds.total')).toBeCloseTo(2515 * 0.06 + 453.7 * 2.4, 9);
  });

  it('it says how much may be thin, and what that could add', () => {
    const inDoubt = [clo('2.C'), clo('3.A', undefined, true), clo('3.A', '4'), clo('6')];
    const settled = [clo('2.B'), clo('3.A', undefined, false), clo('3.A', '4.5'), clo('3.A', '4', true)];
    const { value, warnings } = form([...inDoubt, ...settled]);
    expect([value('bonds.closWithoutThickness'), value('bonds.possibleSurcharge')]).toEqual([40_000, 3 * 1177 + 744]);
    expect(warnings).toContainEqual({
      code: 'CLO_DETAILS_MISSING',
      message: expect.stringMatching(/^\$40,000 .* \$4,275 /),
    });
  });

  it('a CLO without a modifier has no charge, rather than a zero one', () => {
    expect(form([clo('3')]).figure('bonds.total').missing).toEqual([expect.stringContaining('without a modifier')]);
  });

  it('concentration is added only up to the cap', () => {
    expect(
      ['4.B', '4.C'].map((designation) => form([clo(designation, '9', true)]).value('concentration.total')),
    ).toEqual([4500 - 4231, 0]);
  });
});
