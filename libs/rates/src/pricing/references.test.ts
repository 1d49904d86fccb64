import { describe, expect, it } from 'vitest';
import { DiscountCurve } from '../discount-curve';
import { accruedOn, bondFlows, fixedBond, levelPayment } from './bonds';
import { dayOf } from './calendar';
import { callableBond, HullWhiteTree } from './callable-bond';
import { Market, solveSpread } from './market';
import { passThroughAmounts } from './pass-through';
import { swap, swaption } from './swaps';

// The expected values are those of QuantLib's and FinancePy's test suites, and of the Bond Market Association's Standard Formulas.

const flat = (date, rate) =>
  new Market(dayOf(date), new DiscountCurve([{ years: 1, discount: Math.exp(-rate) }]), () => rate);
const note = (coupon, maturity, more = {}) => ({
  par: 100,
  coupon,
  maturity: dayOf(maturity),
  perYear: 2,
  dayCount: 'actual/actual',
  ...more,
});
const clean = (instrument, market) => instrument.at(0)(market) - instrument.accrued;

/** The street convention: each payment is discounted by its count of periods. */
function dirtyAtYield(date, terms, rate) {
  const first = 1 - accruedOn(dayOf(date), terms) / (terms.par * terms.coupon * 0.5);
  return bondFlows(dayOf(date), terms).reduce(
    (sum, { amount }, at) => sum + amount / (1 + rate / 2) ** (first + at),
    0,
  );
}

describe('bonds', () => {
  it.each([
    [note(0.025, '2006-10-31'), 0.02925, 99.204505, 98.943393],
    [note(0.035, '2009-11-15'), 0.03569, 99.687192, 101.986794],
  ])('Treasury note %#, at a yield and on a flat curve', (terms, rate, atYield, onCurve) => {
    const market = flat('2004-11-23', (0.03 * 365) / 360);
    expect(dirtyAtYield('2004-11-23', terms, rate) - accruedOn(market.today, terms)).toBeCloseTo(atYield, 5);
    // The published price rolls payments to business days.
    expect(Math.abs(clean(fixedBond(market.today, terms), market) - onCurve)).toBeLessThan(0.01);
  });

  it.each([
    ['2006-11-30', 94.098006],
    ['2007-11-30', 91.278949],
    ['2008-11-28', 88.551726],
  ])('a zero due %s', (maturity, price) => {
    const market = flat('2004-11-30', (0.03 * 365) / 360);
    expect(clean(fixedBond(market.today, note(0, maturity)), market)).toBeCloseTo(price, 5);
  });

  it('30/360 accrues to a 31st', () => {
    expect(accruedOn(dayOf('2017-07-31'), note(0.015, '2018-08-13', { dayCount: '30/360' }))).toBeCloseTo(0.7, 12);
  });

  it('an 8.5% note has the published dirty price, accrued interest and modified duration', () => {
    const terms = note(0.085, '1997-07-15');
    const price = (rate) => dirtyAtYield('1994-04-19', terms, rate);
    expect(price(0.062267)).toBeCloseTo(108.7696, 3);
    expect(accruedOn(dayOf('1994-04-19'), terms) * 1e4).toBeCloseTo(22_071.8232, 3);
    expect((price(0.062266) - price(0.062268)) / 2e-6 / price(0.062267)).toBeCloseTo(2.7696, 3);
  });

  it('a spread is found again from the price that it gives', () => {
    const market = flat('2024-12-31', 0.04);
    const bond = fixedBond(market.today, note(0.05, '2054-06-15'));
    expect([0.0173, -0.01, 0.6].map((spread) => solveSpread(bond, market, bond.at(spread)(market)))).toEqual(
      [0.0173, -0.01, 0.6].map((spread) => expect.closeTo(spread, 9)),
    );
  });
});

describe('mortgages', () => {
  it.each([
    [0, 0.277777778],
    [3, 0.421604034],
    [6, 0.599550525],
    [9, 0.804622617],
    [12, 1.028612597],
  ])('the level payment at %d%%', (percent, payment) => {
    expect(100 * levelPayment(percent / 1200, 360)).toBeCloseTo(payment, 8);
    const [first] = bondFlows(
      dayOf('2024-12-31'),
      note(percent / 100, '2054-12-31', { perYear: 12, amortization: 'level' }),
    );
    expect(first.amount).toBeCloseTo(payment, 8);
  });

  it('a pass-through at 150% PSA has the standard cash flows and yield', () => {
    const amounts = passThroughAmounts({ balance: 100, netCoupon: 0.09, loanRate: 0.095, age: 0 }, 360, 0.09);
    expect([0, 1, 2, 359].map((month) => amounts[month].toFixed(4))).toEqual(['0.8242', '0.8491', '0.8738', '0.0562']);
    expect(
      amounts.reduce((sum, amount, month) => sum + amount / (1 + 0.0910675 / 2) ** ((44 + 30 * month) / 180), 0),
    ).toBeCloseTo(100, 3);
  });

  it('month 17 at 150% PSA moves the pool factor as published', () => {
    const [paid] = passThroughAmounts({ balance: 0.85150625, netCoupon: 0, loanRate: 0.095, age: 16 }, 344, 0.09);
    expect(0.85150625 - paid).toBeCloseTo(0.84732282, 7);
  });
});

// The published values use a holiday calendar, which moves payments by a few days.
describe('swaps and options', () => {
  const terms = { fixedRate: 0.06, fixedPerYear: 1, floatingPerYear: 2, margin: 0 };

  it('a payer swap', () => {
    const market = flat('2002-06-19', 0.05);
    expect(
      Math.abs(
        clean(
          swap({ ...terms, notional: 100, margin: 0.001, start: market.today, maturity: dayOf('2012-06-19') }, market),
          market,
        ) + 5.872863,
      ),
    ).toBeLessThan(0.01);
  });

  it('a payer swaption under Black', () => {
    const market = flat('2002-03-15', 0.05);
    const option = swaption(
      market.today,
      { ...terms, notional: 1, start: dayOf('2007-03-19'), maturity: dayOf('2017-03-19') },
      { lognormal: 0.2 },
    );
    expect(Math.abs(clean(option, market) / 0.036418158579 - 1)).toBeLessThan(0.005);
  });

  it('a callable bond under Hull-White', () => {
    const market = flat('2004-06-08', 0.032);
    const calls = [2006, 2008, 2010, 2012].map((year) => ({ day: dayOf(`${year}-02-24`), price: 1.1 }));
    const bond = callableBond(
      market.today,
      note(0.05, '2014-02-24', { dayCount: '30/360' }),
      calls,
      new HullWhiteTree({ meanReversion: 0.1, volatility: 0.01 }),
    );
    expect(Math.abs(clean(bond, market) - 110.60975477)).toBeLessThan(0.1);
  });
});
