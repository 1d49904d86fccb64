export { checkCurve, type CurvePoint, curveSchema, termField, YieldCurve } from './curve';
export { HoldingIndex } from './holding-index';
export { pointsOf, type RateDay, RateHistory } from './rate-history';
export { correlationsOf, volatilityOf, WINDOW_YEARS, type Windows } from './rate-statistics';
export {
  type Direction,
  disagree,
  ladderTo,
  outward,
  reaches,
  type Rung,
  rungId,
  rungLabel,
  sizeOf,
} from './shift-ladder';
export { LEAST_CALIBRATION_YEARS, stressShifts } from './stress-shifts';
export { netValues, type PricedBook, priceBook } from './pricing/price-book';
export type { PricedGroup } from './pricing/priced-groups';
export { checkPricing, type PricingInput, pricingSchema } from './pricing/pricing.schema';
export { decimalOf, PRICING_METHOD, pricingSection, type SpotCheck } from './pricing/pricing-section';
export { KEY_TERMS } from './pricing/scenarios';
