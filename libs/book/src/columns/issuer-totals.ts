import type { DecimalText } from '@ballast/core';
import { type AmountColumn, type CodedColumn, scaledText } from '@ballast/tables';
import type { Alike, IssuerSizes } from '../holding-source';

/** Enough for any ranking but one with many ties or many trades. */
const FIRST_RANKED = 256;

/** What some cells hold of each issuer, by the issuer's code. Code 0, for no issuer, counts for nothing. */
export class IssuerTotals implements IssuerSizes {
  private readonly held: Int32Array;
  private readonly valued: Int32Array;
  readonly count: number;
  private sums?: bigint[];
  private ranking: readonly number[] = [];
  private isFullyRanked = false;

  constructor(
    private readonly cells: readonly Alike[],
    private readonly issuers: CodedColumn<string>,
    private readonly carried: AmountColumn | undefined,
  ) {
    const held = (this.held = new Int32Array(issuers.values.length));
    const valued = (this.valued = new Int32Array(held.length));
    let count = 0;
    this.eachHolding((code, position) => {
      held[code] = (held[code] ?? 0) + 1;
      if (carried && !carried.signAt(position) && !carried.isBlank(position)) return;
      if (!valued[code]) count += 1;
      valued[code] = (valued[code] ?? 0) + 1;
    });
    this.count = count;
  }

  heldOf(issuerKey: string): number {
    return this.held[this.issuers.find(issuerKey) ?? 0] ?? 0;
  }

  valuedOf(issuerKey: string): number {
    return this.valued[this.issuers.find(issuerKey) ?? 0] ?? 0;
  }

  sizeOf(issuerKey: string): DecimalText {
    return scaledText(this.sizes[this.issuers.find(issuerKey) ?? 0] ?? 0n, this.carried?.places ?? 0);
  }

  /** Carrying values, in units of their column's last decimal place. */
  private get sizes(): readonly bigint[] {
    if (this.sums) return this.sums;
    const { carried } = this;
    const sums = new Array<bigint>(this.held.length).fill(0n);
    if (carried) this.eachHolding((code, position) => (sums[code] = (sums[code] ?? 0n) + carried.unitsAt(position)));
    return (this.sums = sums);
  }

  ranked(rank: number): string | undefined {
    if (rank >= this.ranking.length && !this.isFullyRanked) this.rank(this.ranking.length ? Infinity : FIRST_RANKED);
    return this.issuers.values[this.ranking[rank] ?? 0];
  }

  private rank(count: number): void {
    const { sizes } = this;
    // Rounding never reverses two sizes, so doubles can choose which to sort exactly.
    const rough = new Float64Array(sizes.length);
    sizes.forEach((size, code) => (rough[code] = Number(size)));
    const least = count < rough.length ? (rough.toSorted().at(-count) ?? 0) : 0;
    const codes: number[] = [];
    rough.forEach((size, code) => size > 0 && size >= least && codes.push(code));
    this.ranking = codes.sort((a, b) => Number((sizes[b] ?? 0n) - (sizes[a] ?? 0n)));
    this.isFullyRanked = least <= 0;
  }

  private eachHolding(visit: (code: number, position: number) => unknown): void {
    const { codes } = this.issuers;
    for (const { positions, hasIssuer } of this.cells)
      if (hasIssuer) positions.forEach((position) => visit(codes[position] ?? 0, position));
  }
}
