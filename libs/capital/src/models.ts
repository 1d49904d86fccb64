import {
  AT_OWN_RISK,
  type Holding,
  type ModelContext,
  Portfolio,
  type RuleSet,
  section,
  type Section,
} from '@ballast/core';
import { type Filing, hasOtherModels, hasSpSections } from '@ballast/filing';
import { naicRbc } from '@ballast/naic-rbc';
import { pricingSection } from '@ballast/rates';
import { chargedHeldAs } from '@ballast/sp-life';
import { crossCheck } from './cross-checks';
import { feedModels } from './pricing/feed-models';
import { priceFiling } from './pricing/plan';
import { spModels } from './sp-models';

const [CAPITAL, TITLE] = ['Capital', 'A company’s figures at one date'];

/** Holdings get their NAIC charges unasked, unless they are plainly there for another model. */
function wantsNaic(filing: Filing, rules: RuleSet): boolean {
  const { naic, holdings } = filing;
  if (naic ?? !hasOtherModels(filing)) return Boolean(naic ?? holdings);
  return rules.has('naic.bond.6') && Boolean(holdings?.some(({ carryingValue }) => carryingValue !== undefined));
}

/** Runs each model that the filing has inputs for. `pricedPaths` are those of the inputs that pricing filled in. */
export function runModels(
  filing: Filing,
  classified: readonly Holding[],
  context: ModelContext,
): { results: Section; pricedPaths: readonly string[] } {
  const { rules, warn } = context;
  const holdings = new Portfolio(
    classified,
    {},
    filing.holdings ? undefined : 'The filing has no holdings. Write "holdings: []" if there are none.',
  );
  crossCheck(filing, holdings, warn);
  const naic = wantsNaic(filing, rules) ? naicRbc({ ...context, holdings, naic: filing.naic ?? {} }) : undefined;
  if (!hasOtherModels(filing)) return { results: section(CAPITAL, TITLE, { naic }), pricedPaths: [] };

  const atRisk = holdings.where(filing.spLife ? { heldAs: chargedHeldAs(filing.spLife) } : AT_OWN_RISK);
  const priced = priceFiling(filing, atRisk, context);
  const fed = priced && feedModels(filing, priced, context);
  const results = section(CAPITAL, TITLE, {
    naic,
    pricing: priced && pricingSection(priced, filing.pricing ?? {}, atRisk, fed?.checks ?? [], warn),
    ...(hasSpSections(filing) ? spModels(fed?.filing ?? filing, atRisk, context, fed) : {}),
  });
  return { results, pricedPaths: fed?.paths ?? [] };
}
