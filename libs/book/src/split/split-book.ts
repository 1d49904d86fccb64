import { memoized, totalOf } from '@ballast/core';
import type { Book } from '../book';
import { CELL_TRAITS } from '../columns/cells';
import { type Holding, MEASURES, type StatedHolding } from '../holding';
import type { Alike, HoldingSource, IssuerSizes } from '../holding-source';
import { Members } from '../members';
import { Portfolio } from '../portfolio';
import { recordChance } from './chances';
import type { Group } from './groups';
import { type Lot, REGRADED, shareIn, type Slice, SlicedCell } from './slices';
import { IssuerIndex, SplitIssuerTotals } from './split-issuers';

const KEPT_TRAITS = CELL_TRAITS.filter((trait) => !REGRADED.some((regraded) => regraded === trait));

const wholes = new WeakMap<Holding, { readonly whole: Holding; readonly share: number }>();

/** For a lot that differs from its holding only in size and grade: that holding, and the lot's share of it. */
export const wholeOf = (lot: Holding) => wholes.get(lot);

const indexes = new WeakMap<Book, IssuerIndex>();

/**
 * A book in which each holding has become several lots, as under rating migration. Totals are the groups' totals times
 * the lots' shares, so a lot is made only if it is read.
 */
export class SplitBook implements HoldingSource {
  readonly origin: object;
  readonly cellCodes: Int32Array;
  readonly names: HoldingSource['names'];
  private readonly cells: readonly SlicedCell[];
  private readonly slices: Slice[] = [];
  private readonly sliceAt: Int32Array;
  /** For each holding of the book: its group, and its place in that. */
  private readonly places: { readonly group: Int32Array; readonly rank: Int32Array };
  private readonly slicesOf: readonly (readonly Slice[])[];
  private readonly index: IssuerIndex;
  private readonly traded: readonly Holding[];
  private readonly holdings = new Map<number, Holding>();
  private readonly ofIssuer = memoized((issuerKey: string) =>
    Int32Array.from(this.positionsFrom(this.index.positionsOf(issuerKey))),
  );
  /** A lot's share of what is left of its holding. */
  private readonly chanceOf = memoized(({ group, lot }: Slice) =>
    lot.share.dividedBy(totalOf(this.lotsAt(group.positions[0] ?? -1).map((slice) => slice.lot.share))),
  );

  constructor(
    private readonly book: Book,
    private readonly groups: readonly Group[],
    lotsOf: (group: Group) => readonly Lot[],
  ) {
    const { base } = book;
    this.origin = base;
    this.traded = book.portfolio().parts.listed;
    this.index = indexes.get(book) ?? new IssuerIndex(book);
    indexes.set(book, this.index);

    const cells = new Map<string, SlicedCell>();
    let length = 0;
    this.slicesOf = groups.map((group) => {
      const kept = JSON.stringify([KEPT_TRAITS.map((trait) => group.traits[trait]), group.hasIssuer]);
      return lotsOf(group).map((lot) => {
        const id = kept + REGRADED.map((trait) => lot.traits[trait] ?? group.traits[trait]).join();
        const cell =
          cells.get(id) ?? new SlicedCell(cells.size, Object.assign({}, group.traits, lot.traits), group.hasIssuer);
        const slice = { group, lot, start: length, cell: cell.code };
        cells.set(id, cell);
        cell.slices.push(slice);
        this.slices.push(slice);
        length += group.positions.length;
        return slice;
      });
    });
    this.cells = [...cells.values()];
    [this.cellCodes, this.sliceAt] = [new Int32Array(length), new Int32Array(length)];
    this.slices.forEach(({ group, start, cell }, at) => {
      this.cellCodes.fill(cell, start, start + group.positions.length);
      this.sliceAt.fill(at, start, start + group.positions.length);
    });
    const places = (this.places = { group: new Int32Array(book.length), rank: new Int32Array(book.length) });
    groups.forEach(({ positions }, group) =>
      positions.forEach((position, rank) => ([places.group[position], places.rank[position]] = [group, rank])),
    );
    const among = (positions: readonly number[]): number[] =>
      this.positionsFrom([...positions, ...this.traded.map(({ position }) => position)]);
    this.names = {
      named: (name) => among(base.names.named(name)),
      ofIssuer: (name) => among(base.names.ofIssuer(name)),
    };
  }

  get issuerKeys(): readonly (string | undefined)[] {
    return this.index.keys;
  }

  portfolio(): Portfolio {
    return new Portfolio(new Members({ base: this, cells: this.cells, removed: [], listed: [] }));
  }

  /** The group of a holding of the book. */
  groupAt(source: number): Group | undefined {
    return this.groups[this.places.group[source] ?? -1];
  }

  /** What a holding of the book has become, each lot with its position here. */
  lotsAt(source: number): (Slice & { readonly position: number })[] {
    const rank = this.places.rank[source] ?? 0;
    return (this.slicesOf[this.places.group[source] ?? -1] ?? []).map((slice) => ({
      ...slice,
      position: slice.start + rank,
    }));
  }

  gives(field: keyof StatedHolding): boolean {
    return this.book.base.gives(field) || this.traded.some((holding) => holding[field] !== undefined);
  }

  holdingAt(position: number): Holding {
    const known = this.holdings.get(position);
    if (known) return known;
    const slice = this.slices[this.sliceAt[position] ?? -1] as Slice;
    const { group, lot, start } = slice;
    const whole = this.book.holdingAt(group.positions[position - start] ?? -1);
    const amounts: StatedHolding = {};
    for (const measure of MEASURES)
      if (whole[measure]) amounts[measure] = shareIn(lot, measure).times(whole[measure]).toFixed();
    const holding: Holding = Object.assign({}, whole, { ...amounts, ...lot.traits, position });
    if (lot.share.eq(lot.valueShare)) wholes.set(holding, { whole, share: lot.share.toNumber() });
    recordChance(holding, whole.position, () => this.chanceOf(slice));
    this.holdings.set(position, holding);
    return holding;
  }

  positionsOf(issuerKey: string): Int32Array {
    return this.ofIssuer(issuerKey);
  }

  issuerName(issuerKey: string): string | undefined {
    const [first] = this.index.positionsOf(issuerKey);
    return first === undefined ? undefined : this.book.holdingAt(first).issuerName;
  }

  issuerTotals(cells: readonly Alike[]): IssuerSizes {
    const slices = cells.flatMap(({ code }) => this.cells[code]?.slices ?? []);
    return new SplitIssuerTotals(slices, this.index, (source) => this.groupAt(source));
  }

  private positionsFrom(sources: readonly number[]): number[] {
    return sources.flatMap((source) => this.lotsAt(source).map(({ position }) => position));
  }
}
