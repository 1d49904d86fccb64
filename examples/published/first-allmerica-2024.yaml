format: 1
company:
  id: first-allmerica
  name: First Allmerica Financial Life Insurance Company
asOf: 2024-12-31
note: From the 2024 annual statement of First Allmerica Financial Life Insurance Company. The PDF is from the peakyragnar/credit collection on GitHub. Computed RBC and S&P’s results are Ballast’s estimates.
naic:
  bondIssuers: 930
  modco:
    cededPercent: 84.0399
    flatTaxFactor: true
  offBalanceSheet:
    deferredTaxAssets: 17855813
    pledgedAssets: 27183319
  insuranceRisk:
    netAmountAtRisk:
      individualWithFlexibility: 1292717941
      groupPermanentWithFlexibility: 7410589
    lifeContingentAnnuityReserves: 180930214
  interestRateRisk:
    reserves:
      low: 510846796
      medium: 6465769
      high: 1036906579
    unqualifiedOpinion: true
    afterTestingPercent: 75
  businessRisk:
    lifePremiums: 35624276
    annuityConsiderations: 756024
    healthPremiums: 42724
    separateAccountLiabilities: 121401345
  capital:
    assetValuationReserve: 63652395
    dividendLiability: 91481
    capitalAndSurplus: 136894566
  entered:
    concentration: 2246939
    stockConcentration: 8815
    otherHealth: 0
    marketRisk: 607007
  reported:
    totalAdjustedCapital: 200592702
    authorizedControlLevel: 24180778
  headline: reported
  assumptions:
    - { name: Bond issuers, input: naic.bondIssuers, assumed: 930, least: 465, most: 1860, basis: "400 for $1 billion of bonds, and 2.5 times as many for ten times the bonds. It may be half or twice that." }
    - { name: Percent of asset risk that is ceded, input: naic.modco.cededPercent, assumed: 84.0399, least: 80.0499, most: 88.0299, basis: "Net funds withheld and modco over invested assets (PDF page 4, Liabilities line 24.03; PDF page 4, Liabilities line 24.07; PDF page 3, Assets line 16.2; PDF page 4, Liabilities line 1; PDF page 3, Assets line 12), with the same mix as the rest. The smaller part may be a quarter more or less risky." }
    - { name: "C-3 after cash flow testing, in percent of the factors’ result", input: naic.interestRateRisk.afterTestingPercent, assumed: 75, least: 50, most: 100, basis: Halfway from the floor of 50% to the factors alone. A poorly matched company can be above 100%. }
    - { name: Annuity considerations other than variable, input: naic.businessRisk.annuityConsiderations, assumed: 756024, least: 714093, most: 797955, basis: "Direct considerations (PDF page 111, Schedule T line 59), less variable business in proportion to separate account reserves. That may be none, or twice as much." }
    - { name: Asset concentration RBC, input: naic.entered.concentration, assumed: 2246939, least: 1123470, most: 4493879, basis: "Ten exposures of 0.5% of the retained assets each, at a factor of 2%. They may cost half or twice that." }
    - { name: Common stock concentration RBC, input: naic.entered.stockConcentration, assumed: 8815, least: 1763, most: 17630, basis: "The five largest holdings are half of the retained stock, or from a tenth to all of it, and take 15% more." }
    - { name: RBC on separate account guarantees, input: naic.entered.marketRisk, assumed: 607007, least: 0, most: 1214013, basis: "0.5% of separate account liabilities, or from none to 1%, as C-3c. It stands for C-3 Phase II and LR006." }
    - { name: The actuarial opinion, basis: "Unqualified, as nearly all are, with none of the AVR used in asset adequacy testing." }
    - { name: The reserves that are ceded, basis: In proportion to each class of withdrawal. }
    - { name: The designations of structured bonds, basis: "In proportion to other bonds’. Before 2025, CLOs count as other ABS. No bond counts as callable, or as an agency’s." }
    - { name: Schedule BA assets that are on no AVR line, basis: They are collateral loans. }
    - { name: "Hedges, replications, guarantees, callable assets and capital notes", basis: "They add no RBC, and earn no credit." }
    - { name: For S&P’s life model, basis: "No issuer is concentrated, surplus notes have over ten years to run, market value adjustments come with guarantees of over a year, and health premiums are for indemnity cover." }
    - { name: "Affiliates’ bonds of $1,442,027,866 (PDF page 73, Five-Year Historical Data line 44)", basis: "S&P’s life model charges them by rating here. If they are an affiliate’s own debt, it takes 100%, and its ratio is far lower." }
  priorYears:
    - { year: 2023, totalAdjustedCapital: 174508720, authorizedControlLevel: 19840231 }
    - { year: 2022, totalAdjustedCapital: 112267995, authorizedControlLevel: 16808866 }
    - { year: 2021, totalAdjustedCapital: 135809496, authorizedControlLevel: 11314441 }
    - { year: 2020, totalAdjustedCapital: 127926764, authorizedControlLevel: 9996139 }
  statement:
    investedAssets: 14078472672
    derivatives: 21106192
    longTermBonds: 9029595260
    shortTermBonds: 18565220
