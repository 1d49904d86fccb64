import type { Holding } from '@ballast/book';
import { Decimal, type DecimalText, estimate, type Figure } from '@ballast/core';
import type { Day } from './calendar';
import { netValues, type PricedBook } from './price-book';
import type { PricedGroup } from './priced-groups';
import type { Valuation } from './valuation';

export const PRICING_METHOD = 'priced from the positions on the bootstrapped curve';

/** Converts pricing's doubles to decimals. Four places preserve a small book's DV01. */
export const decimalOf = (value: number, places = 4): DecimalText =>
  new Decimal(value).toDecimalPlaces(places).toFixed().replace(/^-0$/, '0');

export type GroupTest = (group: PricedGroup) => boolean;

/** An amount that is linear in some positions' values on the scenarios, and in their accrued interest. */
export type PricedMeasure = (values: Float64Array, accrued: number) => number;

export type ContractKind = Exclude<PricedGroup['kind'], 'holdings'>;

export interface PricedShares {
  readonly holdings: Map<Holding, number>;
  readonly contracts: Map<ContractKind, number>;
}

const signOf = ({ kind }: PricedGroup): number => (kind === 'gics' ? -1 : 1);

/** The totals that models take from a priced book. Each is recorded by name, so that it can be shared among its positions. */
export class PricedTotals {
  private readonly recorded = new Map<string, { isWanted: GroupTest; measure: PricedMeasure }>();

  constructor(readonly book: PricedBook) {}

  /** What the company owes counts against it. */
  total(name: string, isWanted: GroupTest, measure: PricedMeasure): DecimalText {
    this.recorded.set(name, { isWanted, measure });
    const accrued = this.book.groups.reduce(
      (sum, group) => sum + (isWanted(group) ? signOf(group) * group.accrued : 0),
      0,
    );
    return decimalOf(measure(netValues(this.book, isWanted), accrued));
  }

  figure(label: string, isWanted: GroupTest, measure: PricedMeasure): Figure {
    const pricedAs = String(this.recorded.size);
    return { ...estimate(label, PRICING_METHOD, this.total(pricedAs, isWanted, measure), 'dollars'), pricedAs };
  }

  has(name: string): boolean {
    return this.recorded.has(name);
  }

  /** Each position's part of a weighted sum of the totals. */
  sharesOf(weights: ReadonlyMap<string, number>): PricedShares {
    const terms = [...weights].flatMap(([name, weight]) => {
      const total = this.recorded.get(name);
      return total ? { ...total, weight } : [];
    });
    const shares: PricedShares = { holdings: new Map(), contracts: new Map() };
    for (const group of this.book.groups) {
      const own = terms.filter(({ isWanted }) => isWanted(group));
      if (!own.length) continue;
      const combined: PricedMeasure = (values, accrued) =>
        signOf(group) * own.reduce((sum, { measure, weight }) => sum + weight * measure(values, accrued), 0);
      if (group.kind === 'holdings') {
        const shareOf = this.onValuations(combined);
        group.valuations.forEach((valuation, at) =>
          shares.holdings.set(group.holdings[at] as Holding, shareOf(valuation) * (valuation.scale ?? 1)),
        );
      } else
        shares.contracts.set(
          group.kind,
          (shares.contracts.get(group.kind) ?? 0) + combined(group.values, group.accrued),
        );
    }
    return shares;
  }

  /** The measure as one weight for each scenario, so that a bond's payments are discounted once. */
  private onValuations(measure: PricedMeasure): (valuation: Valuation) => number {
    const { markets } = this.book.scenarios;
    const none = new Float64Array(markets.length);
    const weights = markets.map((_, at) => measure(none.with(at, 1), 0));
    const ofAccrued = measure(none, 1) - weights.reduce((sum, weight) => sum + weight, 0);
    const byDay = new Map<Day, number>();
    function discount(day: Day): number {
      const known =
        byDay.get(day) ?? markets.reduce((sum, market, at) => sum + (weights[at] ?? 0) * market.discount(day), 0);
      byDay.set(day, known);
      return known;
    }
    return (valuation) =>
      ofAccrued * valuation.accrued +
      ('payments' in valuation
        ? valuation.payments.days.reduce(
            (sum, day, at) => sum + (valuation.payments.amounts[at] ?? 0) * discount(day),
            0,
          )
        : valuation.values.reduce((sum, value, at) => sum + value * (weights[at] ?? 0), 0));
  }
}
