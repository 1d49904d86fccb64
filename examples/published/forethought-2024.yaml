format: 1
company:
  id: forethought
  name: Forethought Life Insurance Company
asOf: 2024-12-31
note: From the 2024 annual statement of Forethought Life Insurance Company. The PDF is from the peakyragnar/credit collection on GitHub. Computed RBC and S&P’s results are Ballast’s estimates.
naic:
  bondIssuers: 1500
  modco:
    cededPercent: 23.5771
    flatTaxFactor: true
  offBalanceSheet:
    deferredTaxAssets: 457771718
    pledgedAssets: 374207351
  insuranceRisk:
    netAmountAtRisk:
      individualWithFlexibility: 333396778
      groupPermanentWithFlexibility: 444702115
    lifeContingentAnnuityReserves: 254581496
  interestRateRisk:
    reserves:
      low: 19782060715
      medium: 14550987577
      high: 3174356788
    unqualifiedOpinion: true
    afterTestingPercent: 75
  businessRisk:
    lifePremiums: 462771185
    annuityConsiderations: 13748085989
    healthPremiums: 72330952
    separateAccountLiabilities: 2960751370
  capital:
    assetValuationReserve: 413897302
    capitalAndSurplus: 4022282257
  entered:
    concentration: 41976914
    stockConcentration: 19205210
    otherHealth: 8269586
    marketRisk: 14803757
  reported:
    totalAdjustedCapital: 4436179559
    authorizedControlLevel: 568065985
  headline: reported
  assumptions:
    - { name: Bond issuers, input: naic.bondIssuers, assumed: 1500, least: 750, most: 3000, basis: "400 for $1 billion of bonds, and 2.5 times as many for ten times the bonds. It may be half or twice that." }
    - { name: Percent of asset risk that is ceded, input: naic.modco.cededPercent, assumed: 23.5771, least: 17.6829, most: 29.4714, basis: "Net funds withheld and modco over invested assets (PDF page 4, Liabilities line 24.03; PDF page 4, Liabilities line 24.07; PDF page 3, Assets line 12), with the same mix as the rest. The smaller part may be a quarter more or less risky." }
    - { name: "C-3 after cash flow testing, in percent of the factors’ result", input: naic.interestRateRisk.afterTestingPercent, assumed: 75, least: 50, most: 100, basis: Halfway from the floor of 50% to the factors alone. A poorly matched company can be above 100%. }
    - { name: Annuity considerations other than variable, input: naic.businessRisk.annuityConsiderations, assumed: 13748085989, least: 12663271019, most: 14832900959, basis: "Direct considerations (PDF page 98, Schedule T line 59), less variable business in proportion to separate account reserves. That may be none, or twice as much." }
    - { name: Asset concentration RBC, input: naic.entered.concentration, assumed: 41976914, least: 20988457, most: 83953827, basis: "Ten exposures of 0.5% of the retained assets each, at a factor of 2%. They may cost half or twice that." }
    - { name: Common stock concentration RBC, input: naic.entered.stockConcentration, assumed: 19205210, least: 3841042, most: 38410420, basis: "The five largest holdings are half of the retained stock, or from a tenth to all of it, and take 15% more." }
    - { name: Health RBC, input: naic.entered.otherHealth, assumed: 8269586, least: 2756529, most: 19295700, basis: "15% of net health premiums, or from 5% to 35%, as the mix of products is not read." }
    - { name: RBC on separate account guarantees, input: naic.entered.marketRisk, assumed: 14803757, least: 0, most: 29607514, basis: "0.5% of separate account liabilities, or from none to 1%, as C-3c. It stands for C-3 Phase II and LR006." }
    - { name: The actuarial opinion, basis: "Unqualified, as nearly all are, with none of the AVR used in asset adequacy testing." }
    - { name: The reserves that are ceded, basis: In proportion to each class of withdrawal. }
    - { name: The designations of structured bonds, basis: "In proportion to other bonds’. Before 2025, CLOs count as other ABS. No bond counts as callable, or as an agency’s." }
    - { name: Schedule BA assets that are on no AVR line, basis: They are collateral loans. }
    - { name: "Hedges, replications, guarantees, callable assets and capital notes", basis: "They add no RBC, and earn no credit." }
    - { name: For S&P’s life model, basis: "No issuer is concentrated, surplus notes have over ten years to run, market value adjustments come with guarantees of over a year, and health premiums are for indemnity cover." }
    - { name: "Affiliates’ bonds of $9,819,128,259 (PDF page 68, Five-Year Historical Data line 44)", basis: "S&P’s life model charges them by rating here. If they are an affiliate’s own debt, it takes 100%, and its ratio is far lower." }
  priorYears:
    - { year: 2023, totalAdjustedCapital: 3289584854, authorizedControlLevel: 437336945 }
    - { year: 2022, totalAdjustedCapital: 3066862457, authorizedControlLevel: 395773941 }
    - { year: 2021, totalAdjustedCapital: 2752911120, authorizedControlLevel: 347634283 }
    - { year: 2020, totalAdjustedCapital: 2321227231, authorizedControlLevel: 286242181 }
  statement:
    investedAssets: 54927170127
    derivatives: 1066194880
    longTermBonds: 28029297579
    shortTermBonds: 340955988
