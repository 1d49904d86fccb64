export {
  type BookConcentration,
  concentrationCharge,
  isConcentrated,
  type Uncharged,
  whileUnconcentrated,
} from './concentration';
export { checkCredit, type CreditInput, creditSchema } from './credit.schema';
export { DefaultFactors, jointDefault } from './default-factors';
export { CREDIT_FACTORS, creditFactor, deviationsFor } from './factors';
export * from './simulation';
export { ASSUMED_CORRELATION_PERCENT, DEFAULTED, migrationShares, rowOf } from './migration/migration';
export type { Transitions } from './migration/sp-transitions';
