import { type DecimalText, type Figure, input, type ModelContext } from '@ballast/core';
import type { GroupTest, PricedBook, PricedMeasure, PricedTotals, SpotCheck } from '@ballast/rates';
import type { Filing } from '../../filing';

/** What each model's feed works from, and its record of what was checked and what was filled in. */
export class Feed {
  readonly checks: SpotCheck[] = [];
  /** The paths in the filing at or under which the values are from pricing. */
  readonly paths: string[] = [];

  constructor(
    readonly filing: Filing,
    readonly totals: PricedTotals,
    readonly context: ModelContext,
  ) {}

  get priced(): PricedBook {
    return this.totals.book;
  }

  check(label: string, stated: Figure, priced: number): void {
    this.checks.push({ label, stated, priced });
  }

  /** A value under a shift that was not priced has nothing to be checked against. */
  checkInput(label: string, path: string, stated: string, priced: number): void {
    if (!Number.isNaN(priced)) this.check(label, input(label, path, stated), priced);
  }

  /** The value of the input at a path, as a total over some positions. */
  fill(path: string, isWanted: GroupTest, measure: PricedMeasure): DecimalText {
    this.paths.push(path);
    return this.totals.total(`filing.${path}`, isWanted, measure);
  }

  /** For values of the GICs alone. */
  markFilled(...paths: string[]): void {
    this.paths.push(...paths);
  }
}
