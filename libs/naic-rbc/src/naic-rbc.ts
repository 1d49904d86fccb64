import { ON_BALANCE_SHEET, type Portfolio } from '@ballast/book';
import { extended, type Figure, line, section } from '@ballast/core';
import type { Context } from './context';
import { crossCheck } from './cross-checks';
import { rankedAssets } from './modco/concentration';
import { estimateSection } from './pages/estimate';
import { taxEffectPage } from './pages/lr030-tax-effect';
import { authorizedControlLevelPage } from './pages/lr031-authorized-control-level';
import { totalAdjustedCapitalPage } from './pages/lr033-total-adjusted-capital';
import { levelOfActionPage } from './pages/lr034-level-of-action';
import { headlineOf, reportedSection } from './pages/reported';
import { taxSensitivityPage } from './pages/tax-sensitivity';
import { tieOutSection } from './pages/tie-out';
import { riskPages } from './risk-pages';
import { warnOfUnusedInputs } from './unused-inputs';

export interface NaicTakes extends Pick<Context, 'unread'> {
  /** The reserve as rolled forward, if the filing has the inputs for that. */
  readonly computedAvr?: Figure;
}

interface Given extends NaicTakes, Pick<Context, 'asOf' | 'naic' | 'rules' | 'warn'> {
  /** All of the filing's, however they are held. */
  readonly holdings: Portfolio;
}

/** Fills in the form. */
export function naicRbc({ holdings, computedAvr, ...given }: Given) {
  const held = {
    ...given,
    portfolio: holdings.where(ON_BALANCE_SHEET),
    assumed: holdings.where({ heldAs: ['assumed'] }),
    collateral: holdings.where({ heldAs: ['collateral'] }),
  };
  const context: Context = { ...held, consolidated: rankedAssets(held, holdings) };
  const risks = riskPages(context, holdings);
  const tax = taxEffectPage(context, risks);
  const { components, page: covariance } = authorizedControlLevelPage(context, risks, tax.components);
  const capital = totalAdjustedCapitalPage(context, risks.affiliates, computedAvr);
  crossCheck(context, risks, capital, Object.values(components));

  warnOfUnusedInputs(context);

  const computed = { totalAdjustedCapital: capital.total, authorizedControlLevel: covariance.authorizedControlLevel };
  const reported = reportedSection(context, computed);
  const best = headlineOf(context, computed, reported);
  const standing = {
    totalAdjustedCapital: line('Total adjusted capital', 'LR034', best.totalAdjustedCapital),
    authorizedControlLevel: line('Authorized control level RBC', 'LR034', best.authorizedControlLevel),
  };
  const { page: levelOfAction, trendTest, ...results } = levelOfActionPage(context, standing);

  return section('NaicRbc', 'NAIC Life risk-based capital', {
    ...risks.pages,
    bonds: extended(risks.pages.bonds, { taxEffect: tax.onBonds }),
    taxEffect: tax.page,
    ...components,
    covariance,
    capital,
    levelOfAction,
    trendTest,
    taxSensitivity: taxSensitivityPage(context, components, computed, standing),
    tieOut: tieOutSection(context),
    estimate: estimateSection(context, computed),
    reported,
    ...standing,
    ...results,
  });
}
