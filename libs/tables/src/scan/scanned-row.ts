import type { Cell } from '../cells/cell';
import type { ScannedText } from './scanned-text';

/** A row of a text file that stays in the file's bytes until something asks for all its cells. */
export class ScannedRow {
  constructor(
    readonly source: ScannedText,
    readonly line: number,
  ) {}

  get row(): number {
    return this.line + 1;
  }

  get cells(): readonly string[] {
    return this.source.cellsOf(this.line);
  }

  /** The source, standing on one of the row's cells. */
  cursorAt(at: number): ScannedText {
    return this.source.moveTo(this.line, at);
  }
}

interface HasCells {
  readonly cells: readonly Cell[];
}

export const cellAt = (row: HasCells, at: number): Cell | undefined =>
  row instanceof ScannedRow ? row.cursorAt(at).text : row.cells[at];

export const widthOf = (row: HasCells): number =>
  row instanceof ScannedRow ? row.source.widthOf(row.line) : row.cells.length;

/** The value of a cell that its bytes show to be a whole number without marks. */
export function scannedInteger(row: HasCells, at: number): number | undefined {
  if (!(row instanceof ScannedRow)) return undefined;
  const cursor = row.cursorAt(at);
  return cursor.readNumber() && !cursor.isMarked ? cursor.digits : undefined;
}

/** Whether the bytes alone show that the row has a number. */
export function hasScannedNumber(row: HasCells): boolean {
  if (!(row instanceof ScannedRow)) return false;
  for (let at = widthOf(row) - 1; at >= 0; at -= 1) if (row.cursorAt(at).readNumber()) return true;
  return false;
}

/** False only if the bytes show that the row has nothing like the pattern, which must be global. */
export const mayMention = (row: HasCells, pattern: RegExp): boolean =>
  !(row instanceof ScannedRow) || row.source.linesWith(pattern).has(row.line);
