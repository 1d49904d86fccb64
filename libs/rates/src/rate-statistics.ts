import type { IsoDate } from '@ballast/core';
import { type RateHistory, type Steps, TRADING_DAYS } from './rate-history';

export const WINDOW_YEARS = [1, 5, 10];
/** A window counts if the history has this share of its trading days. */
const MIN_COVERAGE = 0.8;

export const covers = ({ count }: Steps, years: number): boolean => count >= MIN_COVERAGE * TRADING_DAYS * years;

export const average = (values: Float64Array): number =>
  values.reduce((total, value) => total + value, 0) / values.length;

function covariance(x: Float64Array, y: Float64Array): number {
  const meanX = average(x);
  const meanY = average(y);
  return x.reduce((total, value, at) => total + (value - meanX) * ((y[at] ?? 0) - meanY), 0) / (x.length - 1);
}

/** In each window that the history covers, each bucket's daily changes: the mean of its terms'. */
function windowsOf(history: RateHistory, buckets: readonly (readonly number[])[], asOf: IsoDate) {
  const terms = buckets.flat();
  // History that stops before the date would leave out the latest, and perhaps most volatile, days.
  if (!history.dayOn(asOf, terms)) return [];
  return WINDOW_YEARS.flatMap((years) => {
    const steps = history.steps(terms, asOf, years);
    if (!covers(steps, years)) return [];
    const changeOf = (term: number, step: number): number =>
      (steps.after[terms.indexOf(term)]?.[step] ?? 0) - (steps.before[terms.indexOf(term)]?.[step] ?? 0);
    const changes = buckets.map((bucket) =>
      Float64Array.from(
        { length: steps.count },
        (_, step) => bucket.reduce((total, term) => total + changeOf(term, step), 0) / bucket.length,
      ),
    );
    const deviations = changes.map((series) => Math.sqrt(covariance(series, series)));
    return { years, changes, deviations, level: deviations.reduce((total, deviation) => total + deviation, 0) };
  });
}

function mostVolatile(history: RateHistory, buckets: readonly (readonly number[])[], asOf: IsoDate) {
  const windows = windowsOf(history, buckets, asOf);
  const [worst] = [...windows].sort((a, b) => b.level - a.level);
  return worst && { ...worst, windowYears: worst.years, coveredYears: windows.map(({ years }) => years) };
}

/** The window that was used, and those that the history had to choose from. */
export interface Windows {
  readonly windowYears: number;
  readonly coveredYears: readonly number[];
}

/** One standard deviation of a rate's change over the horizon, in the most volatile of the last 1, 5 and 10 years. */
export function volatilityOf(
  history: RateHistory,
  termMonths: number,
  asOf: IsoDate,
  horizonMonths: number,
): (Windows & { readonly deviationBp: number }) | undefined {
  const worst = mostVolatile(history, [[termMonths]], asOf);
  return (
    worst && {
      windowYears: worst.windowYears,
      coveredYears: worst.coveredYears,
      deviationBp: worst.level * Math.sqrt((TRADING_DAYS * horizonMonths) / 12) * 1e4,
    }
  );
}

/** The correlations of buckets' daily changes, in the window in which the buckets were most volatile together. */
export function correlationsOf(
  history: RateHistory,
  buckets: readonly (readonly number[])[],
  asOf: IsoDate,
): (Windows & { readonly matrix: number[][] }) | undefined {
  const worst = mostVolatile(history, buckets, asOf);
  if (!worst || worst.deviations.includes(0)) return undefined;
  const { changes, deviations, windowYears, coveredYears } = worst;
  const matrix = changes.map((x, row) =>
    changes.map((y, column) =>
      row === column ? 1 : covariance(x, y) / (deviations[row] ?? 1) / (deviations[column] ?? 1),
    ),
  );
  return { windowYears, coveredYears, matrix };
}
