import {
  AFFILIATE_STOCK_CLASSES,
  type AssetClass,
  MORTGAGE_CATEGORIES,
  type Portfolio,
  UNAFFILIATED,
} from '@ballast/book';
import type { NaicRules } from './rules/factor-keys';

/** The holdings of a class that are charged on its own page. Affiliates' stock is charged on LR042. */
export function heldOfClass(portfolio: Portfolio, assetClass: AssetClass): Portfolio {
  const held = portfolio.where({ assetClass: [assetClass] });
  return AFFILIATE_STOCK_CLASSES.includes(assetClass) ? held.where(UNAFFILIATED) : held;
}

export const chargesLoansAsMortgages = (rules: NaicRules): boolean =>
  rules.has('naic.collateralLoan.asMortgage') && !rules.factor('naic.collateralLoan.asMortgage').value?.isZero();

/** A mortgage category says that mortgages back a collateral loan. From 2024 that moves it from LR008 to LR009. */
export function collateralLoans(portfolio: Portfolio, rules: NaicRules): Record<'plain' | 'asMortgages', Portfolio> {
  const loans = heldOfClass(portfolio, 'collateralLoan');
  const isSplit = chargesLoansAsMortgages(rules);
  return {
    plain: isSplit ? loans.where({ mortgageCategory: [null] }) : loans,
    asMortgages: loans.where({ mortgageCategory: isSplit ? MORTGAGE_CATEGORIES : [] }),
  };
}
