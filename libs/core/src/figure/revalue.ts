import type { Decimal } from '../decimal';
import { evaluate } from './evaluate';
import type { Figure } from './figure';
import { isOperation } from './operations';

/** The figure's value if some leaves, by origin, had other values. */
export function revalued(top: Figure, leaves: ReadonlyMap<string, Decimal>): Decimal | null {
  const known = new Map<Figure, Figure>();
  function rework(figure: Figure): Figure {
    const { operation, origin = '' } = figure;
    const value = leaves.get(origin);
    if (value) return Object.assign({}, figure, { value });
    if (!isOperation(operation)) return figure;
    let reworked = known.get(figure);
    if (!reworked) {
      const operands = figure.operands.map(rework);
      const isSame = operands.every((operand, at) => operand === figure.operands[at]);
      known.set(figure, (reworked = isSame ? figure : Object.assign({}, figure, evaluate(operation, operands))));
    }
    return reworked;
  }
  return rework(top).value;
}

/** The figure and all that it is computed from. */
export function figuresUnder(top: Figure): Figure[] {
  const found = new Set([top]);
  for (const { operands } of found) for (const operand of operands) found.add(operand);
  return [...found];
}

/** The leaves under the figure that have an origin. */
export const leavesUnder = (top: Figure): Map<string, Figure> =>
  new Map(figuresUnder(top).flatMap((figure) => (figure.origin ? [[figure.origin, figure] as const] : [])));
