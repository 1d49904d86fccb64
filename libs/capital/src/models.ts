import { type Holding, type Notice, Portfolio, type RuleSet, section, type Section } from '@ballast/core';
import { type Filing, hasSpSections } from '@ballast/filing';
import { naicRbc } from '@ballast/naic-rbc';
import { crossCheck } from './cross-checks';
import { spModels } from './sp-models';

/** Holdings get their NAIC charges unasked, unless they are plainly there for another model. */
function wantsNaic(filing: Filing, rules: RuleSet): boolean {
  const { naic, holdings } = filing;
  if (naic ?? !hasSpSections(filing)) return Boolean(naic ?? holdings);
  return rules.has('naic.bond.6') && Boolean(holdings?.some(({ carryingValue }) => carryingValue !== undefined));
}

/** Runs each model that the filing has inputs for. */
export function runModels(
  filing: Filing,
  classified: readonly Holding[],
  rules: RuleSet,
  warn: (notice: Notice) => void,
): Section {
  const context = { asOf: filing.asOf, rules, warn };
  const holdings = new Portfolio(
    classified,
    {},
    filing.holdings ? undefined : 'The filing has no holdings. Write "holdings: []" if there are none.',
  );
  crossCheck(filing, holdings, warn);
  return section('Capital', 'A company’s figures at one date', {
    naic: wantsNaic(filing, rules) ? naicRbc({ ...context, holdings, naic: filing.naic ?? {} }) : undefined,
    ...(hasSpSections(filing) ? spModels(filing, holdings, context) : {}),
  });
}
