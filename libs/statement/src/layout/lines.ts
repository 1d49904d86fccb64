import { Decimal } from '@ballast/core';
import { squashed, type Word } from '../pdf/words';
import { type Row, textOf } from './page';

/** A numbered line of the form, which may take several rows. */
export interface PrintedLine {
  readonly number: string;
  readonly page: number;
  caption: string;
  /** By column, from 1. A blank has no entry. */
  readonly amounts: Map<number, Decimal>;
  /** What stands in a column and has digits, but is no amount. */
  readonly misprints: string[];
}

/** Rows under one set of column headings. */
export interface Block {
  readonly rows: readonly Row[];
  /** The middle of each column's heading. */
  readonly middles: readonly number[];
  readonly textColumns?: number;
}

const LINE_NUMBER = /^(\d{1,3}(?:\.\d{1,3})?|\d{4,7})(?:\.(?!\d)|$)(.*)/;

const AMOUNT = /^(\(|[-−–])?\$?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?)(\))?%?$/;

export function amountIn(text: string): Decimal | undefined {
  // The last dot of a leader can touch the amount, and so can a footnote's letter.
  const [, sign, digits, close] =
    AMOUNT.exec(text.replace(/^\$?\.(?=\(|\d+[,.])|^\$/, '').replace(/(\.|\([a-z]\))$/, '')) ?? [];
  if (!digits || (sign === '(') !== Boolean(close)) return undefined;
  return new Decimal(digits.replaceAll(',', '')).times(sign ? -1 : 1);
}

/** Amounts are set flush right, so each ends past the middle of its own heading and short of the next. 0 is the caption. */
function columnOf({ right }: Word, { middles, textColumns = 0 }: Block): number {
  const column = middles.filter((middle) => middle < right).length;
  return column > textColumns ? column : 0;
}

/** Some vendors set a parenthesis apart from its amount. */
function withParentheses(words: readonly Word[]): Word[] {
  return words.reduce<Word[]>((joined, word) => {
    const last = joined.at(-1);
    const joins =
      last && ((last.text === '(' && /^\d/.test(word.text)) || (word.text === ')' && /^\(\d/.test(last.text)));
    return joins ? [...joined.slice(0, -1), { ...word, text: last.text + word.text }] : [...joined, word];
  }, []);
}

/** Whether a word is the page's number, set to the left of the lines' own. */
function marginTest({ rows }: Block): (word: Word) => boolean {
  const starts = rows.flatMap(({ words }) => {
    const number = words.slice(0, 2).find(({ text }) => /^\d+\.$/.test(text)) ?? words[0];
    return number && LINE_NUMBER.test(number.text) ? number.left : [];
  });
  const usual = starts.sort((a, b) => a - b)[Math.floor(starts.length / 2)] ?? -Infinity;
  return ({ text, right, height }) => right < usual - height && /^(SI)?\d+(\.\d)?$/.test(text);
}

/** The lines of a table, by number. A row that starts with a number already seen is the rest of a caption. */
export function linesOf(blocks: readonly Block[], numbering = LINE_NUMBER): Map<string, PrintedLine> {
  const lines = new Map<string, PrintedLine>();
  for (const block of blocks) {
    let line: PrintedLine | undefined;
    const isInMargin = marginTest(block);
    for (const row of block.rows) {
      const words = withParentheses(row.words.filter((word) => !isInMargin(word)));
      const inCaption = words.filter((word) => !columnOf(word, block));
      const [, number, rest = ''] = numbering.exec(inCaption[0]?.text ?? '') ?? [];
      // A number alone is that of the page.
      const starts = number !== undefined && !lines.has(number) && (words.length > 1 || rest !== '');
      if (starts)
        lines.set(number, (line = { number, page: row.page, caption: '', amounts: new Map(), misprints: [] }));
      if (!line || line.amounts.size || (!starts && words.length === 1 && /^[\d.]{1,4}$/.test(textOf(words)))) continue;

      line.caption = `${line.caption} ${starts ? `${rest} ${textOf(inCaption.slice(1))}` : textOf(inCaption)}`.trim();
      for (const word of words) {
        const [column, amount] = [columnOf(word, block), amountIn(word.text)];
        if (!column || !/\d/.test(word.text)) continue;
        if (amount && !line.amounts.has(column)) line.amounts.set(column, amount);
        else line.misprints.push(word.text);
      }
    }
  }
  return lines;
}

/** Whether the caption has each of the key words, in order. */
export function says(caption: string, keyWords: string): boolean {
  const text = squashed(caption);
  let from = 0;
  return keyWords.split(' ').every((word) => {
    const at = text.indexOf(squashed(word), from);
    from = at + squashed(word).length;
    return at >= 0;
  });
}
