import type { Context } from './context';
import { isGiven } from './inputs';
import { warnOfModco } from './modco/warnings';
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
  interestRateRisk: ['entered.phase1InterestRateRisk', 'entered.phase2InterestRateRisk'],
  phase1InterestRateRisk: ['interestRateRisk.scenarios', 'interestRateRisk.afterTestingPercent'],
  premiumStabilizationCredit: ['insuranceRisk.premiumStabilizationReserves'],
};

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

function warnOfLiabilityInputs({ naic, warn }: Context): void {
  const { offBalanceSheet, businessRisk } = naic;
  if (offBalanceSheet?.deferredTaxAssets11a && offBalanceSheet.insurerFilesTaxReturn === undefined)
    warn({
      code: 'INPUT_NOT_USED',
      message: 'This takes the lower factor only if insurerFilesTaxReturn is true, and that is not given.',
      column: filingPath('offBalanceSheet.deferredTaxAssets11a'),
    });
  if (businessRisk?.premiumBasis === 'net')
    warn({
      code: 'CROSS_CHECK',
      message:
        'LR029 is taken to be on direct premiums (Schedule T line 59), which is unconfirmed. Net ones understate C-4a for a company that cedes, and overstate it for one that assumes.',
      column: filingPath('businessRisk.premiumBasis'),
    });
}

/** Warns about inputs that have less effect than the user may expect. */
export function warnOfUnusedInputs(context: Context): void {
  const { collateral, rules, warn } = context;
  warnOfSuperseded(context);
  warnOfModco(context);
  warnOfLiabilityInputs(context);
  if (hasCloFactors(rules) && collateral.where({ assetClass: ['clo'] }).hasValue) {
    warn({ code: 'CROSS_CHECK', message: 'LR018: CLOs held as collateral keep the factors of ordinary bonds.' });
  }
}
