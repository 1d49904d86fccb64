export { diskFiles, type FileSource, SentFiles } from './files';
export { FilingFormat } from './filing-format';
export { asksFor, type FilingOf, isMeantFor, sectionOf } from './filing.schema';
export { type Column, holdingColumns, holdingFields } from './holdings/columns';
export { overridden, type Override } from './overrides';
export { isFilingDocument, type ReadingOf, type ReadOptions } from './read-filing';
export { readAllRates } from './read-rates';
export { readRuleSet } from './read-rule-set';
