import { Decimal, totalOf, ZERO } from '../decimal';

export type LeafKind = 'input' | 'estimate' | 'holdings' | 'parameter' | 'constant' | 'missing';
export type OperationKind = keyof typeof OPERATIONS;

type Values = readonly (Decimal | null)[];

interface Operation {
  /** The result, or a phrase that says why there is none. */
  evaluate(value: (index: number) => Decimal, count: number): Decimal | string;
  /** The operation written out over its operands' names. */
  write(operands: readonly string[]): string;
  /** How tightly the written form binds, for infix operations. */
  readonly precedence?: number;
  /** The operands that the result needs. All of them by default. */
  needs?(values: Values): number[];
  /** Of the needed operands, those whose value matters to the result as it stands. */
  relies?(values: Values): number[] | undefined;
}

function all(value: (index: number) => Decimal, count: number, from = 0): Decimal[] {
  const values = [];
  for (let index = from; index < count; index += 1) values.push(value(index));
  return values;
}

/** The part of the amount in each band. Operands: amount, then each band's factor and width, then the last factor. */
function bandParts(value: (index: number) => Decimal, count: number): { part: Decimal; factorAt: number }[] {
  const parts = [];
  let rest = Decimal.max(value(0), 0);
  for (let factorAt = 1; factorAt < count; factorAt += 2) {
    const part = factorAt + 1 < count ? Decimal.min(rest, value(factorAt + 1)) : rest;
    parts.push({ part, factorAt });
    rest = rest.minus(part);
  }
  return parts;
}

function zeroOperand(values: Values): number[] | undefined {
  const index = values.findIndex((value) => value?.isZero());
  return index < 0 ? undefined : [index];
}

/** The closed set of operations. Whatever is derived from a graph has to know only these. */
const OPERATIONS = {
  sum: {
    evaluate: (value, count) => totalOf(all(value, count)),
    write: (operands) => operands.join(' + ') || '0',
    precedence: 1,
  },
  difference: {
    evaluate: (value, count) => value(0).minus(totalOf(all(value, count, 1))),
    write: (operands) => operands.join(' − '),
    precedence: 1,
  },
  product: {
    evaluate: (value, count) => all(value, count).reduce((result, factor) => result.times(factor)),
    write: (operands) => operands.join(' × '),
    precedence: 2,
    relies: zeroOperand,
  },
  quotient: {
    evaluate: (value) => (value(1).isZero() ? 'its divisor is zero' : value(0).dividedBy(value(1))),
    write: (operands) => operands.join(' ÷ '),
    precedence: 2,
  },
  min: {
    evaluate: (value, count) => Decimal.min(...all(value, count)),
    write: (operands) => `min(${operands.join(', ')})`,
  },
  max: {
    evaluate: (value, count) => Decimal.max(...all(value, count)),
    write: (operands) => `max(${operands.join(', ')})`,
  },
  squareRoot: {
    evaluate: (value) => (value(0).lessThan(0) ? 'it is the root of a negative amount' : value(0).squareRoot()),
    write: (operands) => `√(${operands.join('')})`,
  },
  banded: {
    evaluate: (value, count) =>
      totalOf(bandParts(value, count).map(({ part, factorAt }) => part.times(value(factorAt)))),
    write: ([amount = '', ...bands]) => {
      const steps = bands.flatMap((factor, index) => {
        const width = bands[index + 1];
        if (index % 2) return [];
        return width === undefined ? `the rest × ${factor}` : `${index ? 'next' : 'first'} ${width} × ${factor}`;
      });
      return `banded(${amount}: ${steps.join('; ')})`;
    },
    relies: (values) => {
      const used = bandParts((index) => values[index] ?? ZERO, values.length).filter(({ part }) => !part.isZero());
      return [0, ...used.flatMap(({ factorAt }) => [factorAt, factorAt + 1]).filter((index) => index < values.length)];
    },
  },
  ifBelow: {
    evaluate: (value) => value(value(0).lessThan(value(1)) ? 2 : 3),
    write: ([left = '', right = '', then = '', otherwise = '']) => `if(${left} < ${right}, ${then}, ${otherwise})`,
    needs: ([left, right]) => (left && right ? [0, 1, left.lessThan(right) ? 2 : 3] : [0, 1]),
  },
  ranked: {
    evaluate: (value, count) =>
      all(value, count, 1).sort((a, b) => b.comparedTo(a))[value(0).toNumber() - 1] ?? 'there are too few to rank',
    write: ([rank = '', ...rest]) => `rank ${rank} from the largest of (${rest.join(', ')})`,
  },
} satisfies Record<string, Operation>;

export const isOperation = (kind: LeafKind | OperationKind): kind is OperationKind => kind in OPERATIONS;

export const operationOf = (kind: OperationKind): Operation => OPERATIONS[kind];

export function neededOperands(kind: OperationKind, values: Values): number[] {
  return operationOf(kind).needs?.(values) ?? values.map((_, index) => index);
}

/** A factor that multiplies zero is not relied on, so its mark does not pass to the result. */
export function reliedOperands(kind: OperationKind, values: Values): number[] {
  return operationOf(kind).relies?.(values) ?? neededOperands(kind, values);
}
