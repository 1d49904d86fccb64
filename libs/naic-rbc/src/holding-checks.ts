import { type AssetClass, classOf, isBond, type StatedHolding } from '@ballast/book';
import type { Report } from '@ballast/core';
import { PERFORMING_CATEGORIES } from './pages/mortgage-factors';

const BY_CLASS: readonly AssetClass[] = [
  'preferredStock',
  'baBond',
  'baPreferredStock',
  'surplusNote',
  'capitalNote',
  'workingCapitalNote',
  'otcDerivative',
];
const MORTGAGES: readonly AssetClass[] = ['commercialMortgage', 'farmMortgage', 'residentialMortgage', 'baMortgage'];
const PROPERTIES: readonly AssetClass[] = ['homeOffice', 'realEstate', 'foreclosedRealEstate', 'baRealEstate'];

/** Whether the form cannot charge the holding without a designation, unless it is an exempt bond. */
export const needsDesignation = ({ assetClass = 'bond', carryingValue = '0' }: StatedHolding): boolean =>
  carryingValue !== '0' && (isBond(assetClass) || BY_CLASS.includes(assetClass));

function mortgageFault({
  assetClass,
  mortgageCategory: category,
  mortgageStatus: status = 'current',
  insured,
  writedowns = '0',
}: StatedHolding): string | undefined {
  if (category === 'CM6' || category === 'CM7') {
    return writedowns === '0'
      ? undefined
      : 'With write-downs, give the loan’s category from CM1 to CM5, and its mortgageStatus.';
  }
  if (assetClass === 'residentialMortgage' || (insured && assetClass === 'commercialMortgage')) return undefined;
  if (category && (assetClass === 'baMortgage' || (PERFORMING_CATEGORIES as readonly string[]).includes(category)))
    return undefined;
  return status === 'current' || writedowns !== '0' ? 'The mortgage needs a category from CM1 to CM5.' : undefined;
}

const onlyForMortgages = (assetClass: AssetClass): string =>
  `Only a mortgage has this, and the assetClass is ${assetClass}.`;

/** Faults in the terms of one holding, apart from a missing designation. */
export function checkHolding(holding: StatedHolding, position: number, report: Report): void {
  const { assetClass = 'bond', mortgageCategory, mortgageStatus, designation, encumbrances = '0' } = holding;
  const fault = (key: keyof StatedHolding, message: string): void =>
    report(['holdings', position, key], 'INVALID_VALUE', message);
  if (!MORTGAGES.includes(assetClass)) {
    if (mortgageCategory) fault('mortgageCategory', onlyForMortgages(assetClass));
    if (mortgageStatus && mortgageStatus !== 'current') fault('mortgageStatus', onlyForMortgages(assetClass));
  } else if (holding.carryingValue !== undefined) {
    if (holding.insured && (assetClass === 'farmMortgage' || assetClass === 'baMortgage'))
      fault('insured', 'The form has lines only for insured residential and commercial mortgages.');
    const message = mortgageFault(holding);
    if (message) fault('mortgageCategory', message);
    const implied =
      mortgageCategory === 'CM6' ? 'overdue' : mortgageCategory === 'CM7' ? 'foreclosure' : mortgageStatus;
    if (mortgageStatus && mortgageStatus !== implied)
      fault('mortgageStatus', `Category ${String(mortgageCategory)} means ${String(implied)}.`);
  }
  if (encumbrances !== '0' && !PROPERTIES.includes(assetClass))
    fault('encumbrances', `Only real estate has these, and the assetClass is ${assetClass}.`);
  if (assetClass === 'workingCapitalNote' && designation && classOf(designation) > '2') {
    fault('designation', 'A working capital finance note must be NAIC 1 or 2. Give others the assetClass baOther.');
  }
}
