/** How a workbook shows a number, where that bears on its unit. */
export interface Display {
  /** What the stored number is divided by to be shown. */
  readonly divisor: number;
  /** Letters shown beside it, such as K. */
  readonly suffix: string;
}

/** Stands for a formula whose result the workbook does not hold. */
export const UNCALCULATED = '#UNCALCULATED!';

/** A workbook's numeric cell. Unlike text, it does not depend on which decimal mark its owner uses. */
export class NumberCell {
  constructor(
    readonly text: string,
    readonly display?: Display,
  ) {}

  toString(): string {
    return this.text;
  }
}

/** One whose formula adds up part of a column. */
export class SumCell extends NumberCell {}

export type Cell = string | NumberCell;

/** Why a cell cannot be read. */
export class Misread {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

/** Why a cell holds a spreadsheet's error in place of a value, if it does. `#N/A` is left to each field. */
export function errorIn(cell: Cell | undefined): Misread | undefined {
  if (cell === UNCALCULATED) {
    const advice = 'Open the workbook in Excel or LibreOffice, recalculate it and save it.';
    return new Misread('UNCALCULATED_FORMULA', `The formula has no calculated value. ${advice}`);
  }
  const isError =
    typeof cell === 'string' && cell.startsWith('#') && /^#(REF!|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!|ERROR!)$/.test(cell);
  return isError ? new Misread('INVALID_VALUE', `The cell holds the spreadsheet error ${cell}.`) : undefined;
}

const PLAIN = /^[!-&(-<>-~](?:[ -~]*[!-~])?$/;

/** The text of a cell, without padding, invisible characters or a spreadsheet's text guards. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return cell?.text ?? '';
  if (cell === '' || PLAIN.test(cell)) return cell;
  const text = cell
    .normalize('NFC')
    .replace(/\p{Cf}/gu, (mark) => (mark === '\u200d' ? mark : ''))
    .replace(/[\p{Cc}\p{Z}]/gu, ' ')
    .trim();
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=\d)/, '');
}

/** The text with full-width characters and typographic dashes made plain, for cells that hold a code or a number. */
export function codeOf(cell: Cell | undefined): string {
  if (typeof cell === 'string' && PLAIN.test(cell)) return cell;
  const text = textOf(cell);
  return /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize('NFKC')
        .replace(/[‐-―−]/g, '-')
        .replace(/’/g, "'");
}

/** Empty, or the dashes and crosses that statements print for "none". */
export const isBlank = (code: string): boolean => code === '' || /^(\$? ?-+|x{3,}|\.{2,})$/i.test(code);

export const isNotAvailable = (code: string): boolean => /^(#N\/A.*|N[/.]?A\.?|NAN|NULL|NONE|UNKNOWN|\\N)$/i.test(code);

/** Letters and digits alone, so that case, spacing, accents and punctuation do not matter. */
export const squeezed = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
