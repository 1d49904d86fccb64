import type { Portfolio } from '@ballast/book';
import type { Context } from './context';
import { isGiven } from './inputs';
import { hasCloFactors } from './pages/bond-factors';
import type { EnteredPage } from './schema/naic.schema';
import { filingPath, type InputPath } from './schema/paths';

/** The inputs that each entered total replaces. */
const SUPERSEDED: Partial<Record<EnteredPage, readonly InputPath[]>> = {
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

const MODCO_SIDES = [
  { heldAs: 'ceded', key: 'rbcCeded', effect: 'keep their full charge' },
  { heldAs: 'assumed', key: 'rbcAssumed', effect: 'get only a concentration charge' },
] as const;

function warnOfSuperseded(context: Context): void {
  for (const page of Object.keys(SUPERSEDED) as EnteredPage[]) {
    const total = `entered.${page}` as const;
    if (!isGiven(context, total)) continue;
    for (const path of SUPERSEDED[page] ?? []) {
      if (!isGiven(context, path)) continue;
      context.warn({
        code: 'INPUT_NOT_USED',
        message: `${filingPath(total)} is assumed to include this, so it is not counted again.`,
        column: filingPath(path),
      });
    }
  }
}

function warnOfMissingModco({ naic, warn }: Context, holdings: Portfolio): void {
  for (const { heldAs, key, effect } of MODCO_SIDES) {
    const hasHoldings = holdings.where({ heldAs: [heldAs] }).hasValue;
    const hasAmount = Object.values(naic.modco ?? {}).some((amounts) => amounts[key] !== undefined);
    if (hasHoldings && !hasAmount) {
      warn({
        code: 'CROSS_CHECK',
        message: `Some holdings are ${heldAs}, but naic.modco has no ${key}, so they ${effect}.`,
      });
    }
  }
}

/** Warns about inputs that have less effect than the user may expect. */
export function warnOfUnusedInputs(context: Context, holdings: Portfolio): void {
  const { collateral, rules, warn } = context;
  warnOfSuperseded(context);
  warnOfMissingModco(context, holdings);
  if (hasCloFactors(rules) && collateral.where({ assetClass: ['clo'] }).hasValue) {
    warn({ code: 'CROSS_CHECK', message: 'LR018: CLOs held as collateral keep the factors of ordinary bonds.' });
  }
}
