export { allocate, type AllocationRow, type Grouping, GROUPING_NAMES } from './allocation';
export {
  attribute,
  type AttributedHolding,
  attributedHoldings,
  type Attribution,
  type AttributionChoice,
} from './attribution';
export { type Assessed, type Case, caseOf } from './case';
export { type Comparison, type ComparisonCell, comparisonOf, type ComparisonRow } from './comparison';
export { exactDifference } from './exact-parts';
export { holdingsBehind } from './holdings-behind';
export { type HoldingMarginal, holdingMarginals, type InputMarginal, inputMarginals } from './marginal';
export { type Measure, measureOf, type Observations, type Point } from './observations';
export { Peers } from './peer-statistics';
export { pricesOf } from './prices';
export { type ComparedFactors, withPublished } from './published-factors';
export { type Condition, type Ranking, rankingOf, requireBounds } from './ranking';
export { rateEstimates, type RateEstimates } from './rate-estimates';
export { ruleSetOf, simulateBook, type SimulatedBook } from './simulated-bonds';
export { type Series, seriesOf } from './trend';
export { changedFiling, type Changes, type FigureChange, figureChanges, whatIf } from './what-if';
export type { Listing } from './listing';
export { startingPoint } from './starting-point';
export type { LimitReport } from './planning/optimizer/limit-reports';
export {
  MAX_FRONTIER_POINTS,
  optimize,
  type Optimum,
  type PlannedTrade,
  type PlanQuestion,
} from './planning/optimizer/optimize';
export {
  RETURN_GROUPINGS,
  type ReturnGrouping,
  returnOnCapital,
  type ReturnOnCapital,
  type ReturnQuestion,
  type ReturnRow,
} from './planning/return-on-capital';
export { BUILT_IN_SCENARIOS, builtInScenario, type NamedScenario } from './planning/stress/library';
export { MAX_SCENARIOS, mostExposedFirst, type PeerStress, stressEach } from './planning/stress/peers';
export {
  ACTION_LEVELS,
  type ReverseQuestion,
  reverseStress,
  type ReverseStress,
} from './planning/stress/reverse-stress';
export { type Bridge, stress, type StressQuestion, type StressResult } from './planning/stress/stress';
