import {
  constant,
  Decimal,
  type DecimalText,
  difference,
  type Figure,
  ifBelow,
  outOfRange,
  quotient,
} from '@ballast/core';

interface Scenario {
  readonly shiftBp: DecimalText;
}

export type Direction = 'up' | 'down';

/** One range between two modeled shifts. `from` is absent for the range that starts at no shift. */
export interface Rung<S> {
  readonly from?: S;
  readonly to: S;
  /** For the last range, the part of it that is within the limit. */
  readonly share?: Figure;
  readonly isPartial: boolean;
}

export const sizeOf = (scenario: Scenario | undefined): Decimal => new Decimal(scenario?.shiftBp ?? 0).abs();

/** The scenarios in one direction, nearest first. */
export const outward = <S extends Scenario>(scenarios: readonly S[], direction: Direction): S[] =>
  scenarios
    .filter(({ shiftBp }) => shiftBp !== '0' && shiftBp.startsWith('-') === (direction === 'down'))
    .sort((a, b) => sizeOf(a).comparedTo(sizeOf(b)));

export const reaches = (
  scenarios: readonly Scenario[],
  direction: Direction,
  limitBp: Decimal | DecimalText,
): boolean => sizeOf(outward(scenarios, direction).at(-1)).gte(limitBp);

/** The part of a range that is within the limit, for as long as the limit stays in that range. */
function shareWithin(limit: Figure, from: Scenario | undefined, to: Scenario): Figure {
  const start = constant(sizeOf(from).toFixed(), 'basisPoints');
  const end = constant(sizeOf(to).toFixed(), 'basisPoints');
  const outside = outOfRange('The shift ends in another range of scenarios.', 'factor');
  const share = quotient(difference(limit, start), difference(end, start));
  return ifBelow(limit, start, outside, ifBelow(end, limit, outside, share));
}

/** The ranges from no shift out to a limit, or undefined if the limit is unknown or beyond the last scenario. */
export function ladderTo<S extends Scenario>(
  limit: Figure,
  scenarios: readonly S[],
  direction: Direction,
): Rung<S>[] | undefined {
  const { value } = limit;
  if (!value || !reaches(scenarios, direction, value)) return undefined;
  const rungs: Rung<S>[] = [];
  let from: S | undefined;
  for (const to of outward(scenarios, direction)) {
    if (sizeOf(from).gte(value)) break;
    if (sizeOf(to).lt(value)) rungs.push({ from, to, isPartial: false });
    else rungs.push({ from, to, share: shareWithin(limit, from, to), isPartial: sizeOf(to).gt(value) });
    from = to;
  }
  return rungs;
}

/** A range's id in figure keys, such as `down150`. */
export const rungId = (direction: Direction, to: Scenario): string =>
  `${direction}${sizeOf(to).toFixed().replace('.', '_')}`;

export const rungLabel = (direction: Direction, { from, to, isPartial }: Rung<Scenario>): string =>
  `${direction === 'up' ? 'Up' : 'Down'} ${sizeOf(from).toFixed()} to ${sizeOf(to).toFixed()} bp${isPartial ? ', in part' : ''}`;

/** Whether two measures of one DV01 are farther apart than rounding and convexity explain. */
export const disagree = (one: Decimal, other: Decimal): boolean =>
  one.minus(other).abs().gt(Decimal.max(one.abs(), other.abs()).times('0.05'));
