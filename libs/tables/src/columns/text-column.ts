const LINE_FEED = 10;

/**
 * Identifiers, which repeat too seldom for a dictionary. They are the lines of one string, so that one search by a regular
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
  static ofLines(lines: string, length: number): TextColumn {
    const starts = new Int32Array(length + 1);
    for (let at = 0, line = 1; at < lines.length; at += 1)
      if (lines.charCodeAt(at) === LINE_FEED) starts[line++] = at + 1;
    return new TextColumn(lines, starts, new Map());
  }

  static of(length: number, textAt: (position: number) => string | undefined): TextColumn {
    const texts = Array.from({ length }, (_, position) => textAt(position));
    const fits = (text: string | undefined): boolean => text !== '' && !text?.includes('\n');
    const column = TextColumn.ofLines(texts.map((text) => (fits(text) ? `${text ?? ''}\n` : '\n')).join(''), length);
    texts.forEach((text, position) => fits(text) || column.set(position, text));
    return column;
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
    const { lines, starts } = this.lines.includes(character)
      ? TextColumn.ofLines(this.lines.replaceAll(character, ''), this.starts.length - 1)
      : this;
    return new TextColumn(lines, starts, new Map(this.edits));
  }
}

/** Visits the positions that are marked with 1. */
export function eachMarked(marks: Uint8Array, visit: (position: number) => void): void {
  for (let position = marks.indexOf(1); position >= 0; position = marks.indexOf(1, position + 1)) visit(position);
}
