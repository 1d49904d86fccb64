export { naicRbc } from './naic-rbc';
export { type NaicInput, naicSchema } from './naic.schema';
export { NAIC_RULE_SETS } from './rules';
