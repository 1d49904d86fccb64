export { diskFiles, type FileSource, SentFiles } from './files';
export type { Filing } from './filing.schema';
export { classifyHoldings } from './holdings/classify';
export { filingJsonSchema } from './json-schema';
export { isFilingDocument, readFiling, type Reading, type ReadOptions } from './read-filing';
export { readRuleSet } from './read-rule-set';
export type { TableOptions } from './table/options';
