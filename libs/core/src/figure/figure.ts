import type { Decimal } from '../decimal';
import type { LeafKind, OperationKind } from './operations';

/** `ratio` is a fraction shown as a percentage; `grade` is a step on a named scale, such as an action level. */
export type Unit =
  'dollars' | 'dollarsSquared' | 'factor' | 'ratio' | 'count' | 'days' | 'years' | 'basisPoints' | 'grade';

/** How well a factor is attested, from best to worst. */
export const MARKS = ['primary', 'secondary', 'unconfirmed', 'assumption'] as const;
export type Mark = (typeof MARKS)[number];

/** A rule that picks holdings, so that a leaf can list them without holding them. */
export interface Selection {
  readonly measure: string;
  /** A trait that each holding's measure is multiplied by. */
  readonly times?: string;
  /** The values allowed for some traits. A holding must meet all the criteria of one of these. */
  readonly anyOf: readonly Readonly<Record<string, readonly unknown[] | undefined>>[];
  /** The rule in words. */
  readonly description: string;
}

/** What is said of a figure, apart from its value and operands. */
export interface FigureFacts {
  readonly operation: LeafKind | OperationKind;
  readonly unit: Unit;
  /** Absent on the steps within a formula, which are written inline. */
  readonly label?: string;
  /** The page and line of the form, or the paragraph of the criteria. */
  readonly source?: string;
  readonly note?: string;
  /** The names of a grade's steps, by value. */
  readonly scale?: readonly string[];
  /** The weakest mark among the factors that the value relies on. */
  readonly mark?: Mark;
  /** The user entered this amount, in place of the page that would compute it. */
  readonly isEntered?: boolean;
  /** The value rests on a result that the company published, not on one computed here. */
  readonly isReported?: boolean;
  /** A liability that capital adds back. Surplus moves against it, so a margin does not pass through it. */
  readonly isOutOfSurplus?: boolean;
  /** The filing states this fraction as a percentage. */
  readonly isStatedInPercent?: boolean;
  /** An input that was worked out from a date or a curve, and so is not a number in the filing. */
  readonly isDerived?: boolean;
  /** For an estimate that is a total over priced positions: the name by which their shares of it are found. */
  readonly pricedAs?: string;
  /** Why there is no value. */
  readonly missing?: readonly string[];
  /** For a leaf over holdings: which they are. */
  readonly selection?: Selection;
  /** A leaf's identity across graphs: `factors.` and a factor's key, or `filing.` and an input's path. */
  readonly origin?: string;
}

/** A value, together with the operation and operands that produced it. */
export interface Figure extends FigureFacts {
  readonly value: Decimal | null;
  readonly operands: readonly Figure[];
}
