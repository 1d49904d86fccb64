import { CapitalGraph, type Notice, type RuleSet, toDocument } from '@ballast/core';
import { classifyHoldings, type Filing } from '@ballast/filing';
import { carriedForward, caveats } from './caveats';
import { runModels } from './models';
import { BUILT_IN_RULES } from './rule-book';

export interface Assessment {
  /** The id of the rule set. */
  readonly rules: string;
  readonly graph: CapitalGraph;
  readonly warnings: readonly Notice[];
}

/** Computes a filing's capital graph, by default under the rules in force on its date. */
export function assess(filing: Filing, rules: RuleSet = BUILT_IN_RULES.choose(filing.asOf)): Assessment {
  const { holdings, warnings } = classifyHoldings(filing.holdings ?? []);
  if (filing.note) warnings.unshift({ code: 'FILING_NOTE', message: filing.note });
  const graph = new CapitalGraph(toDocument(runModels(filing, holdings, rules, (notice) => warnings.push(notice))));
  return { rules: rules.id, graph, warnings: [...warnings, ...carriedForward(rules, filing.asOf), ...caveats(graph)] };
}
