export * from './asset-classes';
export * from './asset-families';
export { isUnguaranteed } from './backing';
export { bookModel } from './book-model';
export { classifyHoldings, recognizedBacking, summary } from './classify';
export { ratingField } from './credit-fields';
export * from './designations';
export * from './holding';
export { HoldingIndex } from './holding-index';
export { compact, hasCheckDigit, isCusip, isIsin, restoreCusips } from './identifiers';
export { hasInferredIssuer } from './issuers';
export * from './model';
export { nameOf, Portfolio } from './portfolio';
export * from './ratings';
export { holdingsNamed, holdingsOfIssuer } from './references';
export {
  AT_OWN_RISK,
  type Criteria,
  type HoldingSelection,
  type Measure,
  meets,
  ON_BALANCE_SHEET,
  selectionOf,
  type Trait,
} from './selection';
export { type Downgrade, downgrade, type Sale, sell } from './trades';
