import { Decimal, ZERO } from '@ballast/core';

/** An amount, with the places in the statement that it comes from. */
export class Cited {
  constructor(
    readonly value: Decimal,
    readonly places: readonly string[] = [],
  ) {}

  static sum(terms: readonly Cited[]): Cited {
    const [first = new Cited(ZERO), ...rest] = terms;
    return first.plus(...rest);
  }

  get isZero(): boolean {
    return this.value.isZero();
  }

  plus(...others: readonly Cited[]): Cited {
    return others.reduce<Cited>((sum, other) => sum.with(sum.value.plus(other.value), other), this);
  }

  minus(...others: readonly Cited[]): Cited {
    return this.plus(...others.map((other) => new Cited(other.value.negated(), other.places)));
  }

  /** To the dollar. */
  times(factor: Decimal | string | number): Cited {
    return new Cited(this.value.times(factor).round(), this.places);
  }

  /** Its share of `part` in `whole`, to the dollar. */
  shared(part: Cited, whole: Cited): Cited {
    if (whole.isZero || this.isZero) return new Cited(ZERO, this.places);
    return part.value.eq(whole.value)
      ? this
      : this.with(this.value.times(part.value).dividedBy(whole.value).round(), part, whole);
  }

  atLeastZero(): Cited {
    return new Cited(Decimal.max(this.value, 0), this.places);
  }

  /** A blank line that changes nothing is not cited beside one that has an amount. */
  private with(value: Decimal, ...others: readonly Cited[]): Cited {
    const all = [this, ...others];
    const cited = all.some(({ isZero }) => !isZero) ? all.filter(({ isZero }) => !isZero) : all;
    return new Cited(value, [...new Set(cited.flatMap(({ places }) => places))]);
  }
}
