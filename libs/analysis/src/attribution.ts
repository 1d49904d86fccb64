import { Decimal, type DecimalText, groupBy, quoted, refuse, suggestion, totalOf, type Unit } from '@ballast/core';
import { type Assessed, type Case, valuedFigure } from './case';
import type { Cause, MovedHolding } from './cause';
import { causesOf, type Ends } from './causes';
import { addingUpTo, exactDifference, isNegligible, merged, PLACES } from './exact-parts';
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

const RULES = 'rules';

/** Rules and inputs are each changed first in turn, and the two results averaged. */
async function pathsBetween(key: string, from: Case, to: Case): Promise<Ends[]> {
  if (from.rules.id === to.rules.id) return [[from, to]];
  const under = async ({ filing, reassess }: Case, { rules }: Case): Promise<Assessed> => ({
    filing,
    rules,
    assessment: await reassess(filing, rules),
  });
  const candidates: Ends[] = [
    [from, await under(to, from)],
    [await under(from, to), to],
  ];
  const paths = candidates.filter((ends) => ends.every(({ assessment }) => assessment.graph.figure(key)?.value));
  if (paths.length) return paths;
  return refuse(
    'NO_VALUE',
    `Neither filing has a value for ${quoted(key)} under the other’s rules. Restate both under one rule set.`,
  );
}

/** On a path that changes the inputs first, the rules change on the later filing. On the other, on the earlier one. */
function causesInRules(key: string, paths: readonly Ends[], from: Case, to: Case): Cause[] {
  if (from.rules.id === to.rules.id) return [];
  const group = { id: RULES, label: `Rules: ${from.rules.id} to ${to.rules.id}` };
  const averaged = <T extends { amount: Decimal }>(part: T): T => ({
    ...part,
    amount: part.amount.dividedBy(paths.length),
  });
  return paths
    .flatMap(([one, other]) => (one === from ? ruleCauses(key, other, to) : ruleCauses(key, from, one)))
    .map(({ holdings, ...cause }) => ({
      ...averaged(cause),
      group,
      holdings: holdings && (() => holdings().map(averaged)),
    }));
}

async function explained(key: string, from: Case, to: Case) {
  const valued = ({ assessment, filing, rules }: Case) =>
    valuedFigure(assessment.graph, key, `The filing as of ${filing.asOf}, under ${rules.id},`);
  const [start, end] = [valued(from), valued(to)];
  if (end.unit === 'grade')
    refuse('INVALID_VALUE', `${quoted(key)} is a grade, which has no parts. Ask for the ratio behind it.`);
  const paths = await pathsBetween(key, from, to);
  const causes = [...causesInRules(key, paths, from, to), ...causesOf(key, paths)];
  return { start, end, paths, byPart: groupBy(causes, ({ group }) => group.id) };
}

/** Why a figure moved. */
export async function attribute(key: string, from: Case, to: Case): Promise<Attribution> {
  const { start, end, paths, byPart } = await explained(key, from, to);
  const change = exactDifference(end.value, start.value);
  const groups = [...byPart].flatMap(([id, causes]) => {
    const details = merged(causes).filter(({ amount }) => !isNegligible(amount));
    const [label = id] = causes.map(({ group }) => group.label);
    return details.length || id === RULES
      ? { id, label, amount: totalOf(causes.map(({ amount }) => amount)), details }
      : [];
  });
  const parts = addingUpTo(change, groups).map(({ details, ...part }) => ({
    ...part,
    details: addingUpTo(part.amount, details).map(({ id, label, amount, securities, carryingValue }) => ({
      id,
      label,
      amount,
      securities,
      carryingValue: carryingValue?.toFixed(),
    })),
  }));
  const notes = [
    ...(from.rules.id !== to.rules.id && paths.length === 1
      ? [
          `Only under ${paths[0]?.[0].rules.id ?? ''} do both filings have the figure, so the inputs’ parts are measured under that.`,
        ]
      : []),
    ...(start.isReported || end.isReported
      ? ['The figure uses results that the company reported, so their causes cannot be shown.']
      : []),
  ];
  return { key, label: end.label, unit: end.unit, before: start.value, after: end.value, change, parts, notes };
}

export type AttributedHolding = Omit<MovedHolding, 'amount'> & { readonly amount: DecimalText };

/** A part of an attribution, or one of its details. */
export interface AttributionChoice {
  readonly part?: string;
  readonly detail?: string;
}

/** The securities in a part or a detail, by the size of what each added. */
export async function attributedHoldings(
  key: string,
  from: Case,
  to: Case,
  { part, detail }: AttributionChoice,
): Promise<AttributedHolding[]> {
  const { byPart } = await explained(key, from, to);
  const all = [...byPart.values()].flat();
  const chosen = part ? (byPart.get(part) ?? []) : all;
  // A name alone may be a part's or a detail's.
  const causes = detail ? chosen.filter(({ id, group }) => id === detail || (!part && group.id === detail)) : chosen;
  if (!causes.length) {
    const known = all.flatMap(({ id, group, holdings }) => (holdings ? [id, group.id] : []));
    const name = detail ?? part ?? '';
    refuse('INVALID_VALUE', `The change has no part ${quoted(name)}.${suggestion(name, known)}`);
  }
  return merged(causes.flatMap(({ holdings }) => holdings?.() ?? []))
    .sort((a, b) => b.amount.abs().comparedTo(a.amount.abs()) || (a.id < b.id ? -1 : 1))
    .map((row) => ({ ...row, amount: row.amount.toDecimalPlaces(PLACES).toFixed() }));
}
