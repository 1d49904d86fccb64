import { type AssetClass, categoryOf, type Holding, isBond, type Rating, type Trait } from '@ballast/book';
import type { AssetRow, OptionAsset, RATED_ASSETS, RatingClass } from './table-4';

/** Where a holding is charged. All but the last three have a factor of the same name. */
export type Place = AssetRow | `${keyof typeof RATED_ASSETS}.${RatingClass}` | 'watchList' | 'uncharged' | 'unrated';

/** Holdings that are alike in these have one place and one kind of option. */
export const PLACEMENT_TRAITS: readonly Trait[] = [
  'assetClass',
  'affiliated',
  'convertsTo',
  'backing',
  'term',
  'creditRating',
  'callable',
  'regulatoryControl',
  'insured',
  'mortgageStatus',
  'mortgageConcern',
  'deliversHealthCare',
];

/** Asset classes with one row whatever their terms. Any other that is not rated or a mortgage is other Schedule BA. */
const ROWS: Partial<Record<AssetClass, Place>> = {
  commonStock: 'commonStock',
  privateCommonStock: 'commonStock',
  fhlbStock: 'commonStock',
  baCommonStock: 'commonStock',
  baAffiliatedStock: 'affiliated',
  baAffiliatedInsurerStock: 'affiliated',
  homeOffice: 'realEstate',
  realEstate: 'realEstate',
  foreclosedRealEstate: 'foreclosed',
  baMortgage: 'baMortgagesAndRealEstate',
  baRealEstate: 'baMortgagesAndRealEstate',
  federalGuaranteedLihtc: 'baMortgagesAndRealEstate',
  federalLihtc: 'baMortgagesAndRealEstate',
  stateGuaranteedLihtc: 'baMortgagesAndRealEstate',
  stateLihtc: 'baMortgagesAndRealEstate',
  otherLihtc: 'baMortgagesAndRealEstate',
  guaranteedStateTaxCredit: 'baMortgagesAndRealEstate',
  federalTaxCredit: 'baMortgagesAndRealEstate',
  stateTaxCredit: 'baMortgagesAndRealEstate',
  otherTaxCredit: 'baMortgagesAndRealEstate',
  cash: 'cash',
  moneyMarketFund: 'cash',
  premiumNote: 'notesLoansAndWriteIns',
  collateralLoan: 'notesLoansAndWriteIns',
  writeIn: 'notesLoansAndWriteIns',
  policyLoan: 'uncharged',
  securitiesReceivable: 'uncharged',
  clearedDerivative: 'uncharged',
  otcDerivative: 'uncharged',
};

const CLASSES = { AAA: 'a', AA: 'a', A: 'a', BBB: 'bbb', BB: 'bb', B: 'b', CCC: 'ccc', D: 'nearDefault' } as const;

const classOf = (rating: Rating): RatingClass =>
  rating === 'CC' || rating === 'C' ? 'nearDefault' : CLASSES[categoryOf(rating)];

function mortgagePlace({ assetClass, insured, mortgageStatus = 'current', mortgageConcern }: Holding): Place {
  const isOverdue = mortgageStatus !== 'current';
  if (insured) return isOverdue ? 'insuredOverdue' : 'insuredMortgages';
  if (assetClass === 'residentialMortgage') return isOverdue ? 'residentialOverdue' : 'residentialMortgages';
  if (isOverdue || (mortgageConcern && mortgageConcern !== 'watchList')) return 'problemMortgages';
  return mortgageConcern ?? 'performingMortgages';
}

export const isDirectMortgage = (assetClass: AssetClass): boolean =>
  assetClass === 'commercialMortgage' || assetClass === 'farmMortgage' || assetClass === 'residentialMortgage';

export function placeOf(holding: Holding): Place {
  const { assetClass, affiliated, backing, creditRating: rating } = holding;
  if (isBond(assetClass) || assetClass === 'baBond') {
    if (affiliated) return 'affiliated';
    if (backing !== 'none') return backing === 'government' ? 'exempt' : 'agency';
    if (holding.term === 'short') return 'cash';
    return rating ? `bond.${classOf(rating)}` : 'unrated';
  }
  if (assetClass === 'preferredStock' || assetClass === 'baPreferredStock') {
    if (affiliated) return 'affiliated';
    return rating ? `preferred.${classOf(rating)}` : 'unrated';
  }
  if (assetClass === 'reinsuranceRecoverable') {
    if (holding.regulatoryControl) return 'reinsurance.ccc';
    return `reinsurance.${classOf(rating ?? 'B')}`;
  }
  if (isDirectMortgage(assetClass)) return mortgagePlace(holding);

  if (assetClass === 'moneyMarketFund' && backing === 'government') return 'exempt';

  const row = ROWS[assetClass] ?? 'baOther';
  if (affiliated && (row === 'commonStock' || assetClass === 'surplusNote' || assetClass === 'capitalNote'))
    return 'affiliated';
  return row === 'realEstate' && holding.deliversHealthCare ? 'healthCare' : row;
}

/** Where a mandatory convertible would be charged once converted. */
export const convertedPlaceOf = (holding: Holding): Place | undefined =>
  holding.convertsTo && placeOf({ ...holding, assetClass: holding.convertsTo });

export function optionOf({ assetClass, callable }: Holding): OptionAsset | undefined {
  if (assetClass === 'mbs' || assetClass === 'homeEquityAbs' || assetClass === 'cmbs') return assetClass;
  if (assetClass === 'abs') return 'otherAbs';
  return callable && (assetClass === 'bond' || assetClass === 'municipal') ? 'callableBonds' : undefined;
}
