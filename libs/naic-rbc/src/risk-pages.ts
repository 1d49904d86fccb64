import type { Portfolio } from '@ballast/book';
import type { Context } from './context';
import { retained } from './modco/basis';
import { bondsPage } from './pages/lr002-bonds';
import { mortgagesPage } from './pages/lr004-mortgages';
import { commonStockPage, preferredStockPage } from './pages/lr005-stock';
import { separateAccountsPage } from './pages/lr006-separate-accounts';
import { realEstatePage } from './pages/lr007-real-estate';
import { otherLongTermAssetsPage } from './pages/lr008-other-long-term-assets';
import { baMortgagesPage } from './pages/lr009-ba-mortgages';
import { concentrationPage } from './pages/lr010-concentration';
import { stockConcentrationPage } from './pages/lr011-stock-concentration';
import { miscellaneousAssetsPage } from './pages/lr012-miscellaneous-assets';
import { replicationsPage } from './pages/lr013-replications';
import { bondHedgesPage } from './pages/lr014-bond-hedges';
import { stockHedgesPage } from './pages/lr015-stock-hedges';
import { reinsurancePage } from './pages/lr016-reinsurance';
import { offBalanceSheetPage } from './pages/lr017-off-balance-sheet';
import { collateralPage } from './pages/lr018-collateral';
import { healthPages } from './pages/lr019-health';
import { lifeInsurancePage } from './pages/lr025-life-insurance';
import { longevityPage } from './pages/lr025a-longevity';
import { interestRateRiskPage } from './pages/lr027-interest-rate-risk';
import { businessRiskPage } from './pages/lr029-business-risk';
import { affiliatesPage } from './pages/lr042-affiliates';
import { stockFactors } from './pages/stock-factors';

/** The pages that come before the tax effect, with the intermediate results that later pages need. */
export function riskPages(context: Context, holdings: Portfolio) {
  const stockFactorOf = stockFactors(context);
  const keptStock = retained(context, 'commonStock');
  const keptFactorOf =
    keptStock === context.portfolio ? stockFactorOf : stockFactors({ ...context, warn: () => undefined }, keptStock);
  const bondHedges = bondHedgesPage(context);
  const stockHedges = stockHedgesPage(context, keptFactorOf);
  const affiliates = affiliatesPage(context, holdings);
  const lifeInsurance = lifeInsurancePage(context);
  const withModco = {
    bonds: bondsPage(context, bondHedges.hedging),
    mortgages: mortgagesPage(context),
    preferredStock: preferredStockPage(context),
    commonStock: commonStockPage(context, stockFactorOf, stockHedges.total),
    separateAccounts: separateAccountsPage(context),
    realEstate: realEstatePage(context),
    otherLongTermAssets: otherLongTermAssetsPage(context),
    baMortgages: baMortgagesPage(context),
    miscellaneousAssets: miscellaneousAssetsPage(context),
    offBalanceSheet: offBalanceSheetPage(context),
  };
  const pages = {
    bonds: withModco.bonds.page,
    mortgages: withModco.mortgages.page,
    preferredStock: withModco.preferredStock.page,
    commonStock: withModco.commonStock.page,
    separateAccounts: withModco.separateAccounts.page,
    realEstate: withModco.realEstate.page,
    otherLongTermAssets: withModco.otherLongTermAssets.page,
    baMortgages: withModco.baMortgages.page,
    concentration: concentrationPage(context),
    stockConcentration: stockConcentrationPage(context, keptFactorOf),
    miscellaneousAssets: withModco.miscellaneousAssets.page,
    replications: replicationsPage(context),
    bondHedges: bondHedges.page,
    stockHedges,
    reinsurance: reinsurancePage(context),
    offBalanceSheet: withModco.offBalanceSheet.page,
    collateral: collateralPage(context),
    affiliates: affiliates.page,
    health: healthPages(context, lifeInsurance),
    lifeInsurance,
    longevity: longevityPage(context),
    interestRateRisk: interestRateRiskPage(context),
    businessRisk: businessRiskPage(context),
  };
  return { pages, withModco, affiliates };
}

export type Risks = ReturnType<typeof riskPages>;
