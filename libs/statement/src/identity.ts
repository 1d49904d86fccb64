import { firstFew, refuse } from '@ballast/core';
import { companyIdOf } from './company-id';
import { type Page, textOf } from './layout/page';
import { COVER_PAGES, type PdfPage, squashed } from './pdf/words';

export interface Identity {
  readonly name: string;
  readonly year: number;
}

const TOP_ROWS = 3;
const RUNNING_HEADER =
  /statement (?:for the year(?: ended)?|as of) (?:december 31,? )?(\d{4}),? of the (.+?)(?: (?:page )?(?:SI|E)?\d[\d.]*)?$/i;
const COVER = {
  year: /for the year ended december 31,? (\d{4})/i,
  name: /annual statement (?:for the year ended december 31,? \d{4} )?of the (?:condition and affairs of the )?(.+?) (?:to the|naic group)/i,
};

/** Other statements, by the squashed words of their covers and page headings, and by the first line of their liabilities. */
const OTHER_KINDS = [
  [
    /quarterlystatement|statementasof(march|june|september)/,
    'a quarterly statement. Only the annual one has the AVR and RBC results',
  ],
  [
    /propertyandcasualtycompanies|\b1lossespart2a/,
    'a property and casualty statement. Ballast reads those of life insurers',
  ],
  [/healthannualstatement|\b1claimsunpaid/, 'a health statement. Ballast reads those of life insurers'],
  [/statementoftheseparateaccounts/, 'a separate accounts statement. Ballast reads that of the general account'],
] as const;

export const OTHER_KINDS_PATTERN = 'lossespart2a|claimsunpaid';

function refuseOtherKinds(file: string, pages: readonly Page[]): void {
  const firstPages = pages.slice(0, COVER_PAGES + 2).flatMap(({ rows }) => rows);
  const text = firstPages.map(({ words }) => squashed(textOf(words))).join(' ');
  if (/\b1aggregatereserveforlife/.test(text) && !OTHER_KINDS[0][0].test(text)) return;
  const kind = OTHER_KINDS.find(([pattern]) => pattern.test(text))?.[1];
  if (kind) refuse('NOT_A_STATEMENT', `This is ${kind}.`, { file });
}

/** Whose statement it is. Refuses any other kind of PDF. */
export function identify(file: string, pdf: readonly PdfPage[], pages: readonly Page[]): Identity {
  if (!pdf.some(({ hasText }) => hasText))
    refuse(
      'NOT_A_STATEMENT',
      'The PDF has no usable text, and may be scanned. Ballast needs the statement as it was printed to PDF.',
      { file },
    );
  refuseOtherKinds(file, pages);

  const headers = pages.flatMap(({ rows }) =>
    rows.slice(0, TOP_ROWS).flatMap(({ words }): Identity[] => {
      const [, year, name] = RUNNING_HEADER.exec(textOf(words)) ?? [];
      return year && name && !/^separate accounts/i.test(name) ? [{ name, year: Number(year) }] : [];
    }),
  );
  const distinct = new Map(headers.map(({ name, year }) => [`${companyIdOf(name)} ${year}`, `${name} for ${year}`]));
  if (distinct.size > 1)
    refuse(
      'NOT_A_STATEMENT',
      `The PDF has pages of several statements: ${firstFew([...distinct.values()], 3, '; ')}. Split it.`,
      { file },
    );
  if (headers[0]) return headers[0];

  const cover = pages
    .filter(({ number }) => number <= COVER_PAGES)
    .flatMap(({ rows }) => rows.map(({ words }) => textOf(words)))
    .join(' ');
  const [year, name] = [COVER.year.exec(cover)?.[1], COVER.name.exec(cover)?.[1]];
  if (year && name) return { name, year: Number(year) };
  return refuse(
    'NOT_A_STATEMENT',
    'This is not a life insurer’s statutory annual statement: no page is headed as one. Give holdings as CSV or a workbook.',
    { file },
  );
}
