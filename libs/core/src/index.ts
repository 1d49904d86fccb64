export { groupBy, keysIn, valueAt } from './collections';
export { addYears, daysBetween, isIsoDate, isoDate, type IsoDate, isTimestamp, yearOf } from './dates';
export { Decimal, type DecimalText, less, totalOf, ZERO } from './decimal';
export * from './faults';
export { describedAs, field, type FieldKind, fieldKinds } from './fields';
export { type Figure, type Mark, MARKS, type Selection, type Unit } from './figure/figure';
export { CapitalGraph, gradeOf, memberNameOf, type NamedNode } from './figure/graph';
export type { OperationKind } from './figure/operations';
export { slopesOf, valueOf } from './figure/slopes';
export { type GraphDocument, type GraphNode, toDocument } from './figure/graph-document';
export {
  extended,
  type Headed,
  type Members,
  type Outline,
  outlineOf,
  type Row,
  Rows,
  section,
  type Section,
  type SectionOutline,
  type SectionType,
} from './figure/outline';
export * from './figure/primitives';
export { figuresUnder, leavesUnder, revalued } from './figure/revalue';
export { type Supplied, supply } from './figure/supply';
export { fileProblemOf } from './file-problems';
export { FilingPart } from './filing-part';
export { memoized } from './memoized';
export { type Bar, type Chart, type Dot, ModelFigures } from './model/charts';
export type * from './model/definition';
export type { FigureKey, ListKey } from './model/figure-key';
export type { InputGroup, InputGrouping, InputGroups } from './model/input-groups';
export * from './remedy';
export { RuleBook } from './rule-book';
export { type Factor, type FactorRange, RuleSet, type RuleSetDefinition } from './rule-set';
export * from './text';
