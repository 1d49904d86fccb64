import { Book, selectionOf } from '@ballast/book';
import { type Filing, modelNamed } from '@ballast/capital';
import { type CapitalGraph, Decimal, type GraphNode, type InputGroup, totalOf } from '@ballast/core';
import type { Part } from './exact-parts';
import { type Change, changesBetween, isReportedOnce } from './graph-changes';
import { HoldingShares } from './holding-shares';
import { groupOf, titled } from './input-groups';
import { leafSlopes } from './marginal';
import { movements } from './movements';

export interface Cause extends Part {
  readonly label: string;
  readonly group: InputGroup;
  readonly securities?: number;
  readonly carryingValue?: Decimal;
}

export type Graphs = readonly [CapitalGraph, CapitalGraph];

/** A leaf that is one number, and not a total of holdings that can be followed one by one. */
const isSingleValue = ({ operands, selection }: GraphNode): boolean =>
  !operands.length && (!selection || selection.measure === 'issuers');

/** A change as a whole, where it cannot be taken apart. */
function whole({ before, after, within }: Change, graphs: Graphs, amount: Decimal): Cause {
  const named = (key: string) => graphs[1].figure(key) ?? graphs[0].figure(key);
  const figure = named(named(within)?.owner ?? within);
  const label = (after ?? before)?.label ?? figure?.label ?? within;
  if (isReportedOnce(before, after))
    return {
      id: within,
      label: 'Reported at one date, and computed at the other',
      amount,
      group: { id: within, label },
    };

  const leaves = [before, after].flatMap((node, side) => (node ? (graphs[side]?.leavesBehind(node) ?? []) : []));
  const groups = new Map(
    leaves
      .flatMap((leaf) => (leaf.value === '0' && leaves.length > 2 ? [] : (groupOf(leaf) ?? [])))
      .map((group) => [group.id, group]),
  );
  const [only, ...others] = groups.values();
  // A model's own results are on no page, so each stands for itself.
  const isOnPage = graphs.some(
    (graph) => figure?.page !== undefined && (graph.modelOf(figure) ?? figure.page) !== figure.page,
  );
  const page = (isOnPage ? figure?.page : figure?.key) ?? within;
  const name = graphs[1].document.sections[page] ?? graphs[0].document.sections[page] ?? figure?.label ?? page;
  return {
    id: label,
    label,
    amount,
    group: only && !others.length ? only : { id: page, label: `${name}, where the calculation itself differs` },
  };
}

/** An amount that has no counterpart in the other graph goes to the holdings and inputs under it, as an allocation would. */
function allocated(
  node: GraphNode,
  graph: CapitalGraph,
  weight: Decimal,
  shares: HoldingShares,
  sign: number,
): { causes: Cause[]; rest: Decimal } {
  const leaves = leafSlopes(graph, node).filter(({ leaf }) => leaf.unit === 'dollars' && groupOf(leaf));
  const causes = leaves.flatMap(({ leaf, slope }): Cause[] => {
    const selection = selectionOf(leaf);
    if (selection) {
      shares.add(selection, weight.times(slope));
      return [];
    }
    const group = groupOf(leaf);
    const name = leaf.origin?.split('.').at(-1) ?? 'estimates';
    const amount = weight
      .times(slope)
      .times(leaf.value ?? 0)
      .times(sign);
    return group ? [{ id: name, label: titled(name), group, amount }] : [];
  });
  const explained = totalOf(leaves.map(({ leaf, slope }) => slope.times(leaf.value ?? 0)));
  return { causes, rest: new Decimal(node.value ?? 0).minus(explained).times(weight).times(sign) };
}

/** What two filings' differences add to a figure, averaged over some pairs of their graphs. */
export function causesOf(key: string, paths: readonly Graphs[], from: Filing, to: Filing): Cause[] {
  const sharesOf = ({ holdings }: Filing): HoldingShares => new HoldingShares(Book.of(holdings ?? []));
  const shares = [sharesOf(from), sharesOf(to)] as const;
  const causes = paths.flatMap((graphs) =>
    changesBetween(...graphs, key).flatMap((change): Cause[] => {
      const { before, after } = change;
      const weight = change.weight.dividedBy(paths.length);
      const areAlike =
        before && after && isSingleValue(before) && isSingleValue(after) && groupOf(before)?.id === groupOf(after)?.id;
      if (areAlike || isReportedOnce(before, after) || (after ?? before)?.unit !== 'dollars')
        return [whole(change, graphs, weight.times(new Decimal(after?.value ?? 0).minus(before?.value ?? 0)))];
      const sides = [
        before && allocated(before, graphs[0], weight, shares[0], -1),
        after && allocated(after, graphs[1], weight, shares[1], 1),
      ].flatMap((side) => side ?? []);
      const rest = totalOf(sides.map((side) => side.rest));
      return [...sides.flatMap((side) => side.causes), ...(rest.isZero() ? [] : [whole(change, graphs, rest)])];
    }),
  );
  const graph = paths[0]?.[1];
  const figure = graph?.figure(key);
  const byRating = modelNamed(figure && graph?.modelOf(figure))?.creditScale !== 'designation';
  return [...causes.filter(({ amount }) => !amount.isZero()), ...movements(...shares, byRating)];
}
