import type { Cell } from '../cells/cell';
import { CodedColumn } from '../columns/coded-column';
import type { Row } from '../grid';
import { ScannedRow } from './scanned-row';
import type { ScannedText } from './scanned-text';

/** Ints in each slot: a code, its hash, and where its bytes start and end. */
const SLOT = 4;
const MIXER = 0x2c1b3c6d;
/** Different in each process, so that no file can be made to collide. */
const SEED = Math.floor(Math.random() * 2 ** 31);

/** Gives the same code to cells with the same bytes, and decodes only the first of them. */
class ByteCodes {
  private slots = new Int32Array(64 * SLOT);
  private count = 0;

  constructor(private readonly values: (Cell | undefined)[]) {}

  codeOf(cursor: ScannedText): number {
    const { words, start, end } = cursor;
    if (start === end) return 0;
    let hash = SEED;
    let at = start;
    for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ words.getInt32(at, true), MIXER);
    for (; at < end; at += 1) hash = Math.imul(hash ^ (hash >>> 15) ^ words.getUint8(at), MIXER);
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

  private isSame(slot: number, { words, start, end }: ScannedText): boolean {
    const shift = (this.slots[slot + 2] ?? 0) - start;
    if (this.slots[slot + 3] !== end + shift) return false;
    let at = start;
    for (; at + 4 <= end; at += 4) if (words.getInt32(at, true) !== words.getInt32(at + shift, true)) return false;
    for (; at < end; at += 1) if (words.getUint8(at) !== words.getUint8(at + shift)) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += SLOT) {
      if (!old[from]) continue;
      let slot = ((old[from + 1] ?? 0) * SLOT) & (slots.length - 1);
      while (slots[slot]) slot = (slot + SLOT) & (slots.length - 1);
      for (let part = 0; part < SLOT; part += 1) slots[slot + part] = old[from + part] ?? 0;
    }
  }
}

/** Gathers a column's cells by dictionary, in the order in which they first appear. */
export class DistinctCells {
  readonly column: CodedColumn<Cell>;
  private readonly scanned: ByteCodes;
  private readonly ofText = new Map<string, number>([['', 0]]);
  private readonly ofNumber = new Map<string, number>();

  constructor(
    private readonly at: number,
    length: number,
  ) {
    this.column = CodedColumn.blank(length);
    this.scanned = new ByteCodes(this.column.values);
  }

  /** Returns the cell's code. */
  add(row: Row): number {
    if (row instanceof ScannedRow) return this.scanned.codeOf(row.cursorAt(this.at));
    const cell = row.cells[this.at] ?? '';
    const known = typeof cell === 'string' ? this.ofText : this.ofNumber;
    let code = known.get(String(cell));
    if (code === undefined) known.set(String(cell), (code = this.column.values.push(cell) - 1));
    return code;
  }
}

/** The distinct cells of some columns, in one pass. A column is given up once it has more than `limit`. */
export function distinctCells(rows: readonly Row[], places: readonly number[], limit = Infinity): Cell[][] {
  const all = places.map((at) => new DistinctCells(at, 0));
  const open = [...all];
  for (const row of rows) {
    for (let at = open.length - 1; at >= 0; at -= 1) if ((open[at]?.add(row) ?? 0) > limit) open.splice(at, 1);
    if (!open.length) break;
  }
  return all.map(({ column }) => column.values.filter((cell) => cell !== undefined));
}
