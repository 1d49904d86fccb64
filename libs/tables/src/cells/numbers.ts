import { Decimal, type DecimalText, quoted } from '@ballast/core';
import { Misread } from './cell';

export type DecimalMark = 'point' | 'comma';

const WHOLE = /^-?[1-9]\d{0,17}$/;
const POINTED = /^-?(?:0|[1-9]\d{0,17})\.\d{1,30}$/;
const MAX_LENGTH = 64;
const LIMIT = new Decimal('1e18');

const GROUPED = {
  point: /^(\d*|[1-9]\d{0,2}(?:([, '_])\d{3})(?:\2\d{3})*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i,
  comma: /^(\d*|[1-9]\d{0,2}(?:([. '_])\d{3})(?:\2\d{3})*)(?:,(\d*))?(?:e([+-]?\d{1,3}))?$/i,
};

/** Takes off the currency, the percent sign and any one way of writing a sign. */
function stripSymbols(code: string): { digits: string; isNegative: boolean; isPercent: boolean } {
  let text = code.replace(/US ?\$|USD|\$/i, '').trim();
  const isPercent = text.includes('%');
  if (isPercent) text = text.replace('%', '').trim();
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(text);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3] ?? '') : text.replace(/^\+/, '');
  return { digits: digits.trim(), isNegative: negative !== null, isPercent };
}

/** The decimal marks under which the text is a number: both for `1,234` and for `12`, none for what is not a number. */
export function possibleMarks(code: string): DecimalMark[] {
  if (code.length > MAX_LENGTH) return [];
  const { digits } = stripSymbols(code);
  return /^[.,]?\d/.test(digits) ? (['point', 'comma'] as const).filter((mark) => GROUPED[mark].test(digits)) : [];
}

export const looksNumeric = (code: string): boolean => WHOLE.test(code) || possibleMarks(code).length > 0;

/** The value of a number as programs write one. Most are, and need none of the work of `parseNumber`. */
export function plainNumber(text: string, mark: DecimalMark): DecimalText | undefined {
  if (WHOLE.test(text) || text === '0') return text;
  if (mark !== 'point' || !POINTED.test(text)) return undefined;
  const trimmed = text.endsWith('0') ? text.replace(/\.?0+$/, '') : text;
  return trimmed === '-0' ? '0' : trimmed;
}

export function parseNumber(code: string, mark: DecimalMark, allowPercent = false): DecimalText | Misread {
  const { digits, isNegative, isPercent } = stripSymbols(code.slice(0, MAX_LENGTH + 1));
  const match = code.length <= MAX_LENGTH && /^[.,]?\d/.test(digits) ? GROUPED[mark].exec(digits) : null;
  if (!match) {
    const [other] = possibleMarks(code);
    const hint = other ? ` with a decimal ${mark}, as this file's others are; it has a decimal ${other}` : '';
    return new Misread(
      'NOT_A_NUMBER',
      `${quoted(code)} is not a number${/[€£¥]/.test(code) ? ' of US dollars' : hint}.`,
    );
  }
  if (isPercent && !allowPercent)
    return new Misread('NOT_A_NUMBER', `${quoted(code)} is a percentage, and this is not one.`);

  const whole = (match[1] ?? '').replace(/\D/g, '').replace(/^0+/, '') || '0';
  const fraction = (match[3] ?? '').replace(/0+$/, '');
  let text = fraction ? `${whole}.${fraction}` : whole;
  if (match[4] !== undefined || whole.length > 18) {
    const value = new Decimal(`${text}e${match[4] ?? 0}`);
    if (value.gte(LIMIT) || value.decimalPlaces() > MAX_LENGTH) {
      return new Misread(
        'OUT_OF_RANGE',
        `${quoted(code)} is out of range: at most 18 digits before the decimal mark, and 64 after.`,
      );
    }
    text = value.toFixed();
  }
  return isNegative && text !== '0' ? `-${text}` : text;
}

export const SCALES = { dollars: 1, thousands: 1e3, millions: 1e6 } as const;
export type AmountsIn = keyof typeof SCALES;

export const inDollars = (amount: DecimalText, amountsIn: AmountsIn): DecimalText =>
  amountsIn === 'dollars' ? amount : new Decimal(amount).times(SCALES[amountsIn]).toFixed();
