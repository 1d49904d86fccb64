import type { Context } from './context';
import { cloAdjustments } from './pages/clo-adjustment';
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
export function riskPages(context: Context) {
  const clos = cloAdjustments(context);
  const stockFactorOf = stockFactors(context);
  const bondHedges = bondHedgesPage(context);
  const stockHedges = stockHedgesPage(context, stockFactorOf);
  const affiliates = affiliatesPage(context);
  const pages = {
    bonds: bondsPage(context, bondHedges.total, clos),
    mortgages: mortgagesPage(context),
    preferredStock: preferredStockPage(context),
    commonStock: commonStockPage(context, stockFactorOf, stockHedges.total),
    separateAccounts: separateAccountsPage(context),
    realEstate: realEstatePage(context),
    otherLongTermAssets: otherLongTermAssetsPage(context),
    baMortgages: baMortgagesPage(context),
    concentration: concentrationPage(context),
    stockConcentration: stockConcentrationPage(context, stockFactorOf),
    miscellaneousAssets: miscellaneousAssetsPage(context),
    replications: replicationsPage(context),
    bondHedges,
    stockHedges,
    reinsurance: reinsurancePage(context),
    offBalanceSheet: offBalanceSheetPage(context),
    collateral: collateralPage(context),
    affiliates: affiliates.page,
    health: healthPages(context),
    lifeInsurance: lifeInsurancePage(context),
    longevity: longevityPage(context),
    interestRateRisk: interestRateRiskPage(context),
    businessRisk: businessRiskPage(context),
  };
  return { pages, clos, affiliates };
}

export type Risks = ReturnType<typeof riskPages>;
