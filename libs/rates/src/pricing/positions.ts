import { type AssetClass, BOND_CLASSES, type Holding } from '@ballast/book';
import type { HullWhiteParameters } from '../hull-white';
import { type BondTerms, fixedBond, fixedFlows, floatingBond } from './bonds';
import { type DayCount, dayOf, periodsAfter } from './calendar';
import { callableBond, HullWhiteTree } from './callable-bond';
import { type CashFlow, type Instrument, MAX_DAYS, type Market, YEAR_DAYS } from './market';
import { incentiveModel, passThrough, PSA_RATE } from './pass-through';
import type { PricingInput } from './pricing.schema';
import { swap, type SwapTerms, swaption, type SwaptionModel } from './swaps';

export const ASSUMED_HULL_WHITE = { meanReversion: '0.03', volatilityBp: '100' };
const ASSUMED_PREPAYMENT = {
  mortgageSpreadBp: '170',
  speeds: [
    { incentiveBp: '-200', cprPercent: '5' },
    { incentiveBp: '-100', cprPercent: '6' },
    { incentiveBp: '0', cprPercent: '10' },
    { incentiveBp: '50', cprPercent: '18' },
    { incentiveBp: '100', cprPercent: '30' },
    { incentiveBp: '200', cprPercent: '45' },
    { incentiveBp: '300', cprPercent: '50' },
  ],
};
/** The loans' rate above a pass-through's coupon, where it is not given. */
const ASSUMED_SERVICING = 0.005;

export const FIXED_INCOME: readonly AssetClass[] = [
  ...BOND_CLASSES,
  'baBond',
  'commercialMortgage',
  'farmMortgage',
  'residentialMortgage',
];
const STRUCTURED: readonly AssetClass[] = ['cmbs', 'abs', 'homeEquityAbs', 'clo', 'residentialMortgage'];
const MORTGAGE_LOANS: readonly AssetClass[] = ['commercialMortgage', 'farmMortgage', 'residentialMortgage'];

const percent = (text: string | undefined): number => Number(text ?? 0) / 100;
export const basisPoints = (text: string | undefined): number => Number(text ?? 0) / 1e4;

/** An instrument, and the kind of option in it that the model values. */
export interface ModeledPosition {
  readonly instrument: Instrument;
  readonly option?: 'mbs' | 'callableBonds';
}

type Row<K extends 'gics' | 'swaps' | 'swaptions'> = NonNullable<PricingInput[K]>[number];

const swapTerms = (row: Row<'swaps'> | Row<'swaptions'>): SwapTerms => ({
  notional: Number(row.notional) * (row.side === 'pay' ? 1 : -1),
  fixedRate: percent(row.fixedRatePercent),
  maturity: dayOf(row.maturity),
  fixedPerYear: Number(row.fixedPaymentsPerYear ?? 2),
  floatingPerYear: 4,
  margin: 0,
});

function paymentsPerYearOf({ paymentsPerYear, floatingSpreadBp, assetClass }: Holding): number {
  if (paymentsPerYear) return Number(paymentsPerYear);
  if (floatingSpreadBp) return 4;
  return MORTGAGE_LOANS.includes(assetClass) ? 12 : 2;
}

function dayCountOf({ dayCount, floatingSpreadBp, backing }: Holding): DayCount {
  if (dayCount) return dayCount;
  if (floatingSpreadBp) return 'actual/360';
  return backing === 'government' ? 'actual/actual' : '30/360';
}

function swaptionModelOf(
  { volatilityBp, volatilityPercent }: Row<'swaptions'>,
  hullWhite: HullWhiteParameters,
): SwaptionModel {
  if (volatilityBp) return { normal: basisPoints(volatilityBp) };
  if (volatilityPercent) return { lognormal: percent(volatilityPercent) };
  return hullWhite;
}

