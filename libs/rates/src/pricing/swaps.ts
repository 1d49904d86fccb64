import { decayed, type HullWhiteParameters, normalCdf } from '../hull-white';
import { type Day, type DayCount, periodsAfter, yearFraction } from './calendar';
import type { Instrument, Market } from './market';

export interface SwapTerms {
  /** Positive to pay the fixed rate, negative to receive it. */
  readonly notional: number;
  readonly fixedRate: number;
  readonly start?: Day;
  readonly maturity: Day;
  readonly fixedPerYear: number;
  readonly floatingPerYear: number;
  readonly margin: number;
  /** The floating rate that was set for the current period, with its margin. */
  readonly currentRate?: number;
}

/** The periods still to be paid, of which the first is short if the swap starts within it. */
function legOf(today: Day, { start = -Infinity, maturity }: SwapTerms, perYear: number, dayCount: DayCount) {
  return periodsAfter(Math.max(today, start), maturity, perYear).map((period) => {
    const from = Math.max(period.start, start);
    const earned = (to: Day): number => yearFraction(dayCount, from, to, period, perYear);
    return { start: from, end: period.end, share: earned(period.end), accrued: from < today ? earned(today) : 0 };
  });
}

const fixedLeg = (today: Day, terms: SwapTerms) => legOf(today, terms, terms.fixedPerYear, '30/360');

const annuityOf = (leg: ReturnType<typeof legOf>, market: Market): number =>
  leg.reduce((value, { end, share }) => value + share * market.discount(end), 0);

/** One curve both projects and discounts. Without a current rate, today's rate for the rest of the period is used. */
export function swap(terms: SwapTerms, base: Market): Instrument {
  const { today } = base;
  const { notional, fixedRate, margin, maturity } = terms;
  const fixed = fixedLeg(today, terms);
  const floating = legOf(today, terms, terms.floatingPerYear, 'actual/360');
  const current = floating.find(({ start }) => start < today || (start === today && terms.currentRate !== undefined));
  const currentRate = current
    ? (terms.currentRate ?? ((1 / base.discount(current.end) - 1) * 360) / (current.end - today) + margin)
    : 0;
  const later = floating.filter((period) => period !== current);
  return {
    accrued: notional * (currentRate * (current?.accrued ?? 0) - fixedRate * (fixed[0]?.accrued ?? 0)),
    at: () => (market) => {
      const known = current ? currentRate * current.share * market.discount(current.end) : 0;
      const projected =
        market.discount(later[0]?.start ?? maturity) - market.discount(maturity) + margin * annuityOf(later, market);
      return notional * (known + projected - fixedRate * annuityOf(fixed, market));
    },
  };
}

export type SwaptionModel = { readonly normal: number } | { readonly lognormal: number } | HullWhiteParameters;

/** The option to pay the strike, per unit of annuity. */
function payerOn(
  forward: number,
  strike: number,
  years: number,
  model: Exclude<SwaptionModel, HullWhiteParameters>,
): number {
  const deviation = ('normal' in model ? model.normal : model.lognormal) * Math.sqrt(years);
  if ('normal' in model) {
    const moneyness = (forward - strike) / deviation;
    return deviation * (moneyness * normalCdf(moneyness) + Math.exp(-(moneyness ** 2) / 2) / Math.sqrt(2 * Math.PI));
  }
  // Black's model has no negative rates.
  if (forward <= 0 || strike <= 0) return Math.max(forward - strike, 0);
  const moneyness = Math.log(forward / strike) / deviation + deviation / 2;
  return forward * normalCdf(moneyness) - strike * normalCdf(moneyness - deviation);
}

/** Jamshidian's method: find the state at which the fixed leg is worth par, and value each payment beyond it. */
function hullWhitePayer(
  payments: readonly { years: number; value: number }[],
  cash: number,
  expiry: number,
  { meanReversion, volatility }: HullWhiteParameters,
): number {
  const deviation = volatility * Math.sqrt(decayed(2 * meanReversion, expiry));
  const loaded = payments.map(({ years, value }) => ({
    value,
    loading: decayed(meanReversion, years - expiry) * deviation,
  }));
  const excess = (state: number): number =>
    loaded.reduce((total, { value, loading }) => total + value * Math.exp(-loading * (state + loading / 2)), -cash);
  let low = -40;
  let high = 40;
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (excess(middle) > 0) low = middle;
    else high = middle;
  }
  return loaded.reduce(
    (total, { value, loading }) => total - value * normalCdf(-low - loading),
    cash * normalCdf(-low),
  );
}

/** A European option, owned, on a swap that starts when it expires. */
export function swaption(today: Day, terms: SwapTerms & { readonly start: Day }, model: SwaptionModel): Instrument {
  const { notional, fixedRate: strike, start, maturity } = terms;
  const leg = fixedLeg(today, terms);
  return {
    accrued: 0,
    at: () => (market) => {
      const annuity = annuityOf(leg, market);
      const cash = market.discount(start);
      const expiry = market.yearsTo(start);
      const forward = (cash - market.discount(maturity)) / annuity;
      const payments = () =>
        leg.map(({ end, share }) => {
          const principal = end === maturity ? 1 : 0;
          return { years: market.yearsTo(end), value: (strike * share + principal) * market.discount(end) };
        });
      const payer =
        'meanReversion' in model
          ? hullWhitePayer(payments(), cash, expiry, model)
          : annuity * payerOn(forward, strike, expiry, model);
      return Math.abs(notional) * (notional > 0 ? payer : payer - annuity * (forward - strike));
    },
  };
}
