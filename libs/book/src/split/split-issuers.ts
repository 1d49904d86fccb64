import { type DecimalText, groupBy, totalOf } from '@ballast/core';
import type { Book } from '../book';
import type { IssuerSizes } from '../holding-source';
import type { Group } from './groups';
import type { Slice } from './slices';

/** Each holding's issuer and rough size, for a book with its trades. */
export class IssuerIndex {
  readonly keys: (string | undefined)[];
  readonly codes: Int32Array;
  readonly sizes: Float64Array;
  private readonly added = new Map<string, number>();
  private readonly traded;

  constructor(readonly book: Book) {
    const { issuers, stated } = book.base;
    const { listed } = book.portfolio().parts;
    this.keys = [...issuers.keys.values];
    this.codes = new Int32Array(book.length);
    this.codes.set(issuers.keys.codes);
    const carried = stated.amounts('carryingValue');
    const unit = 10 ** (carried?.places ?? 0);
    this.sizes = new Float64Array(book.length);
    for (let at = 0; carried && at < stated.length; at += 1) this.sizes[at] = Number(carried.unitsAt(at)) / unit;
    for (const { position, issuerKey, carryingValue = '0' } of listed) {
      if (issuerKey && !this.codeOf(issuerKey)) this.added.set(issuerKey, this.keys.push(issuerKey) - 1);
      this.codes[position] = issuerKey ? this.codeOf(issuerKey) : 0;
      this.sizes[position] = Number(carryingValue);
    }
    this.traded = groupBy(listed, ({ issuerKey }) => issuerKey);
  }

  codeOf(issuerKey: string): number {
    return this.book.base.issuers.keys.find(issuerKey) ?? this.added.get(issuerKey) ?? 0;
  }

  positionsOf(issuerKey: string): number[] {
    const code = this.codeOf(issuerKey);
    const traded = this.traded.get(issuerKey)?.map(({ position }) => position) ?? [];
    return [...new Set([...this.book.base.positionsOf(issuerKey), ...traded])].filter((at) => this.codes[at] === code);
  }
}

/** What some slices hold of each issuer. Doubles rank the issuers, and only those that are read are added up exactly. */
export class SplitIssuerTotals implements IssuerSizes {
  readonly count: number;
  private readonly byGroup: ReadonlyMap<Group, readonly Slice[]>;
  private readonly held: Int32Array;
  private readonly valued: Int32Array;
  private readonly sizes: Float64Array;
  private ranking?: Int32Array;

  constructor(
    slices: readonly Slice[],
    private readonly index: IssuerIndex,
    private readonly groupAt: (position: number) => Group | undefined,
  ) {
    const { keys, codes } = index;
    const [held, valued, sizes] = [
      new Int32Array(keys.length),
      new Int32Array(keys.length),
      new Float64Array(keys.length),
    ];
    this.byGroup = groupBy(slices, ({ group }) => group);
    for (const [{ positions, hasIssuer }, own] of this.byGroup) {
      const share = own.reduce((sum, { lot }) => sum + lot.valueShare.toNumber(), 0);
      for (const position of hasIssuer ? positions : []) {
        const [code = 0, size = 0] = [codes[position], index.sizes[position]];
        held[code] = (held[code] ?? 0) + own.length;
        if (size && share) valued[code] = (valued[code] ?? 0) + own.length;
        sizes[code] = (sizes[code] ?? 0) + size * share;
      }
    }
    [this.held, this.valued, this.sizes] = [held, valued, sizes];
    this.count = valued.reduce((count, lots) => count + Math.sign(lots), 0);
  }

  heldOf(issuerKey: string): number {
    return this.held[this.index.codeOf(issuerKey)] ?? 0;
  }

  valuedOf(issuerKey: string): number {
    return this.valued[this.index.codeOf(issuerKey)] ?? 0;
  }

  sizeOf(issuerKey: string): DecimalText {
    const amounts = this.index.positionsOf(issuerKey).flatMap((position) => {
      const [group, { carryingValue = '0' }] = [this.groupAt(position), this.index.book.statedAt(position)];
      const own = group && this.byGroup.get(group);
      return own ? totalOf(own.map(({ lot }) => lot.valueShare)).times(carryingValue) : [];
    });
    return totalOf(amounts).toFixed();
  }

  ranked(rank: number): string | undefined {
    const { sizes } = this;
    this.ranking ??= Int32Array.from(sizes.keys())
      .filter((code) => (sizes[code] ?? 0) > 0)
      .sort((a, b) => (sizes[b] ?? 0) - (sizes[a] ?? 0));
    return this.index.keys[this.ranking[rank] ?? 0];
  }
}
