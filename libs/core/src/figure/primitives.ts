import { Decimal, type DecimalText, ZERO } from '../decimal';
import { evaluate } from './evaluate';
import type { Figure, FigureFacts, Unit } from './figure';
import type { OperationKind } from './operations';

// With a spread, V8 gives each figure a shape of its own, and every later read of one is slow. Hence Object.assign.

export function leaf(facts: FigureFacts, value: Decimal | DecimalText): Figure {
  return Object.assign({}, facts, { value: new Decimal(value), operands: [] });
}

/** A number of the formula itself, such as the zero of a floor. Factors belong in rule sets. */
export const constant = (value: DecimalText | number, unit: Unit = 'factor'): Figure =>
  leaf({ operation: 'constant', unit }, String(value));

export const NONE = constant(0, 'dollars');

/** A figure without a value. All that depends on it has none either, and gives the same reason. */
export function missing(label: string, reason: string, unit: Unit = 'dollars'): Figure {
  return { operation: 'missing', label, unit, value: null, missing: [reason], operands: [] };
}

/** An amount that the filing gives at `path`. Within a section that it does contain, an omitted line means zero. */
export function input(label: string, path: string, value: DecimalText | undefined, unit: Unit = 'dollars'): Figure {
  const note = value === undefined ? `${path} is not in the filing, so it is zero` : undefined;
  return leaf({ operation: 'input', label, unit, origin: `filing.${path}`, note }, value ?? ZERO);
}

/** An origin without its first step, which says what kind it is: an input's path in the filing, or a factor's key. */
export const inputPathOf = (origin: string): string => origin.slice(origin.indexOf('.') + 1);

/** A percentage that the filing gives, as a fraction. */
export const percentInput = (label: string, path: string, percent: DecimalText): Figure => ({
  ...input(label, path, new Decimal(percent).dividedBy(100).toFixed(), 'ratio'),
  isStatedInPercent: true,
});

/** Marks an input that was worked out from a date or a curve in the filing. */
export const derived = (figure: Figure): Figure => ({ ...figure, isDerived: true });

/** The result of numerical work outside the graph, such as a statistic of rate history. */
export const estimate = (label: string, method: string, value: DecimalText, unit: Unit): Figure =>
  leaf({ operation: 'estimate', label, unit, note: `Ballast’s own estimate: ${method}`, mark: 'assumption' }, value);

function apply(operation: OperationKind, unit: Unit, operands: readonly Figure[]): Figure {
  return Object.assign({ operation, unit, operands }, evaluate(operation, operands));
}

const unitOf = (operands: readonly Figure[]): Unit =>
  (operands.find((operand) => operand.operation !== 'constant') ?? operands[0])?.unit ?? 'dollars';

export const sum = (...terms: readonly Figure[]): Figure => apply('sum', unitOf(terms), terms);

export const difference = (from: Figure, ...less: readonly Figure[]): Figure =>
  apply('difference', unitOf([from, ...less]), [from, ...less]);

export function product(first: Figure, ...rest: readonly Figure[]): Figure {
  const factors = [first, ...rest];
  const amounts = factors.filter(({ unit }) => unit === 'dollars').length;
  const unit = amounts > 1 ? 'dollarsSquared' : amounts ? 'dollars' : 'factor';
  return apply('product', unit, factors);
}

export function quotient(dividend: Figure, divisor: Figure): Figure {
  const unit = dividend.unit === (divisor.unit === 'dollars' ? 'dollarsSquared' : 'dollars') ? 'dollars' : 'factor';
  return apply('quotient', unit, [dividend, divisor]);
}

export const min = (...of: readonly [Figure, ...Figure[]]): Figure => apply('min', unitOf(of), of);

export const max = (...of: readonly [Figure, ...Figure[]]): Figure => apply('max', unitOf(of), of);

export const atLeastZero = (amount: Figure): Figure => max(amount, NONE);

export const negative = (of: Figure): Figure => difference(constant(0, of.unit), of);

export const absolute = (of: Figure): Figure => max(of, negative(of));

export const mean = (of: readonly Figure[]): Figure => ({
  ...quotient(sum(...of), constant(of.length)),
  unit: unitOf(of),
});

export const squareRoot = (of: Figure): Figure =>
  apply('squareRoot', of.unit === 'dollarsSquared' ? 'dollars' : of.unit, [of]);

export const square = (of: Figure): Figure => product(of, of);

/** Each band's factor on its part of the amount, like a tax scale. */
export function banded(amount: Figure, bands: readonly { factor: Figure; width: Figure }[], beyond: Figure): Figure {
  return apply('banded', amount.unit, [amount, ...bands.flatMap(({ factor, width }) => [factor, width]), beyond]);
}

/** `then` when `left` is strictly below `right`. The branch not taken may lack a value. */
export const ifBelow = (left: Figure, right: Figure, then: Figure, otherwise: Figure): Figure =>
  apply('ifBelow', unitOf([then, otherwise]), [left, right, then, otherwise]);

/** The figure of the given rank, 1 being the largest. */
export const ranked = (rank: number, of: readonly Figure[]): Figure =>
  apply('ranked', unitOf(of), [constant(rank, 'count'), ...of]);

/** Names a result. A figure that has a name already is carried over, as a form carries a line from another page. */
export function line(
  label: string,
  source: string,
  figure: Figure,
  facts: Partial<Pick<FigureFacts, 'unit' | 'note' | 'scale' | 'isEntered' | 'isReported'>> = {},
): Figure {
  const isTaken = figure.source !== undefined || (figure.operation === 'missing' && figure.origin !== undefined);
  const carried =
    isTaken || figure.operation === 'constant' ? Object.assign(sum(figure), { scale: figure.scale }) : figure;
  return Object.assign({}, carried, { label, source }, facts);
}

/** One of a few named outcomes that the inputs' presence decides, such as the method applied, with the reason. */
export const finding = <T extends string>(
  label: string,
  source: string,
  scale: readonly T[],
  outcome: T,
  reason: string,
): Figure => line(label, source, constant(scale.indexOf(outcome)), { unit: 'grade', scale, note: reason });

/**
 * Stands where inputs would have given the graph another shape. It is never reached in an assessment, but in a workbook
 * whose inputs were changed it gives no value rather than a wrong one.
 */
export const outOfRange = (what: string, unit?: Unit): Figure =>
  missing('Out of range', `${what} Assess the filing again.`, unit);
