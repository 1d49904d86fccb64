export const [LINE_FEED, RETURN, SPACE, QUOTE] = [10, 13, 32, 34];

const MAX_LINE = 0xffff;
const FAILED = -1;

function doubled<T extends Uint16Array | Uint32Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(array.length * 2);
  larger.set(array);
  return larger;
}

/** Sets the top bit of each of a word's bytes that is zero, and no other bit. */
const zeroBytes = (word: number): number => ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word | 0x7f7f7f7f);

/** Where the cells of delimited text are, found in one pass over its bytes. A line is one record, however many it spans. */
export class Scanner {
  lines = 0;
  /** Each line's first byte, and then the end of the last. */
  starts: Uint32Array;
  /** The place in `ends` of each line's first cell. */
  firstCells: Uint32Array;
  /** Each cell's end, counted from the start of its line. */
  ends: Uint16Array;
  /** The lines that have a quotation mark or a line break within a quoted cell. */
  readonly escaped = new Set<number>();
  private cells = 0;
  /** The bytes, for reading four at a time. */
  readonly words: DataView;

  private constructor(
    readonly bytes: Buffer,
    readonly separator: number,
  ) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    // Generous, since memory that is never written costs nothing.
    this.starts = new Uint32Array(Math.ceil(bytes.length / 64) + 2);
    this.firstCells = new Uint32Array(this.starts.length);
    this.ends = new Uint16Array(Math.ceil(bytes.length / 5) + MAX_LINE + 1);
  }

  /** Undefined unless all quoting and line ends are standard. */
  static scan(bytes: Buffer, separator: string): Scanner | undefined {
    const scanner = new Scanner(bytes, separator.charCodeAt(0));
    let at = 0;
    while (at !== FAILED && at < bytes.length) at = scanner.scanLine(at);
    return at === FAILED ? undefined : scanner;
  }

  /** Returns the start of the next line. */
  private scanLine(start: number): number {
    if (this.cells + MAX_LINE >= this.ends.length) this.ends = doubled(this.ends);
    if (this.lines + 2 > this.starts.length)
      [this.starts, this.firstCells] = [doubled(this.starts), doubled(this.firstCells)];
    const { bytes, separator, ends, words } = this;
    const { length } = bytes;
    const separators = Math.imul(separator, 0x01010101);
    let { cells } = this;
    let at = start;
    for (; at < length; at += 1) {
      // Four bytes at a time, for as long as none could be a quotation mark or a line end.
      for (; at + 4 < length; at += 4) {
        const word = words.getInt32(at, true);
        if (zeroBytes(word ^ 0x22222222) | zeroBytes((word | 0x07070707) ^ 0x0f0f0f0f)) break;
        for (let found = zeroBytes(word ^ separators) >>> 7; found; found &= found - 1)
          ends[cells++] = at - start + ((31 - Math.clz32(found & -found)) >> 3);
      }
      const byte = bytes[at];
      if (byte === separator) ends[cells++] = at - start;
      else if (byte === LINE_FEED || byte === RETURN) break;
      else if (byte === QUOTE && (at = this.passQuote(at, start)) === FAILED) return FAILED;
    }
    const isReturn = at < length && bytes[at] === RETURN;
    if (at - start >= MAX_LINE || (isReturn && bytes[at + 1] !== LINE_FEED)) return FAILED;
    ends[cells] = at - start;
    const next = at + (isReturn ? 2 : 1);
    this.lines += 1;
    this.firstCells[this.lines] = this.cells = cells + 1;
    this.starts[this.lines] = next;
    return next;
  }

  /** Returns the place of the mark that closes a cell, or of this one if it opens none. */
  private passQuote(opening: number, lineStart: number): number {
    const { bytes, separator } = this;
    let before = opening;
    while (before > lineStart && bytes[before - 1] === SPACE) before -= 1;
    if (before > lineStart && bytes[before - 1] !== separator) return opening;
    if (before < opening) return FAILED;

    for (let at = opening + 1; at < bytes.length; at += 1) {
      const byte = bytes[at];
      if (byte === LINE_FEED || byte === RETURN) this.escaped.add(this.lines);
      if (byte !== QUOTE) continue;
      const next = at + 1 < bytes.length ? bytes[at + 1] : LINE_FEED;
      if (next !== QUOTE) return next === separator || next === LINE_FEED || next === RETURN ? at : FAILED;
      this.escaped.add(this.lines);
      at += 1;
    }
    return FAILED;
  }
}
