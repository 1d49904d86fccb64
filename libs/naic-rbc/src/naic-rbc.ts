import { ON_BALANCE_SHEET, type Portfolio } from '@ballast/book';
import { extended, line, section } from '@ballast/core';
import type { Context } from './context';
import { crossCheck } from './cross-checks';
import { taxEffectPage } from './pages/lr030-tax-effect';
import { authorizedControlLevelPage } from './pages/lr031-authorized-control-level';
import { totalAdjustedCapitalPage } from './pages/lr033-total-adjusted-capital';
import { levelOfActionPage } from './pages/lr034-level-of-action';
import { reportedSection } from './pages/reported';
import { riskPages } from './risk-pages';
import { warnOfUnusedInputs } from './unused-inputs';

/** Fills in the form. `holdings` are all of the filing's, however they are held. */
export function naicRbc({
  holdings,
  ...given
}: Pick<Context, 'asOf' | 'naic' | 'rules' | 'warn'> & { readonly holdings: Portfolio }) {
  const context: Context = {
    ...given,
    portfolio: holdings.where(ON_BALANCE_SHEET),
    consolidated: holdings.where({ heldAs: [null, 'own', 'assumed', 'subsidiary'] }),
    collateral: holdings.where({ heldAs: ['collateral'] }),
  };
  const risks = riskPages(context);
  const tax = taxEffectPage(context, risks);
  const { components, page: covariance } = authorizedControlLevelPage(context, risks, tax.components);
  const capital = totalAdjustedCapitalPage(context, risks.affiliates);
  crossCheck(context, risks, capital, Object.values(components));

  warnOfUnusedInputs(context, holdings);

  const computed = { totalAdjustedCapital: capital.total, authorizedControlLevel: covariance.authorizedControlLevel };
  const reported = reportedSection(context, computed);
  // Reported results replace computed ones only as a pair, so that no ratio mixes the two.
  const isComplete = computed.totalAdjustedCapital.value !== null && computed.authorizedControlLevel.value !== null;
  const best = reported && !isComplete ? reported : computed;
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
    reported,
    ...standing,
    ...results,
  });
}
