import { type Notice, quoted, refuse } from '@ballast/core';
import { type Block, blocksOf, wholeBlock } from './blocks';
import { textOf } from './cells/cell';
import { readCsv } from './csv';
import { inUtf8, withLineFeeds } from './decode';
import type { Grid } from './grid';
import type { Header, HeaderFinder } from './headings';
import type { TableOptions } from './options';

const MAX_COVER_ROWS = 30;
const MAX_COVER_LINE = 80;
/** A title that may speak for the other sheets too. */
const OF_ALL_SHEETS = /\b(workbook|throughout|all (sheets|tabs|schedules|pages))\b/i;
const HAS_OWN_AMOUNTS = /summary|recap|pivot|chart|dashboard/i;
const MARKUP = /^\s*<(\?xml|!doctype|html|head|meta|style|body|div|table)/i;
const WORKBOOKS = ['504b0304', 'd0cf11e0'];
const UNREADABLE = [
  ['25504446', 'a PDF'],
  ['1f8b', 'a gzip archive'],
] as const;

export const sheetNames = (grids: readonly Pick<Grid, 'sheet'>[]): string =>
  [...new Set(grids.map(({ sheet }) => quoted(sheet ?? '')))].join(', ');

/** A workbook's sheets, or a text file split with the separator that `score` likes best. */
export async function gridsOf(
  file: string,
  bytes: Buffer,
  options: TableOptions,
  score: (grid: Grid) => number,
  warnings: Notice[],
): Promise<Grid[]> {
  const workbook = async (content: Buffer | string) =>
    (await import('./workbook')).readWorkbook(file, content, warnings);
  const start = bytes.toString('hex', 0, 4);
  if (WORKBOOKS.includes(start)) return workbook(bytes);
  const kind = UNREADABLE.find(([magic]) => start.startsWith(magic))?.[1];
  const otherwise = kind === 'a PDF' ? ' If it is an annual statement, end its name in .pdf.' : '';
  if (kind) refuse('MALFORMED_FILE', `This is ${kind}. Save it as XLSX or CSV.${otherwise}`, { file });
  const text = await inUtf8(file, bytes, warnings, options.encoding);
  if (MARKUP.test(text.toString('utf8', 0, 4096))) return workbook(withLineFeeds(text.toString('utf8')).trimStart());
  return [readCsv(file, text, options, score)];
}

/** The sheets that the option names, or all of them. */
export function chosenSheets(file: string, all: readonly Grid[], { sheet: chosen }: TableOptions): readonly Grid[] {
  if (chosen === undefined || all.some(({ sheet }) => sheet === undefined)) return all;
  const named = (name: string) => all.find(({ sheet }) => sheet?.trim().toLowerCase() === name.trim().toLowerCase());
  const grids = (named(chosen) ? [chosen] : chosen.split(',')).map(
    (name) =>
      named(name) ??
      refuse('UNKNOWN_SHEET', `There is no sheet ${quoted(name.trim())}. There are: ${sheetNames(all)}.`, { file }),
  );
  return [...new Set(grids)];
}

interface Headed {
  readonly grid: Grid;
  readonly header: Header;
}

/** Each sheet's first header. With no heading recognized, the first row stands in, so that a refusal can say what to add. */
function headed(file: string, grids: readonly Grid[], finder: HeaderFinder): Headed[] {
  const found = grids.flatMap((grid) => {
    const header = finder.find(grid.rows);
    return header ? { grid, header } : [];
  });
  if (found.length) return found;
  const grid = grids.find(({ rows }) => rows.length);
  const [first] = grid?.rows ?? [];
  if (!grid || !first) return refuse('EMPTY_FILE', 'The file is empty.', { file });
  const headings = first.cells.map(textOf);
  return [
    {
      grid,
      header: { from: 0, to: 0, row: first.row, headings, claims: new Map(), spelled: 0, isComplete: false, score: 0 },
    },
  ];
}

const scoreBy = (finder: HeaderFinder) => (grid: Grid) => finder.find(grid.rows)?.score ?? 0;

/** Every table of a file, complete or not, and apart from them, those on the sheets that the option passes over. */
export async function openTables(
  file: string,
  bytes: Buffer,
  options: TableOptions,
  finder: HeaderFinder,
  warnings: Notice[],
): Promise<{ blocks: Block[]; passedOver: Grid[] }> {
  const all = await gridsOf(file, bytes, options, scoreBy(finder), warnings);
  const grids = chosenSheets(file, all, options);
  const cover = all
    .filter(
      ({ sheet = '', rows }) =>
        rows.length <= MAX_COVER_ROWS && !HAS_OWN_AMOUNTS.test(sheet) && !finder.find(rows)?.isComplete,
    )
    .flatMap(({ rows }) => rows.filter(({ cells }) => cells.join('').length <= MAX_COVER_LINE));
  const blocks = headed(file, grids, finder).flatMap(({ grid, header }) => blocksOf(grid, header, finder));
  const sweeping = blocks.flatMap(({ titles }) => titles.filter(({ cells }) => OF_ALL_SHEETS.test(cells.join(' '))));
  return {
    blocks: blocks.map((block) => ({ ...block, cover: [...cover, ...sweeping] })),
    passedOver: all.filter((grid) => !grids.includes(grid) && finder.find(grid.rows)?.isComplete),
  };
}

/** The one sheet that holds the table. */
export async function openTable(
  file: string,
  bytes: Buffer,
  options: TableOptions,
  finder: HeaderFinder,
  warnings: Notice[],
): Promise<Block> {
  const all = await gridsOf(file, bytes, options, scoreBy(finder), warnings);
  const tables = headed(file, chosenSheets(file, all, options), finder);
  const complete = tables.filter(({ header }) => header.isComplete);
  if (complete.length > 1) {
    refuse('AMBIGUOUS_SHEET', `Sheets ${sheetNames(complete.map(({ grid }) => grid))} could each be the table.`, {
      file,
      remedy: { purpose: 'To choose one', option: 'sheet' },
    });
  }
  const best = tables.reduce((a, b) => (b.header.score > a.header.score ? b : a));
  const similar = tables.filter((table) => table !== best && table.header.claims.size > 1).map(({ grid }) => grid);
  if (similar.length) {
    const message = `Only sheet ${sheetNames([best.grid])} was read, not ${sheetNames(similar)}.`;
    warnings.push({ code: 'SHEET_NOT_READ', message, file });
  }
  return wholeBlock(best.grid, best.header);
}
