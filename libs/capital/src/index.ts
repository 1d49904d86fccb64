export { assess, type Assessment } from './assess';
export { catalogue, type CatalogueEntry, isHeadline } from './catalogue';
export { ENGINE_VERSION } from './engine-version';
export { holdingsBehind } from './holdings-behind';
export { BUILT_IN_RULES } from './rule-book';
export { isCaveat } from './caveats';
export { awaitsPriorYears, PRIOR_KEYS, priorDatesOf, withPriorYears } from './prior-years';
export { curveOn, estimateShifts, usesRates, windowsText, withHistory } from './from-history';
