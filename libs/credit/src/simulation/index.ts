export { type Assumptions, assumptionsOf, MODELS, SETTINGS, type StatedAssumptions } from './assumptions';
export { type BondFactors, bondFactors, type OnProgress, portfolioCapital } from './bond-factors';
export { DEFAULT_RATES, SIMULATED } from './default-rates';
