import { type Holding, type HoldingSelection, Portfolio } from '@ballast/book';
import { Decimal, ZERO } from '@ballast/core';

/** Spreads the weights of leaves over the holdings in them. */
export class HoldingShares {
  private readonly portfolio: Portfolio;
  private readonly shares: Decimal[];

  constructor(readonly holdings: readonly Holding[]) {
    this.portfolio = new Portfolio(holdings);
    this.shares = holdings.map(() => ZERO);
  }

  /** Gives each holding in the selection its own amount times the weight. */
  add({ measure, times, anyOf }: HoldingSelection, weight: Decimal): void {
    if (measure === 'issuers' || weight.isZero()) return;
    for (const holding of new Set(anyOf.flatMap((criteria) => this.portfolio.where(criteria).holdings))) {
      const amount = times ? new Decimal(holding[measure] ?? 0).times(holding[times] ?? 0) : (holding[measure] ?? 0);
      this.shares[holding.position] = this.of(holding).plus(weight.times(amount));
    }
  }

  of({ position }: Holding): Decimal {
    return this.shares[position] ?? ZERO;
  }
}
