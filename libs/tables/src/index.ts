export type { Block } from './blocks';
export { type Cell, codeOf, isBlank, isNotAvailable, Misread, squeezed, textOf } from './cells/cell';
export { choiceParser } from './cells/choices';
export { codeField } from './cells/code-field';
export { parseDate } from './cells/dates';
export { type AmountsIn, looksNumeric, SCALES } from './cells/numbers';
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
export { absolute, AmountColumn, powerOfTen, scaledText } from './columns/amount-column';
export { CodedColumn } from './columns/coded-column';
export { combinations, PositionIndex } from './columns/codes';
export { Columns } from './columns/columns';
export { type RowView, rowViews, type Sequence, sequenceOf } from './columns/row-views';
export { eachMarked, TextColumn } from './columns/text-column';
export { markOfRates, orderOfDates } from './conventions';
export { decode } from './decode';
export { filledTexts, type Grid, type Row } from './grid';
export { HeaderFinder } from './headings';
export type { Advice, TableContext, TableLayout, UnreadColumn } from './layout';
export { chosenSheets, gridsOf, openTables, sheetNames } from './open-table';
export { amountsInField, columnRemedy, mergedOptions, type TableOptions, tableOptionsSchema } from './options';
export { defaultsOf, readBlock, readTable, type Table, type TableRecord, totalDiffers } from './read-table';
export { cellAt } from './scan/scanned-row';
export type { TotalRow } from './totals';
export { otherColumns } from './unread-columns';
