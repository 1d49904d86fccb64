import { type Decimal, type Notice, totalOf } from '@ballast/core';
import { Columns } from '@ballast/tables';
import { type Assumption, ASSUMPTIONS, assumptionsAbout, noticeOn } from './assumptions';
import { type Filled, filledIn, holdingOf } from './classify';
import { BaseBook } from './columns/base-book';
import { holdingViews, type StatedColumns, statedColumns } from './columns/stated-columns';
import type { Holding, StatedHolding } from './holding';
import { Members, type Parts } from './members';
import { issuerChanges } from './overlay/issuer-changes';
import { Portfolio } from './portfolio';

/** What every book that is traded from one set of columns shares. */
interface Shared {
  readonly stated: StatedColumns;
  base?: BaseBook;
  holdings?: readonly Holding[];
}

/** A holding as it is after a trade. */
export interface Change {
  readonly given: StatedHolding;
  readonly filled: Filled;
}

/** A filing's holdings: columns that never change, under an overlay of the holdings that trades changed or added. */
export class Book {
  readonly length: number;
  private overlaid?: ReadonlyMap<number, Holding>;

  private constructor(
    private readonly shared: Shared,
    /** By position. */
    private readonly changes: ReadonlyMap<number, Change> = new Map(),
  ) {
    this.length = [...changes.keys()].reduce((length, at) => Math.max(length, at + 1), shared.stated.length);
  }

  static of(holdings: Book | StatedColumns | readonly StatedHolding[]): Book {
    if (holdings instanceof Book) return holdings;
    return new Book({ stated: holdings instanceof Columns ? holdings : statedColumns(holdings) });
  }

  /** The columns without the overlay. They are classified when this is first read. */
  get base(): BaseBook {
    return (this.shared.base ??= new BaseBook(this.shared.stated));
  }

  /** Each holding with its defaults filled in. Unlike a portfolio's totals, this costs as much as the book is large. */
  get holdings(): readonly Holding[] {
    const { shared, overlay } = this;
    shared.holdings ??= Array.from({ length: shared.stated.length }, (_, position) => this.base.holdingAt(position));
    if (!overlay.size) return shared.holdings;
    const holdings = [...shared.holdings];
    for (const [position, holding] of overlay) holdings[position] = holding;
    return holdings;
  }

  /** Says how much was filled in that the filing leaves out. */
  get warnings(): Notice[] {
    const { base } = this;
    const { removed, listed } = this.parts;
    const about = new Map(
      listed.map((one) => [one, assumptionsAbout(this.statedAt(one.position), one, one.issuerKey)]),
    );
    return (Object.keys(ASSUMPTIONS) as Assumption[]).flatMap((assumption) => {
      const members = new Members({
        base,
        cells: base.cells.filter(({ assumptions }) => assumptions.includes(assumption)),
        removed: removed.filter(({ position }) => base.cellAt(position).assumptions.includes(assumption)),
        listed: listed.filter((holding) => about.get(holding)?.includes(assumption)),
      });
      const [code, outcome] = ASSUMPTIONS[assumption];
      return noticeOn(code, members.size, members.tally('carryingValue').total, outcome);
    });
  }

  /** Blanks count as zero. */
  get carryingValue(): Decimal {
    const carried = this.shared.stated.amounts('carryingValue');
    return this.changes.size ? this.portfolio().tally().total : (carried?.total() ?? totalOf([]));
  }

  portfolio(): Portfolio {
    return new Portfolio(new Members(this.parts));
  }

  statedAt(position: number): StatedHolding {
    return this.changes.get(position)?.given ?? this.shared.stated.recordAt(position);
  }

  filledAt(position: number): Filled {
    return this.changes.get(position)?.filled ?? this.base.cellAt(position).filled;
  }

  holdingAt(position: number): Holding {
    return this.overlay.get(position) ?? this.base.holdingAt(position);
  }

  /** Whether any one holding gives all the fields. */
  hasOneWith(fields: readonly (keyof StatedHolding)[]): boolean {
    const { stated } = this.shared;
    if ([...this.changes.values()].some(({ given }) => fields.every((field) => given[field]))) return true;
    const length = fields.every((field) => stated.get(field)) ? stated.length : 0;
    for (let position = 0; position < length; position += 1)
      if (fields.every((field) => stated.valueAt(field, position))) return true;
    return false;
  }

  /** Visits the holdings as stated, or with `changedOnly`, those in the overlay. The visitor must not keep them. */
  forEachStated(visit: (holding: StatedHolding, position: number) => void, changedOnly = false): void {
    const { changes, shared } = this;
    const view = holdingViews(shared.stated)(0);
    if (changedOnly)
      for (const position of [...changes.keys()].sort((a, b) => a - b)) visit(this.statedAt(position), position);
    else
      for (; view.position < this.length; view.position += 1)
        visit((changes.size && changes.get(view.position)?.given) || view, view.position);
  }

  /** With other amounts or grades at some positions. What identifies a holding and its issuer must stay the same. */
  changed(changes: ReadonlyMap<number, Change>): Book {
    return changes.size ? new Book(this.shared, new Map([...this.changes, ...changes])) : this;
  }

  withPurchases(bought: readonly StatedHolding[]): Book {
    return this.changed(new Map(bought.map((given, at) => [this.length + at, { given, filled: filledIn(given) }])));
  }

  /** The same holdings without an overlay. */
  flattened(): Book {
    return this.changes.size ? Book.of(this.toJSON()) : this;
  }

  /** As a filing lists them. */
  toJSON(): StatedHolding[] {
    return Array.from({ length: this.length }, (_, position) => this.statedAt(position));
  }

  private get overlay(): ReadonlyMap<number, Holding> {
    return (this.overlaid ??= new Map(
      issuerChanges(this.base, this.changes)
        .sort((a, b) => a.position - b.position)
        .map((placed) => [
          placed.position,
          holdingOf(this.statedAt(placed.position), this.filledAt(placed.position), placed),
        ]),
    ));
  }

  private get parts(): Parts {
    const { base, overlay } = this;
    const replaced = [...overlay.keys()].filter((position) => position < base.stated.length);
    return {
      base,
      cells: base.cells,
      removed: replaced.map((at) => base.holdingAt(at)),
      listed: [...overlay.values()],
    };
  }
}
