import { Decimal, type GraphNode, slopesOf, totalOf, valueOf, ZERO } from '@ballast/core';

export interface Step {
  readonly node: GraphNode;
  readonly nodes: readonly GraphNode[];
}

const MAX_MOVING = 8;
const TOLERANCE = '1e-30';

const valuesAt = ({ node, nodes }: Step): (Decimal | null)[] =>
  node.operands.map((at) => {
    const value = nodes[at]?.value ?? null;
    return value === null ? null : new Decimal(value);
  });

/** The mean of a gain over every order in which some things could change: Shapley's value. */
function overAllOrders(
  others: readonly number[],
  gain: (changed: readonly number[]) => Decimal | undefined,
): Decimal | undefined {
  const factorial = (count: number): number => (count < 2 ? 1 : count * factorial(count - 1));
  let total = ZERO;
  for (let subset = 0; subset < 2 ** others.length; subset += 1) {
    const changed = others.filter((_, bit) => subset & (1 << bit));
    const value = gain(changed);
    if (!value) return undefined;
    total = total.plus(value.times(factorial(changed.length) * factorial(others.length - changed.length)));
  }
  return total.dividedBy(factorial(others.length + 1));
}

/**
 * For one operation at two dates, a multiplier for each operand such that the operands' changes, so weighted, add up to
 * the result's. No operand comes before another. Undefined if there is no such split.
 */
export function multipliers(before: Step, after: Step): Decimal[] | undefined {
  const [from, to] = [valuesAt(before), valuesAt(after)];
  const changes = from.map((value, at) => (value && to[at] ? to[at].minus(value) : ZERO));
  const change = new Decimal(after.node.value ?? 0).minus(before.node.value ?? 0);
  const explains = (weights: readonly Decimal[]): boolean =>
    totalOf(weights.map((weight, at) => weight.times(changes[at] ?? 0)))
      .minus(change)
      .abs()
      .lte(change.abs().plus(1).times(TOLERANCE));

  const later = slopesOf(after.node, after.nodes);
  const mean = slopesOf(before.node, before.nodes).map((slope, at) => slope.plus(later[at] ?? 0).dividedBy(2));
  if (mean.some((slope, at) => !slope.isZero() && !(from[at] && to[at]))) return undefined;
  if (explains(mean)) return mean;

  const moving = changes.flatMap((moved, at) => (moved.isZero() ? [] : at));
  if (moving.length > MAX_MOVING) return undefined;
  const resultWith = (changed: readonly number[]): Decimal | undefined =>
    valueOf(
      before.node,
      from.map((value, at) => (changed.includes(at) ? (to[at] ?? null) : value)),
    );
  const weights = changes.flatMap((moved, at) => {
    if (moved.isZero()) return mean[at] ?? ZERO;
    const share = overAllOrders(
      moving.filter((other) => other !== at),
      (changed) => {
        const without = resultWith(changed);
        return without && resultWith([...changed, at])?.minus(without);
      },
    );
    return share?.dividedBy(moved) ?? [];
  });
  return weights.length === changes.length && explains(weights) ? weights : undefined;
}
