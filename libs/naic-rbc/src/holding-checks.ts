import {
  type AssetClass,
  classOf,
  isBond,
  MORTGAGE_CLASSES,
  mortgageCategoryOf,
  type StatedHolding,
} from '@ballast/book';
import type { Remedy, Report } from '@ballast/core';
import { PERFORMING_CATEGORIES } from './pages/mortgage-factors';
import type { TroubledStatus } from './rules/factor-keys';

const CHARGED_BY_CLASS: readonly AssetClass[] = [
  'preferredStock',
  'baBond',
  'baPreferredStock',
  'surplusNote',
  'capitalNote',
  'workingCapitalNote',
  'otcDerivative',
];
const PROPERTIES: readonly AssetClass[] = ['homeOffice', 'realEstate', 'foreclosedRealEstate', 'baRealEstate'];

/** Whether the form cannot charge the holding without a designation, unless it is an exempt bond. */
export const needsDesignation = ({ assetClass = 'bond', carryingValue = '0' }: StatedHolding): boolean =>
  carryingValue !== '0' && (isBond(assetClass) || CHARGED_BY_CLASS.includes(assetClass));

function categoryError(holding: StatedHolding): string | undefined {
  const { assetClass, mortgageStatus = 'current', insured, writedowns = '0' } = holding;
  const category = mortgageCategoryOf(holding);
  const hasWritedowns = writedowns !== '0';
  if (category === 'CM6' || category === 'CM7') {
    return hasWritedowns
      ? 'With write-downs, give the loan’s category from CM1 to CM5, and its mortgageStatus.'
      : undefined;
  }
  if (assetClass === 'residentialMortgage') return undefined;
  if (assetClass === 'baMortgage' || assetClass === 'collateralLoan') {
    if (category || insured) return undefined;
  } else if (category === 'residential') {
    return 'This category is for Schedule BA. A home loan on Schedule B has the assetClass residentialMortgage.';
  }
  if (assetClass === 'commercialMortgage' && insured) return undefined;
  if (PERFORMING_CATEGORIES.some((performing) => performing === category)) return undefined;
  const needsCategory = mortgageStatus === 'current' || hasWritedowns;
  if (!needsCategory) return undefined;
  const needed = 'The mortgage needs a category from CM1 to CM5';
  if (assetClass === 'farmMortgage' || category) return `${needed}.`;
  return holding.debtServiceCoverage === undefined || holding.loanToValuePercent === undefined
    ? `${needed}, or both debtServiceCoverage and loanToValuePercent.`
    : `${needed}. Ballast has no grid of coverage and loan-to-value for its propertyType.`;
}

type ReportField = (key: keyof StatedHolding, message: string, remedy?: Remedy) => void;

const IMPLIED_STATUS: Partial<Record<NonNullable<StatedHolding['mortgageCategory']>, TroubledStatus>> = {
  CM6: 'overdue',
  CM7: 'foreclosure',
};

function checkMortgage(holding: StatedHolding, fault: ReportField): void {
  const { assetClass, insured, mortgageCategory, mortgageStatus } = holding;
  if (insured && assetClass === 'farmMortgage') fault('insured', 'The form has no line for insured farm mortgages.');
  const message = categoryError(holding);
  const remedy: Remedy = { purpose: 'To give one to all that lack it', option: 'defaults', field: 'mortgageCategory' };
  if (message) fault('mortgageCategory', message, mortgageCategory ? undefined : remedy);
  const implied = mortgageCategory && IMPLIED_STATUS[mortgageCategory];
  if (implied && mortgageStatus && mortgageStatus !== implied)
    fault('mortgageStatus', `Category ${mortgageCategory} means ${implied}.`);
}

/** Reports errors in the terms of one holding, other than a missing designation. */
export function checkHolding(holding: StatedHolding, position: number, report: Report): void {
  const {
    assetClass = 'bond',
    mortgageCategory,
    mortgageStatus = 'current',
    designation,
    encumbrances = '0',
  } = holding;
  const fault: ReportField = (key, message, remedy) =>
    report(['holdings', position, key], 'INVALID_VALUE', message, remedy);
  if (!MORTGAGE_CLASSES.includes(assetClass) && !(assetClass === 'collateralLoan' && mortgageCategory)) {
    const message = `This applies only to mortgages, and the assetClass is ${assetClass}.`;
    if (mortgageCategory) fault('mortgageCategory', message);
    if (mortgageStatus !== 'current') fault('mortgageStatus', message);
  } else if (holding.carryingValue !== undefined) {
    checkMortgage(holding, fault);
  }
  if (encumbrances !== '0' && !PROPERTIES.includes(assetClass))
    fault('encumbrances', `Encumbrances apply only to real estate, and the assetClass is ${assetClass}.`);
  if (assetClass === 'workingCapitalNote' && designation && Number(classOf(designation)) > 2) {
    fault('designation', 'A working capital finance note must be NAIC 1 or 2. Otherwise, use the assetClass baOther.');
  }
}
