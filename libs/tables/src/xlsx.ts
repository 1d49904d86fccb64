import { Decimal, InputError, refuse } from '@ballast/core';
import { strFromU8, strToU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { type Cell, NumberCell } from './cells/cell';
import type { Grid } from './csv';

const MAX_UNZIPPED_MB = 500;
const BUILT_IN_PERCENT_FORMATS = ['9', '10'];

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2];

const tags = (xml: string, name: string): string[] => xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, 'g')) ?? [];

function percentStyles(styles: string): Set<string | undefined> {
  const custom = tags(styles, 'numFmt').filter((tag) =>
    attribute(tag, 'formatCode')
      ?.replace(/&quot;.*?&quot;|\\./g, '')
      .includes('%'),
  );
  const formats = new Set([...BUILT_IN_PERCENT_FORMATS, ...custom.map((tag) => attribute(tag, 'numFmtId'))]);
  const cellStyles = /<(?:\w+:)?cellXfs[\s>](.*?)cellXfs>/s.exec(styles)?.[1]?.match(/<(?:\w+:)?xf[\s/>][^>]*/g) ?? [];
  return new Set(
    cellStyles.flatMap((tag, index) => (formats.has(attribute(tag, 'numFmtId') ?? '0') ? String(index) : [])),
  );
}

/**
 * The workbook library reads an error or an uncalculated formula as an empty cell, and 5% as 0.05.
 * Each would be a silent misreading, so those cells are first turned into the text that their owner sees.
 */
function revealCells(sheet: string, percent: Set<string | undefined>): string {
  return sheet.replace(
    /<((?:\w+:)?)c(\s[^>]*[^/]|)>(.*?)<\/\1c>/gs,
    (cell, prefix: string, attributes: string, content: string) => {
      const hasFormula = content.includes(`<${prefix}f`);
      if (!hasFormula && !percent.size && !/t=["']e["']/.test(attributes)) return cell;
      const type = attribute(attributes, 't') ?? 'n';
      const value = /<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)</.exec(content)?.[1];
      let shown: string | undefined;
      if (type === 'e') shown = value ?? '#ERROR!';
      else if (type === 'n' && value === undefined && hasFormula) shown = '#UNCALCULATED!';
      else if (type === 'n' && value && percent.has(attribute(attributes, 's')))
        shown = `${new Decimal(Number(value)).times(100).toFixed()}%`;
      if (shown === undefined) return cell;
      return `<${prefix}c${attributes.replace(/\s[ts]=(["']).*?\1/g, '')} t="str"><${prefix}v>${shown}</${prefix}v></${prefix}c>`;
    },
  );
}

function toCell(value: unknown): Cell {
  if (typeof value === 'string') return /^-?[\d.]+%$/.test(value) ? new NumberCell(value) : value;
  // A workbook holds doubles: the shortest spelling of each is the number that was typed.
  if (typeof value === 'number') return new NumberCell(String(value));
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#DATE!' : value.toISOString().slice(0, 10);
  return typeof value === 'boolean' ? String(value) : '';
}

const isXml = ({ name }: UnzipFileInfo): boolean => /\.(xml|rels)$/.test(name);

/** Adds up the sizes that the parts declare, unpacking none. No part is later unpacked beyond its own. */
function checkSize(file: string, bytes: Buffer): void {
  let size = 0;
  const add = (part: UnzipFileInfo): false => {
    if (isXml(part)) size += part.originalSize;
    return false;
  };
  unzipSync(bytes, { filter: add });
  if (size > MAX_UNZIPPED_MB * 1e6)
    refuse('TOO_LARGE', `A workbook may unzip to ${MAX_UNZIPPED_MB} MB. Save a larger table as CSV.`, { file });
}

export async function readXlsx(file: string, bytes: Buffer): Promise<Grid[]> {
  try {
    checkSize(file, bytes);
    const parts = unzipSync(bytes, { filter: isXml });
    const percent = percentStyles(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
    for (const [name, part] of Object.entries(parts)) {
      if (/^xl\/worksheets\/[^/]+\.xml$/.test(name)) parts[name] = strToU8(revealCells(strFromU8(part), percent));
    }
    const sheets = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })));
    return sheets.map(({ sheet, data }) => ({ sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(
      'MALFORMED_FILE',
      'This is not a readable XLSX workbook. Open it and save it again, as XLSX or CSV.',
      { file },
    );
  }
}
