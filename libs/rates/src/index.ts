export { checkCurve, type CurvePoint, curveSchema, termField, YieldCurve } from './curve';
export { pointsOf, type RateDay, RateHistory } from './rate-history';
export { correlationsOf, volatilityOf, WINDOW_YEARS, type Windows } from './rate-statistics';
export { type Direction, disagree, ladderTo, outward, reaches, rungId, rungLabel, sizeOf } from './shift-ladder';
export { stressShifts } from './stress-shifts';
export { type HoldingPrice, holdingPrices } from './pricing/holding-prices';
export { PRICING_METHODS, type PricingMethod } from './pricing/methods';
export { canBePriced, pricingModel } from './pricing/model';
export { netValues, type PricedBook, priceBook, type PricingBasis } from './pricing/price-book';
export type { PricedGroup } from './pricing/priced-groups';
export {
  type ContractKind,
  decimalOf,
  type GroupTest,
  PRICING_METHOD,
  type PricedMeasure,
  PricedTotals,
} from './pricing/priced-totals';
export type { SpotCheck } from './pricing/pricing-section';
export { KEY_TERMS } from './pricing/scenarios';
export { gainsUnderShock } from './pricing/market-shock';
export { FIXED_INCOME } from './pricing/security-kinds';
