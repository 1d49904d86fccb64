export const FPC_TABLE_18 = 'S&P Financial Product Company model (2001), Table 18';

/** The rating classes of Table 4, each with its net factor for bonds. */
export const RATING_CLASSES = {
  a: { label: 'A or higher', factor: '0.0042' },
  bbb: { label: 'BBB', factor: '0.0326' },
  bb: { label: 'BB', factor: '0.0752' },
  b: { label: 'B', factor: '0.1372' },
  ccc: { label: 'CCC', factor: '0.2018' },
  nearDefault: { label: 'in or near default', factor: '0.3' },
};

export type RatingClass = keyof typeof RATING_CLASSES;

export const RATED_ASSETS = { bond: 'Bonds', preferred: 'Preferred stock', reinsurance: 'Reinsurance recoverable' };

/** The rows that do not depend on a rating. */
export const ASSET_ROWS = {
  exempt: { label: 'Exempt obligations', factor: '0' },
  agency: { label: 'US agency bonds', factor: '0', source: FPC_TABLE_18 },
  problemMortgages: { label: 'Problem commercial and farm mortgages', factor: '0.167' },
  performingMortgages: { label: 'Performing commercial and farm mortgages', factor: '0.02' },
  insuredMortgages: { label: 'Insured mortgages in good standing', factor: '0.001' },
  insuredOverdue: { label: 'Insured mortgages 90 days overdue', factor: '0.002' },
  residentialMortgages: { label: 'Residential mortgages in good standing', factor: '0.005' },
  residentialOverdue: { label: 'Residential mortgages 90 days overdue', factor: '0.01' },
  unpaidMortgageTaxes: { label: 'Due and unpaid taxes on mortgages', factor: '1' },
  commonStock: { label: 'Unaffiliated common stock', factor: '0.15' },
  affiliated: { label: 'Securities of a parent or affiliate', factor: '1' },
  realEstate: { label: 'Investment and home office real estate', factor: '0.18' },
  foreclosed: { label: 'Foreclosed real estate and its encumbrances', factor: '0.15' },
  healthCare: { label: 'Property used to deliver health care', factor: '0.1' },
  baMortgagesAndRealEstate: { label: 'Schedule BA mortgages and real estate', factor: '0.2' },
  baOther: { label: 'Other Schedule BA assets', factor: '0.3' },
  separateAccountSurplus: { label: 'Surplus in nonguaranteed separate accounts', factor: '0.1' },
  expenseAllowance: { label: 'Expense allowance, other', factor: '0.1' },
  expenseAllowanceOnContributions: { label: 'Expense allowance, surrender charge on contributions', factor: '0.02' },
  cash: { label: 'Cash, short-term investments and money market funds', factor: '0.003' },
  notesLoansAndWriteIns: { label: 'Premium notes, collateral loans and write-ins', factor: '0.05' },
  noncontrolledAssets: { label: 'Noncontrolled assets', factor: '0.01' },
  longTermLeases: { label: 'Long-term leases', factor: '0.05' },
};

export type AssetRow = keyof typeof ASSET_ROWS;

/** The assets whose option risk has a default factor. */
export const OPTION_FACTORS = {
  mbs: { label: 'Mortgage-backed securities', factor: '0.045' },
  homeEquityAbs: { label: 'Home equity ABS', factor: '0.02' },
  otherAbs: { label: 'Other ABS', factor: '0.01' },
  cmbs: { label: 'Commercial mortgage-backed securities', factor: '0.01' },
};

/** All assets with options that can be exercised against their holder. */
export const OPTION_ASSETS = {
  ...OPTION_FACTORS,
  callableBonds: { label: 'Callable bonds' },
};

export type OptionAsset = keyof typeof OPTION_ASSETS;

export const hasOptionFactor = (kind: OptionAsset): kind is keyof typeof OPTION_FACTORS => kind in OPTION_FACTORS;
