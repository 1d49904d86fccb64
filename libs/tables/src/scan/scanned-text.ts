import { isAscii } from 'node:buffer';
import { QUOTE, type Scanner, SPACE } from './scanner';

const WINDOW = 0x10000;
/** V8 copies a substring up to this long. A longer one would keep its whole window in memory. */
const MAX_COPIED = 12;
const MAX_SPLIT_LINES = 64;
const MAX_SAFE_DIGITS = 15;
const [COMMA, MINUS, POINT, ZERO] = [44, 45, 46, 48];

/** Reads cells from the bytes that a scanner has been over. It stands on one cell at a time, so that nothing is allocated. */
export class ScannedText {
  readonly bytes: Buffer;
  readonly words: DataView;
  /** The cell's bytes, without its quotation marks. */
  start = 0;
  end = 0;
  /** What `readNumber` found: the digits as a whole number with its sign, and how many follow the point. */
  digits = 0;
  places = 0;
  /** Whether it had a comma or a point. */
  isMarked = false;
  private window: string | undefined;
  private windowStart = 0;
  private windowEnd = 0;
  private readonly split = new Map<number, readonly string[]>();
  private readonly matches = new Map<RegExp, Set<number>>();

  constructor(private readonly scanner: Scanner) {
    ({ bytes: this.bytes, words: this.words } = scanner);
  }

  widthOf(line: number): number {
    const { firstCells } = this.scanner;
    return (firstCells[line + 1] ?? 0) - (firstCells[line] ?? 0);
  }

  cellsOf(line: number): readonly string[] {
    const known = this.split.get(line);
    if (known) return known;
    const cells: string[] = [];
    for (let at = 0; at < this.widthOf(line); at += 1) cells.push(this.moveTo(line, at).text);
    // Rules look at a row and its neighbors, and then move on.
    if (this.split.size > MAX_SPLIT_LINES) this.split.clear();
    this.split.set(line, cells);
    return cells;
  }

  /** A cell that the line lacks is empty. */
  moveTo(line: number, at: number): this {
    const { starts, firstCells, ends } = this.scanner;
    const cell = (firstCells[line] ?? 0) + at;
    const lineStart = starts[line] ?? 0;
    if (at < 0 || cell >= (firstCells[line + 1] ?? 0)) {
      this.start = this.end = 0;
      return this;
    }
    const start = at ? lineStart + (ends[cell - 1] ?? 0) + 1 : lineStart;
    const end = lineStart + (ends[cell] ?? 0);
    const quotes = end > start && this.bytes[start] === QUOTE ? 1 : 0;
    this.start = start + quotes;
    this.end = end - quotes;
    return this;
  }

  get text(): string {
    const { bytes, start, end } = this;
    if (start === end) return '';
    if (end - start > MAX_COPIED) return bytes.toString('utf8', start, end);
    if (start < this.windowStart || end > this.windowEnd) this.openWindow();
    return this.window?.slice(start - this.windowStart, end - this.windowStart) ?? bytes.toString('utf8', start, end);
  }

  /** Whether the cell is a number of up to 15 digits, such as -1234.5 or 1,234.50. */
  readNumber(): boolean {
    const { bytes, end } = this;
    const isNegative = this.start < end && bytes[this.start] === MINUS;
    const first = this.start + Number(isNegative);
    let digits = 0;
    let count = 0;
    let comma = -1;
    let point = end;
    for (let at = first; at < end; at += 1) {
      const byte = bytes[at] ?? 0;
      if (byte >= ZERO && byte <= ZERO + 9) {
        digits = digits * 10 + (byte - ZERO);
        count += 1;
      } else if (point < end || at === first) return false;
      else if (byte === POINT) point = at;
      else if (byte === COMMA && (comma < 0 ? count <= 3 : at - comma === 4)) comma = at;
      else return false;
    }
    if (!count || count > MAX_SAFE_DIGITS || (comma >= 0 && point - comma !== 4)) return false;
    if (bytes[first] === ZERO && point - first > 1) return false;
    this.digits = isNegative ? -digits : digits;
    this.places = point < end ? end - point - 1 : 0;
    this.isMarked = comma >= 0 || point < end;
    return true;
  }

  /** Whether a line surely has more than spaces and separators. */
  isFilled(line: number): boolean {
    const { bytes, separator, starts } = this.scanner;
    const end = Math.min(starts[line + 1] ?? 0, bytes.length);
    for (let at = starts[line] ?? 0; at < end; at += 1) {
      const byte = bytes[at] ?? 0;
      if (byte > SPACE && byte < 0x80 && byte !== QUOTE && byte !== separator) return true;
    }
    return false;
  }

  lineText(line: number): string {
    const { starts } = this.scanner;
    return this.bytes.toString('utf8', starts[line], starts[line + 1]);
  }

  /** The lines in which a pattern of ASCII characters is found. One search of the file serves all its lines. */
  linesWith(pattern: RegExp): ReadonlySet<number> {
    let found = this.matches.get(pattern);
    if (!found) this.matches.set(pattern, (found = this.search(pattern)));
    return found;
  }

  private search(pattern: RegExp): Set<number> {
    const { starts, lines } = this.scanner;
    const found = new Set<number>();
    for (let first = 0, last = 0; first < lines; first = last) {
      const from = starts[first] ?? 0;
      while (last < lines && (starts[last] ?? 0) < from + WINDOW) last += 1;
      let line = first;
      for (const { index } of this.bytes.toString('latin1', from, starts[last]).matchAll(pattern)) {
        while ((starts[line + 1] ?? 0) <= from + index) line += 1;
        found.add(line);
      }
    }
    return found;
  }

  /** Cutting a short text from a decoded window is several times quicker than decoding it. */
  private openWindow(): void {
    const isReadingOn = this.start >= this.windowEnd && this.start < this.windowEnd + WINDOW;
    this.windowStart = this.start;
    this.windowEnd = this.start + (isReadingOn ? WINDOW : WINDOW / 64);
    const part = this.bytes.subarray(this.windowStart, this.windowEnd);
    this.window = isAscii(part) ? part.toString('latin1') : undefined;
  }
}
