export {
  type Assumptions,
  assumptionsOf,
  DEFAULT_RATES,
  MODELS,
  SETTINGS,
  SIMULATED,
  type StatedAssumptions,
} from './assumptions';
export { type BondFactors, bondFactors, type OnProgress, portfolioCapital } from './bond-factors';
