import { type CapitalGraph, Decimal, type DecimalText, quoted, refuse, totalOf, type Unit } from '@ballast/core';
import { type Case, valuedFigure } from './case';
import { type Cause, causesOf, type Graphs } from './causes';
import { addingUpTo, exactDifference, isNegligible, merged } from './exact-parts';
import { ruleCauses } from './rule-causes';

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

/** Why a figure moved. Rules and inputs are each changed first in turn, and the two results averaged. */
export async function attribute(key: string, from: Case, to: Case): Promise<Attribution> {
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
          [start, (await to.reassess(to.filing, from.rules)).graph],
          [(await from.reassess(from.filing, to.rules)).graph, end],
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
  const items = causesOf(key, paths, from.filing, to.filing);
  const rules = {
    id: 'rules',
    label: `Rules: ${from.rules.id} to ${to.rules.id}`,
    amount: new Decimal(change).minus(byInputs),
  };
  const detailsOf = (id: string): Cause[] =>
    merged(items.filter(({ group }) => group.id === id)).filter(({ amount }) => !isNegligible(amount));
  const groups = merged(items.map(({ group, amount }) => ({ ...group, amount }))).filter(
    ({ id }) => detailsOf(id).length,
  );

  // On a path that changes the inputs first, the rules change on the later filing. On the other, on the earlier one.
  const ruleDetails = () =>
    merged(
      paths
        .flatMap(([one, other]) =>
          one === start ? ruleCauses(key, [other, end], to.filing) : ruleCauses(key, [start, one], from.filing),
        )
        .map((detail) => ({ ...detail, amount: detail.amount.dividedBy(paths.length) })),
    ).filter(({ amount }) => !isNegligible(amount));

  const parts = addingUpTo(change, from.rules.id === to.rules.id ? groups : [rules, ...groups]).map((part) => ({
    ...part,
    details:
      part.id === rules.id
        ? addingUpTo(part.amount, ruleDetails())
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
      ? ['The figure uses results that the company reported, so their causes cannot be shown.']
      : []),
  ];
  return { key, label, unit, before, after, change, parts, notes };
}
