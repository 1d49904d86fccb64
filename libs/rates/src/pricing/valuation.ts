import type { Instrument, Payments } from './market';
import type { Scenarios } from './scenarios';

/** One position, priced. Values and payments are with accrued interest. */
export type Valuation = {
  readonly accrued: number;
  /** For a lot: its share of the position that the rest describes. */ readonly scale?: number;
} & (
  | { /** On each scenario. */ readonly values: readonly number[] }
  | { /** Fixed ones, each discounted at the spread alone. */ readonly payments: Payments }
);

export function valuationOf(instrument: Instrument, spread: number, { markets }: Scenarios): Valuation {
  const { accrued } = instrument;
  if (instrument.lessSpread) return { accrued, payments: instrument.lessSpread(spread) };
  const valueOn = instrument.at(spread);
  return { accrued, values: markets.map((market) => valueOn(market)) };
}
