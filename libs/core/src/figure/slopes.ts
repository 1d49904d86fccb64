import { Decimal, ZERO } from '../decimal';
import type { GraphNode } from './graph-document';
import { isOperation, neededOperands, operationOf, type OperationKind } from './operations';

const ONE = new Decimal(1);

type Slopes = (values: readonly Decimal[], result: Decimal) => Decimal[];

/** The result follows the first operand, from `from` on, that has its value. */
const chosen =
  (from: number): Slopes =>
  (values, result) => {
    const winner = values.findIndex((value, at) => at >= from && value.eq(result));
    return values.map((_, at) => (at === winner ? ONE : ZERO));
  };

function bandSlopes([amount = ZERO, ...bands]: readonly Decimal[]): Decimal[] {
  let rest = Decimal.max(amount, 0);
  const parts = bands.flatMap((factor, at) => {
    if (at % 2) return [];
    const width = bands[at + 1];
    const isFull = width?.lte(rest) ?? false;
    const part = isFull && width ? width : rest;
    rest = rest.minus(part);
    return { factor, part, isFull, hasWidth: width !== undefined };
  });
  const next = parts.find(({ isFull }) => !isFull);
  const marginal = next?.factor ?? ZERO;
  const isFilled = (at: number): boolean => !next || at < parts.indexOf(next);
  return [
    amount.lt(0) ? ZERO : marginal,
    ...parts.flatMap(({ factor, part, hasWidth }, at) =>
      hasWidth ? [part, isFilled(at) ? factor.minus(marginal) : ZERO] : [part],
    ),
  ];
}

const SLOPES: Record<OperationKind, Slopes> = {
  sum: (values) => values.map(() => ONE),
  difference: (values) => values.map((_, at) => (at ? ONE.negated() : ONE)),
  product: (values) =>
    values.map((_, at) => values.reduce((result, value, other) => (other === at ? result : result.times(value)), ONE)),
  quotient: ([, divisor = ONE], result) => [ONE.dividedBy(divisor), result.negated().dividedBy(divisor)],
  min: chosen(0),
  max: chosen(0),
  squareRoot: (_, result) => [result.isZero() ? ZERO : ONE.dividedBy(result.times(2))],
  banded: bandSlopes,
  ifBelow: ([left = ZERO, right = ZERO]) => (left.lt(right) ? [ZERO, ZERO, ONE, ZERO] : [ZERO, ZERO, ZERO, ONE]),
  ranked: chosen(1),
};

/** By how much a node moves for one more unit of each operand. */
export function slopesOf({ operation, operands, value }: GraphNode, nodes: readonly GraphNode[]): Decimal[] {
  if (!isOperation(operation) || value === null) return [];
  return SLOPES[operation](
    operands.map((at) => new Decimal(nodes[at]?.value ?? 0)),
    new Decimal(value),
  );
}

/** What a node's operation gives on other values, if anything. */
export function valueOf({ operation }: GraphNode, values: readonly (Decimal | null)[]): Decimal | undefined {
  if (!isOperation(operation) || neededOperands(operation, values).some((at) => !values[at])) return undefined;
  const result = operationOf(operation).evaluate((at) => values[at] ?? ZERO, values.length);
  return typeof result === 'string' ? undefined : result;
}
