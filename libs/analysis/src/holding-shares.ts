import { Book, type HoldingSelection, type Measure, type Portfolio, selectionOf } from '@ballast/book';
import { Decimal, type GraphNode, ZERO } from '@ballast/core';
import { powerOfTen } from '@ballast/tables';
import type { Assessed } from './case';
import { type PricedParts, pricedParts } from './priced-shares';

/** Exact amounts by position, as whole numbers of one decimal place, which are quick to add and compare. */
export interface Scaled {
  readonly places: number;
  at(position: number): bigint;
}

export const unitsOf = (amount: Decimal, places: number): bigint => BigInt(amount.toFixed(places).replace('.', ''));

/** Spreads the weights of leaves over the holdings in them. A whole cell of the book takes one weight for each measure. */
export class HoldingShares {
  readonly book: Book;
  readonly portfolio: Portfolio;
  private readonly weights: Map<Measure, Decimal>[];
  /** From leaves that pick holdings one by one. */
  private readonly own = new Map<number, Decimal>();
  private readonly pricedLeaves = new Map<GraphNode, Decimal>();
  private pricedParts?: PricedParts;

  constructor(private readonly of: Pick<Assessed, 'filing' | 'rules'>) {
    this.book = Book.of(of.filing.holdings ?? []).flattened();
    this.portfolio = this.book.portfolio();
    this.weights = this.book.base.cells.map(() => new Map<Measure, Decimal>());
  }

  /** Gives each holding in a leaf its own amount times the weight. Any other leaf is passed over. */
  add(leaf: GraphNode, weight: Decimal): void {
    if (weight.isZero()) return;
    const selection = selectionOf(leaf);
    if (selection) this.addSelected(selection, weight);
    if (leaf.pricedAs === undefined) return;
    this.pricedLeaves.set(leaf, weight.plus(this.pricedLeaves.get(leaf) ?? 0));
    this.pricedParts = undefined;
  }

  /** The part of the shares that is from pricing. */
  get priced(): PricedParts {
    return (this.pricedParts ??= pricedParts(this.pricedLeaves, this.of.filing, this.of.rules));
  }

  private addSelected({ measure, times, anyOf }: HoldingSelection, weight: Decimal): void {
    if (measure === 'issuers') return;
    for (const held of anyOf.map((criteria) => this.portfolio.where(criteria))) {
      const { cells, listed } = times ? { cells: [], listed: held.holdings } : held.parts;
      for (const { code } of cells) this.weights[code]?.set(measure, weight.plus(this.weights[code].get(measure) ?? 0));
      for (const holding of listed) {
        const amount = times ? new Decimal(holding[measure] ?? 0).times(holding[times] ?? 0) : (holding[measure] ?? 0);
        this.own.set(holding.position, weight.times(amount).plus(this.own.get(holding.position) ?? 0));
      }
    }
  }

  shareOf({ position }: { readonly position: number }): Decimal {
    const { stated, cellCodes } = this.book.base;
    let share = (this.own.get(position) ?? ZERO).plus(this.priced.holdings.get(position) ?? 0);
    for (const [measure, weight] of this.weights[cellCodes[position] ?? -1] ?? [])
      share = share.plus(weight.times(stated.valueAt(measure, position) ?? 0));
    return share;
  }

  /** The shares as they stand now. */
  scaled(): Scaled {
    const { stated, cellCodes } = this.book.base;
    const terms = this.weights.map((weights) =>
      [...weights].flatMap(([measure, weight]) => {
        const column = stated.amounts(measure);
        return column ? { column, weight } : [];
      }),
    );
    const listed = new Map(this.own);
    for (const [position, share] of this.priced.holdings) listed.set(position, share.plus(listed.get(position) ?? 0));
    const places = [
      ...terms.flat().map(({ column, weight }) => column.places + weight.decimalPlaces()),
      ...Array.from(listed.values(), (share) => share.decimalPlaces()),
    ].reduce((most, one) => Math.max(most, one), 0);
    const whole = terms.map((own) =>
      own.map(({ column, weight }) => ({ column, weight: unitsOf(weight, places - column.places) })),
    );
    const own = new Map(Array.from(listed, ([position, share]) => [position, unitsOf(share, places)]));
    return {
      places,
      at(position) {
        let share = own.get(position) ?? 0n;
        for (const { column, weight } of whole[cellCodes[position] ?? -1] ?? [])
          share += weight * column.unitsAt(position);
        return share;
      },
    };
  }
}

/** Each holding's amount by the first of the measures that it gives. */
export function sizesBy(book: Book, ...measures: readonly Measure[]): Scaled {
  const columns = measures.flatMap((measure) => book.flattened().base.stated.amounts(measure) ?? []);
  const places = Math.max(0, ...columns.map((column) => column.places));
  return {
    places,
    at(position) {
      for (const column of columns) {
        if (column.isBlank(position)) continue;
        const units = column.unitsAt(position);
        return column.places === places ? units : units * powerOfTen(places - column.places);
      }
      return 0n;
    },
  };
}
