import { squeezed } from './cells/cell';
import { filledTexts, type Grid, hasNumber, numbersColumns, type Row } from './grid';
import type { Header, HeaderFinder } from './headings';

/** The rows of one table. A sheet may have several, one below another. */
export interface Block {
  readonly grid: Grid;
  readonly header: Header;
  readonly titles: readonly Row[];
  /** The titles of the tables above it, which hold for it too unless its own say otherwise. */
  readonly earlierTitles: readonly Row[];
  /** The short lines of the workbook's sheets that have no table. */
  readonly cover?: readonly Row[];
  readonly body: readonly Row[];
  /** The titles and headers that are printed again on each page. */
  readonly repeats: readonly Row[];
}

const MAX_TITLE_CELLS = 4;
const PAGE_MARKS = /\bpage:? \S+( of \d+)?|\bcont(inue)?'?d\b|^E\d+(\.\d+)?$/gi;

const wordsOf = ({ cells }: Row): string =>
  squeezed(
    filledTexts(cells)
      .map((text) => text.replace(PAGE_MARKS, ''))
      .join(''),
  );

const keyOf = ({ headings }: Header): string => headings.map(squeezed).join().replace(/,+$/, '');

/** The whole of a grid as one table. */
export const wholeBlock = (grid: Grid, header: Header): Block => ({
  grid,
  header,
  titles: grid.rows.slice(0, header.from),
  earlierTitles: [],
  body: grid.rows.slice(header.to + 1),
  repeats: [],
});

function headersBelow(first: Header, rows: readonly Row[], finder: HeaderFinder): Header[] {
  const headers = [first];
  let last = first;
  const completesAt = (index: number, down: number): boolean =>
    !rows.slice(index, index + down + 1).some(hasNumber) && !!finder.near(rows, index + down, last.to + 1)?.isComplete;
  for (let index = first.to + 1; index < rows.length; index += 1) {
    const row = rows[index];
    if (!row || hasNumber(row) || filledTexts(row.cells).length < 2) continue;
    const header = finder.near(rows, index, last.to + 1);
    if (!header) continue;
    // A row of data that lacks its numbers can have a word or two that is also a heading.
    const isMostlyKnown = header.spelled * 2 > header.headings.filter(Boolean).length;
    const isHeader = header.spelled >= (header.isComplete || isMostlyKnown ? 2 : 3) || keyOf(header) === keyOf(last);
    const isTopOfLonger = !header.isComplete && [1, 2].some((down) => completesAt(index, down));
    if (!isHeader || isTopOfLonger) continue;
    headers.push((last = header));
    index = header.to;
  }
  return headers;
}

/** Where the titles above a header start. Notes that touch the table above, and not this one, are its footnotes. */
function startOfTitles(rows: readonly Row[], { from }: Header, earliest: number): number {
  const isTitle = (row: Row | undefined): boolean =>
    !!row && (numbersColumns(row.cells) || (!hasNumber(row) && filledTexts(row.cells).length <= MAX_TITLE_CELLS));
  const followsGap = (at: number): boolean => (rows[at]?.row ?? 0) > (rows[at - 1]?.row ?? 0) + 1;
  let start = from;
  while (start > earliest && isTitle(rows[start - 1])) start -= 1;
  for (let at = start; at < from; at += 1) if (followsGap(at)) return at;
  return start;
}

/** Splits a grid at each new header. A header that only starts a new page continues its table. */
export function blocksOf(grid: Grid, first: Header, finder: HeaderFinder): Block[] {
  const { rows } = grid;
  const headers = headersBelow(first, rows, finder);
  const starts = headers.map((header, at) => (at ? startOfTitles(rows, header, (headers[at - 1]?.to ?? 0) + 1) : 0));
  const blocks: (Block & { body: Row[]; repeats: Row[] })[] = [];

  headers.forEach((header, at) => {
    const titles = rows.slice(starts[at], header.from);
    const body = rows.slice(header.to + 1, starts[at + 1]);
    const above = blocks.at(-1);
    const seen = new Set(['', ...(above?.titles ?? []).map(wordsOf)]);
    if (above && keyOf(above.header) === keyOf(header) && titles.every((title) => seen.has(wordsOf(title)))) {
      for (const row of rows.slice(starts[at], header.to + 1)) above.repeats.push(row);
      for (const row of body) above.body.push(row);
      return;
    }
    const earlierTitles = above
      ? [...above.titles, ...(blocks[0]?.titles ?? []), ...above.earlierTitles].slice(0, 50)
      : [];
    blocks.push({ grid, header, titles, earlierTitles, body, repeats: [] });
  });
  return blocks;
}
