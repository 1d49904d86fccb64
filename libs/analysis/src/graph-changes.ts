import { type CapitalGraph, Decimal, type GraphNode, ZERO } from '@ballast/core';
import { multipliers } from './multipliers';

/** A place where two graphs cannot be followed further together: a leaf, or a step that only one of them has. */
export interface Change {
  readonly before?: GraphNode;
  readonly after?: GraphNode;
  /** What a unit of its change adds to the figure's. */
  readonly weight: Decimal;
  /** The key of the nearest figure above it. */
  readonly within: string;
}

interface Pair extends Omit<Change, 'weight'> {
  weight: Decimal;
  readonly operands?: readonly (readonly [Pair, Decimal])[];
}

type Position = number | undefined;

const ONE = new Decimal(1);

/** Whether a result is the company's reported one at one date, and computed at the other. */
export const isReportedOnce = (before: GraphNode | undefined, after: GraphNode | undefined): boolean =>
  before !== undefined && after !== undefined && Boolean(before.isReported) !== Boolean(after.isReported);

/** What a term of a sum is of, so that it is found again wherever it stands in the other graph's list. */
function signature(at: number, nodes: readonly GraphNode[]): string {
  const node = nodes[at];
  return node?.label ?? (node?.operands[0] === undefined ? '' : signature(node.operands[0], nodes));
}

/** Splits the change in a figure over the leaves of two graphs, so that the weighted changes add up to it. */
export function changesBetween(earlier: CapitalGraph, later: CapitalGraph, key: string): Change[] {
  const [from, to] = [earlier.document.nodes, later.document.nodes];
  const known = new Map<string, Pair>();

  function termsOf(before: GraphNode | undefined, after: GraphNode | undefined): [Position, Position][] {
    const left = (after?.operands ?? []).map((at) => ({ at, name: signature(at, to) }));
    const matched = (before?.operands ?? []).map((at): [Position, Position] => {
      const name = signature(at, from);
      const index = left.findIndex((term) => term.name === name);
      return [at, index < 0 ? undefined : left.splice(index, 1)[0]?.at];
    });
    return [...matched, ...left.map(({ at }): [Position, Position] => [undefined, at])];
  }

  function operandsOf(before: GraphNode | undefined, after: GraphNode | undefined, within: string): Pair['operands'] {
    if (isReportedOnce(before, after) && [before, after].some((node) => node && node.operands.length < 2))
      return undefined;
    if ([before, after].every((node) => !node || node.operation === 'sum'))
      return termsOf(before, after).map(([one, other]) => [pairOf(one, other, within), ONE]);
    if (
      !before?.operands.length ||
      before.operation !== after?.operation ||
      before.operands.length !== after.operands.length
    )
      return undefined;
    return multipliers({ node: before, nodes: from }, { node: after, nodes: to })?.flatMap((weight, at) =>
      weight.isZero() ? [] : [[pairOf(before.operands[at], after.operands[at], within), weight] as const],
    );
  }

  function pairOf(one: Position, other: Position, above: string): Pair {
    const id = `${one} ${other}`;
    const [before, after] = [from[one ?? -1], to[other ?? -1]];
    const { key: own, page } = after ?? before ?? {};
    // Inputs and factors are on no page.
    const within = own !== undefined && page !== undefined ? own : above;
    const pair = known.get(id) ?? { before, after, within, weight: ZERO, operands: operandsOf(before, after, within) };
    known.set(id, pair);
    return pair;
  }

  const position = (graph: CapitalGraph): number => graph.document.nodes.findIndex((node) => node.key === key);
  pairOf(position(earlier), position(later), key).weight = ONE;
  // A pair is recorded after its operands, so going backwards completes each weight before it is passed on.
  const pairs = [...known.values()].reverse();
  for (const { weight, operands = [] } of pairs)
    for (const [operand, inner] of operands) operand.weight = operand.weight.plus(weight.times(inner));
  return pairs.filter(({ operands }) => !operands);
}
