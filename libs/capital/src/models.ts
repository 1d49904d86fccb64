import { type Holding, type Members, type Notice, Portfolio, type RuleSet, section, type Section } from '@ballast/core';
import type { Filing } from '@ballast/filing';
import { naicRbc } from '@ballast/naic-rbc';

/** Runs each model that the filing has inputs for. */
export function runModels(
  filing: Filing,
  holdings: readonly Holding[],
  rules: RuleSet,
  warn: (notice: Notice) => void,
): Section {
  const absence = filing.holdings ? undefined : 'The filing has no holdings. Write "holdings: []" if there are none.';
  const shared = { asOf: filing.asOf, holdings: new Portfolio(holdings, {}, absence), rules, warn };
  const results: Members = {
    naic: (filing.holdings ?? filing.naic) && naicRbc({ ...shared, naic: filing.naic ?? {} }),
  };
  return section('Capital', 'A company’s figures at one date', results);
}