spLife:
  capital:
    assetValuationReserve: 413897302
    capitalAndSurplus: 4022282257
  liabilities:
    - { kind: individualAmountAtRisk, amount: 333396778 }
    - { kind: groupAmountAtRisk, amount: 444702115 }
    - { kind: nonguaranteedSeparateAccounts, amount: 2960751370 }
    - { kind: medicalIndemnity, amount: 55130572 }
    - { kind: lifeReserves, amount: 1590139552 }
    - { kind: annuitiesLongMva, amount: 14735468727 }
    - { kind: annuitiesWithSurrenderCharge, amount: 14550987577 }
    - { kind: annuitiesWithoutAdjustment, amount: 3174356788 }
    - { kind: annuitiesNotWithdrawable, amount: 148938875 }
    - { kind: otherDeposits, amount: 3307513561 }
    - { kind: usLifeAndAnnuityPremiums, amount: 15295672144 }
    - { kind: usHealthPremiums, amount: 72330952 }
    - { kind: usSeparateAccountLiabilities, amount: 2960751370 }
  investedAssets: 54927170127
  otherAssets:
    noncontrolledAssets: 374207351
convexity: {}
avr:
  bonds:
    priorReserve: 213767196
    realizedGains: -41411489
    unrealizedGains: -78629282
    transfers: 0
  mortgages:
    priorReserve: 143095650
    realizedGains: -87327077
    unrealizedGains: -56853030
    transfers: 0
  commonStock:
    priorReserve: 0
    unrealizedGains: 956717
    transfers: 0
  realEstate:
    priorReserve: 81824569
    realizedGains: 5636184
    unrealizedGains: 24544897
    transfers: 0
