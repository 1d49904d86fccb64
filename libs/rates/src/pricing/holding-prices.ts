import type { Holding } from '@ballast/book';
import type { DecimalText } from '@ballast/core';
import { type Day, days360 } from './calendar';
import { type Fitted, HoldingPricer } from './holding-pricer';
import type { CashFlow } from './market';
import type { PricingMethod } from './methods';
import { type PricingBasis, scenariosOf } from './price-book';
import { decimalOf } from './priced-totals';

/** Wide enough to pass over the steps of a tree and of the prepayment model. */
const CONVEXITY_BP = 50;

/** One holding as pricing sees it. What a method does not give is absent. */
export interface HoldingPrice {
  readonly holding: Holding;
  readonly method: PricingMethod | 'notPriced';
  /** Why it is not priced. */
  readonly reason?: string;
  /** Without accrued interest. */
  readonly marketValue?: DecimalText;
  readonly accruedInterest?: DecimalText;
  /** Per 100 of par. */
  readonly price?: DecimalText;
  /** To worst, compounded twice a year. */
  readonly yieldPercent?: DecimalText;
  readonly spreadBp?: DecimalText;
  readonly duration?: DecimalText;
  /** Per 100. */
  readonly convexity?: DecimalText;
  readonly dv01?: DecimalText;
}

/** The bond-equivalent yield, by Newton's method on the continuous rate. */
function yieldOf(flows: readonly CashFlow[], today: Day, value: number): number {
  const timed = flows.map(({ day, amount }) => ({ years: days360(today, day) / 360, amount }));
  let rate = 0;
  for (let tries = 0; tries < 100; tries += 1) {
    let [total, slope] = [0, 0];
    for (const { years, amount } of timed) {
      const present = amount * Math.exp(-rate * years);
      total += present;
      slope += present * years;
    }
    const step = (Math.log(total / value) * total) / slope;
    rate += step;
    if (!(Math.abs(step) > 1e-12)) break;
  }
  return 2 * Math.expm1(rate / 2);
}

const finite = (value: number, places: number): DecimalText | undefined =>
  Number.isFinite(value) ? decimalOf(value, places) : undefined;

/** The holdings that pricing applies to, and the means to price any one of them. */
export function holdingPrices(basis: PricingBasis): {
  book: readonly Holding[];
  priceOf: (holding: Holding) => HoldingPrice;
} {
  const scenarios = scenariosOf(basis, [CONVEXITY_BP, -CONVEXITY_BP]);
  const { base, markets } = scenarios;
  const pricer = new HoldingPricer(basis.holdings, basis.pricing, scenarios.fitted);

  function yieldAndSpread(position: Fitted | string): Pick<HoldingPrice, 'yieldPercent' | 'spreadBp'> {
    if (typeof position === 'string' || !position.instrument.outcomesOn) return {};
    const { instrument, spread } = position;
    const value = instrument.at(spread)(base);
    const yields = instrument.outcomesOn?.(base).map((flows) => yieldOf(flows, base.today, value)) ?? [];
    return { yieldPercent: finite(Math.min(...yields) * 100, 4), spreadBp: finite(spread * 1e4, 2) };
  }

  function priceOf(holding: Holding): HoldingPrice {
    const position = pricer.of(holding);
    if (typeof position === 'string') return { holding, method: 'notPriced', reason: position };
    const { instrument, spread, method } = position;
    const values = Float64Array.from(markets, instrument.at(spread));
    const full = scenarios.valueAt(values, 0);
    const clean = full - instrument.accrued;
    const bend = scenarios.changeAt(values, CONVEXITY_BP) + scenarios.changeAt(values, -CONVEXITY_BP);
    return {
      holding,
      method,
      marketValue: decimalOf(clean, 2),
      accruedInterest: decimalOf(instrument.accrued, 2),
      price: finite((clean / Number(holding.par)) * 100, 4),
      ...yieldAndSpread(method === 'ownDuration' ? pricer.byTerms(holding) : position),
      duration: finite((scenarios.dv01(values) / full) * 1e4, 4),
      convexity: finite(bend / full / (CONVEXITY_BP / 1e4) ** 2 / 100, 4),
      dv01: decimalOf(scenarios.dv01(values)),
    };
  }
  return { book: pricer.book, priceOf };
}
