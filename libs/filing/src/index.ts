export { diskFiles, type FileSource, SentFiles } from './files';
export { FilingFormat } from './filing-format';
export { asksFor, type FilingOf, isMeantFor, sectionOf } from './filing.schema';
export { type Column, holdingColumns, holdingFields } from './holdings/columns';
export { overridden, type Override } from './overrides';
export { type HoldingsOrigin, tableAt, type TableOrigin } from './origins';
export {
  isFilingDocument,
  isStatement,
  isWholeFiling,
  optionsFor,
  type ReadingOf,
  type ReadOptions,
} from './read-filing';
export { readAllRates } from './rates/read-rates';
export { checkReplacement } from './rates/other-series';
export { readRuleSet } from './read-rule-set';
export type { Revision } from './revised-filing';
export { readTrades, type Trade, type TradeList } from './trades/read-trades';
export type { Candidate, Plan } from './planning/plan.schema';
export { readPlan, readScenario } from './planning/read-planning';
export type { Scenario } from './planning/scenario.schema';
export { ASSET_GROUPS, type Selection } from './planning/selection.schema';
export { scenarioText } from './planning/scenario-text';
export { yamlText } from './yaml-text';