holdings:
  - { assetClass: bond, backing: government, carryingValue: 558430195, statementLine: "PDF page 77, AVR default component line 1" }
  - { assetClass: bond, carryingValue: 2471428651, statementLine: "PDF page 77, AVR default component line 2.1", designation: 1.A }
  - { assetClass: mbs, carryingValue: 651982076, statementLine: "PDF page 77, AVR default component line 2.1", designation: 1.A }
  - { assetClass: cmbs, carryingValue: 796380173, statementLine: "PDF page 77, AVR default component line 2.1", designation: 1.A }
  - { assetClass: abs, carryingValue: 2729501346, statementLine: "PDF page 77, AVR default component line 2.1", designation: 1.A }
  - { assetClass: bond, carryingValue: 337579031, statementLine: "PDF page 77, AVR default component line 2.2", designation: 1.B }
  - { assetClass: mbs, carryingValue: 89055970, statementLine: "PDF page 77, AVR default component line 2.2", designation: 1.B }
  - { assetClass: cmbs, carryingValue: 108779691, statementLine: "PDF page 77, AVR default component line 2.2", designation: 1.B }
  - { assetClass: abs, carryingValue: 372829866, statementLine: "PDF page 77, AVR default component line 2.2", designation: 1.B }
  - { assetClass: bond, carryingValue: 675958178, statementLine: "PDF page 77, AVR default component line 2.3", designation: 1.C }
  - { assetClass: mbs, carryingValue: 178323017, statementLine: "PDF page 77, AVR default component line 2.3", designation: 1.C }
  - { assetClass: cmbs, carryingValue: 217817208, statementLine: "PDF page 77, AVR default component line 2.3", designation: 1.C }
  - { assetClass: abs, carryingValue: 746543401, statementLine: "PDF page 77, AVR default component line 2.3", designation: 1.C }
  - { assetClass: bond, carryingValue: 307871652, statementLine: "PDF page 77, AVR default component line 2.4", designation: 1.D }
  - { assetClass: mbs, carryingValue: 81218933, statementLine: "PDF page 77, AVR default component line 2.4", designation: 1.D }
  - { assetClass: cmbs, carryingValue: 99206942, statementLine: "PDF page 77, AVR default component line 2.4", designation: 1.D }
  - { assetClass: abs, carryingValue: 340020371, statementLine: "PDF page 77, AVR default component line 2.4", designation: 1.D }
  - { assetClass: bond, carryingValue: 254615162, statementLine: "PDF page 77, AVR default component line 2.5", designation: 1.E }
  - { assetClass: mbs, carryingValue: 67169457, statementLine: "PDF page 77, AVR default component line 2.5", designation: 1.E }
  - { assetClass: cmbs, carryingValue: 82045850, statementLine: "PDF page 77, AVR default component line 2.5", designation: 1.E }
  - { assetClass: abs, carryingValue: 281202706, statementLine: "PDF page 77, AVR default component line 2.5", designation: 1.E }
  - { assetClass: bond, carryingValue: 1190782147, statementLine: "PDF page 77, AVR default component line 2.6", designation: 1.F }
  - { assetClass: mbs, carryingValue: 314137580, statementLine: "PDF page 77, AVR default component line 2.6", designation: 1.F }
  - { assetClass: cmbs, carryingValue: 383711377, statementLine: "PDF page 77, AVR default component line 2.6", designation: 1.F }
  - { assetClass: abs, carryingValue: 1315126563, statementLine: "PDF page 77, AVR default component line 2.6", designation: 1.F }
  - { assetClass: bond, carryingValue: 1842596428, statementLine: "PDF page 77, AVR default component line 2.7", designation: 1.G }
  - { assetClass: mbs, carryingValue: 486091251, statementLine: "PDF page 77, AVR default component line 2.7", designation: 1.G }
  - { assetClass: cmbs, carryingValue: 593748584, statementLine: "PDF page 77, AVR default component line 2.7", designation: 1.G }
  - { assetClass: abs, carryingValue: 2035004906, statementLine: "PDF page 77, AVR default component line 2.7", designation: 1.G }
  - { assetClass: bond, carryingValue: 859799566, statementLine: "PDF page 77, AVR default component line 3.1", designation: 2.A }
  - { assetClass: mbs, carryingValue: 226821804, statementLine: "PDF page 77, AVR default component line 3.1", designation: 2.A }
  - { assetClass: cmbs, carryingValue: 277057290, statementLine: "PDF page 77, AVR default component line 3.1", designation: 2.A }
  - { assetClass: abs, carryingValue: 949581962, statementLine: "PDF page 77, AVR default component line 3.1", designation: 2.A }
  - { assetClass: bond, carryingValue: 1271655331, statementLine: "PDF page 77, AVR default component line 3.2", designation: 2.B }
  - { assetClass: mbs, carryingValue: 335472554, statementLine: "PDF page 77, AVR default component line 3.2", designation: 2.B }
  - { assetClass: cmbs, carryingValue: 409771526, statementLine: "PDF page 77, AVR default component line 3.2", designation: 2.B }
  - { assetClass: abs, carryingValue: 1404444725, statementLine: "PDF page 77, AVR default component line 3.2", designation: 2.B }
  - { assetClass: bond, carryingValue: 350926138, statementLine: "PDF page 77, AVR default component line 3.3", designation: 2.C }
  - { assetClass: mbs, carryingValue: 92577041, statementLine: "PDF page 77, AVR default component line 3.3", designation: 2.C }
  - { assetClass: cmbs, carryingValue: 113080593, statementLine: "PDF page 77, AVR default component line 3.3", designation: 2.C }
  - { assetClass: abs, carryingValue: 387570713, statementLine: "PDF page 77, AVR default component line 3.3", designation: 2.C }
  - { assetClass: bond, carryingValue: 83995452, statementLine: "PDF page 77, AVR default component line 4.1", designation: 3.A }
  - { assetClass: mbs, carryingValue: 22158652, statementLine: "PDF page 77, AVR default component line 4.1", designation: 3.A }
  - { assetClass: cmbs, carryingValue: 27066252, statementLine: "PDF page 77, AVR default component line 4.1", designation: 3.A }
  - { assetClass: abs, carryingValue: 92766463, statementLine: "PDF page 77, AVR default component line 4.1", designation: 3.A }
  - { assetClass: bond, carryingValue: 215110880, statementLine: "PDF page 77, AVR default component line 4.2", designation: 3.B }
  - { assetClass: mbs, carryingValue: 56747920, statementLine: "PDF page 77, AVR default component line 4.2", designation: 3.B }
  - { assetClass: cmbs, carryingValue: 69316198, statementLine: "PDF page 77, AVR default component line 4.2", designation: 3.B }
  - { assetClass: abs, carryingValue: 237573288, statementLine: "PDF page 77, AVR default component line 4.2", designation: 3.B }
  - { assetClass: bond, carryingValue: 68040946, statementLine: "PDF page 77, AVR default component line 4.3", designation: 3.C }
  - { assetClass: mbs, carryingValue: 17949729, statementLine: "PDF page 77, AVR default component line 4.3", designation: 3.C }
  - { assetClass: cmbs, carryingValue: 21925155, statementLine: "PDF page 77, AVR default component line 4.3", designation: 3.C }
  - { assetClass: abs, carryingValue: 75145947, statementLine: "PDF page 77, AVR default component line 4.3", designation: 3.C }
  - { assetClass: bond, carryingValue: 62245301, statementLine: "PDF page 77, AVR default component line 5.1", designation: 4.A }
  - { assetClass: mbs, carryingValue: 16420793, statementLine: "PDF page 77, AVR default component line 5.1", designation: 4.A }
  - { assetClass: cmbs, carryingValue: 20057597, statementLine: "PDF page 77, AVR default component line 5.1", designation: 4.A }
  - { assetClass: abs, carryingValue: 68745106, statementLine: "PDF page 77, AVR default component line 5.1", designation: 4.A }
  - { assetClass: bond, carryingValue: 87321900, statementLine: "PDF page 77, AVR default component line 5.2", designation: 4.B }
  - { assetClass: mbs, carryingValue: 23036195, statementLine: "PDF page 77, AVR default component line 5.2", designation: 4.B }
  - { assetClass: cmbs, carryingValue: 28138149, statementLine: "PDF page 77, AVR default component line 5.2", designation: 4.B }
  - { assetClass: abs, carryingValue: 96440267, statementLine: "PDF page 77, AVR default component line 5.2", designation: 4.B }
  - { assetClass: bond, carryingValue: 41194858, statementLine: "PDF page 77, AVR default component line 5.3", designation: 4.C }
  - { assetClass: mbs, carryingValue: 10867522, statementLine: "PDF page 77, AVR default component line 5.3", designation: 4.C }
  - { assetClass: cmbs, carryingValue: 13274413, statementLine: "PDF page 77, AVR default component line 5.3", designation: 4.C }
  - { assetClass: abs, carryingValue: 45496524, statementLine: "PDF page 77, AVR default component line 5.3", designation: 4.C }
  - { assetClass: bond, carryingValue: 12729161, statementLine: "PDF page 77, AVR default component line 6.1", designation: 5.A }
  - { assetClass: mbs, carryingValue: 3358051, statementLine: "PDF page 77, AVR default component line 6.1", designation: 5.A }
  - { assetClass: cmbs, carryingValue: 4101777, statementLine: "PDF page 77, AVR default component line 6.1", designation: 5.A }
  - { assetClass: abs, carryingValue: 14058370, statementLine: "PDF page 77, AVR default component line 6.1", designation: 5.A }
  - { assetClass: bond, carryingValue: 63855642, statementLine: "PDF page 77, AVR default component line 6.2", designation: 5.B }
  - { assetClass: mbs, carryingValue: 16845613, statementLine: "PDF page 77, AVR default component line 6.2", designation: 5.B }
  - { assetClass: cmbs, carryingValue: 20576505, statementLine: "PDF page 77, AVR default component line 6.2", designation: 5.B }
  - { assetClass: abs, carryingValue: 70523603, statementLine: "PDF page 77, AVR default component line 6.2", designation: 5.B }
  - { assetClass: bond, carryingValue: 2499170, statementLine: "PDF page 77, AVR default component line 6.3", designation: 5.C }
  - { assetClass: mbs, carryingValue: 659299, statementLine: "PDF page 77, AVR default component line 6.3", designation: 5.C }
  - { assetClass: cmbs, carryingValue: 805318, statementLine: "PDF page 77, AVR default component line 6.3", designation: 5.C }
  - { assetClass: abs, carryingValue: 2760136, statementLine: "PDF page 77, AVR default component line 6.3", designation: 5.C }
  - { assetClass: bond, carryingValue: 10247847, statementLine: "PDF page 77, AVR default component line 7", designation: 6 }
  - { assetClass: mbs, carryingValue: 2703461, statementLine: "PDF page 77, AVR default component line 7", designation: 6 }
  - { assetClass: cmbs, carryingValue: 3302212, statementLine: "PDF page 77, AVR default component line 7", designation: 6 }
  - { assetClass: abs, carryingValue: 11317951, statementLine: "PDF page 77, AVR default component line 7", designation: 6 }
  - { assetClass: preferredStock, carryingValue: 20914290, statementLine: "PDF page 77, AVR default component line 12", designation: 3 }
  - { assetClass: preferredStock, carryingValue: 44368438, statementLine: "PDF page 77, AVR default component line 15", designation: 6 }
  - { assetClass: bond, carryingValue: 290495423, statementLine: "PDF page 78, AVR default component line 19.4", designation: 1.D, term: short }
  - { assetClass: bond, carryingValue: 2668497, statementLine: "PDF page 78, AVR default component line 20.1", designation: 2.A, term: short }
  - { assetClass: bond, carryingValue: 41976710, statementLine: "PDF page 78, AVR default component line 20.2", designation: 2.B, term: short }
  - { assetClass: bond, carryingValue: 5800000, statementLine: "PDF page 78, AVR default component line 21.3", designation: 3.C, term: short }
  - { assetClass: bond, carryingValue: 15358, statementLine: "PDF page 78, AVR default component line 22.3", designation: 4.C, term: short }
  - { assetClass: residentialMortgage, carryingValue: 9229513994, statementLine: "PDF page 79, AVR default component line 41" }
  - { assetClass: commercialMortgage, carryingValue: 2158121415, statementLine: "PDF page 79, AVR default component line 43", mortgageCategory: CM1 }
  - { assetClass: commercialMortgage, carryingValue: 7744606699, statementLine: "PDF page 79, AVR default component line 44", mortgageCategory: CM2 }
  - { assetClass: commercialMortgage, carryingValue: 1080565945, statementLine: "PDF page 79, AVR default component line 45", mortgageCategory: CM3 }
  - { assetClass: commercialMortgage, carryingValue: 369273553, statementLine: "PDF page 79, AVR default component line 46", mortgageCategory: CM4 }
  - { assetClass: commercialMortgage, carryingValue: 156051423, statementLine: "PDF page 79, AVR default component line 47", mortgageCategory: CM5 }
  - { assetClass: residentialMortgage, carryingValue: 70177568, statementLine: "PDF page 79, AVR default component line 50", mortgageStatus: overdue }
  - { assetClass: commercialMortgage, carryingValue: 36000000, statementLine: "PDF page 79, AVR default component line 52", mortgageStatus: overdue }
  - { assetClass: residentialMortgage, carryingValue: 77004062, statementLine: "PDF page 79, AVR default component line 55", mortgageStatus: foreclosure }
  - { assetClass: commercialMortgage, carryingValue: 108805112, statementLine: "PDF page 79, AVR default component line 57", mortgageStatus: foreclosure }
  - { assetClass: commonStock, carryingValue: 298, statementLine: "PDF page 80, AVR equity component line 1", beta: 1 }
  - { assetClass: privateCommonStock, carryingValue: 10534591, statementLine: "PDF page 80, AVR equity component line 2" }
  - { assetClass: fhlbStock, carryingValue: 79425005, statementLine: "PDF page 80, AVR equity component line 3" }
  - { assetClass: foreclosedRealEstate, carryingValue: 24687528, statementLine: "PDF page 80, AVR equity component line 20" }
  - { assetClass: baPreferredStock, carryingValue: 2047542, statementLine: "PDF page 81, AVR equity component line 31", designation: 2 }
  - { assetClass: baMortgage, carryingValue: 362750328, statementLine: "PDF page 81, AVR equity component line 44", mortgageCategory: residential, affiliated: true }
  - { assetClass: baMortgage, carryingValue: 301919656, statementLine: "PDF page 81, AVR equity component line 59", mortgageCategory: senior }
  - { assetClass: baCommonStock, carryingValue: 324534318, statementLine: "PDF page 82, AVR equity component line 66" }
  - { assetClass: baAffiliatedStock, carryingValue: 295365012, statementLine: "PDF page 82, AVR equity component line 69" }
  - { assetClass: baRealEstate, carryingValue: 331318479, statementLine: "PDF page 82, AVR equity component line 72", encumbrances: 454409148 }
  - { assetClass: baRealEstate, carryingValue: 56789596, statementLine: "PDF page 82, AVR equity component line 73", acquiredForDebt: true }
  - { assetClass: stateLihtc, carryingValue: 783989, statementLine: "PDF page 82, AVR equity component line 78" }
  - { assetClass: residualTranche, carryingValue: 552593314, statementLine: "PDF page 82, AVR equity component line 82" }
  - { assetClass: residualTranche, carryingValue: 5211651, statementLine: "PDF page 82, AVR equity component line 84" }
  - { assetClass: residualTranche, carryingValue: 17648301, statementLine: "PDF page 82, AVR equity component line 92" }
  - { assetClass: baOther, carryingValue: 141980664, statementLine: "PDF page 82, AVR equity component line 97", term: short }
  - { assetClass: cash, carryingValue: 1128189783, statementLine: "PDF page 3, Assets line 5; PDF page 78, AVR default component line 25; PDF page 82, AVR equity component line 97" }
  - { assetClass: policyLoan, carryingValue: 3160431, statementLine: "PDF page 3, Assets line 6" }
  - { assetClass: collateralLoan, carryingValue: 381182960, statementLine: "PDF page 3, Assets line 8; PDF page 81, AVR equity component line 31; PDF page 81, AVR equity component line 44; PDF page 81, AVR equity component line 59; PDF page 82, AVR equity component line 66; PDF page 82, AVR equity component line 69; PDF page 82, AVR equity component line 72; PDF page 82, AVR equity component line 73; PDF page 82, AVR equity component line 78; PDF page 82, AVR equity component line 82; PDF page 82, AVR equity component line 84; PDF page 82, AVR equity component line 92" }
  - { assetClass: securitiesReceivable, carryingValue: 375195737, statementLine: "PDF page 3, Assets line 9" }
