export { assess, type Assessment, pricedTotalsOf } from './assess';
export { catalog, type CatalogEntry, findFigure, isPageFigure, pageFiguresOf } from './catalog';
export { curveOf } from './connections/market-inputs';
export { pricingBasisOf } from './connections/pricing/plan';
export { retainedShareOf } from './connections/retained-share';
export { isCaveat } from './caveats';
export { ENGINE_VERSION } from './engine-version';
export {
  type Filing,
  filingJsonSchema,
  inColumns,
  isPriced,
  listed,
  type ListedFiling,
  type Reading,
  revisedFiling,
  modeledSegments,
  withLoss,
} from './filing';
export { modelNamed, MODELS } from './model-list';
export {
  chartsOf,
  headlineKeys,
  headlinesOf,
  type HeadlineUse,
  modelsIn,
  namedHeadlines,
  pagesOf,
  shortNameOf,
} from './presentation';
export { awaitsPriorYears, PRIOR_KEYS, priorDatesOf, usesPriorYears, withPriorYears } from './prior-years';
export { curveOn, estimateShifts, usesRates, windowsText, withEstimatesRescaled, withHistory } from './rate-history';
export { BUILT_IN_RULES } from './rule-book';
export { readFiling } from './read-filing';
export { type StoredSubsidiary, subsidiariesOf, withSubsidiaries } from './subsidiaries';
export { filingYaml } from './filing-yaml';
