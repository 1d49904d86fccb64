export * from './asset-classes';
export * from './asset-families';
export { isUnguaranteed } from './backing';
export { summary } from './assumptions';
export { Book } from './book';
export { bookModel } from './book-model';
export { recognizedBacking } from './classify';
export { holdingViews, joinedColumns, type StatedColumns, statedColumns } from './columns/stated-columns';
export { ratingField } from './credit-fields';
export * from './designations';
export type { Exposure } from './exposures';
export * from './holding';
export { HoldingIndex } from './holding-index';
export { compact, hasCheckDigit, isCusip, isIsin, restoreCusips, USUAL_CUSIP } from './identifiers';
export { hasInferredIssuer } from './issuers';
export * from './model';
export { mortgageCategoryOf } from './mortgage-grid';
export { nameOf, Portfolio } from './portfolio';
export * from './ratings';
export { holdingsNamed, holdingsOfIssuer } from './references';
export {
  AT_OWN_RISK,
  type Criteria,
  type HoldingSelection,
  meets,
  ON_BALANCE_SHEET,
  selectionOf,
  type Trait,
  UNAFFILIATED,
} from './selection';
export { criteriaOf, type HoldingFilter } from './holding-filter';
export { type Downgrade, type Sale, Trading } from './overlay/trades';
export { isGraded, moved } from './overlay/regrading';
export { type Group, groupsOf } from './split/groups';
export { type Lot, shareIn } from './split/slices';
export { SplitBook, wholeOf } from './split/split-book';
export { chanceOfAny } from './split/chances';