sources:
  - { input: naic.reported.totalAdjustedCapital, value: 4436179559, source: "PDF page 68, Five-Year Historical Data line 30" }
  - { input: naic.reported.authorizedControlLevel, value: 568065985, source: "PDF page 68, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.0.totalAdjustedCapital, value: 3289584854, source: "PDF page 68, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.0.authorizedControlLevel, value: 437336945, source: "PDF page 68, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.1.totalAdjustedCapital, value: 3066862457, source: "PDF page 68, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.1.authorizedControlLevel, value: 395773941, source: "PDF page 68, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.2.totalAdjustedCapital, value: 2752911120, source: "PDF page 68, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.2.authorizedControlLevel, value: 347634283, source: "PDF page 68, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.3.totalAdjustedCapital, value: 2321227231, source: "PDF page 68, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.3.authorizedControlLevel, value: 286242181, source: "PDF page 68, Five-Year Historical Data line 31" }
  - { input: naic.offBalanceSheet.deferredTaxAssets, value: 457771718, source: "PDF page 3, Assets line 18.2" }
  - { input: naic.offBalanceSheet.pledgedAssets, value: 374207351, source: "PDF page 60, General Interrogatories Part 1 line 26.25; PDF page 60, General Interrogatories Part 1 line 26.28; PDF page 60, General Interrogatories Part 1 line 26.30" }
  - { input: naic.insuranceRisk.netAmountAtRisk.individualWithFlexibility, value: 333396778, source: "PDF page 65, General Interrogatories Part 2 line 10.08" }
  - { input: naic.insuranceRisk.netAmountAtRisk.groupPermanentWithFlexibility, value: 444702115, source: "PDF page 66, General Interrogatories Part 2 line 10.34" }
  - { input: naic.insuranceRisk.lifeContingentAnnuityReserves, value: 254581496, source: "PDF page 16, Analysis of Increase in Reserves (Individual Annuities) line 15" }
  - { input: naic.interestRateRisk.reserves.low, value: 19782060715, source: "PDF page 22, Exhibit 5 line 0199999; PDF page 3, Assets line 6; PDF page 53, Note 32A line a; PDF page 53, Note 32A line 5; PDF page 53, Note 32A line 3; PDF page 53, Note 32B line a; PDF page 53, Note 32B line 5; PDF page 53, Note 32B line 3; PDF page 53, Note 32A line 2; PDF page 53, Note 32C line 2; PDF page 53, Note 32C line 5; PDF page 53, Note 32C line 3" }
  - { input: naic.interestRateRisk.reserves.medium, value: 14550987577, source: "PDF page 53, Note 32A line b; PDF page 53, Note 32A line 5; PDF page 53, Note 32A line 3; PDF page 53, Note 32B line b; PDF page 53, Note 32B line 5; PDF page 53, Note 32B line 3" }
  - { input: naic.interestRateRisk.reserves.high, value: 3174356788, source: "PDF page 53, Note 32A line e; PDF page 53, Note 32A line 5; PDF page 53, Note 32A line 3; PDF page 53, Note 32B line e; PDF page 53, Note 32B line 5; PDF page 53, Note 32B line 3" }
  - { input: naic.businessRisk.lifePremiums, value: 462771185, source: "PDF page 98, Schedule T line 59" }
  - { input: naic.businessRisk.healthPremiums, value: 72330952, source: "PDF page 98, Schedule T line 59" }
  - { input: naic.businessRisk.separateAccountLiabilities, value: 2960751370, source: "PDF page 4, Liabilities line 27" }
  - { input: naic.capital.capitalAndSurplus, value: 4022282257, source: "PDF page 4, Liabilities line 38" }
  - { input: naic.capital.assetValuationReserve, value: 413897302, source: "PDF page 4, Liabilities line 24.01" }
  - { input: naic.statement.investedAssets, value: 54927170127, source: "PDF page 3, Assets line 12" }
  - { input: naic.statement.derivatives, value: 1066194880, source: "PDF page 3, Assets line 7" }
  - { input: naic.statement.longTermBonds, value: 28029297579, source: "PDF page 77, AVR default component line 9" }
  - { input: naic.statement.shortTermBonds, value: 340955988, source: "PDF page 78, AVR default component line 25" }
  - { input: avr.bonds.priorReserve, value: 213767196, source: "PDF page 76, Asset Valuation Reserve line 1" }
  - { input: avr.bonds.realizedGains, value: -41411489, source: "PDF page 76, Asset Valuation Reserve line 2" }
  - { input: avr.bonds.unrealizedGains, value: -78629282, source: "PDF page 76, Asset Valuation Reserve line 4" }
  - { input: avr.bonds.transfers, value: 0, source: "PDF page 76, Asset Valuation Reserve line 13" }
  - { input: avr.mortgages.priorReserve, value: 143095650, source: "PDF page 76, Asset Valuation Reserve line 1" }
  - { input: avr.mortgages.realizedGains, value: -87327077, source: "PDF page 76, Asset Valuation Reserve line 2" }
  - { input: avr.mortgages.unrealizedGains, value: -56853030, source: "PDF page 76, Asset Valuation Reserve line 4" }
  - { input: avr.mortgages.transfers, value: 0, source: "PDF page 76, Asset Valuation Reserve line 13" }
  - { input: avr.commonStock.priorReserve, value: 0, source: "PDF page 76, Asset Valuation Reserve line 1" }
  - { input: avr.commonStock.unrealizedGains, value: 956717, source: "PDF page 76, Asset Valuation Reserve line 4" }
  - { input: avr.commonStock.transfers, value: 0, source: "PDF page 76, Asset Valuation Reserve line 13" }
  - { input: avr.realEstate.priorReserve, value: 81824569, source: "PDF page 76, Asset Valuation Reserve line 1" }
  - { input: avr.realEstate.realizedGains, value: 5636184, source: "PDF page 76, Asset Valuation Reserve line 2" }
  - { input: avr.realEstate.unrealizedGains, value: 24544897, source: "PDF page 76, Asset Valuation Reserve line 4" }
  - { input: avr.realEstate.transfers, value: 0, source: "PDF page 76, Asset Valuation Reserve line 13" }
  - { input: spLife.capital.capitalAndSurplus, value: 4022282257, source: "PDF page 4, Liabilities line 38" }
  - { input: spLife.capital.assetValuationReserve, value: 413897302, source: "PDF page 4, Liabilities line 24.01" }
  - { input: spLife.liabilities.0.amount, value: 333396778, source: "PDF page 65, General Interrogatories Part 2 line 10.08" }
  - { input: spLife.liabilities.1.amount, value: 444702115, source: "PDF page 66, General Interrogatories Part 2 line 10.34" }
  - { input: spLife.liabilities.2.amount, value: 2960751370, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.liabilities.3.amount, value: 55130572, source: "PDF page 98, Schedule T line 99" }
  - { input: spLife.liabilities.4.amount, value: 1590139552, source: "PDF page 22, Exhibit 5 line 0199999; PDF page 3, Assets line 6" }
  - { input: spLife.liabilities.5.amount, value: 14735468727, source: "PDF page 53, Note 32A line a; PDF page 53, Note 32A line 5; PDF page 53, Note 32A line 3; PDF page 53, Note 32B line a; PDF page 53, Note 32B line 5; PDF page 53, Note 32B line 3" }
  - { input: spLife.liabilities.6.amount, value: 14550987577, source: "PDF page 53, Note 32A line b; PDF page 53, Note 32A line 5; PDF page 53, Note 32A line 3; PDF page 53, Note 32B line b; PDF page 53, Note 32B line 5; PDF page 53, Note 32B line 3" }
  - { input: spLife.liabilities.7.amount, value: 3174356788, source: "PDF page 53, Note 32A line e; PDF page 53, Note 32A line 5; PDF page 53, Note 32A line 3; PDF page 53, Note 32B line e; PDF page 53, Note 32B line 5; PDF page 53, Note 32B line 3" }
  - { input: spLife.liabilities.8.amount, value: 148938875, source: "PDF page 53, Note 32A line 2; PDF page 53, Note 32A line 5; PDF page 53, Note 32A line 3" }
  - { input: spLife.liabilities.9.amount, value: 3307513561, source: "PDF page 53, Note 32C line 2; PDF page 53, Note 32C line 5; PDF page 53, Note 32C line 3" }
  - { input: spLife.liabilities.10.amount, value: 15295672144, source: "PDF page 98, Schedule T line 59" }
  - { input: spLife.liabilities.11.amount, value: 72330952, source: "PDF page 98, Schedule T line 59" }
  - { input: spLife.liabilities.12.amount, value: 2960751370, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.investedAssets, value: 54927170127, source: "PDF page 3, Assets line 12" }
  - { input: spLife.otherAssets.noncontrolledAssets, value: 374207351, source: "PDF page 60, General Interrogatories Part 1 line 26.25; PDF page 60, General Interrogatories Part 1 line 26.28; PDF page 60, General Interrogatories Part 1 line 26.30" }
