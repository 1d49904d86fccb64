import { describe, expect, it } from 'vitest';
import { assessed } from './pricing.test-kit';

const bond = { rating: 'A', par: 1e6, carryingValue: 1e6, marketValue: 1e6, couponPercent: 6, maturity: '2044-12-31' };
const priced = (terms) => assessed({ curve: [{ termMonths: 12, yieldPercent: 5 }], holdings: [{ ...bond, ...terms }] });
const methodOf = (terms) => priced(terms).graph.document.rows['pricing.methods'][0];
const durationOf = (terms) => priced(terms).value('pricing.dv01') / 100;

it.each([
  ['floating', { assetClass: 'clo' }],
  ['floating', { assetClass: 'bankLoan' }],
  ['floating', { description: 'Sample Rail SR SECD FRN' }],
  ['floating', { floatingSpreadBp: 200, callDate: '2025-06-30' }],
  ['fixed', { assetClass: 'bankLoan', couponType: 'fixed' }],
  ['passThrough', { assetClass: 'mbs', backing: 'agency' }],
  ['passThrough', { cusip: '38382AAA0', description: 'Ginnie Mae Pool MA0001', rating: undefined }],
  ['passThrough', { assetClass: 'mbs', mbsType: 'passThrough' }],
  ['averageLife', { assetClass: 'cmbs', averageLifeYears: 4 }],
  ['averageLife', { averageLifeYears: 4 }],
  ['fixed', { averageLifeYears: 20 }],
  ['ownDuration', { assetClass: 'abs', effectiveDuration: 2 }],
  ['atValue', { designation: '6', marketValue: 4e5 }],
  ['atValue', { maturity: '2020-01-01' }],
  ['atValue', { marketValue: 13 }],
  ['fixed', { maturity: '9999-12-31', callDate: '2029-12-31' }],
  ['fixed', { callDate: '2044-12-31' }],
  ['fixed', { effectiveDuration: 0, effectiveConvexity: 0 }],
  ['atValue', { designation: '6', marketValue: 4e5, effectiveDuration: 7 }],
  [undefined, { assetClass: 'mbs', effectiveDuration: 0, effectiveConvexity: 0 }],
  [undefined, { marketValue: 25e6 }],
  [undefined, { description: 'Sample Finance Issuance Trust Senior AB' }],
  [undefined, { description: 'Sample Commercial Mortgage S LCF Senio' }],
  [undefined, { description: 'Ginnie Mae APROJ_MBS', rating: undefined }],
  [undefined, { assetClass: 'clo', couponPercent: 2.5 }],
  [undefined, { assetClass: 'mbs' }],
  [undefined, { description: 'Fannie Mae REMICS FNR 2019-12 ZA', rating: undefined }],
  [undefined, { cusip: '3137BAAA1', assetClass: 'mbs', rating: undefined }],
  [undefined, { assetClass: 'cmbs' }],
  [undefined, { assetClass: 'abs' }],
  [undefined, { currency: 'EUR', effectiveDuration: 5 }],
])('prices as %s: %j', (method, terms) => {
  expect(methodOf(terms)).toBe(method);
});

it('gives a CLO the duration of its current quarter', () => {
  expect(durationOf({ assetClass: 'clo' })).toBeCloseTo(0.25, 1);
});

it('repays a tranche at its average life', () => {
  // The modified duration of a four-year par bond.
  expect(durationOf({ assetClass: 'cmbs', averageLifeYears: 4 })).toBeCloseTo((1 - 1.03 ** -8) / 0.06, 1);
});

it('prices a strip that has no par from its value', () => {
  const strip = { assetClass: 'treasury', rating: undefined, par: undefined, couponPercent: 0, maturity: '2034-12-31' };
  expect(durationOf(strip)).toBeCloseTo(10 / 1.025, 3);
});

it.each([
  [{ designation: '6', carryingValue: 0 }, 0],
  [{ designation: '6', carryingValue: 171 }, 171],
  [{ carryingValue: 171 }, 171],
  [{ carryingValue: 6e5 }, 6e5],
])('values %j, without a market value, at no more than it is carried at', (terms, value) => {
  expect(priced({ ...terms, marketValue: undefined }).value('pricing.marketValue')).toBeCloseTo(value, 2);
});

describe('a holding’s own duration', () => {
  const own = { effectiveDuration: 4, effectiveConvexity: -2 };

  it('is used in preference to its terms, at key rates that add up to it', () => {
    const { value, graph } = priced(own);
    expect([value('pricing.dv01'), value('pricing.shifts.up100.marketValue')]).toEqual([400, 1e6 * (1 - 0.04 - 0.01)]);
    const keyRates = graph.document.rows['pricing.keyRates'].map((term) => value(`pricing.keyRates.${term}.dv01`));
    expect(keyRates.reduce((sum, dv01) => sum + dv01)).toBeCloseTo(400, -1);
  });

  it('stops at the turning point, so that a fall in rates is never a loss', () => {
    expect(priced(own).value('pricing.shifts.down300.marketValue')).toBe(1e6 * (1 + 0.08 - 0.04));
  });

  it('is used without a convexity that is on another scale', () => {
    const { value, warnings } = priced({ ...own, effectiveConvexity: -200 });
    expect(value('pricing.shifts.up100.marketValue')).toBeCloseTo(1e6 * Math.exp(-0.04), 2);
    expect(warnings.map(({ message }) => message).join()).toContain('too large to be per 100');
  });
});

it('warns that a book without calls may be shorter', () => {
  expect(
    priced({ issuer: 'Sample Bank' })
      .warnings.map(({ message }) => message)
      .join(),
  ).toContain('overstates the duration');
});
