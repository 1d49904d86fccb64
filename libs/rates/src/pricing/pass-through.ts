import { accruedOn, fixedFlows, levelPayment } from './bonds';
import { type Day, periodsAfter } from './calendar';
import type { Instrument, Market } from './market';

export interface Pool {
  readonly balance: number;
  readonly netCoupon: number;
  readonly loanRate: number;
  /** The loans' age, in months, before the next payment. */
  readonly age: number;
}

/** The yearly prepayment rate of seasoned loans at some rate, on a curve. */
export type PrepaymentModel = (loanRate: number, market: Market) => number;

/** As in the PSA benchmark, prepayments rise evenly over the loans' first 30 months. */
const SEASONING_MONTHS = 30;
export const PSA_RATE = 0.06;

export function passThroughAmounts(
  { balance: opening, netCoupon, loanRate, age }: Pool,
  months: number,
  seasonedRate: number,
): Float64Array {
  const monthly = loanRate / 12;
  const amounts = new Float64Array(months);
  let balance = opening;
  let prepaying = NaN;
  for (let month = 0; month < months; month += 1) {
    // Once the loans are seasoned, the monthly rate stays the same.
    if (month === 0 || age + month < SEASONING_MONTHS) {
      const seasoning = Math.min((age + month + 1) / SEASONING_MONTHS, 1);
      const yearlyRate = Math.min(seasonedRate * seasoning, 1);
      prepaying = 1 - (1 - yearlyRate) ** (1 / 12);
    }
    const scheduled = balance * (levelPayment(monthly, months - month) - monthly);
    const principal = scheduled + (balance - scheduled) * prepaying;
    amounts[month] = principal + (balance * netCoupon) / 12;
    balance -= principal;
  }
  return amounts;
}

/** Prepayments follow the incentive to refinance: the loans' rate less the 10-year yield and a spread. */
export function incentiveModel(
  points: readonly { readonly incentive: number; readonly rate: number }[],
  mortgageSpread: number,
): PrepaymentModel {
  const sorted = [...points].sort((a, b) => a.incentive - b.incentive);
  return (loanRate, market) => {
    const incentive = loanRate - market.parYieldAt(120) - mortgageSpread;
    const below = sorted.findLast((point) => point.incentive <= incentive);
    const above = sorted.find((point) => point.incentive > incentive);
    if (!below || !above) return (below ?? above)?.rate ?? 0;
    return (
      below.rate + ((above.rate - below.rate) * (incentive - below.incentive)) / (above.incentive - below.incentive)
    );
  };
}

/** Each curve gives one speed for the pool's whole life. */
export function passThrough(
  today: Day,
  pool: Omit<Pool, 'age'> & { readonly age?: number },
  maturity: Day,
  model: PrepaymentModel,
): Instrument {
  const days = periodsAfter(today, maturity, 12).map(({ end }) => end);
  const aged = { ...pool, age: pool.age ?? Math.max(360 - days.length, 0) };
  const known = new Map<number, Instrument>();
  function flowsOn(market: Market): Instrument {
    const speed = model(pool.loanRate, market);
    let flows = known.get(speed);
    if (!flows) {
      const amounts = passThroughAmounts(aged, days.length, speed);
      const payments = days.map((day, month) => ({ day, amount: amounts[month] ?? 0 }));
      known.set(speed, (flows = fixedFlows(today, payments)));
    }
    return flows;
  }
  return {
    accrued: accruedOn(today, { par: pool.balance, coupon: pool.netCoupon, maturity, perYear: 12, dayCount: '30/360' }),
    outcomesOn: (market) => flowsOn(market).outcomesOn?.(market) ?? [],
    at: (spread) => (market) => flowsOn(market).at(spread)(market),
  };
}
