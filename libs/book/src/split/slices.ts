import { type Decimal, ZERO } from '@ballast/core';
import type { Holding, Measure } from '../holding';
import type { Alike } from '../holding-source';
import { plus, type Tally } from '../tally';
import type { Group } from './groups';

export const REGRADED = ['designation', 'creditRating', 'backing', 'mortgageStatus'] as const;

/** What becomes of a part of each holding in a group. */
export interface Lot {
  /** Of its par and other amounts. It is above zero. */
  readonly share: Decimal;
  /** Of its carrying and market values. */
  readonly valueShare: Decimal;
  readonly traits: Partial<Pick<Holding, (typeof REGRADED)[number]>>;
}

export const shareIn = ({ share, valueShare }: Lot, measure: Measure): Decimal =>
  measure === 'carryingValue' || measure === 'marketValue' ? valueShare : share;

/** One lot of each holding in a group. They have the positions from `start` on, in the group's order. */
export interface Slice {
  readonly group: Group;
  readonly lot: Lot;
  readonly start: number;
  readonly cell: number;
}

/** All the slices that have one combination of traits. */
export class SlicedCell implements Alike {
  readonly slices: Slice[] = [];
  private listed?: Int32Array;
  private readonly tallies: Partial<Record<Measure, Tally>> = {};

  constructor(
    readonly code: number,
    readonly traits: Partial<Holding>,
    readonly hasIssuer: boolean,
  ) {}

  get positions(): Int32Array {
    if (this.listed) return this.listed;
    const positions = new Int32Array(this.slices.reduce((size, { group }) => size + group.positions.length, 0));
    let next = 0;
    for (const { group, start } of this.slices)
      for (let at = 0; at < group.positions.length; at += 1) positions[next++] = start + at;
    return (this.listed = positions);
  }

  tally(measure: Measure): Tally {
    return (this.tallies[measure] ??= this.slices.reduce<Tally>(
      (sum, { group, lot }) => {
        const [{ total, blanks, zeros }, share] = [group.tally(measure), shareIn(lot, measure)];
        return plus(sum, {
          total: total.times(share),
          blanks,
          zeros: share.isZero() ? group.positions.length - blanks : zeros,
        });
      },
      { total: ZERO, blanks: 0, zeros: 0 },
    ));
  }
}
