import { DiscountCurve, type ParYields } from '../discount-curve';
import { type Day, monthsFrom } from './calendar';

export const YEAR_DAYS = 365;
/** Enough for a century bond. */
export const MAX_DAYS = 101 * 366;

/** A curve on one day. Instruments ask for the same few thousand days, so each discount factor is cached. */
export class Market {
  private readonly discounts = new Float64Array(MAX_DAYS + 400);

  constructor(
    readonly today: Day,
    readonly curve: DiscountCurve,
    readonly parYieldAt: ParYields,
  ) {}

  static of(today: Day, parYieldAt: ParYields): Market {
    const step = monthsFrom(today);
    return new Market(
      today,
      DiscountCurve.bootstrap(parYieldAt, (months) => (step(months) - today) / YEAR_DAYS),
      parYieldAt,
    );
  }

  yearsTo(day: Day): number {
    return (day - this.today) / YEAR_DAYS;
  }

  discount(day: Day): number {
    return (this.discounts[day - this.today] ||= this.curve.discount(this.yearsTo(day)));
  }

  presentValue({ days, amounts }: Payments): number {
    return days.reduce((value, day, at) => value + (amounts[at] ?? 0) * this.discount(day), 0);
  }
}

export interface CashFlow {
  readonly day: Day;
  readonly amount: number;
}

/** Cash flows as two lists, which take a quarter of the memory. */
export interface Payments {
  readonly days: readonly Day[];
  readonly amounts: readonly number[];
}

/** Something that can be valued on any curve of one day. */
export interface Instrument {
  readonly accrued: number;
  /** Its value with accrued interest, discounted at a continuously compounded spread over each curve. */
  readonly at: (spread: number) => (market: Market) => number;
  /** What it would pay on a curve, to each date on which it could be repaid. */
  readonly outcomesOn?: (market: Market) => readonly (readonly CashFlow[])[];
  /** If no curve changes its payments: those, each discounted at the spread alone. */
  readonly lessSpread?: (spread: number) => Payments;
}

/** A change to the par curve, in fractions. A floored one takes no rate below zero. */
export const shifted =
  (base: ParYields, shift: number, isFloored = false): ParYields =>
  (months) =>
    isFloored ? Math.max(base(months) + shift, Math.min(base(months), 0)) : base(months) + shift;

/** A rise of 1 bp at one key term that tapers to zero at its neighbors. All of them together are a parallel shift. */
export function keyRateShifted(base: ParYields, terms: readonly number[], at: number): ParYields {
  const term = terms[at] ?? 0;
  return (months) => {
    const neighbor = months < term ? terms[at - 1] : terms[at + 1];
    return base(months) + 1e-4 * (neighbor === undefined ? 1 : Math.max(1 - (months - term) / (neighbor - term), 0));
  };
}

const MIN_SPREAD = -0.25;
const MAX_SPREAD = 2;

/** The spread at which an instrument has a value, by the secant method on logarithms, which are nearly linear in it. */
export function solveSpread({ at }: Instrument, market: Market, value: number): number | undefined {
  const errorAt = (spread: number): number => Math.log(at(spread)(market) / value);
  let previous = 0;
  let previousError = errorAt(previous);
  let spread = 0.01;
  for (let tries = 0; tries < 60 && spread >= MIN_SPREAD && spread <= MAX_SPREAD; tries += 1) {
    const error = errorAt(spread);
    if (Math.abs(error) < 1e-13) return spread;
    const next = spread - (error * (spread - previous)) / (error - previousError);
    previous = spread;
    previousError = error;
    spread = next;
  }
  return undefined;
}
