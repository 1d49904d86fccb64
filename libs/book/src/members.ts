import { groupBy } from '@ballast/core';
import { CELL_TRAITS } from './columns/cells';
import type { Holding, Measure, StatedHolding } from './holding';
import type { Alike, HoldingSource } from './holding-source';
import type { Trait } from './selection';
import { minus, plus, type Tally, tallyOf } from './tally';

/** Whole cells of a book, less the holdings that trades took out of them, plus some that are listed one by one. */
export interface Parts {
  readonly base?: HoldingSource;
  readonly cells: readonly Alike[];
  readonly removed: readonly Holding[];
  readonly listed: readonly Holding[];
}

type Step = readonly [Trait, readonly unknown[]];

/** The parts by the value of a trait, where null stands for "not given". */
interface Groups {
  readonly cells: ReadonlyMap<unknown, readonly Alike[]>;
  readonly removed: ReadonlyMap<unknown, readonly Holding[]>;
  readonly listed: ReadonlyMap<unknown, readonly Holding[]>;
}

const NO_GROUPS = new Map<unknown, never[]>();
const OF_EACH_HOLDING: readonly Trait[] = ['issuerKey', 'issuerName', 'position'];

const sizeOf = (cells: readonly Alike[] = []): number =>
  cells.reduce((sum, { positions }) => sum + positions.length, 0);

function gathered<T>(groups: ReadonlyMap<unknown, readonly T[]>, allowed: readonly unknown[]): readonly T[] {
  const parts = groups.size ? allowed.map((value) => groups.get(value)).filter((part) => part !== undefined) : [];
  return parts.length > 1 ? parts.flat() : (parts[0] ?? []);
}

/** The holdings of a portfolio. What is asked of them costs as much as there are parts, not as much as there are holdings. */
export class Members {
  readonly size: number;
  private list?: readonly Holding[];
  private unpacked?: Members;
  private readonly groups = new Map<Trait, Groups>();

  constructor(
    readonly parts: Parts,
    /** How they were narrowed, which decides their order. */
    private readonly steps: readonly Step[] = [],
  ) {
    this.size = sizeOf(parts.cells) - parts.removed.length + parts.listed.length;
  }

  static listing(holdings: readonly Holding[]): Members {
    return new Members({ cells: [], removed: [], listed: holdings });
  }

  get holdings(): readonly Holding[] {
    const { cells, listed } = this.parts;
    return (this.list ??= cells.length ? this.withListed(cells.flatMap(({ positions }) => [...positions])) : listed);
  }

  /** Any one of them. */
  get like(): Holding | undefined {
    const { base, cells, removed, listed } = this.parts;
    if (listed.length || !base) return listed[0];
    const gone = new Set(removed.map(({ position }) => position));
    for (const { positions } of cells) {
      const position = positions.find((one) => !gone.has(one));
      if (position !== undefined) return base.holdingAt(position);
    }
    return undefined;
  }

  tally(measure: Measure): Tally {
    const { cells, removed, listed } = this.parts;
    const all = cells.reduce((sum, cell) => plus(sum, cell.tally(measure)), tallyOf(listed, measure));
    return removed.length ? minus(all, tallyOf(removed, measure)) : all;
  }

  values(trait: Trait): unknown[] {
    if (!this.isShared(trait)) return this.oneByOne().values(trait);
    const { cells, removed, listed } = this.groupedBy(trait);
    const left = [...cells.keys()].filter((value) => sizeOf(cells.get(value)) > (removed.get(value)?.length ?? 0));
    return [...new Set([...left, ...listed.keys()])];
  }

  narrowed(trait: Trait, allowed: readonly unknown[]): Members {
    const { base, cells, removed, listed } = this.parts;
    if (this.isShared(trait)) {
      const groups = this.groupedBy(trait);
      const parts = {
        base,
        cells: gathered(groups.cells, allowed),
        removed: gathered(groups.removed, allowed),
        listed: gathered(groups.listed, allowed),
      };
      return new Members(parts, allowed.length > 1 ? [...this.steps, [trait, allowed]] : this.steps);
    }
    if (trait === 'position') return this.among(allowed as number[]).narrowed(trait, allowed);
    if (trait === 'issuerKey' && base && !allowed.includes(null))
      return this.among(allowed.flatMap((key) => [...base.positionsOf(key as string)])).narrowed(trait, allowed);
    if (trait !== 'issuerKey' || allowed.length > 1) return this.oneByOne().narrowed(trait, allowed);

    const unnamed = (holdings: readonly Holding[]) => holdings.filter(({ issuerKey }) => !issuerKey);
    return new Members(
      { base, cells: cells.filter(({ hasIssuer }) => !hasIssuer), removed: unnamed(removed), listed: unnamed(listed) },
      this.steps,
    );
  }

  /** Those of the cells' holdings that are at these positions, with all that are listed. */
  among(positions: readonly number[]): Members {
    const { base, cells } = this.parts;
    if (!cells.length) return this;
    const codes = new Set(cells.map(({ code }) => code));
    const own = new Set(positions.filter((position) => codes.has(base?.cellCodes[position] ?? -1)));
    return Members.listing(this.withListed([...own]));
  }

  /** Whether all the holdings of each cell have one value of the trait. */
  private isShared(trait: Trait): boolean {
    const { base, cells } = this.parts;
    if (!base || !cells.length || CELL_TRAITS.includes(trait)) return true;
    return !OF_EACH_HOLDING.includes(trait) && !base.gives(trait as keyof StatedHolding);
  }

  private oneByOne(): Members {
    return (this.unpacked ??= Members.listing(this.holdings));
  }

  private groupedBy(trait: Trait): Groups {
    let groups = this.groups.get(trait);
    if (!groups) {
      const { cells, removed, listed } = this.parts;
      const byValue = (holdings: readonly Holding[]) =>
        holdings.length ? groupBy(holdings, (holding) => holding[trait] ?? null) : NO_GROUPS;
      groups = {
        cells: cells.length ? groupBy(cells, ({ traits }) => traits[trait] ?? null) : NO_GROUPS,
        removed: byValue(removed),
        listed: byValue(listed),
      };
      this.groups.set(trait, groups);
    }
    return groups;
  }

  /** In the order that narrowing a list would give: by the values that each step allowed, and then by position. */
  private withListed(positions: readonly number[]): readonly Holding[] {
    const { base, removed, listed } = this.parts;
    const gone = new Set(removed.map(({ position }) => position));
    const kept = base ? positions.filter((position) => !gone.has(position)).map((at) => base.holdingAt(at)) : [];
    return this.steps.reduce<readonly Holding[]>(
      (holdings, [trait, allowed]) =>
        gathered(
          groupBy(holdings, (holding) => holding[trait] ?? null),
          allowed,
        ),
      [...kept, ...listed].sort((a, b) => a.position - b.position),
    );
  }
}
