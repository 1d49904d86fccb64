import type { Filing } from '@ballast/capital';
import { type Decimal, type DecimalText, type GraphNode, totalOf } from '@ballast/core';
import type { Case } from '../../case';
import type { Choice } from './choices';
import { figureIn, type FigureLimit, type Outcome, outcomesOf, partsOf, slopesIn } from './figure-limits';
import type { HoldingLimit } from './holding-limits';
import { afterTrading, type Amounts, numbersOf, withEveryChoice } from './trades';

/** A figure as a numerator and a denominator, which is 1 unless it is a ratio. */
export type Quotient = readonly [number, number];

/** One limit's figure near some trades: its two parts, and their slopes in each choice. */
export interface Tangent {
  readonly at: Float64Array;
  readonly value: Quotient;
  readonly slopes: readonly [Float64Array, Float64Array?];
}

/** Some trades, confirmed by a full what-if. */
export interface Confirmed {
  readonly amounts: Amounts;
  readonly filing: Filing;
  /** For each limit on a figure. */
  readonly outcomes: readonly Outcome[];
  readonly values: readonly DecimalText[];
  readonly quotients: readonly Quotient[];
}

const quotientOf = ([top, bottom]: [GraphNode, GraphNode?]): Quotient => [
  Number(top.value),
  Number(bottom?.value ?? 1),
];

/** What a plan may trade and must keep, with the means to find what any trades would do. */
export class Problem {
  constructor(
    readonly base: Case,
    private readonly start: Filing,
    readonly choices: readonly Choice[],
    readonly figures: readonly FigureLimit[],
    readonly holdings: readonly HoldingLimit[],
    /** The share of a loss that reaches capital. */
    private readonly afterTax: Decimal,
  ) {}

  async tangentsAt(amounts: Amounts): Promise<Tangent[]> {
    const near = withEveryChoice(amounts, this.choices);
    const at = numbersOf(near);
    const { outcomes, parts } = await this.assessed(near);
    return outcomes.map((outcome, index) => {
      const [top, bottom] = parts[index] as [GraphNode, GraphNode?];
      const slopesOf = (node: GraphNode): Float64Array =>
        slopesIn(outcome, node, this.choices, this.afterTax.toNumber());
      return { at, value: quotientOf([top, bottom]), slopes: [slopesOf(top), bottom && slopesOf(bottom)] };
    });
  }

  async confirm(amounts: Amounts): Promise<Confirmed> {
    const { filing, outcomes, figures, parts } = await this.assessed(amounts);
    return { amounts, filing, outcomes, values: figures.map(({ value }) => value), quotients: parts.map(quotientOf) };
  }

  private async assessed(amounts: Amounts) {
    const filing = await afterTrading(this.start, amounts, this.choices, this.afterTax);
    const outcomes = await outcomesOf(this.base, filing, this.figures);
    const figures = this.figures.map((limit, at) => figureIn(outcomes[at] as Outcome, limit));
    const parts = figures.map((figure, at) =>
      partsOf((outcomes[at] as Outcome).assessment.graph.document.nodes, figure),
    );
    return { filing, outcomes, figures, parts };
  }
}

export const valueOfLimit = ({ before, terms }: HoldingLimit, amounts: Amounts): Decimal =>
  totalOf([before, ...Array.from(terms).flatMap(([at, sign]) => (amounts[at]?.gt(0) ? amounts[at].times(sign) : []))]);
