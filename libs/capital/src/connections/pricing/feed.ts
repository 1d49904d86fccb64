import { type Figure, input, type ModelContext } from '@ballast/core';
import type { PricedBook, SpotCheck } from '@ballast/rates';
import type { Filing } from '../../filing';

/** What each model's feed works from, and its record of what was checked and what was filled in. */
export class Feed {
  readonly checks: SpotCheck[] = [];
  /** The paths in the filing at or under which the values are from pricing. */
  readonly paths: string[] = [];

  constructor(
    readonly filing: Filing,
    readonly priced: PricedBook,
    readonly context: ModelContext,
  ) {}

  check(label: string, stated: Figure, priced: number): void {
    this.checks.push({ label, stated, priced });
  }

  /** A value under a shift that was not priced has nothing to be checked against. */
  checkInput(label: string, path: string, stated: string, priced: number): void {
    if (!Number.isNaN(priced)) this.check(label, input(label, path, stated), priced);
  }

  markFilled(...paths: string[]): void {
    this.paths.push(...paths);
  }
}
