import { modelNamed } from '@ballast/capital';
import { Decimal, type GraphNode, type InputGroup } from '@ballast/core';
import type { Assessed } from './case';
import type { Cause, Graphs } from './cause';
import { ChangedInputs } from './changed-inputs';
import { merged } from './exact-parts';
import { type Change, changesBetween, isReportedOnce } from './graph-changes';
import { HoldingShares } from './holding-shares';
import { groupOf, isOfHoldings, SEVERAL } from './input-groups';
import { movements } from './movements';
import { End, splitUnmatched } from './unmatched-steps';

const THRESHOLDS: InputGroup = {
  id: 'thresholds',
  label: 'Thresholds and rankings that several changes moved together',
};

/** A leaf that is one number, and not a total of holdings that can be followed one by one. */
const isSingleValue = (node: GraphNode): boolean => !node.operands.length && !isOfHoldings(node);

/** A change as a whole, where it cannot be taken apart. */
function whole({ before, after, within }: Change, graphs: Graphs, amount: Decimal): Cause & { isOfPage?: boolean } {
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
    isOfPage: !only || others.length > 0,
    group: only && !others.length ? only : { id: page, label: `${name}, where the calculation itself differs` },
  };
}

/** An input that did not change caused nothing, so what fell on it goes to what did change. */
function redirected({ isOfPage, ...cause }: Cause & { isOfPage?: boolean }, changed: ChangedInputs): Cause {
  const [only, ...others] = changed.groups;
  if (!only || changed.has(cause.group)) return cause;
  if (others.length && (isOfPage || (cause.group === SEVERAL && changed.families.length))) return cause;
  const several = changed.families.length === changed.groups.length ? SEVERAL : THRESHOLDS;
  const label = 'Its indirect effect on other charges';
  return {
    id: 'indirect',
    label,
    amount: cause.amount,
    group: others.length ? several : only,
    holdings: cause.holdings,
  };
}

/** What GICs and derivatives added. Where they are the same at both dates, the market moved them. */
function contractCauses(shares: readonly HoldingShares[], changed: ChangedInputs): Cause[] {
  const parts = shares.flatMap(({ priced }, side) =>
    priced.contracts.map(({ group, amount }) => ({ ...group, amount: side ? amount : amount.negated() })),
  );
  return merged(parts).map(({ amount, ...own }) => ({
    ...own,
    amount,
    group: changed.has(own) ? own : (changed.market ?? own),
  }));
}

/** A filing's graph under one of the two rule sets. */
export type Ends = readonly [Assessed, Assessed];

/** What two filings' differences add to a figure, averaged over some pairs of their graphs. */
export function causesOf(key: string, paths: readonly Ends[]): Cause[] {
  const [first] = paths;
  if (!first) return [];
  const changed = new ChangedInputs(first[0].filing, first[1].filing);
  const shares = [new HoldingShares(first[0]), new HoldingShares(first[1])] as const;
  const [exact, inferred]: [Cause[], Cause[]] = [[], []];
  for (const [from, to] of paths) {
    const graphs = [from.assessment.graph, to.assessment.graph] as const;
    const ends = [new End(graphs[0], from.filing, shares[0]), new End(graphs[1], to.filing, shares[1])] as const;
    for (const found of changesBetween(...graphs, key)) {
      const change = { ...found, weight: found.weight.dividedBy(paths.length) };
      const { before, after, weight } = change;
      const areAlike =
        before && after && isSingleValue(before) && isSingleValue(after) && groupOf(before)?.id === groupOf(after)?.id;
      const isKnown = (areAlike && groupOf(after)) || isReportedOnce(before, after);
      if (areAlike || isKnown || (after ?? before)?.unit !== 'dollars') {
        const amount = weight.times(new Decimal(after?.value ?? 0).minus(before?.value ?? 0));
        if (!amount.isZero()) (isKnown ? exact : inferred).push(whole(change, graphs, amount));
        continue;
      }
      const { causes, rest } = splitUnmatched(change, ends);
      exact.push(...causes);
      if (!rest.isZero()) inferred.push(whole(change, graphs, rest));
    }
  }
  const { graph } = first[1].assessment;
  const figure = graph.figure(key);
  const byRating = modelNamed(figure && graph.modelOf(figure))?.creditScale !== 'designation';
  const indirect = [
    ...inferred,
    ...contractCauses(shares, changed),
    ...movements(...shares, { byRating, market: changed.market }),
  ];
  return [...exact.filter(({ amount }) => !amount.isZero()), ...indirect.map((cause) => redirected(cause, changed))];
}
