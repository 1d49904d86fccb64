import { amountHeld, type Holding } from '@ballast/book';
import {
  type CapitalGraph,
  Decimal,
  type DecimalText,
  type GraphNode,
  type InputGroup,
  inputPathOf,
  slopesOf,
  type Unit,
  ZERO,
} from '@ballast/core';
import { absolute } from '@ballast/tables';
import { type Assessed, valuedFigure } from './case';
import { HoldingShares } from './holding-shares';
import { groupOf } from './input-groups';
import { largestHoldingsFirst, type Listing } from './listing';

/** By how much the figure moves for one more unit of each leaf, in one pass back through the graph. */
export function leafSlopes(graph: CapitalGraph, figure: GraphNode): { leaf: GraphNode; slope: Decimal }[] {
  const { nodes } = graph.document;
  const top = nodes.indexOf(figure);
  const slopes = new Map([[top, new Decimal(1)]]);
  const leaves = [];
  for (let at = top; at >= 0; at -= 1) {
    const node = nodes[at];
    const slope = slopes.get(at);
    if (!node || !slope || slope.isZero()) continue;
    if (!node.operands.length) leaves.push({ leaf: node, slope });
    if (node.isOutOfSurplus) continue;
    slopesOf(node, nodes).forEach((inner, index) => {
      const operand = node.operands[index] ?? -1;
      slopes.set(operand, (slopes.get(operand) ?? ZERO).plus(slope.times(inner)));
    });
  }
  return leaves;
}

export interface InputMarginal {
  /** The input's path in the filing, or the factor's key. */
  readonly path: string;
  readonly label: string;
  readonly value: DecimalText;
  readonly unit: Unit;
  readonly group?: InputGroup;
  readonly marginal: DecimalText;
  /** The value times the marginal. */
  readonly contribution: DecimalText;
}

export interface HoldingMarginal {
  readonly holding: Holding;
  /** For one more dollar of the holding, with its other amounts in proportion. */
  readonly marginal: DecimalText | null;
  readonly contribution: DecimalText;
}

const largestFirst = <T extends { readonly contribution: Decimal }>(rows: T[]) =>
  rows
    .sort((a, b) => b.contribution.abs().comparedTo(a.contribution.abs()))
    .map((row) => ({ ...row, contribution: row.contribution.toFixed() }));

/** A filing has percentages where the graph has fractions. */
const scaleOf = ({ isStatedInPercent }: GraphNode): number => (isStatedInPercent ? 100 : 1);

/** Those that are zero are left out: at zero a floor or a root has no single slope. */
export function inputMarginals(
  graph: CapitalGraph,
  key: string,
  kind: 'inputs' | 'factors' = 'inputs',
): InputMarginal[] {
  const byPath = new Map<string, { leaf: GraphNode; slope: Decimal }>();
  for (const { leaf, slope } of leafSlopes(graph, valuedFigure(graph, key))) {
    const isInput = leaf.operation === 'input' || (leaf.operation === 'estimate' && leaf.pricedAs === undefined);
    const isWanted = kind === 'factors' ? leaf.operation === 'parameter' : isInput;
    const path = leaf.origin ? inputPathOf(leaf.origin) : leaf.key;
    if (isWanted && path && leaf.value !== '0' && !leaf.isDerived)
      byPath.set(path, { leaf, slope: slope.plus(byPath.get(path)?.slope ?? 0) });
  }
  return largestFirst(
    [...byPath].map(([path, { leaf, slope }]) => ({
      path,
      label: leaf.label ?? path,
      value: new Decimal(leaf.value ?? 0).times(scaleOf(leaf)).toFixed(),
      unit: leaf.isStatedInPercent ? 'factor' : leaf.unit,
      group: groupOf(leaf),
      marginal: slope.dividedBy(scaleOf(leaf)).toFixed(),
      contribution: slope.times(leaf.value ?? 0),
    })),
  );
}

/** What each holding adds to a figure: its amounts times their marginals. */
export function contributionsTo(assessed: Assessed, key: string): HoldingShares {
  const { graph } = assessed.assessment;
  const shares = new HoldingShares(assessed);
  for (const { leaf, slope } of leafSlopes(graph, valuedFigure(graph, key))) shares.add(leaf, slope);
  return shares;
}

export function holdingMarginals(assessed: Assessed, key: string): Listing<HoldingMarginal> {
  const shares = contributionsTo(assessed, key);
  const { book } = shares;
  const scaled = shares.scaled();
  return largestHoldingsFirst(
    new Int32Array(book.length).map((_, position) => position),
    (position) => absolute(scaled.at(position)),
    (position) => {
      const holding = book.holdingAt(position);
      const [contribution, size] = [shares.shareOf(holding), amountHeld(holding)];
      const marginal = size.isZero() ? null : contribution.dividedBy(size).toFixed();
      return { holding, contribution: contribution.toFixed(), marginal };
    },
  );
}
