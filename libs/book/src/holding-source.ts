import type { DecimalText } from '@ballast/core';
import type { Holding, Measure, StatedHolding } from './holding';
import type { Tally } from './tally';

/** Holdings that share the traits by which models choose them. */
export interface Alike {
  readonly code: number;
  readonly positions: Int32Array;
  /** One of them, for the traits that they share. */
  readonly traits: Partial<Holding>;
  readonly hasIssuer: boolean;
  tally(measure: Measure): Tally;
}

/** What some cells hold of each issuer. */
export interface IssuerSizes {
  /** How many issuers have a holding that is not carried at zero. */
  readonly count: number;
  /** How many of the issuer's holdings there are. */
  heldOf(issuerKey: string): number;
  /** How many of those are not carried at zero. */
  valuedOf(issuerKey: string): number;
  sizeOf(issuerKey: string): DecimalText;
  /** The issuer with this rank by size, from 0, among those above zero. */
  ranked(rank: number): string | undefined;
}

/** What a portfolio draws its holdings from: a book's own columns, or those split by a stress. */
export interface HoldingSource {
  /** The same for every book that is made from one set of columns. */
  readonly origin: object;
  readonly cellCodes: Int32Array;
  readonly issuerKeys: readonly (string | undefined)[];
  /** Where the holdings that a name could mean are. */
  readonly names: Record<'named' | 'ofIssuer', (name: string) => number[]>;
  gives(field: keyof StatedHolding): boolean;
  /** The same object each time. */
  holdingAt(position: number): Holding;
  positionsOf(issuerKey: string): Int32Array;
  issuerName(issuerKey: string): string | undefined;
  issuerTotals(cells: readonly Alike[]): IssuerSizes;
}
