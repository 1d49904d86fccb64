import { type Payments, solveSpread } from './market';
import { basisPoints, type ModeledPosition } from './positions';
import type { Scenarios } from './scenarios';

/** A price that needs a lower spread contradicts the option's terms, and would hide its risk. */
const MIN_OPTION_SPREAD = -0.02;

/** One position, priced. Values and payments are with accrued interest. */
export type Valuation = { readonly accrued: number; readonly option?: ModeledPosition['option'] } & (
  | { /** On each scenario. */ readonly values: readonly number[] }
  | { /** Fixed ones, each discounted at the spread alone. */ readonly payments: Payments }
);

/** Undefined if no plausible spread gives the market value. */
export function valuationOf(
  { instrument, option }: ModeledPosition,
  { base, markets }: Scenarios,
  { marketValue, spreadBp }: { marketValue?: string; spreadBp?: string } = {},
): Valuation | undefined {
  const { accrued } = instrument;
  const spread =
    marketValue === undefined ? basisPoints(spreadBp) : solveSpread(instrument, base, Number(marketValue) + accrued);
  if (spread === undefined || (option && spread < MIN_OPTION_SPREAD)) return undefined;
  if (instrument.lessSpread) return { accrued, option, payments: instrument.lessSpread(spread) };
  const valueOn = instrument.at(spread);
  return { accrued, option, values: markets.map((market) => valueOn(market)) };
}
