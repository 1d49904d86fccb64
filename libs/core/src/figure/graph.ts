import { Decimal } from '../decimal';
import type { GraphDocument, GraphNode } from './graph-document';
import { isOperation, operationOf, reliedOperands } from './operations';

/** A node that has a name, and so can be asked for. */
export type NamedNode = GraphNode & { readonly key: string; readonly label: string };

const isNamed = (node: GraphNode): node is NamedNode => node.key !== undefined;

/** The name of a grade's step, such as "Company action level". */
export const gradeOf = (node: Pick<GraphNode, 'scale' | 'value'>): string | undefined =>
  node.value === null ? undefined : node.scale?.[Number(node.value)];

/** A line's name among the members of its section. */
export const memberNameOf = ({ key, section }: NamedNode): string | undefined =>
  section === undefined ? undefined : key.slice(`${section}.`.length);

/** A company's figures at one date. */
export class CapitalGraph {
  private readonly byKey = new Map<string, NamedNode>();

  /** The models' own lines, in the order of the forms. */
  readonly lines: readonly NamedNode[];

  constructor(readonly document: GraphDocument) {
    for (const node of document.nodes) if (isNamed(node)) this.byKey.set(node.key, node);
    this.lines = document.lines.map((key) => this.byKey.get(key)).filter((line) => line !== undefined);
  }

  figure(key: string): NamedNode | undefined {
    return this.byKey.get(key);
  }

  /** The key of the model that a line or a working belongs to. Inputs and factors belong to none. */
  modelOf({ page }: GraphNode): string | undefined {
    return page === undefined ? undefined : this.document.pages[page]?.model;
  }

  /** The named figures in this one's formula. */
  inputs(node: GraphNode): NamedNode[] {
    return [...new Set(this.operands(node).flatMap((operand) => (isNamed(operand) ? operand : this.inputs(operand))))];
  }

  /** The operation as it was applied, over the names that `name` gives to its inputs. */
  formula(node: GraphNode, name: (input: NamedNode) => string = ({ label }) => `[${label}]`): string | undefined {
    if (node.selection) return node.selection.description;
    if (!isOperation(node.operation)) return node.operation === 'constant' ? (node.value ?? undefined) : undefined;
    const operation = operationOf(node.operation);
    const written = this.operands(node).map((operand, index) => {
      if (isNamed(operand)) return name(operand);
      const text = this.formula(operand, name) ?? '';
      const inner = isOperation(operand.operation) ? operationOf(operand.operation).precedence : undefined;
      const outer = operation.precedence;
      const needsBrackets =
        inner && outer && operand.operands.length > 1 && (inner < outer || (inner === outer && index > 0));
      return needsBrackets ? `(${text})` : text;
    });
    return operation.write(written);
  }

  /** The factors that matter to the values of these figures. */
  factorsBehind(...figures: readonly GraphNode[]): NamedNode[] {
    const relied = (node: GraphNode): GraphNode[] => {
      if (node.value === null || !isOperation(node.operation)) return [];
      const operands = this.operands(node);
      const values = operands.map(({ value }) => (value === null ? null : new Decimal(value)));
      return reliedOperands(node.operation, values)
        .map((index) => operands[index])
        .filter((operand) => operand !== undefined);
    };
    return reach(figures, relied)
      .filter(isNamed)
      .filter(({ operation }) => operation === 'parameter');
  }

  leavesBehind(figure: GraphNode): GraphNode[] {
    return reach([figure], (node) => this.operands(node)).filter(({ operands }) => !operands.length);
  }

  private operands(node: GraphNode): GraphNode[] {
    return node.operands.map((position) => this.document.nodes[position]).filter((operand) => operand !== undefined);
  }
}

function reach(from: readonly GraphNode[], next: (node: GraphNode) => GraphNode[]): GraphNode[] {
  const seen = new Set(from);
  // Iterating a set also visits what is added meanwhile.
  for (const node of seen) for (const operand of next(node)) seen.add(operand);
  return [...seen];
}
