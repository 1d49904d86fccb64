import {
  CapitalGraph,
  type ModelContext,
  type Notice,
  type RuleSet,
  type Supplied,
  supply,
  toDocument,
} from '@ballast/core';
import { type PricedTotals, PRICING_METHOD } from '@ballast/rates';
import { carriedForward, caveats } from './caveats';
import { withCitations } from './citations';
import type { Filing } from './filing';
import { BUILT_IN_RULES } from './rule-book';
import { runModels } from './run-models';

export interface Assessment {
  /** The id of the rule set. */
  readonly rules: string;
  readonly graph: CapitalGraph;
  readonly warnings: readonly Notice[];
}

/** Models take what pricing filled in as they would the company's own. The graph must say that it is an estimate. */
function asEstimates(graph: CapitalGraph, paths: readonly string[]): CapitalGraph {
  const isPriced = (origin: string): boolean => paths.some((path) => `${origin}.`.startsWith(`filing.${path}.`));
  const leaves = graph.document.nodes.flatMap(({ origin, value }): [string, Supplied][] =>
    origin && value && isPriced(origin)
      ? [
          [
            origin,
            {
              value,
              operation: 'estimate',
              pricedAs: origin,
              mark: 'assumption',
              note: `Ballast’s own estimate: ${PRICING_METHOD}`,
            },
          ],
        ]
      : [],
  );
  return leaves.length ? supply(graph, new Map(leaves)) : graph;
}

/** The totals behind the priced figures of a filing's graph. A stored graph does not keep them. */
export const pricedTotalsOf = (filing: Filing, rules: RuleSet): PricedTotals | undefined =>
  runModels(filing, { asOf: filing.asOf, rules, warn: () => undefined }).totals;

/** Computes a filing's capital graph, by default under the rules in force on its date. */
export function assess(
  filing: Filing,
  rules: RuleSet = BUILT_IN_RULES.choose(filing.asOf),
  onProgress?: ModelContext['onProgress'],
): Assessment {
  const warnings = filing.holdings?.warnings ?? [];
  if (filing.note) warnings.unshift({ code: 'FILING_NOTE', message: filing.note });
  const { results, pricedPaths } = runModels(filing, {
    asOf: filing.asOf,
    rules,
    warn: (notice) => warnings.push(notice),
    onProgress,
  });
  const graph = withCitations(asEstimates(new CapitalGraph(toDocument(results)), pricedPaths), filing);
  return { rules: rules.id, graph, warnings: [...warnings, ...carriedForward(rules, filing.asOf), ...caveats(graph)] };
}
