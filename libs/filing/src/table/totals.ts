import { type Decimal, ZERO } from '@ballast/core';

/** Checks a file's total rows against its other rows. */
export class RunningTotal {
  private sum = ZERO;
  private count = 0;
  /** Where a total could start counting: the top of the file, and each earlier total. */
  private readonly starts = [{ sum: ZERO, count: 0 }];

  get value(): Decimal {
    return this.sum;
  }

  add(amount: string): void {
    this.sum = this.sum.plus(amount);
    this.count += 1;
  }

  /** Whether the amount is that of some run of rows ending here, allowing for each row's rounding. */
  closes(amount: string, rounding: number): boolean {
    const here = { sum: this.sum, count: this.count };
    const matches = this.starts.findLast(
      (start) =>
        start.count < here.count &&
        here.sum
          .minus(start.sum)
          .minus(amount)
          .abs()
          .lte(rounding * Math.sqrt(here.count - start.count)),
    );
    this.starts.push(here);
    return matches !== undefined;
  }
}
