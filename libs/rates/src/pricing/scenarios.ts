import type { ParYields } from '../discount-curve';
import type { Day } from './calendar';
import { keyRateShifted, Market, shifted } from './market';

/** The FPC article's risk points, in months. */
export const KEY_TERMS: readonly number[] = [1, 3, 6, 12, 24, 36, 48, 60, 120, 360];

/** The curves that every position is valued on. A position's values are an array in their order. */
export class Scenarios {
  /** The unshifted curve, which is the first. */
  readonly base: Market;
  /** The curve on which market values were struck, and so spreads are fitted. */
  readonly fitted: Market;
  readonly markets: Market[];
  private readonly indexes = new Map([['0', 0]]);

  constructor(
    today: Day,
    parYields: ParYields,
    readonly shiftsBp: readonly number[],
    termSets: readonly (readonly number[])[],
    fittedYields?: ParYields,
  ) {
    this.base = Market.of(today, parYields);
    this.fitted = fittedYields ? Market.of(today, fittedYields) : this.base;
    this.markets = [this.base];
    const add = (id: string, yields: ParYields): void => {
      if (this.indexes.has(id)) return;
      this.indexes.set(id, this.markets.length);
      this.markets.push(Market.of(today, yields));
    };
    const lowest = Math.min(...Array.from({ length: 600 }, (_, month) => parYields(month + 1)));
    for (const bp of [1, -1, ...shiftsBp]) {
      add(`${bp}`, shifted(parYields, bp / 1e4));
      if (bp < 0 && lowest + bp / 1e4 < 0) add(`${bp} floored`, shifted(parYields, bp / 1e4, true));
    }
    for (const terms of termSets)
      terms.forEach((term, at) => add(`${term} of ${terms.join()}`, keyRateShifted(parYields, terms, at)));
  }

  valueAt(values: Float64Array, shiftBp: number, isFloored = false): number {
    // A floored curve is kept only where it differs from the plain one.
    const floored = isFloored ? this.indexes.get(`${shiftBp} floored`) : undefined;
    const index = floored ?? this.indexes.get(`${shiftBp}`);
    return values[index ?? -1] ?? NaN;
  }

  changeAt(values: Float64Array, shiftBp: number, isFloored = false): number {
    return this.valueAt(values, shiftBp, isFloored) - this.valueAt(values, 0);
  }

  /** The gain when all rates fall by 1 bp: the mean of a fall and a rise. */
  dv01(values: Float64Array): number {
    return (this.valueAt(values, -1) - this.valueAt(values, 1)) / 2;
  }

  /** The loss when the rate at one of some key terms rises by 1 bp. */
  keyRateDv01(values: Float64Array, term: number, terms = KEY_TERMS): number {
    return this.valueAt(values, 0) - (values[this.indexes.get(`${term} of ${terms.join()}`) ?? -1] ?? NaN);
  }
}
