import { type AssetClass, BOND_CLASSES, type Holding } from '@ballast/book';
import type { HullWhiteParameters } from '../hull-white';
import { type BondTerms, fixedBond, fixedFlows, floatingBond } from './bonds';
import { dayOf, periodsAfter } from './calendar';
import { callableBond, HullWhiteTree } from './callable-bond';
import { type CashFlow, type Instrument, LONGEST_DAYS, type Market, YEAR_DAYS } from './market';
import { incentiveModel, passThrough, PSA_RATE } from './pass-through';
import type { PricingInput } from './pricing.schema';
import { swap, type SwapTerms, swaption } from './swaps';

export const ASSUMED_HULL_WHITE = { meanReversion: '0.03', volatilityBp: '100' };
const ASSUMED_PREPAYMENT = {
  mortgageSpreadBp: '170',
  speeds: Object.entries({ '-200': '5', '-100': '6', 0: '10', 50: '18', 100: '30', 200: '45', 300: '50' }).map(
    ([incentiveBp, cprPercent]) => ({ incentiveBp, cprPercent }),
  ),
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

const percent = (text: string | undefined): number => Number(text ?? 0) / 100;
export const basisPoints = (text: string | undefined): number => Number(text ?? 0) / 1e4;

/** An instrument, and the kind of option in it that the model values. */
export interface Modelled {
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

  function mortgagePool(holding: Holding, { par, coupon, maturity }: BondTerms): Modelled {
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

  function callable({ callDate, callPricePercent = '100' }: Holding, terms: BondTerms): Modelled | string {
    if (!callDate) return 'Callable, without a callDate';
    if (terms.amortization) return 'Both callable and amortising';
    const first = dayOf(callDate);
    if (first >= terms.maturity) return 'The callDate is not before maturity';
    const days = [first, ...periodsAfter(Math.max(first, today), terms.maturity, terms.perYear).map(({ end }) => end)];
    const calls = days.map((day) => ({ day, price: percent(callPricePercent) }));
    return {
      instrument: callableBond(today, terms, calls, (tree ??= new HullWhiteTree(parameters))),
      option: 'callableBonds',
    };
  }

  return {
    /** The holding's instrument, or why it has none. */
    holding(holding: Holding, flows: readonly CashFlow[] | undefined): Modelled | string {
      if (flows) return { instrument: fixedFlows(today, flows) };
      const { assetClass, par, couponPercent, floatingSpreadBp, backing } = holding;
      if (STRUCTURED.includes(assetClass)) return 'Structured or residential, without cashFlows';
      if (!par || !couponPercent || !holding.maturity) return 'No par, couponPercent or maturity';
      const maturity = dayOf(holding.maturity);
      if (maturity <= today || maturity > today + LONGEST_DAYS) return 'Matured, or due in over 100 years';
      if (Number(par) <= 0) return 'Par is not above zero';
      const terms: BondTerms = {
        par: Number(par),
        coupon: percent(couponPercent),
        maturity,
        perYear: Number(holding.paymentsPerYear ?? (floatingSpreadBp ? 4 : assetClass.endsWith('Mortgage') ? 12 : 2)),
        dayCount:
          holding.dayCount ?? (floatingSpreadBp ? 'actual/360' : backing === 'government' ? 'actual/actual' : '30/360'),
        amortization: holding.amortization,
      };
      if (floatingSpreadBp && (holding.callable || assetClass === 'mbs'))
        return 'Floating, and also callable or mortgage-backed';
      if (floatingSpreadBp) return { instrument: floatingBond(today, terms, basisPoints(floatingSpreadBp)) };
      if (assetClass === 'mbs') return mortgagePool(holding, terms);
      return holding.callable ? callable(holding, terms) : { instrument: fixedBond(today, terms) };
    },

    gic({ principal, ratePercent, paymentsPerYear = '2', compounds, ...row }: Row<'gics'>): Instrument {
      const [par, coupon, perYear, maturity] = [
        Number(principal),
        percent(ratePercent),
        Number(paymentsPerYear),
        dayOf(row.maturity),
      ];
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
      const { volatilityBp, volatilityPercent } = row;
      const model = volatilityBp
        ? { normal: basisPoints(volatilityBp) }
        : volatilityPercent
          ? { lognormal: percent(volatilityPercent) }
          : parameters;
      const owned = swaption(today, { ...swapTerms(row), start: dayOf(row.expiry) }, model);
      return row.sold ? { accrued: 0, at: (spread) => (market) => -owned.at(spread)(market) } : owned;
    },
  };
}

export type Instruments = ReturnType<typeof instrumentsOf>;
