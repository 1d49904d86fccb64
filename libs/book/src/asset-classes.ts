/** The kinds of holding that Schedules D and DA report as bonds. */
export const BOND_CLASSES = [
  'bond',
  'treasury',
  'municipal',
  'mbs',
  'cmbs',
  'abs',
  'homeEquityAbs',
  'clo',
  'bankLoan',
] as const;

/** Names that start with `ba` are Schedule BA's, the other long-term assets. */
// prettier-ignore
export const ASSET_CLASSES = [
  ...BOND_CLASSES,
  'preferredStock', 'commonStock', 'privateCommonStock', 'fhlbStock', 'moneyMarketFund',
  'commercialMortgage', 'farmMortgage', 'residentialMortgage', 'baMortgage',
  'homeOffice', 'realEstate', 'foreclosedRealEstate', 'baRealEstate',
  'federalGuaranteedLihtc', 'federalLihtc', 'stateGuaranteedLihtc', 'stateLihtc', 'otherLihtc',
  'guaranteedStateTaxCredit', 'federalTaxCredit', 'stateTaxCredit', 'otherTaxCredit',
  'baBond', 'baPreferredStock', 'surplusNote', 'capitalNote', 'baCommonStock', 'baAffiliatedStock', 'baAffiliatedInsurerStock',
  'collateralLoan', 'workingCapitalNote', 'residualTranche', 'baOther',
  'cash', 'policyLoan', 'premiumNote', 'securitiesReceivable', 'writeIn', 'clearedDerivative', 'otcDerivative',
  'reinsuranceRecoverable',
] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

export const isBond = (assetClass: AssetClass): boolean => (BOND_CLASSES as readonly string[]).includes(assetClass);

export const BOND_TYPES = ['issuerObligation', 'assetBacked', 'otherStructured'] as const;
export type BondType = (typeof BOND_TYPES)[number];

/** The classes in each part of Schedule D. The first is for a bond whose name shows none of them. */
export const CLASSES_OF_TYPE: Readonly<Record<BondType, readonly [AssetClass, ...AssetClass[]]>> = {
  issuerObligation: ['bond', 'treasury', 'municipal', 'bankLoan'],
  assetBacked: ['abs', 'mbs', 'cmbs', 'homeEquityAbs', 'clo'],
  otherStructured: ['abs', 'homeEquityAbs', 'clo'],
};

export const MORTGAGE_CLASSES: readonly AssetClass[] = [
  'commercialMortgage',
  'farmMortgage',
  'residentialMortgage',
  'baMortgage',
];

/** The five classes of housing tax credits, and the four of all tax credits that replaced them in 2025. */
export const TAX_CREDIT_CLASSES = ASSET_CLASSES.filter((name) => /(Lihtc|TaxCredit)$/.test(name));

/** Schedule D stock that is an investment in an affiliate when it is marked as affiliated. */
export const AFFILIATE_STOCK_CLASSES: readonly AssetClass[] = ['preferredStock', 'commonStock', 'privateCommonStock'];
