import type { HullWhiteParameters } from '../hull-white';
import { accruedOn, bondFlows, type BondTerms } from './bonds';
import type { Day } from './calendar';
import { type Instrument, MAX_DAYS, YEAR_DAYS } from './market';

const STEP_YEARS = 1 / 12;
const MAX_STEPS = Math.ceil(MAX_DAYS / YEAR_DAYS / STEP_YEARS) + 1;
const DEVIATIONS = 5;

/**
 * A trinomial tree of the short rate's deviation from its mean. That is the same on every curve, so one tree serves them
 * all, and scaling each payment fits it to a curve exactly.
 */
export class HullWhiteTree {
  readonly width: number;
  /** For each node, the discounted probabilities of moving down, staying and moving up. */
  private readonly moves: [Float64Array, Float64Array, Float64Array];
  /** What the tree alone discounts by, up to each step. */
  private readonly ownDiscounts = new Float64Array(MAX_STEPS + 1);

  constructor({ meanReversion, volatility }: HullWhiteParameters) {
    const variance = (years: number): number => -Math.expm1(-2 * meanReversion * years) / (2 * meanReversion);
    const spacing = Math.sqrt(3 * variance(STEP_YEARS));
    const half = Math.ceil((DEVIATIONS * Math.sqrt(variance(50))) / spacing);
    this.width = 2 * half + 1;
    const probabilities = (of: (drift: number) => number): Float64Array =>
      Float64Array.from(
        { length: this.width },
        (_, node) =>
          of((node - half) * Math.expm1(-meanReversion * STEP_YEARS)) *
          Math.exp(-(node - half) * spacing * volatility * STEP_YEARS),
      );
    this.moves = [
      probabilities((drift) => 1 / 6 + (drift * drift - drift) / 2),
      probabilities((drift) => 2 / 3 - drift * drift),
      probabilities((drift) => 1 / 6 + (drift * drift + drift) / 2),
    ];

    let values = new Float64Array(this.width).fill(1);
    let spare = new Float64Array(this.width);
    for (let step = 0; step <= MAX_STEPS; step += 1) {
      this.ownDiscounts[step] = values[half] ?? 0;
      this.stepBack(values, spare);
      [values, spare] = [spare, values];
    }
  }

  stepBack(later: Float64Array, into: Float64Array): void {
    const [down, stay, up] = this.moves;
    const last = this.width - 1;
    let below = later[0] ?? 0;
    let here = below;
    for (let node = 0; node <= last; node += 1) {
      const above = node < last ? (later[node + 1] ?? 0) : here;
      into[node] = (down[node] ?? 0) * below + (stay[node] ?? 0) * here + (up[node] ?? 0) * above;
      below = here;
      here = above;
    }
  }

  ownDiscount(step: number): number {
    return this.ownDiscounts[step] ?? NaN;
  }
}

export interface Call {
  readonly day: Day;
  /** The clean price, per unit of par. */
  readonly price: number;
}

/** The issuer calls when that is cheaper than leaving the bond outstanding. Each date goes to the nearest step, at the curve's time value. */
export function callableBond(today: Day, terms: BondTerms, calls: readonly Call[], tree: HullWhiteTree): Instrument {
  const flows = bondFlows(today, terms);
  const paymentDays = new Set(flows.map(({ day }) => day));
  // Latest first. A call caps what comes after its day, so the holder keeps that day's coupon.
  const events = [
    ...flows.map((flow) => ({ ...flow, isCall: false })),
    ...calls
      .filter(({ day }) => day > today && day < terms.maturity)
      .map(({ day, price }) => ({
        day,
        amount: terms.par * price + (paymentDays.has(day) ? 0 : accruedOn(day, terms)),
        isCall: true,
      })),
  ]
    .sort((a, b) => b.day - a.day || Number(b.isCall) - Number(a.isCall))
    .map((event) => ({ ...event, step: Math.round((event.day - today) / YEAR_DAYS / STEP_YEARS) }));

  return {
    accrued: accruedOn(today, terms),
    outcomesOn: () => [
      flows,
      ...events
        .filter(({ isCall }) => isCall)
        .slice(-1)
        .map((call) => [...flows.filter(({ day }) => day <= call.day), call]),
    ],
    at: (spread) => (market) => {
      // Values are kept as present values, so that only the tree's own discounting is left to each step.
      let values = new Float64Array(tree.width);
      let spare = new Float64Array(tree.width);
      let step = events[0]?.step ?? 0;
      const backTo = (target: number): void => {
        for (; step > target; step -= 1) {
          tree.stepBack(values, spare);
          [values, spare] = [spare, values];
        }
      };
      for (const event of events) {
        backTo(event.step);
        const amount =
          (event.amount * market.discount(event.day) * Math.exp(-spread * market.yearsTo(event.day))) /
          tree.ownDiscount(step);
        for (let node = 0; node < values.length; node += 1)
          values[node] = event.isCall ? Math.min(values[node] ?? 0, amount) : (values[node] ?? 0) + amount;
      }
      backTo(0);
      return values[values.length >> 1] ?? NaN;
    },
  };
}
