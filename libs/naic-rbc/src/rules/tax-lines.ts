// The tax factors of LR030, by line number.

/** The lines for NAIC 1 to 5 bonds, whose tax factor changed with the bond factors in 2021. */
export const BOND_TAX_2018 = {
  '001': '0.1575', // Long-term bonds, NAIC 1
  '002': '0.1575', // Long-term bonds, NAIC 2
  '003': '0.1575', // Long-term bonds, NAIC 3
  '004': '0.1575', // Long-term bonds, NAIC 4
  '005': '0.1575', // Long-term bonds, NAIC 5
  '007': '0.1575', // Short-term bonds, NAIC 1
  '008': '0.1575', // Short-term bonds, NAIC 2
  '009': '0.1575', // Short-term bonds, NAIC 3
  '010': '0.1575', // Short-term bonds, NAIC 4
  '011': '0.1575', // Short-term bonds, NAIC 5
  '013': '0.1575', // Hedges of NAIC 1 to 5 bonds
  '017': '0.1575', // Non-exempt US agency bonds
  '018': '0.1575', // Bond size factor
};

export const BOND_TAX_2021: typeof BOND_TAX_2018 = {
  '001': '0.168', // Long-term bonds, NAIC 1
  '002': '0.168', // Long-term bonds, NAIC 2
  '003': '0.168', // Long-term bonds, NAIC 3
  '004': '0.168', // Long-term bonds, NAIC 4
  '005': '0.168', // Long-term bonds, NAIC 5
  '007': '0.168', // Short-term bonds, NAIC 1
  '008': '0.168', // Short-term bonds, NAIC 2
  '009': '0.168', // Short-term bonds, NAIC 3
  '010': '0.168', // Short-term bonds, NAIC 4
  '011': '0.168', // Short-term bonds, NAIC 5
  '013': '0.168', // Hedges of NAIC 1 to 5 bonds
  '017': '0.168', // Non-exempt US agency bonds
  '018': '0.168', // Bond size factor
};

