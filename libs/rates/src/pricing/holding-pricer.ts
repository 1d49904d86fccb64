import { amountHeld, type Holding, HoldingIndex } from '@ballast/book';
import { groupBy } from '@ballast/core';
import { basisPoints } from './assumptions';
import { fixedFlows } from './bonds';
import { dayOf } from './calendar';
import { HoldingTerms, type ModeledPosition } from './holding-terms';
import { type CashFlow, type Instrument, type Market, solveSpread } from './market';
import { byDuration, isPlausibleConvexity } from './own-duration';
import type { PricingInput } from './pricing.schema';
import { FIXED_INCOME, isForeign, isInDefault, optionIn } from './security-kinds';

/** A price that needs a lower spread contradicts the terms: of an option, or of a convertible or indexed bond. */
const MIN_SPREAD = -0.02;
const MAX_PREMIUM = 1.1;
/** Beyond this a bond trades on what will be recovered, and not on rates. */
const DISTRESSED_SPREAD = 0.25;

/** The share of par below which a carrying value is taken to show a write-down. */
const WRITTEN_DOWN = 0.8;

/** A position with the spread that it keeps on every curve. */
export interface Fitted extends ModeledPosition {
  readonly spread: number;
}

/** The spread that gives the market value, or else the stated one, or else zero. */
export function spreadOf(
  instrument: Instrument,
  market: Market,
  { marketValue, spreadBp }: { marketValue?: string; spreadBp?: string },
): number | undefined {
  if (marketValue === undefined) return basisPoints(spreadBp);
  return solveSpread(instrument, market, Number(marketValue) + instrument.accrued);
}

const atValue = (value: string): Fitted => ({
  instrument: { accrued: 0, at: () => () => Number(value) },
  method: 'atValue',
  spread: 0,
});

/** Lots of one security share its payments by size. */
function flowsByHolding(holdings: readonly Holding[], { cashFlows = [] }: PricingInput): Map<Holding, CashFlow[]> {
  const index = new HoldingIndex(holdings);
  const flows = new Map<Holding, CashFlow[]>();
  for (const [name, rows] of groupBy(cashFlows, ({ holding }) => holding)) {
    const lots = index.named(name);
    const whole = lots.reduce((total, lot) => total + amountHeld(lot).toNumber(), 0);
    for (const lot of lots) {
      const share = whole ? amountHeld(lot).toNumber() / whole : 1 / lots.length;
      const own = rows.map(({ date, amount }) => ({ day: dayOf(date), amount: Number(amount) * share }));
      // Some rows may name a holding by its id, and others by its CUSIP.
      flows.set(lot, flows.get(lot)?.concat(own) ?? own);
    }
  }
  return flows;
}

/** Chooses each holding's method, and fits it to the holding's value on the curve on which that was struck. */
export class HoldingPricer {
  /** The holdings that pricing applies to. */
  readonly book: readonly Holding[];
  private readonly terms: HoldingTerms;
  private readonly flows: ReadonlyMap<Holding, readonly CashFlow[]>;

  constructor(
    holdings: readonly Holding[],
    pricing: PricingInput,
    private readonly fitted: Market,
  ) {
    this.terms = new HoldingTerms(pricing, fitted);
    this.flows = flowsByHolding(holdings, pricing);
    this.book = holdings.filter((holding) => FIXED_INCOME.includes(holding.assetClass) || this.flows.has(holding));
  }

  hasCashFlows(holding: Holding): boolean {
    return this.flows.has(holding);
  }

  /** Its position, or why it has none. */
  of(holding: Holding): Fitted | string {
    const { effectiveDuration, marketValue, carryingValue } = holding;
    const value = marketValue ?? carryingValue;
    // Accounting systems write zero for what they could not compute, and keep the last duration of what has stopped paying.
    const [duration, stated] = [Number(effectiveDuration), Number(holding.effectiveConvexity)];
    if (!duration || !Number(value) || isForeign(holding) || this.hasEnded(holding)) return this.byTerms(holding);
    const convexity = stated && isPlausibleConvexity(stated, duration) ? stated : undefined;
    return {
      instrument: byDuration(Number(value), duration, convexity, this.fitted),
      method: 'ownDuration',
      // A duration alone shows nothing of an option.
      option: convexity === undefined ? undefined : optionIn(holding, convexity),
      spread: 0,
    };
  }

  /** The same, whatever duration it gives. */
  byTerms(holding: Holding): Fitted | string {
    const { marketValue, carryingValue, spreadBp } = holding;
    const value = marketValue ?? (spreadBp ? undefined : carryingValue);
    const flows = this.flows.get(holding);
    if (value !== undefined && !Number(value)) return atValue('0');
    if (flows) return this.fit({ instrument: fixedFlows(this.fitted.today, flows), method: 'cashFlows' }, holding);

    if (value !== undefined && this.hasEnded(holding)) return atValue(value);
    if (isInDefault(holding) && !spreadBp) return 'In default, without a market or carrying value';
    if (isForeign(holding)) return 'In a foreign currency, to which the Treasury curve does not apply';
    const position = this.terms.of(holding);
    return typeof position === 'string' ? position : this.fit(position, holding);
  }

  private hasEnded(holding: Holding): boolean {
    return isInDefault(holding) || (holding.maturity !== undefined && dayOf(holding.maturity) <= this.fitted.today);
  }

  private fit(position: ModeledPosition, holding: Holding): Fitted | string {
    const { instrument, option, method } = position;
    const riskFree = (): number => instrument.at(0)(this.fitted) - instrument.accrued;
    const { spreadBp, carryingValue, backing, par } = holding;
    // A zero spread would value a bond that has been written down as if it were sure to be paid.
    const isWrittenDown = !spreadBp && backing !== 'government' && Number(carryingValue) < WRITTEN_DOWN * Number(par);
    const marketValue =
      holding.marketValue ?? (isWrittenDown && Number(carryingValue) < riskFree() ? carryingValue : undefined);
    const spread = spreadOf(instrument, this.fitted, { marketValue, spreadBp });
    const isCheap = spread === undefined ? Number(marketValue) < riskFree() : spread > DISTRESSED_SPREAD;
    if (marketValue && Number(marketValue) > 0 && isCheap && method !== 'cashFlows') return atValue(marketValue);
    // Near maturity, a small premium is a large spread.
    const isRich = (): boolean => method !== 'cashFlows' && Number(marketValue) > MAX_PREMIUM * riskFree();
    if (spread === undefined || (spread < MIN_SPREAD && (option ?? isRich())))
      return 'No plausible spread gives its marketValue';
    return { ...position, spread };
  }
}
