import { constant, difference, type Figure, line, NONE, product, square, squareRoot, sum } from '@ballast/core';
import type { CorrelatedPair, NaicRules } from '../rules/factor-keys';

export type Component = 'c0' | 'c1o' | 'c1cs' | 'c2' | 'c3a' | 'c3b' | 'c3c' | 'c4a' | 'c4b';

type Amounts = (component: Component) => Figure;

/** The proposed matrix, which also brings C-4a under the root. */
function byCorrelations(rules: NaicRules, amountOf: Amounts, basis: string): Figure {
  const cross = (pair: CorrelatedPair, one: Figure, other: Figure): Figure =>
    product(constant(2), rules.factor(`naic.correlation.${pair}`), one, other);
  const risk = (label: string, pair: CorrelatedPair, one: Figure, other: Figure): Figure =>
    line(
      `${label}, ${basis}`,
      'LR031 as proposed',
      squareRoot(sum(square(one), square(other), cross(pair, one, other))),
    );
  const credit = risk('Credit risk', 'withinCredit', amountOf('c1o'), amountOf('c3b'));
  const equity = risk('Equity risk', 'withinEquity', amountOf('c1cs'), amountOf('c3c'));
  const rates = amountOf('c3a');
  const variance = sum(
    ...[credit, equity, rates, amountOf('c2'), amountOf('c4a'), amountOf('c4b')].map(square),
    cross('creditEquity', credit, equity),
    cross('creditRates', credit, rates),
    cross('equityRates', equity, rates),
  );
  return sum(amountOf('c0'), squareRoot(variance));
}

/** The risks combined. `basis` says whether they are before or after tax. */
export function covarianceOf(rules: NaicRules, amountOf: Amounts, basis: string): Figure {
  if (rules.has('naic.correlation.creditEquity')) return byCorrelations(rules, amountOf, basis);
  const independent = [
    sum(amountOf('c1o'), amountOf('c3a')),
    sum(amountOf('c1cs'), amountOf('c3c')),
    amountOf('c2'),
    amountOf('c3b'),
    amountOf('c4b'),
  ];
  return sum(amountOf('c0'), amountOf('c4a'), squareRoot(sum(...independent.map(square))));
}

/** What C-4a adds to `combined`, and so can offset of operational risk. Under the root that is less than C-4a itself. */
export function businessRiskIn(rules: NaicRules, amountOf: Amounts, combined: Figure): Figure {
  if (!rules.has('naic.correlation.creditEquity')) return amountOf('c4a');
  const without = byCorrelations(rules, (name) => (name === 'c4a' ? NONE : amountOf(name)), 'without C-4a');
  return line('What C-4a adds after covariance', 'LR031 as proposed', difference(combined, without), {
    note: 'an assumption, so that more business risk never lowers the total',
  });
}
