import type { DecimalText } from '@ballast/core';
import { companyIdOf } from '../company-id';
import { amountIn } from '../layout/lines';
import { numberedColumns, type Page, phrasesOf } from '../layout/page';
import { pagesUnder } from '../layout/table';
import type { Word } from '../pdf/words';

export interface Subsidiary {
  readonly name: string;
  readonly ownershipPercent: DecimalText;
  readonly place: string;
}

/** The schedule does not say what kind of insurer each is. */
const isNotLife = (name: string): boolean =>
  /\b(casualty|property|fire|title|indemnity|surety|health plan)\b/i.test(name) && !/\b(life|annuity)\b/i.test(name);

/** The life insurers that the company owns directly, from Schedule Y Part 3. */
export function readSubsidiaries(pages: readonly Page[], parent: string): Subsidiary[] {
  return pagesUnder(pages, [/^scheduley/, /part3ultimatecontrolling/]).flatMap((page) => {
    const [first = 0, , third = 0, fourth = 0] = numberedColumns(page, 4)?.middles ?? [];
    const start = page.rows.findIndex((row) => phrasesOf(row).some(({ text }) => /^insurers in holding/i.test(text)));
    // A long name starts on the rows above its percentage.
    let names: Word[] = [];
    return page.rows.slice(start + 1).flatMap((row) => {
      const phrases = phrasesOf(row).filter(({ right }) => right < fourth);
      const percent = row.words.find(({ right, text }) => right > third && right < fourth && amountIn(text));
      names.push(...phrases.filter(({ text, left }) => /[a-z]/i.test(text) && left < (percent?.left ?? third)));
      if (!percent) return [];
      const named = (isFirst: boolean): string =>
        names
          .filter(({ left }) => left < first === isFirst)
          .map(({ text }) => text)
          .join(' ');
      const [name, owner] = [named(true), named(false)];
      names = [];
      const ownershipPercent = amountIn(percent.text)?.toFixed() ?? '100';
      const place = `PDF page ${page.number}, Schedule Y Part 3`;
      return name && !isNotLife(name) && companyIdOf(owner) === companyIdOf(parent)
        ? { name, ownershipPercent, place }
        : [];
    });
  });
}
