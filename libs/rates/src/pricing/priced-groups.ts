import type { Holding } from '@ballast/book';
import type { Day } from './calendar';
import { type CashFlow, type Instrument, type Market, solveSpread } from './market';
import { basisPoints, type ModeledPosition } from './positions';
import type { Scenarios } from './scenarios';

/** A price that needs a lower spread contradicts the option's terms, and would hide its risk. */
const MIN_OPTION_SPREAD = -0.02;

/** Positions that every model treats alike. Their values are without accrued interest, and positive even if owed. */
export interface PricedGroup {
  readonly kind: 'holdings' | 'gics' | 'swaps' | 'swaptions';
  readonly segment?: string;
  readonly option?: ModeledPosition['option'];
  readonly hedges?: 'convexity' | 'withdrawals';
  /** A benefit-responsive contract stands alone, since MR-6 chooses among them. */
  readonly contract?: { readonly id: string; readonly principal: number };
  readonly values: Float64Array;
  readonly holdings: Holding[];
  accrued: number;
}

type Traits = Omit<PricedGroup, 'values' | 'holdings' | 'accrued'>;

/** Adds up positions' values on every scenario, by group. */
export class GroupTotals {
  private readonly groups = new Map<string, PricedGroup>();
  /** A group's fixed payments are added up by day, and then valued once on each curve instead of once for each bond. */
  private readonly pools = new Map<PricedGroup, Map<Day, { amount: number }>>();

  constructor(private readonly scenarios: Scenarios) {}

  /** The group that the position joined, or none if no plausible spread gives its market value. */
  add(
    traits: Traits,
    instrument: Instrument,
    { marketValue, spreadBp }: { marketValue?: string; spreadBp?: string } = {},
  ): PricedGroup | undefined {
    const spread =
      marketValue === undefined
        ? basisPoints(spreadBp)
        : solveSpread(instrument, this.scenarios.base, Number(marketValue) + instrument.accrued);
    if (spread === undefined || (traits.option && spread < MIN_OPTION_SPREAD)) return undefined;
    const group = this.groupOf(traits);
    if (instrument.lessSpread) this.pool(group, instrument.lessSpread(spread));
    else this.addValues(group, instrument.at(spread));
    group.accrued += instrument.accrued;
    return group;
  }

  /** Values the pooled payments and takes out accrued interest, so it is called once, after the last position. */
  finish(): PricedGroup[] {
    for (const group of this.groups.values()) {
      const flows = Array.from(this.pools.get(group) ?? [], ([day, { amount }]) => ({ day, amount }));
      this.addValues(group, (market) => market.presentValue(flows) - group.accrued);
    }
    return [...this.groups.values()];
  }

  private groupOf(traits: Traits): PricedGroup {
    const id = JSON.stringify(traits);
    const group = this.groups.get(id) ?? {
      ...traits,
      values: new Float64Array(this.scenarios.markets.length),
      holdings: [],
      accrued: 0,
    };
    this.groups.set(id, group);
    return group;
  }

  private pool(group: PricedGroup, flows: readonly CashFlow[]): void {
    const byDay = this.pools.get(group) ?? new Map<Day, { amount: number }>();
    this.pools.set(group, byDay);
    for (const { day, amount } of flows) {
      const due = byDay.get(day);
      if (due) due.amount += amount;
      else byDay.set(day, { amount });
    }
  }

  private addValues({ values }: PricedGroup, valueOn: (market: Market) => number): void {
    this.scenarios.markets.forEach((market, at) => (values[at] = (values[at] ?? 0) + valueOn(market)));
  }
}
