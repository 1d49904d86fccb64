import type { Holding } from '@ballast/book';
import type { IsoDate } from '@ballast/core';

/** A date as a count of days from 1970. Payments fall on the day that they are due, business day or not. */
export type Day = number;

const DAY_MS = 86_400_000;

export type DayCount = NonNullable<Holding['dayCount']>;

export const dayOf = (date: IsoDate): Day => Date.parse(date) / DAY_MS;

const monthStarts = new Int32Array(12 * 400);

/** The first day of a month, counted from January 1900. Cached, since every coupon needs it and `Date` is slow. */
const startOf = (month: number): Day => (monthStarts[month] ||= Date.UTC(1900, month) / DAY_MS);

function partsOf(day: Day) {
  const date = new Date(day * DAY_MS);
  const month = (date.getUTCFullYear() - 1900) * 12 + date.getUTCMonth();
  const dayOfMonth = date.getUTCDate();
  return { month, dayOfMonth, isMonthEnd: startOf(month + 1) === day + 1 };
}

/** Steps by months from a day. A month-end date steps to month-end dates. */
export function monthsFrom(day: Day): (months: number) => Day {
  const { month, dayOfMonth, isMonthEnd } = partsOf(day);
  return (months) => {
    const last = startOf(month + months + 1) - 1;
    return isMonthEnd ? last : Math.min(startOf(month + months) + dayOfMonth - 1, last);
  };
}

/** The US rule: the 31st, and the end of February at the start, count as the 30th. */
export function days360(from: Day, to: Day): number {
  const start = partsOf(from);
  const end = partsOf(to);
  const isFebruaryEnd = ({ month, isMonthEnd }: typeof start): boolean => (month - 1) % 12 === 0 && isMonthEnd;
  const first = isFebruaryEnd(start) ? 30 : Math.min(start.dayOfMonth, 30);
  const last =
    (end.dayOfMonth === 31 && first === 30) || (isFebruaryEnd(start) && isFebruaryEnd(end)) ? 30 : end.dayOfMonth;
  return (end.month - start.month) * 30 + last - first;
}

export interface Period {
  readonly start: Day;
  readonly end: Day;
}

/** The share of a year's interest that is earned from one day to another within a regular period. */
export function yearFraction(dayCount: DayCount, from: Day, to: Day, period: Period, perYear: number): number {
  if (dayCount === 'actual/360') return (to - from) / 360;
  if (dayCount === 'actual/365') return (to - from) / 365;
  if (from === period.start && to === period.end) return 1 / perYear;
  return dayCount === '30/360' ? days360(from, to) / 360 : (to - from) / (period.end - period.start) / perYear;
}

/** The regular periods, counted back from maturity, that end after a day. */
export function periodsAfter(day: Day, maturity: Day, perYear: number): Period[] {
  const step = monthsFrom(maturity);
  const periods = [];
  for (let end = maturity; end > day;) {
    const start = step((-12 / perYear) * (periods.length + 1));
    periods.push({ start, end });
    end = start;
  }
  return periods.reverse();
}
