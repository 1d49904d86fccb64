import type { InputGroup } from '@ballast/core';
import type { AssetClass } from './asset-classes';

/** The kinds of holding that attributions follow separately. */
export const FAMILIES = {
  bonds: { id: 'holdings.bonds', label: 'Bonds' },
  mortgages: { id: 'holdings.mortgages', label: 'Mortgages' },
  stock: { id: 'holdings.stock', label: 'Stock' },
  realEstate: { id: 'holdings.realEstate', label: 'Real estate' },
  other: { id: 'holdings.other', label: 'Other holdings' },
} satisfies Record<string, InputGroup>;

const CLASSES: Readonly<Record<AssetClass, { readonly family: keyof typeof FAMILIES; readonly name: string }>> = {
  bond: { family: 'bonds', name: 'Bond' },
  treasury: { family: 'bonds', name: 'Treasury' },
  municipal: { family: 'bonds', name: 'Municipal' },
  mbs: { family: 'bonds', name: 'MBS' },
  cmbs: { family: 'bonds', name: 'CMBS' },
  abs: { family: 'bonds', name: 'ABS' },
  homeEquityAbs: { family: 'bonds', name: 'Home equity ABS' },
  clo: { family: 'bonds', name: 'CLO' },
  bankLoan: { family: 'bonds', name: 'Bank loan' },
  preferredStock: { family: 'stock', name: 'Preferred stock' },
  commonStock: { family: 'stock', name: 'Common stock' },
  privateCommonStock: { family: 'stock', name: 'Private common stock' },
  fhlbStock: { family: 'stock', name: 'FHLB stock' },
  moneyMarketFund: { family: 'other', name: 'Money market fund' },
  commercialMortgage: { family: 'mortgages', name: 'Commercial mortgage' },
  farmMortgage: { family: 'mortgages', name: 'Farm mortgage' },
  residentialMortgage: { family: 'mortgages', name: 'Residential mortgage' },
  baMortgage: { family: 'mortgages', name: 'Schedule BA mortgage' },
  homeOffice: { family: 'realEstate', name: 'Home office' },
  realEstate: { family: 'realEstate', name: 'Real estate' },
  foreclosedRealEstate: { family: 'realEstate', name: 'Foreclosed real estate' },
  baRealEstate: { family: 'realEstate', name: 'Schedule BA real estate' },
  federalGuaranteedLihtc: { family: 'realEstate', name: 'Federal guaranteed LIHTC' },
  federalLihtc: { family: 'realEstate', name: 'Federal LIHTC' },
  stateGuaranteedLihtc: { family: 'realEstate', name: 'State guaranteed LIHTC' },
  stateLihtc: { family: 'realEstate', name: 'State LIHTC' },
  otherLihtc: { family: 'realEstate', name: 'Other LIHTC' },
  guaranteedStateTaxCredit: { family: 'realEstate', name: 'Yield-guaranteed state tax credit' },
  federalTaxCredit: { family: 'realEstate', name: 'Qualifying federal tax credit' },
  stateTaxCredit: { family: 'realEstate', name: 'Qualifying state tax credit' },
  otherTaxCredit: { family: 'realEstate', name: 'Other tax credit' },
  baBond: { family: 'other', name: 'Schedule BA bond' },
  baPreferredStock: { family: 'stock', name: 'Schedule BA preferred stock' },
  surplusNote: { family: 'other', name: 'Surplus note' },
  capitalNote: { family: 'other', name: 'Capital note' },
  baCommonStock: { family: 'stock', name: 'Schedule BA common stock' },
  baAffiliatedStock: { family: 'stock', name: 'Schedule BA affiliated stock' },
  baAffiliatedInsurerStock: { family: 'stock', name: 'Schedule BA affiliated insurer stock' },
  collateralLoan: { family: 'other', name: 'Collateral loan' },
  workingCapitalNote: { family: 'other', name: 'Working capital note' },
  residualTranche: { family: 'other', name: 'Residual tranche' },
  baOther: { family: 'other', name: 'Schedule BA other' },
  cash: { family: 'other', name: 'Cash' },
  policyLoan: { family: 'other', name: 'Policy loan' },
  premiumNote: { family: 'other', name: 'Premium note' },
  securitiesReceivable: { family: 'other', name: 'Securities receivable' },
  writeIn: { family: 'other', name: 'Write in' },
  clearedDerivative: { family: 'other', name: 'Cleared derivative' },
  otcDerivative: { family: 'other', name: 'OTC derivative' },
  reinsuranceRecoverable: { family: 'other', name: 'Reinsurance recoverable' },
};

export const familyOf = (assetClass: AssetClass): InputGroup => FAMILIES[CLASSES[assetClass].family];

export const classNameOf = (assetClass: AssetClass): string => CLASSES[assetClass].name;
