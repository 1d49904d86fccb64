import { Decimal, memoized } from '@ballast/core';
import { type CellObject, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { type Cell, type Display, NumberCell, SumCell, UNCALCULATED } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { DIVISOR_MARK } from './ods';

/** Columns keep their places, except across a wider gap than this. */
const MAX_GAP = 50;
const DAY_MS = 86_400_000;
const ERRORS: Readonly<Record<number, string>> = { 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 42: '#N/A' };

const COLUMN_SUM = /^(?:SUM\(|SUBTOTAL\(\d+[,;])\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)$/i;

type Cells = readonly (CellObject | undefined)[];

const formatOf = memoized((code): 'date' | 'percent' | Display | undefined => {
  const [positive = ''] = code.replace(/\[.*?\]|[_*]./g, '').split(';');
  const digits = positive.replace(/".*?"|\\./g, '');
  if (digits.includes('%')) return 'percent';
  if (!/[#0]/.test(digits) && (SSF as { is_date(code: string): boolean }).is_date(code)) return 'date';
  const marked = Number.parseInt(positive.split(DIVISOR_MARK)[1]?.replace(/["\\]/g, '') ?? '');
  const divisor = marked || 1000 ** (/[#0?](,+)(?![#0?,])/.exec(digits)?.[1]?.length ?? 0);
  const suffix = positive.replace(/general|usd|E[+-]|[^a-z]/gi, '');
  return divisor > 1 || suffix ? { divisor, suffix } : undefined;
});

/** Programs that cannot calculate store 0 for each formula, and most ask the spreadsheet to calculate on opening. */
function lacksResults({ Workbook }: WorkBook, data: readonly Cells[]): boolean {
  if (/^(1|true)$/.test(calculationOf(Workbook).fullCalcOnLoad ?? '')) return true;
  const formulas = Object.values(data).flatMap((cells) => Object.values(cells).filter((cell) => cell?.f));
  return formulas.length > 1 && formulas.every((cell) => cell?.v === 0);
}

function cellReader(workbook: WorkBook, data: readonly Cells[]): (cell: CellObject) => Cell {
  const epoch = workbook.Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  let awaitsCalculation: boolean | undefined;

  return ({ t: type, v: value, f: formula, z: code }) => {
    if (
      formula &&
      (type === 'z' || value === undefined || (value === 0 && (awaitsCalculation ??= lacksResults(workbook, data))))
    )
      return UNCALCULATED;
    if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
    if (type === 'z' || value === undefined) return '';
    if (value instanceof Date) return value.toISOString().slice(0, 10);
    if (typeof value !== 'number') return String(value);
    const format = formatOf(String(code ?? ''));
    if (format === 'percent') return new NumberCell(`${new Decimal(value).times(100).toFixed()}%`);
    // A workbook holds doubles: the shortest spelling of each is the number that was typed.
    if (format !== 'date')
      return new (formula && COLUMN_SUM.test(formula) ? SumCell : NumberCell)(String(value), format);
    return value >= 0 && value < 2958466
      ? new Date(epoch + Math.floor(value) * DAY_MS).toISOString().slice(0, 10)
      : '#DATE!';
  };
}

export const calculationOf = (workbook: WorkBook['Workbook']) =>
  (workbook as { CalcPr?: { fullCalcOnLoad?: string; calcMode?: string } } | undefined)?.CalcPr ?? {};

/** The indices that a sparse array has, without a walk through those that it lacks. */
const indicesOf = (sparse: readonly unknown[]): number[] =>
  sparse.length <= MAX_GAP ? [...sparse.keys()] : Object.keys(sparse).map(Number);

function placesOf(data: readonly Cells[], rows: readonly number[]): Map<number, number> {
  const used = new Set<number>();
  for (const row of rows) for (const column of indicesOf(data[row] ?? [])) used.add(column);
  const places = new Map<number, number>();
  let [previous, place] = [-1, -1];
  for (const column of [...used].sort((a, b) => a - b)) {
    place += column - previous > MAX_GAP ? 1 : column - previous;
    places.set(column, place);
    previous = column;
  }
  return places;
}

/** A label that is merged over several rows belongs to each. An amount would be counted again, so it stays in the first. */
function fillMerged(sheet: WorkSheet, rows: ReadonlyMap<number, Cell[]>, places: ReadonlyMap<number, number>): void {
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const at = places.get(start.c) ?? -1;
    const label = rows.get(start.r)?.[at];
    if (typeof label !== 'string' || looksNumeric(label)) continue;
    const spanned =
      end.r - start.r > rows.size
        ? [...rows.keys()]
        : Array.from({ length: end.r - start.r + 1 }, (_, down) => start.r + down);
    for (const row of spanned) {
      const cells = row > start.r && row <= end.r && rows.get(row);
      if (!cells) continue;
      while (cells.length < at) cells.push('');
      cells[at] = label;
    }
  }
}

/** A sheet's rows that have anything in them, by their index. */
export function rowsOf(sheet: WorkSheet, workbook: WorkBook): Map<number, Cell[]> {
  const data = (sheet['!data'] ?? []) as readonly Cells[];
  const toCell = cellReader(workbook, data);
  const indices = indicesOf(data);
  const places = placesOf(data, indices);
  const rows = new Map<number, Cell[]>();
  for (const row of indices) {
    const cells: Cell[] = [];
    for (const column of indicesOf(data[row] ?? [])) {
      const stored = data[row]?.[column];
      const cell = stored ? toCell(stored) : '';
      if (cell === '') continue;
      while (cells.length < (places.get(column) ?? 0)) cells.push('');
      cells.push(cell);
    }
    if (cells.length) rows.set(row, cells);
  }
  fillMerged(sheet, rows, places);
  return rows;
}
