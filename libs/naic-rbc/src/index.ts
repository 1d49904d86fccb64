export { checkHolding, needsDesignation } from './holding-checks';
export { checkNaic } from './input-checks';
export { naicRbc } from './naic-rbc';
export { PRIOR_FIGURES, PRIOR_YEARS_REASON, priorOrigin, priorYearsOf } from './prior-years';
export { NAIC_RULE_SETS } from './rules';
export { naicSchema } from './schema/naic.schema';
export { NAIC_SPECIMEN } from './specimen';
