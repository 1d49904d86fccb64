import type { Portfolio } from '@ballast/book';
import { type Context, valueAt } from './page';
import { hasCloFactors } from './pages/bond-factors';
import type { EnteredPage } from './schema/naic.schema';

/** The inputs that each entered total takes the place of. */
const SUPERSEDED: Partial<Record<EnteredPage, readonly string[]>> = {
  bonds: ['bondHedges', 'entered.bondHedges', 'modco.bonds'],
  mortgages: ['modco.mortgages', 'unpaidMortgageTaxes'],
  preferredStock: ['modco.preferredStock'],
  commonStock: ['stockHedges', 'entered.stockHedges', 'modco.commonStock'],
  separateAccounts: ['separateAccounts', 'modco.separateAccounts'],
  realEstate: ['modco.realEstate', 'modco.baRealEstate'],
  otherLongTermAssets: ['modco.baBonds', 'modco.baPreferredStock', 'modco.baOther'],
  baMortgages: ['modco.baMortgages'],
  concentration: ['subsidiaryConcentration'],
  miscellaneousAssets: ['modco.miscellaneousAssets'],
  offBalanceSheet: ['offBalanceSheet', 'modco.offBalanceSheet'],
  interestRateRisk: ['entered.phase2InterestRateRisk'],
};

/** Warns of inputs that have less effect than their owner may think. */
export function warnOfUnusedInputs(context: Context, holdings: Portfolio): void {
  const { naic, collateral, rules, warn } = context;
  for (const [page, paths] of Object.entries(SUPERSEDED)) {
    const given =
      valueAt(context, `entered.${page}`) === undefined
        ? []
        : paths.filter((path) => valueAt(context, path) !== undefined);
    for (const path of given)
      warn({
        code: 'INPUT_NOT_USED',
        message: `naic.entered.${page} is taken to include this, so it is not counted again.`,
        column: `naic.${path}`,
      });
  }
  for (const [heldAs, key, effect] of [
    ['ceded', 'rbcCeded', 'keep their whole charge'],
    ['assumed', 'rbcAssumed', 'bear only a concentration charge'],
  ] as const) {
    if (
      holdings.where({ heldAs: [heldAs] }).hasValue &&
      !Object.values(naic.modco ?? {}).some((amounts) => amounts[key])
    ) {
      warn({
        code: 'CROSS_CHECK',
        message: `Some holdings are ${heldAs}, but naic.modco has no ${key}, so they ${effect}.`,
      });
    }
  }
  if (hasCloFactors(rules) && collateral.where({ assetClass: ['clo'] }).hasValue) {
    warn({ code: 'CROSS_CHECK', message: 'LR018: CLOs held as collateral keep the factors of ordinary bonds.' });
  }
}
