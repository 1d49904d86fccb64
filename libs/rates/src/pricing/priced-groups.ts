import type { Holding } from '@ballast/book';
import type { Day } from './calendar';
import { type Market, MAX_DAYS, type Payments } from './market';
import type { PricedOption, PricingMethod } from './methods';
import type { Scenarios } from './scenarios';
import type { Valuation } from './valuation';

/** Positions that every model treats alike. Their values are without accrued interest, and positive even if owed. */
export interface PricedGroup {
  readonly kind: 'holdings' | 'gics' | 'swaps' | 'swaptions';
  readonly segment?: string;
  readonly method?: PricingMethod;
  readonly option?: PricedOption;
  readonly hedges?: 'convexity' | 'withdrawals';
  /** A benefit-responsive contract stands alone, since MR-6 chooses among them. */
  readonly contract?: { readonly id: string; readonly principal: number };
  readonly values: Float64Array;
  readonly holdings: Holding[];
  /** Each holding's, in their order. */
  readonly valuations: Valuation[];
  accrued: number;
}

type Traits = Omit<PricedGroup, 'values' | 'holdings' | 'valuations' | 'accrued'>;

/** A group's fixed payments are added up by day, and then valued once on each curve instead of once for each bond. */
class Pool implements Payments {
  readonly days: Day[] = [];
  readonly amounts: number[] = [];
  /** One more than each day's place in the lists, by days from today. */
  private readonly places = new Uint16Array(MAX_DAYS);

  constructor(private readonly today: Day) {}

  add({ days, amounts }: Payments, scale: number): void {
    days.forEach((day, at) => {
      const place = (this.places[day - this.today] ||= this.days.push(day)) - 1;
      this.amounts[place] = (this.amounts[place] ?? 0) + (amounts[at] ?? 0) * scale;
    });
  }
}

/** Adds up positions' values on every scenario, by group. */
export class GroupTotals {
  private readonly groups = new Map<string, PricedGroup>();
  private readonly pools = new Map<PricedGroup, Pool>();

  constructor(private readonly scenarios: Scenarios) {}

  private groupOf(traits: Traits): PricedGroup {
    const id = [
      traits.kind,
      traits.method,
      traits.option,
      traits.hedges,
      traits.contract && JSON.stringify(traits.contract),
      traits.segment,
    ].join();
    let group = this.groups.get(id);
    if (!group) {
      group = {
        ...traits,
        values: new Float64Array(this.scenarios.markets.length),
        holdings: [],
        valuations: [],
        accrued: 0,
      };
      this.groups.set(id, group);
    }
    return group;
  }

  add(traits: Traits, valuation: Valuation, holding?: Holding): void {
    const group = this.groupOf(traits);
    const { scale = 1 } = valuation;
    if ('payments' in valuation) {
      const pool = this.pools.get(group) ?? new Pool(this.scenarios.base.today);
      this.pools.set(group, pool);
      pool.add(valuation.payments, scale);
    } else this.addValues(group, (_, at) => (valuation.values[at] ?? 0) * scale);
    group.accrued += valuation.accrued * scale;
    if (!holding) return;
    group.holdings.push(holding);
    group.valuations.push(valuation);
  }

  /** Values the pooled payments and takes out accrued interest, so it is called once, after the last position. */
  finish(): PricedGroup[] {
    for (const group of this.groups.values()) {
      const pool = this.pools.get(group);
      this.addValues(group, (market) => (pool ? market.presentValue(pool) : 0) - group.accrued);
    }
    return [...this.groups.values()];
  }

  private addValues({ values }: PricedGroup, valueOn: (market: Market, at: number) => number): void {
    this.scenarios.markets.forEach((market, at) => (values[at] = (values[at] ?? 0) + valueOn(market, at)));
  }
}
