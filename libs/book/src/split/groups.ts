import type { Book } from '../book';
import type { Holding, Measure } from '../holding';
import type { Criteria } from '../selection';
import { minus, type Tally, tallyOf } from '../tally';

/** Holdings of a book that share their traits, and that the same selections pick. */
export interface Group {
  readonly positions: Int32Array;
  readonly traits: Partial<Holding>;
  readonly hasIssuer: boolean;
  /** The indexes of those selections. */
  readonly selectedBy: readonly number[];
  /** Whether their backing is stated, and not recognized. */
  readonly statesBacking: boolean;
  readonly tally: (measure: Measure) => Tally;
}

function record<K>(picks: Map<K, number[]>, key: K, selection: number): void {
  if (!picks.get(key)?.push(selection)) picks.set(key, [selection]);
}

/** Each of the book's cells, less the holdings that were traded or picked one by one, which stand alone. */
export function groupsOf(book: Book, selections: readonly Criteria[]): Group[] {
  const portfolio = book.portfolio();
  const [ofCells, ofHoldings] = [new Map<number, number[]>(), new Map<number, number[]>()];
  selections.forEach((criteria, selection) => {
    const { cells, listed } = portfolio.where(criteria).parts;
    for (const { code } of cells) record(ofCells, code, selection);
    for (const { position } of listed) record(ofHoldings, position, selection);
  });

  const { base } = book;
  const traded = new Set(portfolio.parts.listed.map(({ position }) => position));
  const alone = new Set([...traded, ...ofHoldings.keys()]);
  const statesBacking = (position = 0): boolean => book.statedAt(position).backing !== undefined;
  const cells = base.cells.flatMap((cell): Group[] => {
    const positions = alone.size ? cell.positions.filter((position) => !alone.has(position)) : cell.positions;
    if (!positions.length) return [];
    const apart =
      positions.length < cell.positions.length ? cell.positions.filter((position) => alone.has(position)) : [];
    const others = Array.from(apart, (position) => base.holdingAt(position));
    const tallies: Partial<Record<Measure, Tally>> = {};
    const tally = (measure: Measure): Tally =>
      (tallies[measure] ??= minus(cell.tally(measure), tallyOf(others, measure)));
    const { traits, hasIssuer, code } = cell;
    return [
      {
        positions,
        traits,
        hasIssuer,
        selectedBy: ofCells.get(code) ?? [],
        statesBacking: statesBacking(positions[0]),
        tally,
      },
    ];
  });
  const singles = Array.from(alone, (position): Group => {
    const holding = book.holdingAt(position);
    const asCell = traded.has(position) ? [] : (ofCells.get(base.cellCodes[position] ?? -1) ?? []);
    return {
      positions: Int32Array.of(position),
      traits: holding,
      hasIssuer: holding.issuerKey !== undefined,
      selectedBy: [...asCell, ...(ofHoldings.get(position) ?? [])].sort((a, b) => a - b),
      statesBacking: statesBacking(position),
      tally: (measure) => tallyOf([holding], measure),
    };
  });
  return [...cells, ...singles];
}