spLife:
  capital:
    assetValuationReserve: 63652395
    dividendLiability: 91481
    capitalAndSurplus: 136894566
  liabilities:
    - { kind: individualAmountAtRisk, amount: 1292717941 }
    - { kind: groupAmountAtRisk, amount: 7410589 }
    - { kind: nonguaranteedSeparateAccounts, amount: 121401345 }
    - { kind: lifeReserves, amount: 5269545 }
    - { kind: annuitiesLongMva, amount: 78878069 }
    - { kind: annuitiesWithSurrenderCharge, amount: 6465769 }
    - { kind: annuitiesWithoutAdjustment, amount: 1036906579 }
    - { kind: annuitiesNotWithdrawable, amount: 313433787 }
    - { kind: otherDeposits, amount: 113265395 }
    - { kind: usLifeAndAnnuityPremiums, amount: 36247716 }
    - { kind: usHealthPremiums, amount: 42724 }
    - { kind: usSeparateAccountLiabilities, amount: 121401345 }
  investedAssets: 14078472672
  otherAssets:
    noncontrolledAssets: 27183319
convexity: {}
avr:
  bonds:
    priorReserve: 34098320
    realizedGains: -600868
    unrealizedGains: -8536017
    transfers: 0
  mortgages:
    priorReserve: 4986707
    realizedGains: -1074805
    unrealizedGains: -5433749
    transfers: 0
  commonStock:
    priorReserve: 2262
    transfers: 0
  realEstate:
    priorReserve: 0
    realizedGains: -334
    unrealizedGains: -1589232
    transfers: 0
