// Limits on figures, and their tangents, from the graph's own slopes.
import { catalog, type Filing, withLoss } from '@ballast/capital';
import { Decimal, type GraphNode, inputPathOf, quoted, refuse, slopesOf } from '@ballast/core';
import type { Plan, Scenario } from '@ballast/filing';
import { type Assessed, type Case, valuedFigure } from '../../case';
import { leafSlopes } from '../../marginal';
import { holdingSlopes } from '../holding-slopes';
import { placed } from '../selections';
import { stressed } from '../stress/stress';
import { numberAt } from '../stress/stressed-filing';
import { type Choice, signOf } from './choices';
import type { Bound } from './holding-limits';

export interface FigureLimit extends Bound {
  readonly key: string;
  readonly under?: Scenario;
}

export function figureLimitsOf({ keep = [] }: Plan): FigureLimit[] {
  return keep.flatMap(({ key, under, scenario, place, ...bounds }) => {
    try {
      const { label, unit } = catalog().entry(key);
      if (unit === 'grade') refuse('INVALID_VALUE', `${quoted(key)} is a grade. Limit the ratio behind it.`);
      if (unit === 'ratio' && Number(bounds.atLeast) >= 100)
        refuse('INVALID_VALUE', 'A ratio is a fraction: 550% is 5.5.');
      return (['atLeast', 'atMost'] as const).flatMap((side) => {
        const bound = bounds[side];
        return bound
          ? {
              key,
              under,
              place,
              side,
              bound: new Decimal(bound),
              label: scenario ? `${label}, after ${scenario}` : label,
            }
          : [];
      });
    } catch (error) {
      throw placed(error, place);
    }
  });
}

/** A filing, as it is or after a scenario. */
export interface Outcome extends Assessed {
  /** What the scenario takes out of capital for each dollar of a holding. */
  readonly capitalLossAt: (position: number) => number;
}

/** The filing as each limit sees it. Those with one scenario share its assessment. */
export async function outcomesOf(base: Case, filing: Filing, limits: readonly FigureLimit[]): Promise<Outcome[]> {
  const known = new Map<Scenario | undefined, Outcome>();
  const { rules } = base;
  for (const { under } of limits) {
    if (known.has(under)) continue;
    const outcome = under
      ? await stressed(base, under, { isShared: true }, filing)
      : { filing, assessment: await base.reassess(filing, rules), capitalLossAt: () => 0 };
    known.set(under, { ...outcome, rules });
  }
  return limits.map(({ under }) => known.get(under) as Outcome);
}

export function figureIn({ assessment: { graph } }: Assessed, { key, place }: FigureLimit) {
  try {
    const figure = valuedFigure(graph, key, 'With the plan’s trades, the filing');
    return figure.isReported
      ? refuse('NO_VALUE', `The filing has only the ${key} that the company reported, which no trade moves.`)
      : figure;
  } catch (error) {
    throw placed(error, place);
  }
}

/**
 * A figure as a quotient. A ratio is not convex in the holdings, but its numerator less a multiple of its denominator is,
 * and only a convex limit's tangents cut off nothing that it allows.
 */
export function partsOf(nodes: readonly GraphNode[], figure: GraphNode): [GraphNode, GraphNode?] {
  const operands = figure.operands.map((at) => nodes[at] as GraphNode);
  const [dividend, divisor] = operands;
  if (figure.operation === 'quotient' && dividend && Number(divisor?.value) > 0) return [dividend, divisor];
  const isCarried = figure.operation === 'ifBelow' || (figure.operation === 'sum' && operands.length === 1);
  const source = isCarried ? operands[slopesOf(figure, nodes).findIndex((slope) => slope.eq(1))] : undefined;
  return source ? partsOf(nodes, source) : [figure];
}

/** What a node moves by for each dollar that comes out of capital. */
function slopeInLoss({ filing, assessment }: Outcome, node: GraphNode): number {
  const lower = withLoss(filing, new Decimal(1));
  return leafSlopes(assessment.graph, node).reduce((sum, { leaf, slope }) => {
    const path = leaf.operation === 'input' && leaf.origin && inputPathOf(leaf.origin);
    const change = path && numberAt(lower, path)?.minus(numberAt(filing, path) ?? 0);
    return change ? sum + slope.times(change).toNumber() : sum;
  }, 0);
}

/** A node's slope in each choice. The filing has every candidate in it, in order, after its own holdings. */
export function slopesIn(
  outcome: Outcome,
  node: GraphNode,
  choices: readonly Choice[],
  afterTax: number,
): Float64Array {
  const [slopeAt, inLoss] = [holdingSlopes(outcome, node), slopeInLoss(outcome, node)];
  return Float64Array.from(choices, (choice) => {
    const { position } = choice.holding;
    return (
      signOf(choice) * (slopeAt(position) + inLoss * outcome.capitalLossAt(position)) +
      inLoss * choice.loss.toNumber() * afterTax
    );
  });
}
