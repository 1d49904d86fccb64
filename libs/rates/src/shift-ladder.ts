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

/** One range between two modelled shifts. `from` is absent for the range that starts at no shift. */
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

/** The ranges from no shift out to a limit, or undefined if the limit is unknown or beyond the last scenario. */
export function ladderTo<S extends Scenario>(
  limit: Figure,
  scenarios: readonly S[],
  direction: Direction,
): Rung<S>[] | undefined {
  const { value } = limit;
  if (!value || !reaches(scenarios, direction, value)) return undefined;
  return outward(scenarios, direction).flatMap((to, at, all) => {
    const from = all[at - 1];
    if (sizeOf(from).gte(value)) return [];
    if (sizeOf(to).lt(value)) return { from, to, isPartial: false };
    const bound = (scenario?: S): Figure => constant(sizeOf(scenario).toFixed(), 'basisPoints');
    const [start, end, beyond] = [
      bound(from),
      bound(to),
      outOfRange('The shift ends in another range of scenarios.', 'factor'),
    ];
    const share = ifBelow(
      limit,
      start,
      beyond,
      ifBelow(end, limit, beyond, quotient(difference(limit, start), difference(end, start))),
    );
    return { from, to, share, isPartial: sizeOf(to).gt(value) };
  });
}

/** A range's step in figures' keys, such as `down150`. */
export const rungId = (direction: Direction, to: Scenario): string =>
  `${direction}${sizeOf(to).toFixed().replace('.', '_')}`;

export const rungLabel = (direction: Direction, { from, to, isPartial }: Rung<Scenario>): string =>
  `${direction === 'up' ? 'Up' : 'Down'} ${sizeOf(from).toFixed()} to ${sizeOf(to).toFixed()} bp${isPartial ? ', in part' : ''}`;

/** Whether two measures of one DV01 are further apart than rounding and convexity explain. */
export const disagree = (one: Decimal, other: Decimal): boolean =>
  one.minus(other).abs().gt(Decimal.max(one.abs(), other.abs()).times('0.05'));