export const OTHER_TAX_2018 = {
  '006': '0.21', // Long-term bonds, NAIC 6
  '012': '0.21', // Short-term bonds, NAIC 6
  '014': '0.21', // Hedges of NAIC 6 bonds
  '015': '0.21', // Bonds, modco ceded
  '016': '0.21', // Bonds, modco assumed
  '019': '0.1575', // Insured residential mortgages
  '020': '0.1575', // Other residential mortgages
  '021': '0.1575', // Insured commercial mortgages
  '022': '0.1575', // Other commercial mortgages
  '023': '0.1575', // Farm mortgages
  '024': '0.1575', // Farm mortgages 90 days overdue
  '025': '0.1575', // Insured residential mortgages 90 days overdue
  '026': '0.1575', // Other residential mortgages 90 days overdue
  '027': '0.1575', // Insured commercial mortgages 90 days overdue
  '028': '0.1575', // Other commercial mortgages 90 days overdue
  '029': '0.1575', // Farm mortgages in foreclosure
  '030': '0.1575', // Insured residential mortgages in foreclosure
  '031': '0.1575', // Other residential mortgages in foreclosure
  '032': '0.1575', // Insured commercial mortgages in foreclosure
  '033': '0.1575', // Other commercial mortgages in foreclosure
  '034': '0.1575', // Unpaid taxes on overdue mortgages
  '035': '0.1575', // Unpaid taxes on mortgages in foreclosure
  '036': '0.21', // Mortgages, modco ceded
  '037': '0.21', // Mortgages, modco assumed
  '038': '0.1575', // Preferred stock, NAIC 1
  '039': '0.1575', // Preferred stock, NAIC 2
  '040': '0.1575', // Preferred stock, NAIC 3
  '041': '0.1575', // Preferred stock, NAIC 4
  '042': '0.1575', // Preferred stock, NAIC 5
  '043': '0.21', // Preferred stock, NAIC 6
  '044': '0.21', // Preferred stock, modco ceded
  '045': '0.21', // Preferred stock, modco assumed
  '046': '0.1575', // Separate accounts that guarantee an index
  '047': '0.1575', // Separate accounts reserved at book value
  '048': '0.1575', // Separate accounts reserved at market value
  '049': '0.21', // Separate accounts, modco ceded
  '050': '0.21', // Separate accounts, modco assumed
  '051': '0.1575', // Synthetic GICs
  '052': '0.1575', // Surplus in separate accounts
  '053': '0.21', // Company-occupied real estate
  '054': '0.21', // Foreclosed real estate
  '055': '0.21', // Investment real estate
  '056': '0.21', // Real estate, modco ceded
  '057': '0.21', // Real estate, modco assumed
  '058': '0.21', // Schedule BA real estate
  '059': '0', // Guaranteed housing tax credits
  '060': '0', // Other housing tax credits
  '061': '0.21', // Schedule BA real estate, modco ceded
  '062': '0.21', // Schedule BA real estate, modco assumed
  '063': '0.1575', // Schedule BA bonds, NAIC 1
  '064': '0.1575', // Schedule BA bonds, NAIC 2
  '065': '0.1575', // Schedule BA bonds, NAIC 3
  '066': '0.1575', // Schedule BA bonds, NAIC 4
  '067': '0.1575', // Schedule BA bonds, NAIC 5
  '068': '0.21', // Schedule BA bonds, NAIC 6
  '069': '0.21', // Schedule BA bonds, modco ceded
  '070': '0.21', // Schedule BA bonds, modco assumed
  '071': '0.1575', // Schedule BA preferred stock, NAIC 1
  '072': '0.1575', // Schedule BA preferred stock, NAIC 2
  '073': '0.1575', // Schedule BA preferred stock, NAIC 3
  '074': '0.1575', // Schedule BA preferred stock, NAIC 4
  '075': '0.1575', // Schedule BA preferred stock, NAIC 5
  '076': '0.21', // Schedule BA preferred stock, NAIC 6
  '077': '0.21', // Schedule BA preferred stock, modco ceded
  '078': '0.21', // Schedule BA preferred stock, modco assumed
  '079': '0.1575', // Rated surplus notes
  '080': '0.1575', // Rated capital notes
  '081': '0.21', // Schedule BA affiliated common stock in C-1o
  '082': '0.1575', // Collateral loans
  '083': '0.21', // Other Schedule BA assets
  '084': '0.21', // Other Schedule BA assets, modco ceded
  '085': '0.21', // Other Schedule BA assets, modco assumed
  '086': '0.1575', // Schedule BA mortgages in good standing
  '087': '0.1575', // Schedule BA mortgages 90 days overdue
  '088': '0.1575', // Schedule BA mortgages in foreclosure
  '089': '0.21', // Schedule BA mortgages, modco ceded
  '090': '0.21', // Schedule BA mortgages, modco assumed
  '091': '0.1575', // Asset concentration
  '092': '0.1575', // Miscellaneous assets
  '093': '0.1575', // Cleared derivatives and collateral
  '094': '0.1575', // OTC derivatives, NAIC 1
  '095': '0.1575', // OTC derivatives, NAIC 2
  '096': '0.1575', // OTC derivatives, NAIC 3
  '097': '0.1575', // OTC derivatives, NAIC 4
  '098': '0.1575', // OTC derivatives, NAIC 5
  '099': '0.21', // OTC derivatives, NAIC 6
  '100': '0.21', // Miscellaneous assets, modco ceded
  '101': '0.21', // Miscellaneous assets, modco assumed
  '102': '0.1575', // Replications
  '103': '0.21', // Reinsurance
  '104': '0.21', // Investment affiliates
  '105': '0.21', // Investment in the parent
  '106': '0.21', // Property and casualty affiliates not subject to RBC
  '107': '0.21', // Life affiliates not subject to RBC
  '108': '0.21', // Listed insurance affiliates
  '110': '0.1575', // Off-balance-sheet and other items
  '111': '0.21', // Off-balance-sheet items, modco ceded
  '112': '0.21', // Off-balance-sheet items, modco assumed
  '113': '0.21', // US property and casualty affiliates, directly owned
  '114': '0.21', // US life affiliates, directly owned
  '115': '0.21', // US health affiliates
  '116': '0.21', // US property and casualty affiliates, indirectly owned
  '117': '0.21', // US life affiliates, indirectly owned
  '118': '0.21', // Canadian life affiliates
  '119': '0', // Other alien affiliates
  '121': '0.21', // Unaffiliated common stock
  '122': '0.21', // Hedges of common stock
  '123': '0.21', // Common stock, modco ceded
  '124': '0.21', // Common stock, modco assumed
  '125': '0.21', // Schedule BA unaffiliated common stock
  '126': '0.21', // Schedule BA affiliated common stock in C-1cs
  '127': '0.21', // Common stock concentration
  '128': '0.1575', // Working capital finance notes, NAIC 1
  '129': '0.1575', // Working capital finance notes, NAIC 2
  '130': '0.21', // Holding companies, above their insurers
  '131': '0.21', // Other affiliates
  '133': '0.21', // Disability income
  '134': '0.21', // Long-term care
  '135': '0.21', // Individual life insurance
  '136': '0.21', // Group life insurance
  '136b': '0.21', // Longevity
  '137': '0.21', // Health claim reserves
  '138': '0', // Premium stabilization credit
  '140': '0.21', // Interest rate risk
  '141': '0', // Health credit risk
  '142': '0.21', // Market risk
  '143': '0.21', // Business risk
  '144': '0', // Health administrative expenses
};

/** A line of LR030 that has a tax factor. Subtotals have none. */
export type TaxLineNumber = keyof typeof BOND_TAX_2018 | keyof typeof OTHER_TAX_2018;