holdings:
  - { assetClass: bond, backing: government, carryingValue: 789267704, statementLine: "PDF page 82, AVR default component line 1" }
  - { assetClass: bond, carryingValue: 725750859, statementLine: "PDF page 82, AVR default component line 2.1", designation: 1.A }
  - { assetClass: mbs, carryingValue: 117414663, statementLine: "PDF page 82, AVR default component line 2.1", designation: 1.A }
  - { assetClass: cmbs, carryingValue: 102817250, statementLine: "PDF page 82, AVR default component line 2.1", designation: 1.A }
  - { assetClass: abs, carryingValue: 299608374, statementLine: "PDF page 82, AVR default component line 2.1", designation: 1.A }
  - { assetClass: bond, carryingValue: 110851265, statementLine: "PDF page 82, AVR default component line 2.2", designation: 1.B }
  - { assetClass: mbs, carryingValue: 17933928, statementLine: "PDF page 82, AVR default component line 2.2", designation: 1.B }
  - { assetClass: cmbs, carryingValue: 15704317, statementLine: "PDF page 82, AVR default component line 2.2", designation: 1.B }
  - { assetClass: abs, carryingValue: 45762215, statementLine: "PDF page 82, AVR default component line 2.2", designation: 1.B }
  - { assetClass: bond, carryingValue: 184066242, statementLine: "PDF page 82, AVR default component line 2.3", designation: 1.C }
  - { assetClass: mbs, carryingValue: 29778918, statementLine: "PDF page 82, AVR default component line 2.3", designation: 1.C }
  - { assetClass: cmbs, carryingValue: 26076696, statementLine: "PDF page 82, AVR default component line 2.3", designation: 1.C }
  - { assetClass: abs, carryingValue: 75987215, statementLine: "PDF page 82, AVR default component line 2.3", designation: 1.C }
  - { assetClass: bond, carryingValue: 215547674, statementLine: "PDF page 82, AVR default component line 2.4", designation: 1.D }
  - { assetClass: mbs, carryingValue: 34872101, statementLine: "PDF page 82, AVR default component line 2.4", designation: 1.D }
  - { assetClass: cmbs, carryingValue: 30536676, statementLine: "PDF page 82, AVR default component line 2.4", designation: 1.D }
  - { assetClass: abs, carryingValue: 88983549, statementLine: "PDF page 82, AVR default component line 2.4", designation: 1.D }
  - { assetClass: bond, carryingValue: 127448076, statementLine: "PDF page 82, AVR default component line 2.5", designation: 1.E }
  - { assetClass: mbs, carryingValue: 20619021, statementLine: "PDF page 82, AVR default component line 2.5", designation: 1.E }
  - { assetClass: cmbs, carryingValue: 18055590, statementLine: "PDF page 82, AVR default component line 2.5", designation: 1.E }
  - { assetClass: abs, carryingValue: 52613799, statementLine: "PDF page 82, AVR default component line 2.5", designation: 1.E }
  - { assetClass: bond, carryingValue: 622554806, statementLine: "PDF page 82, AVR default component line 2.6", designation: 1.F }
  - { assetClass: mbs, carryingValue: 100719223, statementLine: "PDF page 82, AVR default component line 2.6", designation: 1.F }
  - { assetClass: cmbs, carryingValue: 88197447, statementLine: "PDF page 82, AVR default component line 2.6", designation: 1.F }
  - { assetClass: abs, carryingValue: 257006423, statementLine: "PDF page 82, AVR default component line 2.6", designation: 1.F }
  - { assetClass: bond, carryingValue: 902644341, statementLine: "PDF page 82, AVR default component line 2.7", designation: 1.G }
  - { assetClass: mbs, carryingValue: 146033147, statementLine: "PDF page 82, AVR default component line 2.7", designation: 1.G }
  - { assetClass: cmbs, carryingValue: 127877780, statementLine: "PDF page 82, AVR default component line 2.7", designation: 1.G }
  - { assetClass: abs, carryingValue: 372634493, statementLine: "PDF page 82, AVR default component line 2.7", designation: 1.G }
  - { assetClass: bond, carryingValue: 733095457, statementLine: "PDF page 82, AVR default component line 3.1", designation: 2.A }
  - { assetClass: mbs, carryingValue: 118602900, statementLine: "PDF page 82, AVR default component line 3.1", designation: 2.A }
  - { assetClass: cmbs, carryingValue: 103857761, statementLine: "PDF page 82, AVR default component line 3.1", designation: 2.A }
  - { assetClass: abs, carryingValue: 302640410, statementLine: "PDF page 82, AVR default component line 3.1", designation: 2.A }
  - { assetClass: bond, carryingValue: 777991682, statementLine: "PDF page 82, AVR default component line 3.2", designation: 2.B }
  - { assetClass: mbs, carryingValue: 125866378, statementLine: "PDF page 82, AVR default component line 3.2", designation: 2.B }
  - { assetClass: cmbs, carryingValue: 110218217, statementLine: "PDF page 82, AVR default component line 3.2", designation: 2.B }
  - { assetClass: abs, carryingValue: 321174712, statementLine: "PDF page 82, AVR default component line 3.2", designation: 2.B }
  - { assetClass: bond, carryingValue: 213017507, statementLine: "PDF page 82, AVR default component line 3.3", designation: 2.C }
  - { assetClass: mbs, carryingValue: 34462761, statementLine: "PDF page 82, AVR default component line 3.3", designation: 2.C }
  - { assetClass: cmbs, carryingValue: 30178227, statementLine: "PDF page 82, AVR default component line 3.3", designation: 2.C }
  - { assetClass: abs, carryingValue: 87939033, statementLine: "PDF page 82, AVR default component line 3.3", designation: 2.C }
  - { assetClass: bond, carryingValue: 40975876, statementLine: "PDF page 82, AVR default component line 4.1", designation: 3.A }
  - { assetClass: mbs, carryingValue: 6629228, statementLine: "PDF page 82, AVR default component line 4.1", designation: 3.A }
  - { assetClass: cmbs, carryingValue: 5805059, statementLine: "PDF page 82, AVR default component line 4.1", designation: 3.A }
  - { assetClass: abs, carryingValue: 16915881, statementLine: "PDF page 82, AVR default component line 4.1", designation: 3.A }
  - { assetClass: bond, carryingValue: 64128939, statementLine: "PDF page 82, AVR default component line 4.2", designation: 3.B }
  - { assetClass: mbs, carryingValue: 10375017, statementLine: "PDF page 82, AVR default component line 4.2", designation: 3.B }
  - { assetClass: cmbs, carryingValue: 9085157, statementLine: "PDF page 82, AVR default component line 4.2", designation: 3.B }
  - { assetClass: abs, carryingValue: 26474053, statementLine: "PDF page 82, AVR default component line 4.2", designation: 3.B }
  - { assetClass: bond, carryingValue: 18745816, statementLine: "PDF page 82, AVR default component line 4.3", designation: 3.C }
  - { assetClass: mbs, carryingValue: 3032767, statementLine: "PDF page 82, AVR default component line 4.3", designation: 3.C }
  - { assetClass: cmbs, carryingValue: 2655722, statementLine: "PDF page 82, AVR default component line 4.3", designation: 3.C }
  - { assetClass: abs, carryingValue: 7738747, statementLine: "PDF page 82, AVR default component line 4.3", designation: 3.C }
  - { assetClass: bond, carryingValue: 8890649, statementLine: "PDF page 82, AVR default component line 5.1", designation: 4.A }
  - { assetClass: mbs, carryingValue: 1438361, statementLine: "PDF page 82, AVR default component line 5.1", designation: 4.A }
  - { assetClass: cmbs, carryingValue: 1259539, statementLine: "PDF page 82, AVR default component line 5.1", designation: 4.A }
  - { assetClass: abs, carryingValue: 3670284, statementLine: "PDF page 82, AVR default component line 5.1", designation: 4.A }
  - { assetClass: bond, carryingValue: 33190741, statementLine: "PDF page 82, AVR default component line 5.2", designation: 4.B }
  - { assetClass: mbs, carryingValue: 5369720, statementLine: "PDF page 82, AVR default component line 5.2", designation: 4.B }
  - { assetClass: cmbs, carryingValue: 4702137, statementLine: "PDF page 82, AVR default component line 5.2", designation: 4.B }
  - { assetClass: abs, carryingValue: 13701979, statementLine: "PDF page 82, AVR default component line 5.2", designation: 4.B }
  - { assetClass: bond, carryingValue: 1495418, statementLine: "PDF page 82, AVR default component line 5.3", designation: 4.C }
  - { assetClass: mbs, carryingValue: 241933, statementLine: "PDF page 82, AVR default component line 5.3", designation: 4.C }
  - { assetClass: cmbs, carryingValue: 211855, statementLine: "PDF page 82, AVR default component line 5.3", designation: 4.C }
  - { assetClass: abs, carryingValue: 617345, statementLine: "PDF page 82, AVR default component line 5.3", designation: 4.C }
  - { assetClass: bond, carryingValue: 22570, statementLine: "PDF page 82, AVR default component line 6.1", designation: 5.A }
  - { assetClass: mbs, carryingValue: 3651, statementLine: "PDF page 82, AVR default component line 6.1", designation: 5.A }
  - { assetClass: cmbs, carryingValue: 3197, statementLine: "PDF page 82, AVR default component line 6.1", designation: 5.A }
  - { assetClass: abs, carryingValue: 9316, statementLine: "PDF page 82, AVR default component line 6.1", designation: 5.A }
  - { assetClass: bond, carryingValue: 20135484, statementLine: "PDF page 82, AVR default component line 6.2", designation: 5.B }
  - { assetClass: mbs, carryingValue: 3257593, statementLine: "PDF page 82, AVR default component line 6.2", designation: 5.B }
  - { assetClass: cmbs, carryingValue: 2852597, statementLine: "PDF page 82, AVR default component line 6.2", designation: 5.B }
  - { assetClass: abs, carryingValue: 8312438, statementLine: "PDF page 82, AVR default component line 6.2", designation: 5.B }
  - { assetClass: bond, carryingValue: 720954, statementLine: "PDF page 82, AVR default component line 7", designation: 6 }
  - { assetClass: mbs, carryingValue: 116638, statementLine: "PDF page 82, AVR default component line 7", designation: 6 }
  - { assetClass: cmbs, carryingValue: 102137, statementLine: "PDF page 82, AVR default component line 7", designation: 6 }
  - { assetClass: abs, carryingValue: 297627, statementLine: "PDF page 82, AVR default component line 7", designation: 6 }
  - { assetClass: bond, carryingValue: 1238558, statementLine: "PDF page 83, AVR default component line 19.4", designation: 1.D, term: short }
  - { assetClass: bond, carryingValue: 109404, statementLine: "PDF page 83, AVR default component line 20.2", designation: 2.B, term: short }
  - { assetClass: bond, carryingValue: 9263928, statementLine: "PDF page 83, AVR default component line 20.3", designation: 2.C, term: short }
  - { assetClass: bond, carryingValue: 5591957, statementLine: "PDF page 83, AVR default component line 21.2", designation: 3.B, term: short }
  - { assetClass: bond, carryingValue: 2361373, statementLine: "PDF page 83, AVR default component line 21.3", designation: 3.C, term: short }
  - { assetClass: residentialMortgage, carryingValue: 1217930824, statementLine: "PDF page 84, AVR default component line 41" }
  - { assetClass: commercialMortgage, carryingValue: 447034892, statementLine: "PDF page 84, AVR default component line 43", mortgageCategory: CM1 }
  - { assetClass: commercialMortgage, carryingValue: 1709925801, statementLine: "PDF page 84, AVR default component line 44", mortgageCategory: CM2 }
  - { assetClass: commercialMortgage, carryingValue: 48406858, statementLine: "PDF page 84, AVR default component line 45", mortgageCategory: CM3 }
  - { assetClass: commercialMortgage, carryingValue: 241895668, statementLine: "PDF page 84, AVR default component line 46", mortgageCategory: CM4 }
  - { assetClass: commercialMortgage, carryingValue: 20040946, statementLine: "PDF page 84, AVR default component line 47", mortgageCategory: CM5 }
  - { assetClass: residentialMortgage, carryingValue: 7361025, statementLine: "PDF page 84, AVR default component line 50", mortgageStatus: overdue }
  - { assetClass: residentialMortgage, carryingValue: 5435228, statementLine: "PDF page 84, AVR default component line 55", mortgageStatus: foreclosure }
  - { assetClass: fhlbStock, carryingValue: 5000000, statementLine: "PDF page 85, AVR equity component line 3" }
  - { assetClass: baMortgage, carryingValue: 104642718, statementLine: "PDF page 86, AVR equity component line 59", mortgageCategory: senior }
  - { assetClass: baCommonStock, carryingValue: 736402, statementLine: "PDF page 87, AVR equity component line 66" }
  - { assetClass: baAffiliatedStock, carryingValue: 5643027, statementLine: "PDF page 87, AVR equity component line 69" }
  - { assetClass: residualTranche, carryingValue: 101289142, statementLine: "PDF page 87, AVR equity component line 82" }
  - { assetClass: residualTranche, carryingValue: 9904936, statementLine: "PDF page 87, AVR equity component line 92" }
  - { assetClass: baOther, carryingValue: 7830034, statementLine: "PDF page 87, AVR equity component line 97", term: short }
  - { assetClass: cash, carryingValue: 493072350, statementLine: "PDF page 3, Assets line 5; PDF page 83, AVR default component line 25; PDF page 87, AVR equity component line 97" }
  - { assetClass: policyLoan, carryingValue: 551781684, statementLine: "PDF page 3, Assets line 6" }
  - { assetClass: collateralLoan, carryingValue: 29103191, statementLine: "PDF page 3, Assets line 8; PDF page 86, AVR equity component line 59; PDF page 87, AVR equity component line 66; PDF page 87, AVR equity component line 69; PDF page 87, AVR equity component line 82; PDF page 87, AVR equity component line 92" }
  - { assetClass: securitiesReceivable, carryingValue: 2171274, statementLine: "PDF page 3, Assets line 9" }
  - { assetClass: reinsuranceRecoverable, carryingValue: 18705958, statementLine: "PDF page 3, Assets line 16.1" }
