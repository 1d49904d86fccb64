import { InputError, type Notice, refuse } from '@ballast/core';
import { read } from '@e965/xlsx';
import { strFromU8, strToU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import type { Grid, Row } from './grid';
import { asOneTable, hiddenInHtml } from './html';
import { hiddenInOds, readableOds } from './ods';
import { calculationOf, rowsOf } from './sheet-cells';

const MAX_UNZIPPED_MB = 500;
const SHEET_END_BYTES = 4000;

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

/** The texts of the page headers and footers, which end each sheet's XML. */
function marginsIn(parts: Record<string, Uint8Array>): Row[] {
  const ends = Object.entries(parts).flatMap(([name, part]) =>
    name.startsWith('xl/worksheets/sheet') ? strFromU8(part.subarray(-SHEET_END_BYTES)) : [],
  );
  return Array.from(ends.join('').matchAll(/<odd(?:Header|Footer)>([^<]*)/g), ([, text = '']) => ({
    row: 0,
    cells: text.split(/&amp;(?:"[^"]*"|\d+|[A-Z])/),
  }));
}

interface Prepared {
  /** The content as the workbook library should get it. */
  readonly source: Buffer | string;
  /** The XML of its sheets, if it is ODS. */
  readonly ods?: string;
  readonly hiddenRows?: readonly boolean[];
  readonly margins?: readonly Row[];
}

function prepared(file: string, content: Buffer | string): Prepared {
  if (typeof content === 'string') {
    if (content.includes('<office:document')) return { source: readableOds(content), ods: content };
    if (/<(\w+:)?Workbook\b/.test(content.slice(0, 2000))) return { source: content };
    const source = asOneTable(content);
    return { source, hiddenRows: hiddenInHtml(source) };
  }
  if (content.toString('latin1', 0, 2) !== 'PK') return { source: content };
  const parts = partsOf(file, content);
  const ods = parts['content.xml'] && strFromU8(parts['content.xml']);
  for (const name of ods ? ['content.xml', 'styles.xml'] : [])
    if (parts[name]) parts[name] = strToU8(readableOds(strFromU8(parts[name])));
  return { source: Buffer.from(zipSync(parts, { level: 0 })), ods, margins: marginsIn(parts) };
}

function gridsIn(file: string, content: Buffer | string, warnings: Notice[]): Grid[] {
  const { source, ods, hiddenRows, margins } = prepared(file, content);
  const workbook = read(source, {
    type: typeof source === 'string' ? 'string' : 'buffer',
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
  const inOds = ods === undefined ? undefined : hiddenInOds(ods);

  return workbook.SheetNames.map((name, index) => {
    const sheet = workbook.Sheets[name] ?? {};
    const rows = sheet['!type'] === 'chart' ? [] : [...rowsOf(sheet, workbook)];
    const isHidden = (row: number) => inOds?.[index]?.hasRow(row) ?? hiddenRows?.[row] ?? sheet['!rows']?.[row]?.hidden;
    return {
      sheet: name,
      isHidden: inOds?.[index]?.isHidden ?? Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
      hiddenColumns: sheet['!cols']?.flatMap((column, at) => (column.hidden ? at : [])),
      margins,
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
