/** The rows that have each code, in order. */
export class PositionIndex {
  private readonly starts: Int32Array;
  private readonly positions: Int32Array;

  constructor(codes: Int32Array, count: number) {
    const starts = (this.starts = new Int32Array(count + 1));
    codes.forEach((code) => (starts[code + 1] = (starts[code + 1] ?? 0) + 1));
    for (let code = 0; code < count; code += 1) starts[code + 1] = (starts[code + 1] ?? 0) + (starts[code] ?? 0);
    const next = starts.slice();
    this.positions = new Int32Array(codes.length);
    for (let position = 0; position < codes.length; position += 1) {
      const code = codes[position] ?? 0;
      const place = next[code] ?? 0;
      this.positions[place] = position;
      next[code] = place + 1;
    }
  }

  of(code: number): Int32Array {
    return this.positions.subarray(this.starts[code] ?? 0, this.starts[code + 1] ?? 0);
  }
}

interface Coded {
  readonly codes: Int32Array;
  readonly values: readonly unknown[];
}

/** One code for each row that stands for its codes in all the columns. Every such code is below `count`. */
export function combinations(length: number, columns: readonly Coded[]): { codes: Int32Array; count: number } {
  const codes = new Int32Array(length);
  let count = 1;
  for (const { codes: own, values } of columns) {
    const width = values.length;
    const pairs = count * width > length ? new Map<number, number>() : undefined;
    for (let position = 0; position < length; position += 1) {
      const pair = (codes[position] ?? 0) * width + (own[position] ?? 0);
      if (pairs && !pairs.has(pair)) pairs.set(pair, pairs.size);
      codes[position] = pairs?.get(pair) ?? pair;
    }
    count = pairs?.size ?? count * width;
  }
  return { codes, count };
}
