export { type Cell, codeOf, isBlank, isNotAvailable, Misread, squeezed, textOf } from './cells/cell';
export { choiceParser } from './cells/choices';
export { codeField } from './cells/code-field';
export { type AmountsIn, SCALES } from './cells/numbers';
export {
  type Conventions,
  documentParser,
  kindOf,
  PLAIN_CONVENTIONS,
  unwrapped,
  valueParser,
  type ValueParser,
} from './cells/value-parser';
export type { Vocabulary } from './cells/vocabulary';
export { markOfRates, orderOfDates } from './conventions';
export type { Grid } from './csv';
export { decode } from './decode';
export { HeaderFinder } from './headings';
export type { Advice, TableContext, TableLayout } from './layout';
export { gridsOf, openTable } from './open-table';
export { amountsInField, columnRemedy, type TableOptions, tableOptionsSchema } from './options';
export { readTable, type Table, type TableRecord } from './read-table';
