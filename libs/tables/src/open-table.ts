import { type Notice, quoted, refuse } from '@ballast/core';
import { textOf } from './cells/cell';
import { type Grid, readCsv } from './csv';
import { decode } from './decode';
import type { Header, HeaderFinder } from './headings';
import type { TableOptions } from './options';

const UNREADABLE = [
  ['d0cf11e0', 'an XLS workbook of the old format, or one with a password'],
  ['25504446', 'a PDF'],
  ['1f8b', 'a gzip archive'],
] as const;

/** A workbook's sheets, or a text file split with the separator that `score` likes best. */
export async function gridsOf(
  file: string,
  bytes: Buffer,
  options: TableOptions,
  score: (grid: Grid) => number,
  warnings: Notice[],
): Promise<Grid[]> {
  const start = bytes.toString('hex', 0, 4);
  if (start === '504b0304') return (await import('./xlsx')).readXlsx(file, bytes);
  const kind = UNREADABLE.find(([magic]) => start.startsWith(magic))?.[1];
  const refuseAs = (what: string): never =>
    refuse('MALFORMED_FILE', `This is ${what}. Save it as XLSX or CSV.`, { file });
  if (kind) refuseAs(kind);
  const text = await decode(file, bytes, warnings, options.encoding);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) refuseAs('HTML or XML');
  return [readCsv(file, text, options, score)];
}

/** The sheet that holds the table, and its header. */
export async function openTable(
  file: string,
  bytes: Buffer,
  options: TableOptions,
  finder: HeaderFinder,
  warnings: Notice[],
): Promise<{ grid: Grid; header: Header }> {
  const all = await gridsOf(file, bytes, options, (grid) => finder.find(grid)?.score ?? 0, warnings);
  const names = (grids: readonly Grid[]): string => grids.map(({ sheet }) => quoted(sheet ?? '')).join(', ');
  const wanted = options.sheet?.toLowerCase();
  const grids = all.filter(
    ({ sheet }) => wanted === undefined || sheet === undefined || sheet.trim().toLowerCase() === wanted,
  );
  if (!grids.length)
    refuse('UNKNOWN_SHEET', `There is no sheet ${quoted(options.sheet ?? '')}. There are: ${names(all)}.`, { file });

  const tables = grids.flatMap((grid) => {
    const header = finder.find(grid);
    return header ? { grid, header } : [];
  });
  const complete = tables.filter(({ header }) => header.isComplete);
  if (complete.length > 1) {
    const sheets = names(complete.map(({ grid }) => grid));
    refuse('AMBIGUOUS_SHEET', `Sheets ${sheets} could each be the table.`, {
      file,
      remedy: { purpose: 'To choose one', option: 'sheet' },
    });
  }
  const [best, ...others] = tables.sort((a, b) => b.header.score - a.header.score);
  const similar = others.filter(({ header }) => header.claims.size > 1).map(({ grid }) => grid);
  if (best && similar.length)
    warnings.push({
      code: 'SHEET_NOT_READ',
      message: `Only sheet ${names([best.grid])} was read, not ${names(similar)}.`,
      file,
    });
  if (best) return best;

  // With no heading recognized, the first row stands in, so that the refusal can say what to add.
  for (const grid of grids) {
    const at = grid.rows.findIndex((row) => row.some(textOf));
    const headings = grid.rows[at]?.map(textOf);
    if (headings)
      return { grid, header: { from: at, to: at, headings, claims: new Map(), isComplete: false, score: 0 } };
  }
  return refuse('EMPTY_FILE', 'The file is empty.', { file });
}
