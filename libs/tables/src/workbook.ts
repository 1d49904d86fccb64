import { InputError, type Notice, refuse } from '@ballast/core';
import { read } from '@e965/xlsx';
import { strFromU8, strToU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import type { Grid } from './grid';
import { asOneTable } from './html';
import { hiddenInOds, readableOds } from './ods';
import { calculationOf, rowsOf } from './sheet-cells';

const MAX_UNZIPPED_MB = 500;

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

/** The content as the workbook library should get it, and the XML of its sheets if it is ODS. */
function prepared(file: string, content: Buffer | string): { source: Buffer | string; ods?: string } {
  if (typeof content === 'string') {
    if (content.includes('<office:document')) return { source: readableOds(content), ods: content };
    return { source: /<(\w+:)?Workbook\b/.test(content.slice(0, 2000)) ? content : asOneTable(content) };
  }
  if (content.toString('latin1', 0, 2) !== 'PK') return { source: content };
  const parts = partsOf(file, content);
  const ods = parts['content.xml'] && strFromU8(parts['content.xml']);
  for (const name of ods ? ['content.xml', 'styles.xml'] : [])
    if (parts[name]) parts[name] = strToU8(readableOds(strFromU8(parts[name])));
  return { source: Buffer.from(zipSync(parts, { level: 0 })), ods };
}

function gridsIn(file: string, content: Buffer | string, warnings: Notice[]): Grid[] {
  const { source, ods } = prepared(file, content);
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
