import {
  type CapitalGraph,
  Decimal,
  type DecimalText,
  type GraphNode,
  isBond,
  quoted,
  refuse,
  totalOf,
  type Unit,
} from '@ballast/core';
import { classifyHoldings } from '@ballast/filing';
import { bondMovements } from './bond-movements';
import { type Case, valuedFigure } from './case';
import { addingUpTo, exactDifference, isNegligible, merged, type Part } from './exact-parts';
import { type Change, changesBetween } from './graph-changes';
import { HoldingShares } from './holding-shares';
import { BONDS, familyOf, type Group, groupOf, titled } from './input-groups';

export interface AttributionDetail {
  readonly id: string;
  readonly label: string;
  readonly amount: DecimalText;
  readonly securities?: number;
  readonly carryingValue?: DecimalText;
}

export interface Attribution {
  readonly key: string;
  readonly label: string;
  readonly unit: Unit;
  readonly before: DecimalText;
  readonly after: DecimalText;
  readonly change: DecimalText;
  readonly parts: readonly (AttributionDetail & { readonly details: readonly AttributionDetail[] })[];
  readonly notes: readonly string[];
}

interface Item extends Part {
  readonly label: string;
  readonly group: Group;
  readonly securities?: number;
  readonly carryingValue?: Decimal;
}

type Graphs = readonly [CapitalGraph, CapitalGraph];

/** The one group that all the amounts under a step belong to, or else the step's page. */
function groupWithin({ before, after, within }: Change, graphs: Graphs): Group {
  const leaves = [before, after].flatMap((node, side) => (node ? (graphs[side]?.leavesBehind(node) ?? []) : []));
  const stated = leaves.filter((leaf) => groupOf(leaf) && (leaf.value !== '0' || leaf === before || leaf === after));
  const amounts = stated.filter(({ unit }) => unit === 'dollars');
  const groups = new Map(
    (amounts.length ? amounts : stated).flatMap((leaf) => groupOf(leaf) ?? []).map((group) => [group.id, group]),
  );
  const [only, ...others] = groups.values();
  if (only && !others.length) return only;
  const page = within.replace(/#.*/, '').split('.').slice(0, 2).join('.');
  const name =
    graphs[1].document.sections[page] ?? graphs[1].figure(page)?.label ?? graphs[0].document.sections[page] ?? page;
  return { id: page, label: `${name}, where the calculation itself differs` };
}

const isTotal = (node: GraphNode | undefined): boolean =>
  !node || (node.selection !== undefined && node.selection.measure !== 'issuers');

/** What the filings' differences add, averaged over the rule sets under which both have the figure. */
function inputItems(key: string, paths: readonly Graphs[], from: Case, to: Case): Item[] {
  const [earlier, later] = [from, to].map(
    ({ filing }) => new HoldingShares(classifyHoldings(filing.holdings ?? []).holdings),
  ) as [HoldingShares, HoldingShares];
  const items = paths.flatMap((graphs) =>
    changesBetween(...graphs, key).flatMap((change): Item[] => {
      const { before, after } = change;
      const weight = change.weight.dividedBy(paths.length);
      if (isTotal(before) && isTotal(after)) {
        if (before?.selection) earlier.add(before.selection, weight);
        if (after?.selection) later.add(after.selection, weight);
        return [];
      }
      const amount = weight.times(new Decimal(after?.value ?? 0).minus(before?.value ?? 0));
      const label = (after ?? before)?.label ?? graphs[1].figure(change.within)?.label ?? change.within;
      return amount.isZero() ? [] : [{ id: label, label, amount, group: groupWithin(change, graphs) }];
    }),
  );
  const otherHoldings = (shares: HoldingShares, sign: number): Item[] =>
    shares.holdings
      .filter(({ assetClass }) => !isBond(assetClass))
      .map((holding) => ({
        id: holding.assetClass,
        label: titled(holding.assetClass),
        amount: shares.of(holding).times(sign),
        group: familyOf(holding.assetClass),
      }));
  const movements = bondMovements(earlier, later, !key.startsWith('naic.')).map((movement) => ({
    ...movement,
    group: BONDS,
  }));
  return [...items, ...otherHoldings(earlier, -1), ...otherHoldings(later, 1), ...movements];
}

/** Why a figure moved. Rules and inputs are each changed first in turn, and the two results averaged. */
export function attribute(key: string, from: Case, to: Case): Attribution {
  const [start, end] = [from.assessment.graph, to.assessment.graph];
  const { value: before } = valuedFigure(start, key, `The filing as of ${from.filing.asOf}, under ${from.rules.id},`);
  const {
    value: after,
    label,
    unit,
  } = valuedFigure(end, key, `The filing as of ${to.filing.asOf}, under ${to.rules.id},`);
  if (unit === 'grade')
    refuse('INVALID_VALUE', `${quoted(key)} is a grade, which has no parts. Ask for the ratio behind it.`);

  const valueIn = (graph: CapitalGraph): DecimalText | null => graph.figure(key)?.value ?? null;
  const candidates: Graphs[] =
    from.rules.id === to.rules.id
      ? [[start, end]]
      : [
          [start, to.reassess(to.filing, from.rules).graph],
          [from.reassess(from.filing, to.rules).graph, end],
        ];
  const paths = candidates.filter((graphs) => graphs.every((graph) => valueIn(graph) !== null));
  if (!paths.length)
    refuse(
      'NO_VALUE',
      `Neither filing has a value for ${quoted(key)} under the other’s rules. Restate both under one rule set.`,
    );

  const change = exactDifference(after, before);
  const byInputs = totalOf(
    paths.map(([one, other]) => new Decimal(valueIn(other) ?? 0).minus(valueIn(one) ?? 0)),
  ).dividedBy(paths.length);
  const items = inputItems(key, paths, from, to);
  const rules = {
    id: 'rules',
    label: `Rules: ${from.rules.id} to ${to.rules.id}`,
    amount: new Decimal(change).minus(byInputs),
  };
  const detailsOf = (id: string): Item[] =>
    merged(items.filter(({ group }) => group.id === id)).filter(({ amount }) => !isNegligible(amount));
  const groups = merged(items.map(({ group, amount }) => ({ ...group, amount }))).filter(
    ({ id }) => detailsOf(id).length,
  );

  const parts = addingUpTo(change, from.rules.id === to.rules.id ? groups : [rules, ...groups]).map((part) => ({
    ...part,
    details:
      part.id === rules.id
        ? []
        : addingUpTo(part.amount, detailsOf(part.id)).map(({ group, carryingValue, ...detail }) => ({
            ...detail,
            carryingValue: carryingValue?.toFixed(),
          })),
  }));
  const notes = [
    ...(paths.length < candidates.length
      ? [
          `Only under ${paths[0]?.[0] === start ? from.rules.id : to.rules.id} do both filings have the figure, so the inputs’ parts are measured under that.`,
        ]
      : []),
    ...([start, end].some((graph) => graph.figure(key)?.isReported)
      ? ['The figure rests on results that the company reported, so what lies behind them is not seen.']
      : []),
  ];
  return { key, label, unit, before, after, change, parts, notes };
}
