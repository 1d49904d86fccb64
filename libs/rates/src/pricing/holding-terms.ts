import type { Holding } from '@ballast/book';
import { basisPoints, hullWhiteOf, percent, prepaymentOf } from './assumptions';
import { type BondTerms, fixedBond, fixedFlows, floatingBond } from './bonds';
import { type Day, type DayCount, dayOf, periodsAfter } from './calendar';
import { callableBond, HullWhiteTree } from './callable-bond';
import { type Instrument, MAX_DAYS, type Market, YEAR_DAYS } from './market';
import type { PricedOption, PricingMethod } from './methods';
import { passThrough, PSA_RATE } from './pass-through';
import type { PricingInput } from './pricing.schema';
import { isFloater, isPassThrough, isStrip, MORTGAGE_LOANS, STRUCTURED } from './security-kinds';

/** The loans' rate above a pass-through's coupon, where it is not given. */
const ASSUMED_SERVICING = 0.005;
const INDEX_MONTHS = 3;
const NO_TERMS = 'No par, couponPercent or maturity';

/** An instrument, and the kind of option in it that the model values. */
export interface ModeledPosition {
  readonly instrument: Instrument;
  readonly method: PricingMethod;
  readonly option?: PricedOption;
}

function paymentsPerYearOf({ paymentsPerYear, assetClass }: Holding, floats: boolean): number {
  if (paymentsPerYear) return Number(paymentsPerYear);
  if (floats) return 4;
  return MORTGAGE_LOANS.includes(assetClass) || STRUCTURED.includes(assetClass) ? 12 : 2;
}

function dayCountOf({ dayCount, backing }: Holding, floats: boolean): DayCount {
  if (dayCount) return dayCount;
  if (floats) return 'actual/360';
  return backing === 'government' ? 'actual/actual' : '30/360';
}

/** Turns holdings' terms into instruments. `fitted` is the curve on which their market values were struck. */
export class HoldingTerms {
  private readonly byIncentive;
  private tree?: HullWhiteTree;

  constructor(
    private readonly pricing: PricingInput,
    private readonly fitted: Market,
  ) {
    this.byIncentive = prepaymentOf(pricing);
  }

  /** The holding's instrument, or why it has none. */
  of(holding: Holding): ModeledPosition | string {
    const { today } = this.fitted;
    const shortRate = this.fitted.parYieldAt(INDEX_MONTHS);
    const floats = isFloater(holding, shortRate);
    const isPool = !floats && isPassThrough(holding);
    const averageLife = isPool ? undefined : this.averageLifeOf(holding);
    if (STRUCTURED.includes(holding.assetClass) && !floats && !isPool && !averageLife)
      return 'Structured or residential, without cash flows, an average life or a duration';

    const coupon = isStrip(holding) ? '0' : holding.couponPercent;
    const maturity = averageLife ?? this.maturityOf(holding);
    if (typeof maturity === 'string') return maturity;
    if (!holding.par && coupon === '0' && holding.backing === 'government')
      return this.stripWithoutPar(holding, maturity);
    if (!holding.par || !coupon) return NO_TERMS;
    if (Number(holding.par) <= 0) return 'Par is not above zero';
    const terms: BondTerms = {
      par: Number(holding.par),
      coupon: percent(coupon),
      maturity,
      perYear: paymentsPerYearOf(holding, floats),
      dayCount: dayCountOf(holding, floats),
      amortization: holding.amortization,
    };

    if (floats) {
      const margin = holding.floatingSpreadBp ? basisPoints(holding.floatingSpreadBp) : terms.coupon - shortRate;
      return { instrument: floatingBond(today, terms, margin), method: 'floating' };
    }
    if (isPool) return this.pool(holding, terms);
    if (averageLife) return { instrument: fixedBond(today, terms), method: 'averageLife' };
    const isPerpetual = maturity !== dayOf(holding.maturity ?? '');
    if (holding.callable && !isPerpetual && holding.callDate !== holding.maturity) return this.callable(holding, terms);
    return { instrument: fixedBond(today, terms), method: 'fixed' };
  }

  /** The day on which it is taken to be repaid, where nothing says more exactly how it is. */
  private averageLifeOf({ averageLifeYears, amortization, callable, assetClass, maturity }: Holding): Day | undefined {
    if (!Number(averageLifeYears) || amortization) return undefined;
    const { today } = this.fitted;
    const day = today + Math.min(Math.max(Math.round(Number(averageLifeYears) * 365.25), 1), MAX_DAYS);
    const legal = maturity ? dayOf(maturity) : Infinity;
    if (STRUCTURED.includes(assetClass)) return legal > today ? Math.min(day, legal) : day;
    // A bullet's average life is its maturity, rounded.
    return !callable && day < legal - YEAR_DAYS / 4 ? day : undefined;
  }

  /** A perpetual's coupon is usually reset at its first call, so it is priced to that day. */
  private maturityOf({ maturity, callDate }: Holding): Day | string {
    const { today } = this.fitted;
    if (!maturity) return NO_TERMS;
    const day = [maturity, callDate].map((date) => dayOf(date ?? '')).find((one) => one <= today + MAX_DAYS);
    if (day !== undefined && day > today) return day;
    return day === dayOf(maturity)
      ? 'Matured, without a market or carrying value'
      : 'Perpetual, without a callDate to come';
  }

  /** Schedule D gives no par for an interest strip. Its price on the curve implies one. */
  private stripWithoutPar({ marketValue }: Holding, day: Day): ModeledPosition | string {
    if (!marketValue) return NO_TERMS;
    const amount = Number(marketValue) / this.fitted.discount(day);
    return { instrument: fixedFlows(this.fitted.today, [{ day, amount }]), method: 'fixed' };
  }

  private pool(holding: Holding, { par, coupon, maturity }: BondTerms): ModeledPosition {
    const { loanRatePercent, loanAgeMonths, psaPercent } = holding;
    const pool = {
      balance: par,
      netCoupon: coupon,
      loanRate: loanRatePercent ? percent(loanRatePercent) : coupon + ASSUMED_SERVICING,
      age: loanAgeMonths ? Number(loanAgeMonths) : undefined,
    };
    const speed = psaPercent ? () => PSA_RATE * percent(psaPercent) : this.byIncentive;
    // At a fixed speed the pool shows no convexity, so it keeps its factor.
    const option = psaPercent ? undefined : 'mbs';
    return { instrument: passThrough(this.fitted.today, pool, maturity, speed), method: 'passThrough', option };
  }

  private callable({ callDate, callPricePercent = '100' }: Holding, terms: BondTerms): ModeledPosition | string {
    if (!callDate) return 'Callable, without a callDate';
    if (terms.amortization) return 'Both callable and amortizing';
    const { today } = this.fitted;
    const first = dayOf(callDate);
    if (first >= terms.maturity) return 'The callDate is not before maturity';
    const days = [first, ...periodsAfter(Math.max(first, today), terms.maturity, terms.perYear).map(({ end }) => end)];
    const calls = days.map((day) => ({ day, price: percent(callPricePercent) }));
    this.tree ??= new HullWhiteTree(hullWhiteOf(this.pricing));
    return { instrument: callableBond(today, terms, calls, this.tree), method: 'callable', option: 'callableBonds' };
  }
}
