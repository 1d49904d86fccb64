import { Decimal, type DecimalText } from '../decimal';
import { evaluate } from './evaluate';
import type { FigureFacts } from './figure';
import { CapitalGraph } from './graph';
import type { GraphNode } from './graph-document';
import { isOperation } from './operations';

export type Supplied = Pick<FigureFacts, 'note' | 'isReported' | 'mark' | 'missing' | 'pricedAs'> &
  Partial<Pick<FigureFacts, 'operation'>> & { readonly value: DecimalText | null };

/** The graph with values given to leaves, by origin, and all that depends on them worked out again. */
export function supply({ document }: CapitalGraph, leaves: ReadonlyMap<string, Supplied>): CapitalGraph {
  const nodes: GraphNode[] = [];
  const reworked = (node: GraphNode): GraphNode => {
    const { missing, mark, isReported, ...facts } = node;
    const supplied = leaves.get(node.origin ?? '');
    if (supplied) return { ...facts, operation: 'input', ...supplied };
    if (!isOperation(node.operation) || node.operands.every((at) => nodes[at] === document.nodes[at])) return node;
    const operands = node.operands.flatMap((at) => nodes[at] ?? []);
    const outcome = evaluate(
      node.operation,
      operands.map((operand) => ({ ...operand, value: operand.value === null ? null : new Decimal(operand.value) })),
    );
    return { ...facts, ...outcome, value: outcome.value?.toFixed() ?? null };
  };
  for (const node of document.nodes) nodes.push(reworked(node));
  return new CapitalGraph({ ...document, nodes });
}
