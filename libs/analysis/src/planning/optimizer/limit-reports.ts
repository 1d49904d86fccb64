import { nameOf } from '@ballast/book';
import { catalog } from '@ballast/capital';
import { type DecimalText, grouped, InputError, type Unit } from '@ballast/core';
import { decimalOf } from '@ballast/rates';
import type { Bound } from './holding-limits';
import { type Confirmed, Problem, valueOfLimit } from './problem';
import { type Found, NOTABLE_GAP } from './search';

/** A shadow price below this is the solver's rounding, or the cost that keeps it from trading for nothing. */
const NEGLIGIBLE = 1e-6;

export interface LimitReport {
  readonly label: string;
  /** Its line in the plan. */
  readonly row?: number;
  readonly side: Bound['side'];
  readonly unit: Unit;
  readonly bound: DecimalText;
  /** After the trades. */
  readonly value: DecimalText;
  readonly binds: boolean;
  /** The return a year from relaxing it by one unit: a dollar, or for a ratio 1, which is 100 points. */
  readonly worth: DecimalText;
}

const SIDES = { atLeast: 'at least', atMost: 'at most' };

export function refuseConflict({ conflict }: Found, all: readonly Bound[]): never {
  const limits = conflict.length ? conflict : all;
  const outcome = !conflict.length
    ? 'No trades were found that keep this and the other limits listed.'
    : limits.length > 1
      ? 'No trades that the plan allows can keep this together with the other limits listed.'
      : 'No trades that the plan allows can keep this.';
  throw new InputError(
    limits.map(({ label, side, bound, place }) => ({
      code: 'IMPOSSIBLE_PLAN',
      message: `${label}, ${SIDES[side]} ${grouped(bound.toFixed())}. ${outcome}`,
      ...place,
    })),
  );
}

export function limitReports(
  { choices, figures, holdings }: Problem,
  { worths, ofChoices, jumps }: Found,
  best: Confirmed,
): LimitReport[] {
  function report(limit: Bound, unit: Unit, value: DecimalText, worth = 0): LimitReport {
    const { label, place, side, bound } = limit;
    // Short of a jump, the trades are not the program's own answer, and may be well within a limit that it reaches.
    const isReached = !jumps.size || bound.minus(value).abs().lte(bound.abs().times(NOTABLE_GAP));
    const binds = (worth > NEGLIGIBLE && isReached) || jumps.has(limit);
    return {
      label,
      row: place?.row,
      side,
      unit,
      bound: bound.toFixed(),
      value,
      binds,
      worth: binds && !jumps.has(limit) ? decimalOf(worth, 6) : '0',
    };
  }
  // Each lot that is sold out has a bound too, but only a candidate's is the plan's to relax.
  const bought = choices.flatMap(({ candidate, holding, most, place }, at) =>
    candidate?.atMost && most.eq(best.amounts[at] ?? 0)
      ? report(
          { label: `Purchases of ${nameOf(holding)}`, place, side: 'atMost', bound: most },
          'dollars',
          most.toFixed(),
          ofChoices?.[at],
        )
      : [],
  );
  return [
    ...figures.map((limit, at) =>
      report(limit, catalog().entry(limit.key).unit, best.values[at] ?? '0', worths.get(limit)),
    ),
    ...holdings.map((limit) =>
      report(limit, 'dollars', valueOfLimit(limit, best.amounts).toFixed(), worths.get(limit)),
    ),
    ...bought,
  ];
}
