import { type PdfPage, squashed, type Word } from '../pdf/words';

/** The words on one baseline, from the left. */
export interface Row {
  readonly page: number;
  readonly words: readonly Word[];
}

export interface Page {
  readonly number: number;
  readonly rows: readonly Row[];
  /** The top rows, each squashed. */
  readonly headings: readonly string[];
}

const HEADING_ROWS = 6;

export const textOf = (words: readonly Word[]): string => words.map(({ text }) => text).join(' ');

export const middleOf = ({ left, right }: Word): number => (left + right) / 2;

export function pageOf({ number, words = [] }: PdfPage): Page {
  const groups: Word[][] = [];
  for (const word of words.toSorted((a, b) => a.y - b.y)) {
    const group = groups.at(-1);
    const [first] = group ?? [];
    if (group && first && word.y - first.y < Math.min(word.height, first.height) * 0.45) group.push(word);
    else groups.push([word]);
  }
  const rows = groups.map((group) => ({ page: number, words: group.sort((a, b) => a.left - b.left) }));
  return { number, rows, headings: rows.slice(0, HEADING_ROWS).map((row) => squashed(textOf(row.words))) };
}

/** A row's words, joined where only a space parts them. */
export function phrasesOf({ words }: Row): Word[] {
  const phrases: Word[] = [];
  for (const word of words) {
    const last = phrases.at(-1);
    if (last && word.left - last.right < word.height * 0.6)
      phrases[phrases.length - 1] = { ...last, text: `${last.text} ${word.text}`, right: word.right };
    else phrases.push(word);
  }
  return phrases;
}

/** Where the numbers 1 to `count` stand above the columns, and the row that the last of them is on. */
export function numberedColumns({ rows }: Page, count: number): { middles: number[]; lastRow: number } | undefined {
  const phrases = rows.flatMap((row, at) => phrasesOf(row).map((phrase) => ({ phrase, at })));
  const found = Array.from({ length: count }, (_, column) =>
    phrases.find(({ phrase }) => phrase.text.replace(/^\((\d+)\)$/, '$1') === String(column + 1)),
  ).filter((one) => one !== undefined);
  const middles = found.map(({ phrase }) => middleOf(phrase));
  const isInOrder = middles.every((middle, at) => middle > (middles[at - 1] ?? -Infinity));
  return found.length === count && isInOrder ? { middles, lastRow: Math.max(...found.map(({ at }) => at)) } : undefined;
}
