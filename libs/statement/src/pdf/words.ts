/** A run of characters. `y` is its baseline, and grows down the page as it is read. */
export interface Word {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly height: number;
}

export interface PdfPage {
  /** From 1. */
  readonly number: number;
  /** False for a scanned page, and for one whose fonts do not say which characters they draw. */
  readonly hasText: boolean;
  /** Only for the pages that were asked for. */
  readonly words?: readonly Word[];
}

/** Letters and digits alone, since vendors differ in case, spacing and punctuation. */
export const squashed = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');

/** Joins characters, given in the order of drawing. */
export function wordsOf(characters: readonly (Word | undefined)[]): Word[] {
  const words: Word[] = [];
  let open: Word | undefined;
  for (const next of [...characters, undefined]) {
    const gap =
      open && next && Math.abs(next.y - open.y) < open.height / 3 ? (next.left - open.right) / open.height : 1;
    if (open && next && Math.abs(gap) < 0.18) open = { ...open, text: open.text + next.text, right: next.right };
    else {
      if (open && open.text !== '.') words.push(open);
      open = next;
    }
  }
  return words;
}

/** The first pages name the company, so their words are always taken. */
export const COVER_PAGES = 3;
