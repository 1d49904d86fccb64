import type { Bound } from './holding-limits';
import type { Constraint } from './linear-program';
import type { Quotient, Tangent } from './problem';

/** A tangent this far on the wrong side of a later point, relative to the figure, shows that the limit is not convex there. */
const CONTRADICTION = 1e-7;

const directionOf = ({ side }: Bound): number => (side === 'atLeast' ? 1 : -1);

/** How far within the limit a figure is, in the units of its numerator. Negative if it breaks it. */
export const roomIn = ([top, bottom]: Quotient, limit: Bound): number =>
  directionOf(limit) * (top - limit.bound.toNumber() * bottom);

/** The room that a tangent gives at other amounts. Where the limit is convex, the true room is no more. */
export function roomBy(tangent: Tangent, amounts: ArrayLike<number>, limit: Bound): number {
  const { coefficients, limit: most } = constraintOf(tangent, limit, 0);
  return most - coefficients.reduce((sum, coefficient, at) => sum + coefficient * (amounts[at] ?? 0), 0);
}

/** The tangents that have been found for one figure. They hold for any bound on it. */
export class Cuts {
  private tangents: Tangent[] = [];

  get latest(): Tangent | undefined {
    return this.tangents.at(-1);
  }

  /** Earlier tangents that would wrongly rule out the new point are moved to meet it. */
  add(tangent: Tangent, limit: Bound): void {
    const room = roomIn(tangent.value, limit);
    const loosened = (earlier: Tangent): Tangent => {
      const short = room - roomBy(earlier, tangent.at, limit);
      const [top, bottom] = earlier.value;
      return short > CONTRADICTION * Math.abs(top)
        ? { ...earlier, value: [top + directionOf(limit) * short, bottom] }
        : earlier;
    };
    this.tangents = [...this.tangents.map(loosened), tangent];
  }

  /** Each tangent must leave at least `margin` of room. */
  constraints(limit: Bound, margin: number): Constraint[] {
    return this.tangents.map((tangent) => constraintOf(tangent, limit, margin));
  }
}

function constraintOf({ at, value, slopes: [top, bottom] }: Tangent, limit: Bound, margin: number): Constraint {
  const [direction, bound] = [directionOf(limit), limit.bound.toNumber()];
  const coefficients = top.map((slope, index) => direction * (bound * (bottom?.[index] ?? 0) - slope));
  const used = coefficients.reduce((sum, coefficient, index) => sum + coefficient * (at[index] ?? 0), 0);
  return { coefficients, limit: roomIn(value, limit) + used - margin };
}
