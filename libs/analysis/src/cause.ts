import type { Holding } from '@ballast/book';
import type { CapitalGraph, Decimal, DecimalText, InputGroup } from '@ballast/core';
import type { Part } from './exact-parts';

/** A security, and what its change added to a figure. */
export interface MovedHolding extends Part {
  /** Its first lot, at the later date if it is still held. */
  readonly holding: Holding;
  readonly carryingValueBefore: DecimalText;
  readonly carryingValueAfter: DecimalText;
  readonly designationBefore?: string;
  readonly designationAfter?: string;
}

export interface Cause extends Part {
  readonly label: string;
  readonly group: InputGroup;
  readonly securities?: number;
  /** The carrying value that came, went or was rerated. */
  readonly carryingValue?: Decimal;
  readonly holdings?: () => readonly MovedHolding[];
}

export type Graphs = readonly [CapitalGraph, CapitalGraph];
