const LINE_FEED = 10;
const PRINTABLE = /^[ -~]+$/;

/**
 * Identifiers, which repeat too seldom for a dictionary. They are the lines of one ASCII string, so that one search by a regular
 * expression finds the few that need care, and no string is made for the others.
 */
export class TextColumn {
  private constructor(
    private readonly lines: string,
    /** Where each line starts, and then the end of the last. */
    private readonly starts: Int32Array,
    /** Texts that are not in their lines. */
    private readonly edits: Map<number, string | undefined>,
  ) {}

  /** Each line ends in a line feed. An empty one is a blank. */
  static ofLines(lines: string, starts: Int32Array): TextColumn {
    return new TextColumn(lines, starts, new Map());
  }

  static of(length: number, textAt: (position: number) => string | undefined): TextColumn {
    const starts = new Int32Array(length + 1);
    const edits = new Map<number, string | undefined>();
    const lines = Array.from({ length }, (_, position) => {
      const text = textAt(position);
      const fits = text === undefined || PRINTABLE.test(text);
      if (!fits) edits.set(position, text);
      const line = fits ? `${text ?? ''}\n` : '\n';
      starts[position + 1] = (starts[position] ?? 0) + line.length;
      return line;
    });
    return new TextColumn(lines.join(''), starts, edits);
  }

  at(position: number): string | undefined {
    if (this.edits.has(position)) return this.edits.get(position);
    return this.lines.slice(this.starts[position] ?? 0, (this.starts[position + 1] ?? 1) - 1) || undefined;
  }

  /** For a row that `unlike` passed over. */
  charCodeAt(position: number, index: number): number {
    return this.lines.charCodeAt((this.starts[position] ?? 0) + index);
  }

  set(position: number, text: string | undefined): void {
    if (text !== this.at(position)) this.edits.set(position, text);
  }

  /** Marks with 1 each row whose whole text may not match the pattern, which must not match a line feed. */
  unlike({ source }: RegExp): Uint8Array {
    const { lines, starts } = this;
    const marks = new Uint8Array(starts.length - 1);
    // The limit keeps the search's own stack small.
    const matching = new RegExp(`(?:(?:${source})\n){0,1000}`, 'y');
    for (let position = 0; position < marks.length;) {
      const from = (matching.lastIndex = starts[position] ?? 0);
      matching.test(lines);
      if (matching.lastIndex === from) marks[position++] = 1;
      else while ((starts[position] ?? Infinity) < matching.lastIndex) position += 1;
    }
    for (const position of this.edits.keys()) marks[position] = 1;
    return marks;
  }

  /** A copy with a character taken out of every text that has not been set. */
  without(character: string): TextColumn {
    const edits = new Map(this.edits);
    if (!this.lines.includes(character)) return new TextColumn(this.lines, this.starts, edits);
    const bytes = Buffer.from(this.lines, 'latin1');
    const starts = new Int32Array(this.starts.length);
    const unwanted = character.charCodeAt(0);
    let size = 0;
    for (let at = 0, line = 1; at < bytes.length; at += 1) {
      const byte = bytes[at] as number;
      if (byte !== unwanted) bytes[size++] = byte;
      if (byte === LINE_FEED) starts[line++] = size;
    }
    return new TextColumn(bytes.toString('latin1', 0, size), starts, edits);
  }
}

/** Visits the positions that are marked with 1. */
export function eachMarked(marks: Uint8Array, visit: (position: number) => void): void {
  for (let position = marks.indexOf(1); position >= 0; position = marks.indexOf(1, position + 1)) visit(position);
}
