import { ZERO } from '../decimal';
import { type Figure, MARKS } from './figure';
import { neededOperands, operationOf, type OperationKind, reliedOperands } from './operations';

export type Outcome = Pick<Figure, 'value' | 'missing' | 'mark' | 'isReported'>;

/** An operation's value, and what it inherits from its operands. */
export function evaluate(operation: OperationKind, operands: readonly (Outcome & Pick<Figure, 'label'>)[]): Outcome {
  const values = operands.map((operand) => operand.value);
  if (values.includes(null)) {
    const lacking = neededOperands(operation, values).flatMap((index) => operands[index]?.missing ?? []);
    if (lacking.length) return { value: null, missing: [...new Set(lacking)] };
  }

  const value = operationOf(operation).evaluate((index) => values[index] ?? ZERO, values.length);
  if (typeof value === 'string') {
    const names = operands.map((operand) => operand.label ?? 'an amount');
    return { value: null, missing: [`${operationOf(operation).write(names)}: ${value}.`] };
  }
  const relied = reliedOperands(operation, values).map((index) => operands[index]);
  return {
    value,
    mark: MARKS.findLast((mark) => relied.some((operand) => operand?.mark === mark)),
    isReported: relied.some((operand) => operand?.isReported) || undefined,
  };
}
