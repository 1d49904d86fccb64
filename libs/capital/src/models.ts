import { convexityCharges } from '@ballast/convexity';
import {
  AT_OWN_RISK,
  firstFew,
  type Holding,
  type Notice,
  Portfolio,
  quoted,
  type RuleSet,
  section,
  type Section,
} from '@ballast/core';
import { DefaultFactors, deviationsFor } from '@ballast/credit';
import { type Filing, hasSpSections } from '@ballast/filing';
import { fpcModel } from '@ballast/fpc';
import { naicRbc } from '@ballast/naic-rbc';
import { curveOf, treasury5YearOf } from './market-inputs';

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
  const { asOf, convexity, fpc, fromHistory } = filing;
  const context = { asOf, rules, warn };
  const holdings = new Portfolio(
    classified,
    {},
    filing.holdings ? undefined : 'The filing has no holdings. Write "holdings: []" if there are none.',
  );
  const portfolio = holdings.where(AT_OWN_RISK);
  const deviations = deviationsFor(rules, filing.targetRating);
  const defaults = new DefaultFactors(rules, deviations, treasury5YearOf(filing), filing.credit?.defaultTable);

  const strays = fpc
    ? portfolio.distinct('segment').filter((segment) => !fpc.books.some(({ id }) => id === segment))
    : [];
  if (strays.length)
    warn({
      code: 'UNKNOWN_SEGMENT',
      message: `No FPC book has the id of these segments, so their holdings are in none: ${firstFew(strays.map(quoted))}.`,
    });

  return section('Capital', 'A company’s figures at one date', {
    naic: wantsNaic(filing, rules) ? naicRbc({ ...context, holdings, naic: filing.naic ?? {} }) : undefined,
    convexity:
      convexity &&
      convexityCharges({
        ...context,
        convexity,
        portfolio,
        curve: curveOf(filing),
        estimatedShifts: fromHistory?.shifts,
      }),
    fpc: fpc && fpcModel({ ...context, fpc, portfolio, deviations, defaults, estimates: fromHistory?.books }),
  });
}
