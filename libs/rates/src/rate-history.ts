import { addYears, daysBetween, type DecimalText, type IsoDate } from '@ballast/core';
import type { CurvePoint } from './curve';

/** One day's Treasury par yields, in percent, by term in months. */
export interface RateDay {
  readonly date: IsoDate;
  readonly yields: Readonly<Record<DecimalText, DecimalText>>;
}

/** Successive values of some rates, as fractions: `before[term][step]` became `after[term][step]` a trading day later. */
export interface Steps {
  readonly before: readonly Float64Array[];
  readonly after: readonly Float64Array[];
  readonly count: number;
}

export const TRADING_DAYS = 250;
/** A weekend with holidays, but not a gap in the record. */
const MAX_BREAK_DAYS = 7;

export const pointsOf = ({ yields }: RateDay): CurvePoint[] =>
  Object.entries(yields)
    .map(([termMonths, yieldPercent]) => ({ termMonths, yieldPercent }))
    .sort((a, b) => Number(a.termMonths) - Number(b.termMonths));

/** Interpolated between the day's terms, and never extrapolated. */
function rateAt({ yields }: RateDay, termMonths: number): number | undefined {
  const terms = Object.keys(yields).map(Number);
  const below = Math.max(...terms.filter((term) => term <= termMonths));
  const above = Math.min(...terms.filter((term) => term >= termMonths));
  if (!Number.isFinite(below + above)) return undefined;
  const low = Number(yields[below]);
  const high = Number(yields[above]);
  return (below === above ? low : low + ((high - low) * (termMonths - below)) / (above - below)) / 100;
}

export class RateHistory {
  private readonly days: readonly RateDay[];

  constructor(days: readonly RateDay[]) {
    this.days = [...days].sort((a, b) => (a.date < b.date ? -1 : 1));
  }

  /** The last day up to the date, and within a week of it, that has rates at or around all the terms. */
  dayOn(date: IsoDate, termsMonths: readonly number[] = []): RateDay | undefined {
    return this.days.findLast(
      (day) =>
        day.date <= date &&
        daysBetween(day.date, date) <= MAX_BREAK_DAYS &&
        termsMonths.every((term) => rateAt(day, term) !== undefined),
    );
  }

  /** The day-to-day steps over some years up to a date, on the days that have all the terms. */
  steps(termsMonths: readonly number[], asOf: IsoDate, years: number): Steps {
    const from = addYears(asOf, -years);
    const pairs: { before: number[]; after: number[] }[] = [];
    let previous: { date: IsoDate; rates: number[] } | undefined;
    for (const day of this.days) {
      if (day.date < from || day.date > asOf) continue;
      const rates = termsMonths.map((term) => rateAt(day, term));
      if (!rates.every((rate) => rate !== undefined)) continue;
      if (previous && daysBetween(previous.date, day.date) <= MAX_BREAK_DAYS)
        pairs.push({ before: previous.rates, after: rates });
      previous = { date: day.date, rates };
    }
    const column = (side: 'before' | 'after'): Float64Array[] =>
      termsMonths.map((_, term) => Float64Array.from(pairs, (pair) => pair[side][term] ?? NaN));
    return { before: column('before'), after: column('after'), count: pairs.length };
  }
}
