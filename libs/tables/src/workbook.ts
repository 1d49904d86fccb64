import { Decimal, InputError, memoized, type Notice, refuse } from '@ballast/core';
import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { strFromU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import { type Cell, type Display, NumberCell, UNCALCULATED } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import type { Grid } from './grid';
import { hiddenInOds } from './ods-visibility';

const MAX_UNZIPPED_MB = 500;
/** Columns keep their places, except across a wider gap than this. */
const MAX_GAP = 50;
const DAY_MS = 86_400_000;
const ERRORS: Readonly<Record<number, string>> = { 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 42: '#N/A' };

type Cells = readonly (CellObject | undefined)[];

const formatOf = memoized((code): 'date' | 'percent' | Display | undefined => {
  const [positive = ''] = code.replace(/\[.*?\]|[_*]./g, '').split(';');
  const digits = positive.replace(/".*?"|\\./g, '');
  if (digits.includes('%')) return 'percent';
  if (!/[#0]/.test(digits) && (SSF as { is_date(code: string): boolean }).is_date(code)) return 'date';
  const divisor = 1000 ** (/[#0?](,+)(?![#0?,])/.exec(digits)?.[1]?.length ?? 0);
  const suffix = positive.replace(/general|usd|E[+-]|[^a-z]/gi, '');
  return divisor > 1 || suffix ? { divisor, suffix } : undefined;
});

function cellReader({ Workbook }: WorkBook): (cell: CellObject) => Cell {
  const epoch = Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  // Programs that cannot calculate store 0 for each formula, and ask the spreadsheet to calculate on opening.
  const awaitsCalculation = /^(1|true)$/.test(calculationOf(Workbook).fullCalcOnLoad ?? '');

  return ({ t: type, v: value, f: formula, z: code }) => {
    if (formula && (type === 'z' || value === undefined || (awaitsCalculation && !value))) return UNCALCULATED;
    if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
    if (type === 'z' || value === undefined) return '';
    if (value instanceof Date) return value.toISOString().slice(0, 10);
    if (typeof value !== 'number') return String(value);
    const format = formatOf(String(code ?? ''));
    if (format === 'percent') return new NumberCell(`${new Decimal(value).times(100).toFixed()}%`);
    // A workbook holds doubles: the shortest spelling of each is the number that was typed.
    if (format !== 'date') return new NumberCell(String(value), format);
    return value >= 0 && value < 2958466
      ? new Date(epoch + Math.floor(value) * DAY_MS).toISOString().slice(0, 10)
      : '#DATE!';
  };
}

const calculationOf = (workbook: WorkBook['Workbook']) =>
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

function rowsOf(sheet: WorkSheet, toCell: (cell: CellObject) => Cell): Map<number, Cell[]> {
  const data = (sheet['!data'] ?? []) as readonly Cells[];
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

const hasCells = ({ name }: UnzipFileInfo): boolean => /\.(xml|rels|bin)$|^mimetype$/.test(name);

/** Adds up the sizes that the parts declare before unpacking any. No part is unpacked beyond its own. */
function partsOf(file: string, bytes: Buffer): Record<string, Uint8Array> {
  let size = 0;
  const add = (part: UnzipFileInfo): false => {
    if (hasCells(part)) size += part.originalSize;
    return false;
  };
  unzipSync(bytes, { filter: add });
  if (size > MAX_UNZIPPED_MB * 1e6)
    refuse('TOO_LARGE', `A workbook may unzip to ${MAX_UNZIPPED_MB} MB. Save a larger table as CSV.`, { file });
  return unzipSync(bytes, { filter: hasCells });
}

function gridsIn(file: string, content: Buffer | string, warnings: Notice[]): Grid[] {
  const parts =
    typeof content !== 'string' && content.toString('latin1', 0, 2) === 'PK' ? partsOf(file, content) : undefined;
  const workbook = read(parts ? Buffer.from(zipSync(parts, { level: 0 })) : content, {
    type: typeof content === 'string' ? 'string' : 'buffer',
    dense: true,
    // HTML's text is left for Ballast's own parsers, which do not guess.
    raw: true,
    cellNF: true,
    cellStyles: true,
    cellText: false,
    cellHTML: false,
  });
  if (calculationOf(workbook.Workbook).calcMode === 'manual') {
    const message =
      'The workbook calculates only on request, so its formulas may be out of date. Recalculate and save it.';
    warnings.push({ code: 'MANUAL_CALCULATION', message, file });
  }
  const toCell = cellReader(workbook);
  const inOds = parts?.['content.xml'] && hiddenInOds(strFromU8(parts['content.xml']));

  return workbook.SheetNames.map((name, index) => {
    const sheet = workbook.Sheets[name] ?? {};
    const rows = sheet['!type'] === 'chart' ? [] : [...rowsOf(sheet, toCell)];
    const isHidden = (row: number) => inOds?.[index]?.hasRow(row) ?? sheet['!rows']?.[row]?.hidden;
    return {
      sheet: name,
      isHidden: inOds?.[index]?.isHidden ?? Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
      rows: rows.map(([row, cells]) => ({ row: row + 1, cells, isHidden: isHidden(row) })),
    };
  });
}

/** Reads XLSX, XLS, XLSB and ODS from their bytes, and HTML and Excel's XML from their text. */
export function readWorkbook(file: string, content: Buffer | string, warnings: Notice[]): Grid[] {
  try {
    return gridsIn(file, content, warnings);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = 'This workbook is damaged or has a password. Open it and save it again, as XLSX or CSV.';
    return refuse('MALFORMED_FILE', message, { file });
  }
}
