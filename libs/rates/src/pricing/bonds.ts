import { type Day, type DayCount, type Period, periodsAfter, yearFraction } from './calendar';
import { type CashFlow, type Instrument, type Market, type Payments, YEAR_DAYS } from './market';

export interface BondTerms {
  readonly par: number;
  readonly coupon: number;
  readonly maturity: Day;
  readonly perYear: number;
  readonly dayCount: DayCount;
  readonly amortization?: 'level' | 'straightLine';
}

export function fixedFlows(today: Day, flows: readonly CashFlow[], accrued = 0): Instrument {
  const days = flows.map(({ day }) => day);
  const lessSpread = (spread: number): Payments => ({
    days,
    amounts: flows.map(({ day, amount }) => amount * Math.exp((spread * (today - day)) / YEAR_DAYS)),
  });
  return {
    accrued,
    lessSpread,
    outcomesOn: () => [flows],
    at: (spread) => {
      const net = lessSpread(spread);
      return (market) => market.presentValue(net);
    },
  };
}

/** The payment, per unit of balance, that repays a loan over some periods. */
export const levelPayment = (rate: number, periods: number): number =>
  rate ? rate / (1 - (1 + rate) ** -periods) : 1 / periods;

/** The share of the balance that is repaid in a period. `periodsLeft` includes that period. */
function shareRepaid(amortization: BondTerms['amortization'], rate: number, periodsLeft: number): number {
  if (amortization === 'level') return levelPayment(rate, periodsLeft) - rate;
  if (amortization === 'straightLine') return 1 / periodsLeft;
  return periodsLeft === 1 ? 1 : 0;
}

/** Each period with the balance that earns interest in it, and the principal that is repaid at its end. */
function scheduleOf(today: Day, { par, coupon, maturity, perYear, amortization }: BondTerms) {
  const rate = coupon / perYear;
  let balance = par;
  return periodsAfter(today, maturity, perYear).map(({ start, end }, at, all) => {
    const opening = balance;
    const share = shareRepaid(amortization, rate, all.length - at);
    balance -= opening * share;
    return { start, end, balance: opening, principal: opening * share };
  });
}

export function accruedOn(
  day: Day,
  terms: BondTerms,
  [period]: readonly Period[] = periodsAfter(day, terms.maturity, terms.perYear),
): number {
  const { par, coupon, perYear, dayCount } = terms;
  return period ? par * coupon * yearFraction(dayCount, period.start, day, period, perYear) : 0;
}

export const bondFlows = (today: Day, terms: BondTerms, schedule = scheduleOf(today, terms)): CashFlow[] =>
  schedule.map((period) => ({
    day: period.end,
    amount:
      period.principal +
      period.balance * terms.coupon * yearFraction(terms.dayCount, period.start, period.end, period, terms.perYear),
  }));

/** A fixed, zero-coupon or amortizing bond. */
export function fixedBond(today: Day, terms: BondTerms): Instrument {
  const schedule = scheduleOf(today, terms);
  return fixedFlows(today, bondFlows(today, terms, schedule), accruedOn(today, terms, schedule));
}

/** The coupon is the current period's. Later ones are the curve's forward rate plus the margin. */
export function floatingBond(today: Day, terms: BondTerms, margin: number): Instrument {
  const periods = scheduleOf(today, terms).map((period) => ({
    ...period,
    share: yearFraction(terms.dayCount, period.start, period.end, period, terms.perYear),
  }));
  const flowsOn = (market: Market): CashFlow[] =>
    periods.map(({ start, end, balance, principal, share }, at) => {
      const interest = at ? market.discount(start) / market.discount(end) - 1 + margin * share : terms.coupon * share;
      return { day: end, amount: balance * interest + principal };
    });
  return {
    accrued: accruedOn(today, terms),
    outcomesOn: (market) => [flowsOn(market)],
    at(spread) {
      const discounts = periods.map(({ end }) => Math.exp((spread * (today - end)) / YEAR_DAYS));
      return (market) =>
        flowsOn(market).reduce(
          (value, { day, amount }, at) => value + amount * market.discount(day) * (discounts[at] ?? 0),
          0,
        );
    },
  };
}
