import { Decimal, type DecimalText, groupBy, totalOf } from '@ballast/core';
import type { Holding } from './holding';
import type { IssuerSizes } from './holding-source';
import type { Parts } from './members';
import { isZeroText } from './tally';

export interface Exposure {
  readonly issuerKey: string;
  /** The carrying value. */
  readonly size: Decimal;
}

type ByIssuer = ReadonlyMap<string | undefined, readonly Holding[]>;

const byIssuer = (holdings: readonly Holding[]): ByIssuer => groupBy(holdings, ({ issuerKey }) => issuerKey);

const negated = (amount: DecimalText): DecimalText => (amount.startsWith('-') ? amount.slice(1) : `-${amount}`);

const countValued = (holdings: readonly Holding[] = []): number =>
  holdings.filter(({ carryingValue }) => !isZeroText(carryingValue)).length;

/** What some portfolios hold of each issuer: the book's own totals, with the issuers that trades touched worked out again. */
export class Exposures {
  private readonly totals?: IssuerSizes;
  private readonly removed: ByIssuer;
  private readonly listed: ByIssuer;
  private readonly touched: ReadonlySet<string>;

  /** No holding may be in two of them. */
  constructor(all: readonly Parts[]) {
    const base = all.find(({ cells }) => cells.length)?.base;
    this.totals = base?.issuerTotals(all.flatMap(({ cells }) => cells));
    this.removed = byIssuer(all.flatMap(({ removed }) => removed));
    this.listed = byIssuer(all.flatMap(({ listed }) => listed));
    this.touched = new Set([...this.removed.keys(), ...this.listed.keys()].filter((key) => key !== undefined));
  }

  /** How many issuers there are. One whose holdings are all carried at zero is no exposure. */
  get count(): number {
    let count = this.totals?.count ?? 0;
    for (const key of this.touched) {
      const before = this.totals?.valuedOf(key) ?? 0;
      const after = before - countValued(this.removed.get(key)) + countValued(this.listed.get(key));
      count += Math.sign(after) - Math.sign(before);
    }
    return count;
  }

  /** Whether any holding is the issuer's, whatever it is carried at. */
  has(issuerKey: string): boolean {
    const before = this.totals?.heldOf(issuerKey) ?? 0;
    return this.listed.has(issuerKey) || before > (this.removed.get(issuerKey)?.length ?? 0);
  }

  /** Those above zero. Only as many are ranked as are read. */
  *largestFirst(): Generator<Exposure> {
    const smallestFirst = Array.from(this.touched, (issuerKey) => ({ issuerKey, size: this.sizeOf(issuerKey) }))
      .filter(({ size }) => size.gt(0))
      .sort((a, b) => a.size.comparedTo(b.size));
    for (let rank = 0, issuerKey = this.totals?.ranked(0); issuerKey; issuerKey = this.totals?.ranked((rank += 1))) {
      if (this.touched.has(issuerKey)) continue;
      const size = new Decimal(this.totals?.sizeOf(issuerKey) ?? 0);
      while (smallestFirst.at(-1)?.size.gt(size)) yield* smallestFirst.splice(-1);
      yield { issuerKey, size };
    }
    yield* smallestFirst.reverse();
  }

  private sizeOf(issuerKey: string): Decimal {
    const amountsIn = (groups: ByIssuer) =>
      groups.get(issuerKey)?.map(({ carryingValue = '0' }) => carryingValue) ?? [];
    return totalOf([
      this.totals?.sizeOf(issuerKey) ?? '0',
      ...amountsIn(this.removed).map(negated),
      ...amountsIn(this.listed),
    ]);
  }
}