sources:
  - { input: naic.reported.totalAdjustedCapital, value: 200592702, source: "PDF page 73, Five-Year Historical Data line 30" }
  - { input: naic.reported.authorizedControlLevel, value: 24180778, source: "PDF page 73, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.0.totalAdjustedCapital, value: 174508720, source: "PDF page 73, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.0.authorizedControlLevel, value: 19840231, source: "PDF page 73, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.1.totalAdjustedCapital, value: 112267995, source: "PDF page 73, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.1.authorizedControlLevel, value: 16808866, source: "PDF page 73, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.2.totalAdjustedCapital, value: 135809496, source: "PDF page 73, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.2.authorizedControlLevel, value: 11314441, source: "PDF page 73, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.3.totalAdjustedCapital, value: 127926764, source: "PDF page 73, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.3.authorizedControlLevel, value: 9996139, source: "PDF page 73, Five-Year Historical Data line 31" }
  - { input: naic.offBalanceSheet.deferredTaxAssets, value: 17855813, source: "PDF page 3, Assets line 18.2" }
  - { input: naic.offBalanceSheet.pledgedAssets, value: 27183319, source: "PDF page 65, General Interrogatories Part 1 line 26.28; PDF page 65, General Interrogatories Part 1 line 26.30" }
  - { input: naic.insuranceRisk.netAmountAtRisk.individualWithFlexibility, value: 1292717941, source: "PDF page 70, General Interrogatories Part 2 line 10.08" }
  - { input: naic.insuranceRisk.netAmountAtRisk.groupPermanentWithFlexibility, value: 7410589, source: "PDF page 71, General Interrogatories Part 2 line 10.34" }
  - { input: naic.insuranceRisk.lifeContingentAnnuityReserves, value: 180930214, source: "PDF page 16, Analysis of Increase in Reserves (Individual Annuities) line 15; PDF page 17, Analysis of Increase in Reserves (Group Annuities) line 15" }
  - { input: naic.interestRateRisk.reserves.low, value: 510846796, source: "PDF page 23, Exhibit 5 line 0199999; PDF page 3, Assets line 6; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 57, Note 32A line a; PDF page 57, Note 32A line 5; PDF page 57, Note 32A line 3; PDF page 57, Note 32A line 2; PDF page 57, Note 32B line 2; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3; PDF page 57, Note 32C line 2; PDF page 57, Note 32C line 5; PDF page 57, Note 32C line 3" }
  - { input: naic.interestRateRisk.reserves.medium, value: 6465769, source: "PDF page 57, Note 32A line b; PDF page 57, Note 32A line 5; PDF page 57, Note 32A line 3; PDF page 57, Note 32B line b; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: naic.interestRateRisk.reserves.high, value: 1036906579, source: "PDF page 57, Note 32A line e; PDF page 57, Note 32A line 5; PDF page 57, Note 32A line 3; PDF page 57, Note 32B line e; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3; PDF page 57, Note 32C line e; PDF page 57, Note 32C line 5; PDF page 57, Note 32C line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: naic.businessRisk.lifePremiums, value: 35624276, source: "PDF page 111, Schedule T line 59" }
  - { input: naic.businessRisk.healthPremiums, value: 42724, source: "PDF page 111, Schedule T line 59" }
  - { input: naic.businessRisk.separateAccountLiabilities, value: 121401345, source: "PDF page 4, Liabilities line 27" }
  - { input: naic.capital.capitalAndSurplus, value: 136894566, source: "PDF page 4, Liabilities line 38" }
  - { input: naic.capital.assetValuationReserve, value: 63652395, source: "PDF page 4, Liabilities line 24.01" }
  - { input: naic.capital.dividendLiability, value: 91481, source: "PDF page 4, Liabilities line 6.1" }
  - { input: naic.entered.otherHealth, value: 0, source: "PDF page 111, Schedule T line 99" }
  - { input: naic.statement.investedAssets, value: 14078472672, source: "PDF page 3, Assets line 12" }
  - { input: naic.statement.derivatives, value: 21106192, source: "PDF page 3, Assets line 7" }
  - { input: naic.statement.longTermBonds, value: 9029595260, source: "PDF page 82, AVR default component line 9" }
  - { input: naic.statement.shortTermBonds, value: 18565220, source: "PDF page 83, AVR default component line 25" }
  - { input: avr.bonds.priorReserve, value: 34098320, source: "PDF page 81, Asset Valuation Reserve line 1" }
  - { input: avr.bonds.realizedGains, value: -600868, source: "PDF page 81, Asset Valuation Reserve line 2" }
  - { input: avr.bonds.unrealizedGains, value: -8536017, source: "PDF page 81, Asset Valuation Reserve line 4" }
  - { input: avr.bonds.transfers, value: 0, source: "PDF page 81, Asset Valuation Reserve line 13" }
  - { input: avr.mortgages.priorReserve, value: 4986707, source: "PDF page 81, Asset Valuation Reserve line 1" }
  - { input: avr.mortgages.realizedGains, value: -1074805, source: "PDF page 81, Asset Valuation Reserve line 2" }
  - { input: avr.mortgages.unrealizedGains, value: -5433749, source: "PDF page 81, Asset Valuation Reserve line 4" }
  - { input: avr.mortgages.transfers, value: 0, source: "PDF page 81, Asset Valuation Reserve line 13" }
  - { input: avr.commonStock.priorReserve, value: 2262, source: "PDF page 81, Asset Valuation Reserve line 1" }
  - { input: avr.commonStock.transfers, value: 0, source: "PDF page 81, Asset Valuation Reserve line 13" }
  - { input: avr.realEstate.priorReserve, value: 0, source: "PDF page 81, Asset Valuation Reserve line 1" }
  - { input: avr.realEstate.realizedGains, value: -334, source: "PDF page 81, Asset Valuation Reserve line 2" }
  - { input: avr.realEstate.unrealizedGains, value: -1589232, source: "PDF page 81, Asset Valuation Reserve line 4" }
  - { input: avr.realEstate.transfers, value: 0, source: "PDF page 81, Asset Valuation Reserve line 13" }
  - { input: spLife.capital.capitalAndSurplus, value: 136894566, source: "PDF page 4, Liabilities line 38" }
  - { input: spLife.capital.assetValuationReserve, value: 63652395, source: "PDF page 4, Liabilities line 24.01" }
  - { input: spLife.capital.dividendLiability, value: 91481, source: "PDF page 4, Liabilities line 6.1" }
  - { input: spLife.liabilities.0.amount, value: 1292717941, source: "PDF page 70, General Interrogatories Part 2 line 10.08" }
  - { input: spLife.liabilities.1.amount, value: 7410589, source: "PDF page 71, General Interrogatories Part 2 line 10.34" }
  - { input: spLife.liabilities.2.amount, value: 121401345, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.liabilities.3.amount, value: 5269545, source: "PDF page 23, Exhibit 5 line 0199999; PDF page 3, Assets line 6; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: spLife.liabilities.4.amount, value: 78878069, source: "PDF page 57, Note 32A line a; PDF page 57, Note 32A line 5; PDF page 57, Note 32A line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: spLife.liabilities.5.amount, value: 6465769, source: "PDF page 57, Note 32A line b; PDF page 57, Note 32A line 5; PDF page 57, Note 32A line 3; PDF page 57, Note 32B line b; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: spLife.liabilities.6.amount, value: 1036906579, source: "PDF page 57, Note 32A line e; PDF page 57, Note 32A line 5; PDF page 57, Note 32A line 3; PDF page 57, Note 32B line e; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3; PDF page 57, Note 32C line e; PDF page 57, Note 32C line 5; PDF page 57, Note 32C line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: spLife.liabilities.7.amount, value: 313433787, source: "PDF page 57, Note 32A line 2; PDF page 57, Note 32A line 5; PDF page 57, Note 32A line 3; PDF page 57, Note 32B line 2; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: spLife.liabilities.8.amount, value: 113265395, source: "PDF page 57, Note 32C line 2; PDF page 57, Note 32C line 5; PDF page 57, Note 32C line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3" }
  - { input: spLife.liabilities.9.amount, value: 36247716, source: "PDF page 111, Schedule T line 59; PDF page 111, Schedule T line 57; PDF page 111, Schedule T line 58" }
  - { input: spLife.liabilities.10.amount, value: 42724, source: "PDF page 111, Schedule T line 59" }
  - { input: spLife.liabilities.11.amount, value: 121401345, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.investedAssets, value: 14078472672, source: "PDF page 3, Assets line 12" }
  - { input: spLife.otherAssets.noncontrolledAssets, value: 27183319, source: "PDF page 65, General Interrogatories Part 1 line 26.28; PDF page 65, General Interrogatories Part 1 line 26.30" }
