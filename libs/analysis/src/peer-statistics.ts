import { Decimal, type DecimalText, refuse } from '@ballast/core';

interface Valued {
  readonly value: DecimalText | null;
}

/** The values that some peers have. Those without one take no part, and a company that is named twice counts once. */
export class Peers {
  private readonly ascending: Decimal[];

  constructor(cells: readonly (Valued & { readonly company: { readonly id: string } })[]) {
    const byCompany = new Map(cells.map(({ company, value }) => [company.id, value]));
    this.ascending = [...byCompany.values()]
      .flatMap((value) => (value === null ? [] : new Decimal(value)))
      .sort((a, b) => a.comparedTo(b));
  }

  get count(): number {
    return this.ascending.length;
  }

  /** Interpolated between neighbors, as a spreadsheet's PERCENTILE is. */
  percentile(percent: DecimalText): DecimalText | null {
    if (new Decimal(percent).lt(0) || new Decimal(percent).gt(100))
      refuse('INVALID_VALUE', 'A percentile is from 0 to 100.');
    const place = new Decimal(percent).times(this.count - 1).dividedBy(100);
    const [below, above] = [this.ascending[place.floor().toNumber()], this.ascending[place.ceil().toNumber()]];
    return below && above ? above.minus(below).times(place.mod(1)).plus(below).toFixed() : null;
  }

  /** 1 is the largest, and equal values share a rank. */
  rankOf({ value }: Valued): number | null {
    return value === null ? null : this.count - this.countWhile((other) => other.lte(value)) + 1;
  }

  /** The share of the others that are lower. */
  percentRankOf({ value }: Valued): DecimalText | null {
    if (value === null || this.count < 2) return null;
    return new Decimal(this.countWhile((other) => other.lt(value))).dividedBy(this.count - 1).toFixed();
  }

  private countWhile(holds: (value: Decimal) => boolean): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >> 1;
      const value = this.ascending[middle];
      if (value && holds(value)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
