export * from './asset-classes';
export { groupBy, keysIn } from './collections';
export { addYears, daysBetween, isIsoDate, isoDate, type IsoDate, isTimestamp, yearOf } from './dates';
export { Decimal, type DecimalText, totalOf, ZERO } from './decimal';
export * from './designations';
export * from './faults';
export { field, type FieldKind, fieldKinds } from './fields';
export { type Figure, type Mark, MARKS, type Unit } from './figure/figure';
export { CapitalGraph, gradeOf, type NamedNode } from './figure/graph';
export type { OperationKind } from './figure/operations';
export { slopesOf, valueOf } from './figure/slopes';
export { type GraphDocument, type GraphNode, toDocument } from './figure/graph-document';
export {
  type Headed,
  type Members,
  type Outline,
  outlineOf,
  Rows,
  section,
  type Section,
  type SectionOutline,
  type SectionType,
} from './figure/outline';
export * from './figure/primitives';
export { type Supplied, supply } from './figure/supply';
export * from './holding';
export { HoldingIndex } from './holding-index';
export type { ModelContext } from './model';
export { nameOf, Portfolio } from './portfolio';
export * from './ratings';
export { RuleBook } from './rule-book';
export { type Factor, RuleSet, type RuleSetDefinition } from './rule-set';
export * from './text';
export { holdingsNamed, holdingsOfIssuer } from './references';
