import type { GraphNode, OperationKind } from '@ballast/core';

/** Where formulas find what they refer to, and put what is too long to write inline. */
interface Cells {
  /** The address of a node that has a cell. */
  addressOf(node: GraphNode): string | undefined;
  /** Gives formulas cells one below another, and returns the range. */
  spill(steps: readonly { readonly formula: string; readonly value: string | null }[]): string;
}

// Well within a spreadsheet's limits on a formula's length, arguments and nesting.
const MAX_INLINE_LENGTH = 160;
const MAX_ARGUMENTS = 24;

function banded([amount = '0', ...bands]: readonly string[]): string {
  const widths = bands.filter((_, at) => at % 2);
  return bands
    .filter((_, at) => at % 2 === 0)
    .map((factor, band) => {
      const beyond = `MAX(${[amount, ...widths.slice(0, band)].join('-')},0)`;
      return `${factor}*${widths[band] ? `MIN(${beyond},${widths[band]})` : beyond}`;
    })
    .join('+');
}

const WRITERS: Record<OperationKind, (operands: readonly string[], range: (from: number) => string) => string> = {
  sum: (operands, range) => (operands.length > MAX_ARGUMENTS ? `SUM(${range(0)})` : operands.join('+') || '0'),
  difference: (operands) => operands.join('-'),
  product: (operands) => operands.join('*'),
  quotient: (operands) => operands.join('/'),
  min: (operands, range) => `MIN(${operands.length > MAX_ARGUMENTS ? range(0) : operands.join(',')})`,
  max: (operands, range) => `MAX(${operands.length > MAX_ARGUMENTS ? range(0) : operands.join(',')})`,
  squareRoot: (operands) => `SQRT(${operands.join('')})`,
  banded,
  ifBelow: ([left = '', right = '', ...branches]) => `IF(${left}<${right},${branches.join(',')})`,
  ranked: ([rank = '1'], range) => `LARGE(${range(1)},${rank})`,
};

/** These are written as calls, and so need no parentheses as operands. */
const FUNCTIONS: ReadonlySet<GraphNode['operation']> = new Set(['min', 'max', 'ifBelow', 'ranked']);

/** Writes a graph's operations as spreadsheet formulas. */
export class Formulas {
  private readonly terms = new Map<GraphNode, string>();
  private readonly ranges = new Map<string, string>();

  constructor(
    private readonly nodes: readonly GraphNode[],
    private readonly cells: Cells,
  ) {}

  of(node: GraphNode): string {
    if (!(node.operation in WRITERS)) return node.value ?? 'NA()';
    const operands = node.operands.flatMap((at) => this.nodes[at] ?? []);
    const range = (from: number): string => {
      const id = node.operands.slice(from).join();
      const known =
        this.ranges.get(id) ??
        this.cells.spill(
          operands.slice(from).map((operand) => ({ formula: this.term(operand), value: operand.value })),
        );
      this.ranges.set(id, known);
      return known;
    };
    return WRITERS[node.operation as OperationKind](
      operands.map((operand) => this.term(operand)),
      range,
    );
  }

  /** A node as an operand. One without a value is an error, since a spreadsheet would skip text. */
  term(node: GraphNode): string {
    const known = node.value === null ? 'NA()' : (this.cells.addressOf(node) ?? this.terms.get(node));
    if (known) return known;
    const formula = this.of(node);
    const isInfix = node.operands.length > 1 && !FUNCTIONS.has(node.operation);
    let term = formula;
    if (formula.length > MAX_INLINE_LENGTH) term = this.cells.spill([{ formula, value: node.value }]);
    else if (isInfix || formula.startsWith('-')) term = `(${formula})`;
    this.terms.set(node, term);
    return term;
  }
}