/** Turns a filing's positions into instruments. */
export function instrumentsOf(pricing: PricingInput, base: Market) {
  const { today } = base;
  const { hullWhite = ASSUMED_HULL_WHITE, prepayment = ASSUMED_PREPAYMENT } = pricing;
  const parameters: HullWhiteParameters = {
    meanReversion: Number(hullWhite.meanReversion),
    volatility: basisPoints(hullWhite.volatilityBp),
  };
  const speeds = prepayment.speeds.map(({ incentiveBp, cprPercent }) => ({
    incentive: basisPoints(incentiveBp),
    rate: percent(cprPercent),
  }));
  const byIncentive = incentiveModel(speeds, basisPoints(prepayment.mortgageSpreadBp));
  let tree: HullWhiteTree | undefined;

  function mortgagePool(holding: Holding, { par, coupon, maturity }: BondTerms): ModeledPosition {
    const { loanRatePercent, loanAgeMonths, psaPercent } = holding;
    const pool = {
      balance: par,
      netCoupon: coupon,
      loanRate: loanRatePercent ? percent(loanRatePercent) : coupon + ASSUMED_SERVICING,
      age: loanAgeMonths ? Number(loanAgeMonths) : undefined,
    };
    // At a fixed speed the pool shows no convexity, so it keeps its factor.
    if (psaPercent) return { instrument: passThrough(today, pool, maturity, () => PSA_RATE * percent(psaPercent)) };
    return { instrument: passThrough(today, pool, maturity, byIncentive), option: 'mbs' };
  }

  function callable({ callDate, callPricePercent = '100' }: Holding, terms: BondTerms): ModeledPosition | string {
    if (!callDate) return 'Callable, without a callDate';
    if (terms.amortization) return 'Both callable and amortizing';
    const first = dayOf(callDate);
    if (first >= terms.maturity) return 'The callDate is not before maturity';
    const days = [first, ...periodsAfter(Math.max(first, today), terms.maturity, terms.perYear).map(({ end }) => end)];
    const calls = days.map((day) => ({ day, price: percent(callPricePercent) }));
    tree ??= new HullWhiteTree(parameters);
    return { instrument: callableBond(today, terms, calls, tree), option: 'callableBonds' };
  }

  return {
    /** The holding's instrument, or why it has none. */
    holding(holding: Holding, flows: readonly CashFlow[] | undefined): ModeledPosition | string {
      if (flows) return { instrument: fixedFlows(today, flows) };
      const { assetClass, par, couponPercent, floatingSpreadBp } = holding;
      if (STRUCTURED.includes(assetClass)) return 'Structured or residential, without cashFlows';
      if (!par || !couponPercent || !holding.maturity) return 'No par, couponPercent or maturity';
      const maturity = dayOf(holding.maturity);
      if (maturity <= today || maturity > today + MAX_DAYS) return 'Matured, or due in over 100 years';
      if (Number(par) <= 0) return 'Par is not above zero';
      const terms: BondTerms = {
        par: Number(par),
        coupon: percent(couponPercent),
        maturity,
        perYear: paymentsPerYearOf(holding),
        dayCount: dayCountOf(holding),
        amortization: holding.amortization,
      };
      if (floatingSpreadBp && (holding.callable || assetClass === 'mbs'))
        return 'Floating, and also callable or mortgage-backed';
      if (floatingSpreadBp) return { instrument: floatingBond(today, terms, basisPoints(floatingSpreadBp)) };
      if (assetClass === 'mbs') return mortgagePool(holding, terms);
      return holding.callable ? callable(holding, terms) : { instrument: fixedBond(today, terms) };
    },

    gic({ principal, ratePercent, paymentsPerYear = '2', compounds, ...row }: Row<'gics'>): Instrument {
      const par = Number(principal);
      const coupon = percent(ratePercent);
      const perYear = Number(paymentsPerYear);
      const maturity = dayOf(row.maturity);
      if (!compounds) return fixedBond(today, { par, coupon, perYear, maturity, dayCount: '30/360' });
      return fixedFlows(today, [
        { day: maturity, amount: par * (1 + coupon / perYear) ** ((perYear * (maturity - today)) / YEAR_DAYS) },
      ]);
    },

    swap: (row: Row<'swaps'>): Instrument =>
      swap(
        {
          ...swapTerms(row),
          start: row.start ? dayOf(row.start) : undefined,
          floatingPerYear: Number(row.floatingPaymentsPerYear ?? 4),
          margin: basisPoints(row.floatingSpreadBp),
          currentRate: row.currentFloatingPercent ? percent(row.currentFloatingPercent) : undefined,
        },
        base,
      ),

    swaption(row: Row<'swaptions'>): Instrument {
      const model = swaptionModelOf(row, parameters);
      const owned = swaption(today, { ...swapTerms(row), start: dayOf(row.expiry) }, model);
      return row.sold ? { accrued: 0, at: (spread) => (market) => -owned.at(spread)(market) } : owned;
    },
  };
}

export type Instruments = ReturnType<typeof instrumentsOf>;
