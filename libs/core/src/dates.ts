/** A calendar day as `YYYY-MM-DD`, which sorts as text and has no time zone. */
export type IsoDate = string;

const DAY_MS = 86_400_000;

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** The date, or undefined if the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): IsoDate | undefined {
  if (!(year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return undefined;
  if (day > daysInMonth(year, month)) return undefined;
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

export const yearOf = (date: IsoDate): number => Number(date.slice(0, 4));

export function isIsoDate(text: string): boolean {
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) && isoDate(yearOf(text), Number(text.slice(5, 7)), Number(text.slice(8))) === text
  );
}

export const daysBetween = (from: IsoDate, to: IsoDate): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** The same day in another year. February 29 becomes the 28th where there is none. */
export function addYears(date: IsoDate, years: number): IsoDate {
  const year = yearOf(date) + years;
  const moved = `${year}${date.slice(4)}`;
  return isIsoDate(moved) ? moved : `${year}-02-28`;
}

/** A day, or a moment in ISO 8601 with its time zone. */
export const isTimestamp = (text: string): boolean =>
  isIsoDate(text.slice(0, 10)) &&
  /^.{10}(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.test(text) &&
  !Number.isNaN(Date.parse(text));
