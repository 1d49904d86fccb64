import { type IsoDate, isoDate, quoted } from '@ballast/core';
import { Misread } from './cell';

export type DateOrder = 'mdy' | 'dmy';

// prettier-ignore
const MONTHS = [
  'january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november', 'december',
];
const TIME = /[T ]\d\d?:\d\d.{0,30}$/;
const YEAR_FIRST = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d{4}|\d\d)$/;
const MONTH_NAMED =
  /^(?:([a-z]+)[-/., ]*(\d\d?)(?:st|nd|rd|th)?|(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]+))[-/., ]*(\d{4}|(?<!\d)\d\d)$/i;
const SERIAL = /^\d{5}(\.\d+)?$|^2958465$/;
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

/** What a date such as 01/02/2024 shows about the order of day and month: `either` if it reads differently both ways. */
export function orderShownBy(code: string): DateOrder | 'either' | undefined {
  const match = YEAR_LAST.exec(code.replace(TIME, ''));
  if (!match) return undefined;
  const [first, second] = [Number(match[1]), Number(match[2])];
  if (first === second || (first > 12 && second > 12)) return undefined;
  return first > 12 ? 'dmy' : second > 12 ? 'mdy' : 'either';
}

/** A two-digit year falls in the century that starts in `firstYear`. */
export function parseDate(code: string, order: DateOrder, firstYear: number): IsoDate | Misread {
  const text = code.includes(':') ? code.replace(TIME, '') : code;
  const year = (digits = ''): number =>
    digits.length > 2 ? Number(digits) : firstYear + ((Number(digits) - (firstYear % 100) + 100) % 100);

  let date: IsoDate | undefined;
  let hint = 'Write it as YYYY-MM-DD.';
  let match: RegExpExecArray | null;
  if ((match = YEAR_LAST.exec(text))) {
    date = isoDate(year(match[3]), Number(match[order === 'mdy' ? 1 : 2]), Number(match[order === 'mdy' ? 2 : 1]));
    hint = `Dates here are read ${order === 'mdy' ? 'month' : 'day'} first.`;
  } else if ((match = YEAR_FIRST.exec(text))) {
    date = isoDate(Number(match[1] ?? match[4]), Number(match[2] ?? match[5]), Number(match[3] ?? match[6]));
  } else if ((match = MONTH_NAMED.exec(text))) {
    const name = (match[1] ?? match[4] ?? '').toLowerCase();
    const month = name.length < 3 ? 0 : MONTHS.findIndex((full) => full.startsWith(name)) + 1;
    date = isoDate(year(match[5]), month, Number(match[2] ?? match[3]));
  } else if (SERIAL.test(text)) {
    date = new Date(SERIAL_EPOCH + Math.floor(Number(text)) * 86_400_000).toISOString().slice(0, 10);
  }
  return date ?? new Misread('NOT_A_DATE', `${quoted(code)} is not a date. ${hint}`);
}
