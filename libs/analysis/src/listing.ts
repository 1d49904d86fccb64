/** A sorted list whose rows are made only when they are read. */
export interface Listing<T> {
  readonly length: number;
  slice(from?: number, to?: number): T[];
  /** The index of the row with an id, or -1. */
  indexOfId(id: string): number;
}

/** Lists holdings by their positions, which are their ids, largest first. Ties keep their order. */
export function largestHoldingsFirst<T>(
  positions: Int32Array,
  sizeAt: (position: number) => bigint,
  rowAt: (position: number) => T,
): Listing<T> {
  // Sizes that differ only after their 16th digit count as a tie.
  const sizes = new Float64Array(positions.length);
  positions.forEach((position, at) => (sizes[at] = Number(sizeAt(position))));
  const ascending = sizes.toSorted();
  const { length } = positions;

  /** The positions with sizes from one rank's to another's, in order, and the rank of the first. */
  function around(from: number, to: number): { start: number; found: number[] } {
    const [most = 0, least = 0] = [ascending[length - 1 - from], ascending[length - to]];
    const places: number[] = [];
    sizes.forEach((size, at) => size <= most && size >= least && places.push(at));
    places.sort((a, b) => (sizes[b] ?? 0) - (sizes[a] ?? 0));
    return { start: length - 1 - ascending.lastIndexOf(most), found: places.map((at) => positions[at] ?? 0) };
  }

  return {
    length,
    slice(from = 0, to = length) {
      const end = Math.min(to, length);
      if (from >= end) return [];
      const { start, found } = around(from, end);
      return found.slice(from - start, end - start).map(rowAt);
    },
    indexOfId(id) {
      const size = String(Number(id)) === id ? sizes[positions.indexOf(Number(id))] : undefined;
      if (size === undefined) return -1;
      const rank = length - 1 - ascending.lastIndexOf(size);
      return rank + around(rank, rank + 1).found.indexOf(Number(id));
    },
  };
}
