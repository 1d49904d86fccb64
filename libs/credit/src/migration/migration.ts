import { categoryOf, DESIGNATION_CATEGORIES, type Rating, RATINGS } from '@ballast/book';
import { normalCdf, normalQuantile } from '../normal';
import { SP_TRANSITIONS, type Transitions } from './sp-transitions';

/** The notches are those of the designations, and the last, NAIC 6, is default. */
export const DEFAULTED = DESIGNATION_CATEGORIES.length - 1;
const NOTCHES = [...DESIGNATION_CATEGORIES.keys()];

/** At this, a 1-in-40 year of the shipped matrix has about as many downgrades for each upgrade as 2009 had. */
export const ASSUMED_CORRELATION_PERCENT = 2;

export interface Migration {
  /** A part of a year moves that share of each holding. */
  readonly years: number;
  /** How bad the whole period is: 99 is the worst 1 in 100. The average by default. */
  readonly percentile?: number;
  readonly correlationPercent?: number;
  readonly transitions?: Transitions;
}

/** The row that a notch follows: its own, or else its letter's. */
export function rowOf(transitions: Transitions, notch: number): Rating | undefined {
  const rating = RATINGS[notch] ?? 'D';
  return [rating, categoryOf(rating)].find((label) => transitions[label]);
}

function averageYear(transitions: Transitions, notch: number): number[] {
  const from = notch === DEFAULTED ? undefined : rowOf(transitions, notch);
  const shares = NOTCHES.map((to) => (!from && to === notch ? 1 : 0) as number);
  const rates = Object.entries((from && transitions[from]) ?? {});
  const total = rates.reduce((sum, [, rate]) => sum + rate, 0);
  for (const [label, rate] of rates) {
    // What stays in a row for a whole letter keeps its own notch.
    const to = label === from ? notch : Math.min(RATINGS.indexOf(label as Rating), DEFAULTED);
    shares[to] = (shares[to] ?? 0) + rate / total;
  }
  return shares;
}

/** Vasicek's model: one factor that all issuers share moves each threshold between grades. */
function underFactor(shares: readonly number[], factor: number, correlation: number): number[] {
  const atOrBelow = (notch: number): number => {
    const chance = shares.slice(notch).reduce((sum, share) => sum + share, 0);
    if (chance <= 0 || !shares.slice(0, notch).some(Boolean)) return Math.ceil(chance - 0.5);
    return normalCdf((normalQuantile(chance) + Math.sqrt(correlation) * factor) / Math.sqrt(1 - correlation));
  };
  return NOTCHES.map((notch) => Math.abs(atOrBelow(notch) - atOrBelow(notch + 1)));
}

/** For each notch, the share that ends at each notch. */
export function migrationShares(migration: Migration): number[][] {
  const {
    years,
    percentile,
    correlationPercent = ASSUMED_CORRELATION_PERCENT,
    transitions = SP_TRANSITIONS,
  } = migration;
  // Years are independent, so a period at the percentile is made of years that are each less bad.
  const factor =
    percentile === undefined ? undefined : normalQuantile(percentile / 100) / Math.sqrt(Math.max(years, 1));
  const year = NOTCHES.map((notch) => averageYear(transitions, notch)).map((shares) =>
    factor === undefined ? shares : underFactor(shares, factor, correlationPercent / 100),
  );
  return NOTCHES.map((from) => {
    let shares = NOTCHES.map((notch): number => (notch === from ? 1 : 0));
    for (let left = years; left > 0; left -= 1) {
      const [before, part] = [shares, Math.min(left, 1)];
      const after = (to: number): number => before.reduce((sum, share, at) => sum + share * (year[at]?.[to] ?? 0), 0);
      shares = before.map((share, to) => share * (1 - part) + after(to) * part);
    }
    return shares;
  });
}
