export { diskFiles, type FileSource, SentFiles } from './files';
export { type Filing, hasSpSections } from './filing.schema';
export type { FromHistory } from './from-history';
export { classifyHoldings } from './holdings/classify';
export { filingJsonSchema } from './json-schema';
export { isFilingDocument, readFiling, type Reading, type ReadOptions } from './read-filing';
export { readAllRates } from './read-rates';
export { readRuleSet } from './read-rule-set';
export type { TableOptions } from './table/options';
