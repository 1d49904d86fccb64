// A step that two graphs do not share, such as the charge on an issuer that is concentrated at only one date.
import { type Criteria, selectionOf } from '@ballast/book';
import type { Filing } from '@ballast/capital';
import {
  type CapitalGraph,
  Decimal,
  type GraphNode,
  groupBy,
  inputPathOf,
  totalOf,
  valueAt,
  ZERO,
} from '@ballast/core';
import type { Cause } from './cause';
import type { Change } from './graph-changes';
import type { HoldingShares } from './holding-shares';
import { groupOf, isOfHoldings, titled } from './input-groups';
import { leafSlopes } from './marginal';
import { identityOf } from './movements';

/** One end of a change. */
export class End {
  private inputs?: ReadonlyMap<string | undefined, GraphNode>;
  private positions?: ReadonlyMap<string, readonly { position: number }[]>;

  constructor(
    readonly graph: CapitalGraph,
    private readonly filing: Filing,
    readonly shares: HoldingShares,
  ) {}

  /** An input's value here, whether or not the graph uses it. Undefined if the filing lacks it. */
  valueOf({ origin }: GraphNode): Decimal | undefined {
    if (!origin) return undefined;
    this.inputs ??= new Map(this.graph.document.nodes.map((node) => [node.origin, node]));
    const value = this.inputs.get(origin)?.value ?? valueAt(this.filing, inputPathOf(origin).split('.'));
    return typeof value === 'string' && !Number.isNaN(Number(value)) ? new Decimal(value) : undefined;
  }

  /** What a leaf of the other end's holdings comes to here. */
  totalOf(leaf: GraphNode, other: End): Decimal {
    const selection = selectionOf(leaf);
    if (!selection || selection.times || selection.measure === 'issuers') return ZERO;
    const { measure, anyOf } = selection;
    return totalOf(
      anyOf.map((criteria) => this.shares.portfolio.where(this.own(criteria, other)).tally(measure).total),
    );
  }

  private own(criteria: Criteria, other: End): Criteria {
    if (!criteria.position) return criteria;
    const positions = (this.positions ??= groupBy(this.shares.book.holdings, identityOf));
    const lots = criteria.position.flatMap(
      (at) => positions.get(identityOf(other.shares.book.holdingAt(at ?? 0))) ?? [],
    );
    return { ...criteria, position: [...new Set(lots.map(({ position }) => position))] };
  }
}

interface Term {
  readonly leaf: GraphNode;
  readonly slope: Decimal;
}

const levelOf = (terms: readonly Term[]): Decimal =>
  totalOf(terms.map(({ leaf, slope }) => slope.times(leaf.value ?? 0)));

function causeOf(leaf: GraphNode, amount: Decimal): Cause[] {
  const [group, name] = [groupOf(leaf), leaf.origin?.split('.').at(-1) ?? 'estimates'];
  return group ? [{ id: name, label: titled(name), group, amount }] : [];
}

function sideOf(node: GraphNode, end: End, other: End, sign: number) {
  const terms = leafSlopes(end.graph, node).filter(({ leaf }) => leaf.unit === 'dollars' && groupOf(leaf));
  const held = terms.filter(({ leaf }) => isOfHoldings(leaf));
  const inputs = terms
    .filter(({ leaf }) => !isOfHoldings(leaf))
    .map(({ leaf, slope }) => {
      const elsewhere = other.valueOf(leaf);
      const amount = new Decimal(leaf.value ?? 0)
        .minus(elsewhere ?? 0)
        .times(slope)
        .times(sign);
      return { leaf, amount, isShared: Boolean(elsewhere && !elsewhere.isZero()) };
    });
  return { end, other, sign, value: new Decimal(node.value ?? 0), held, level: levelOf(held), inputs };
}

type Side = ReturnType<typeof sideOf>;

/** The share of the way between the ends over which a step that only one has was in force. */
function shareInForce(
  { held, other, end, sign, value, level }: Side,
  byInputs: Decimal,
): { share: Decimal; moved: boolean } {
  const elsewhere = totalOf(held.map(({ leaf, slope }) => slope.times(other.totalOf(leaf, end))));
  const byHoldings = level.minus(elsewhere).times(sign);
  const along = byHoldings.plus(byInputs);
  return { share: along.isZero() ? ZERO : value.times(sign).dividedBy(along).clamp(0, 1), moved: !byHoldings.isZero() };
}

/**
 * Gives the step's change to the holdings and inputs under it, and returns what neither explains. An input that both
 * filings have is credited with its change, never with its level.
 */
export function splitUnmatched(
  { before, after, weight }: Change,
  [from, to]: readonly [End, End],
): { causes: Cause[]; rest: Decimal } {
  const sides = [before && sideOf(before, from, to, -1), after && sideOf(after, to, from, 1)].filter((side) => !!side);
  const change = totalOf(sides.map(({ value, sign }) => value.times(sign)));
  const isShared = sides.some(({ inputs }) => inputs.some((input) => input.isShared));
  // An input under both sides has the mean of its two slopes.
  const inputs = sides.flatMap((side) =>
    side.inputs.map(({ leaf, amount, isShared: isInBoth }) => {
      const count = sides.filter((one) => one.inputs.some((input) => input.leaf.origin === leaf.origin)).length;
      return { leaf, amount: isInBoth ? amount.dividedBy(count) : amount };
    }),
  );
  const byInputs = totalOf(inputs.map(({ amount }) => amount));
  const [first, second] = sides;
  const { share, moved } =
    isShared && first && !second ? shareInForce(first, byInputs) : { share: new Decimal(1), moved: true };

  let rest = change.minus(byInputs.times(share));
  const holders = moved ? sides.filter(({ level }) => !level.isZero()) : [];
  const unexplained = rest.minus(totalOf(holders.map(({ value, sign }) => value.times(sign))));
  for (const { level, sign, held, end, value } of holders) {
    // Beside a shared input, the holdings' levels would add up to more than the step, so they are scaled to it.
    const taken = isShared ? value.plus(unexplained.times(sign).dividedBy(holders.length)) : level;
    for (const { leaf, slope } of held) end.shares.add(leaf, weight.times(slope).times(taken.dividedBy(level)));
    rest = rest.minus(taken.times(sign));
  }
  // Holdings that cancel out still have their own shares.
  for (const { level, held, end } of isShared ? [] : sides)
    if (level.isZero()) for (const { leaf, slope } of held) end.shares.add(leaf, weight.times(slope));
  return {
    causes: inputs.flatMap(({ leaf, amount }) => causeOf(leaf, amount.times(share).times(weight))),
    rest: rest.times(weight),
  };
}
