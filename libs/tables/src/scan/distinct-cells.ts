import type { Cell } from '../cells/cell';
import { CodedColumn } from '../columns/coded-column';
import type { Row } from '../grid';
import { ScannedRow } from './scanned-row';
import type { ScannedText } from './scanned-text';

/** Ints in each slot: a code, its hash, and where its bytes start and end. */
const SLOT = 4;
/** Different in each process, so that no file can be made to collide. */
const SEED = Math.floor(Math.random() * 2 ** 31);

/** Gives the same code to cells with the same bytes, and decodes only the first of them. */
class ByteCodes {
  private slots = new Int32Array(64 * SLOT);
  private count = 0;

  constructor(private readonly values: (Cell | undefined)[]) {}

  codeOf(cursor: ScannedText): number {
    const { bytes, start, end } = cursor;
    if (start === end) return 0;
    let hash = SEED;
    for (let at = start; at < end; at += 1) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
    hash ^= hash >>> 15;

    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash * SLOT) & mask;
    for (; slots[slot]; slot = (slot + SLOT) & mask)
      if (slots[slot + 1] === hash && this.isSame(slot, cursor)) return slots[slot] ?? 0;

    const code = this.values.push(cursor.text) - 1;
    slots[slot] = code;
    slots[slot + 1] = hash;
    slots[slot + 2] = start;
    slots[slot + 3] = end;
    if ((this.count += 1) * SLOT * 2 > slots.length) this.grow();
    return code;
  }

  private isSame(slot: number, { bytes, start, end }: ScannedText): boolean {
    const shift = (this.slots[slot + 2] ?? 0) - start;
    if (this.slots[slot + 3] !== end + shift) return false;
    for (let at = start; at < end; at += 1) if (bytes[at] !== bytes[at + shift]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 4));
    for (let from = 0; from < old.length; from += SLOT) {
      if (!old[from]) continue;
      let slot = ((old[from + 1] ?? 0) * SLOT) & (slots.length - 1);
      while (slots[slot]) slot = (slot + SLOT) & (slots.length - 1);
      for (let part = 0; part < SLOT; part += 1) slots[slot + part] = old[from + part] ?? 0;
    }
  }
}

/** A column's cells by dictionary, in the order in which they first appear. It stops once there are more than `limit`. */
export function distinctCells(rows: readonly Row[], at: number, limit = Infinity): CodedColumn<Cell> {
  const column = CodedColumn.blank<Cell>(rows.length);
  const { codes, values } = column;
  const scanned = new ByteCodes(values);
  const ofText = new Map<string, number>([['', 0]]);
  const ofNumber = new Map<string, number>();
  function codeOf(cell: Cell): number {
    const known = typeof cell === 'string' ? ofText : ofNumber;
    let code = known.get(String(cell));
    if (code === undefined) known.set(String(cell), (code = values.push(cell) - 1));
    return code;
  }
  for (let position = 0; position < rows.length && values.length <= limit + 1; position += 1) {
    const row = rows[position];
    codes[position] = row instanceof ScannedRow ? scanned.codeOf(row.cursorAt(at)) : codeOf(row?.cells[at] ?? '');
  }
  return column;
}
