import { TextColumn } from '../columns/text-column';
import type { Row } from '../grid';
import { ScannedRow } from './scanned-row';
import { LINE_FEED } from './scanner';

const MAX_LENGTH = 24;
const OTHER = '?'.charCodeAt(0);

/** Identifiers are gathered to sort the rows, and then again to read those that are left, which may be all of them. */
const gathered = new WeakMap<readonly Row[], { at: number; lines: string; starts: Int32Array }>();

/** A column's cells, straight from their bytes. Any but a short one in ASCII stands as "?", for the caller to look up. */
export function textCells(rows: readonly Row[], at: number): TextColumn {
  const known = gathered.get(rows);
  if (known?.at === at) return TextColumn.ofLines(known.lines, known.starts);
  const starts = new Int32Array(rows.length + 1);
  const packed = Buffer.allocUnsafeSlow(rows.length * (MAX_LENGTH + 1));
  let size = 0;
  rows.forEach((row, position) => {
    const first = size;
    let seen = 0x80;
    if (row instanceof ScannedRow) {
      const { bytes, start, end } = row.cursorAt(at);
      if (end - start <= MAX_LENGTH) seen = 0;
      for (let from = start; from < end && seen < 0x80; from += 1) seen |= packed[size++] = bytes[from] as number;
    }
    if (seen >= 0x80) [packed[first], size] = [OTHER, first + 1];
    packed[size++] = LINE_FEED;
    starts[position + 1] = size;
  });
  const lines = packed.toString('latin1', 0, size);
  if (!known) gathered.set(rows, { at, lines, starts });
  return TextColumn.ofLines(lines, starts);
}
