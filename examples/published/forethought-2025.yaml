format: 1
company:
  id: forethought
  name: Forethought Life Insurance Company
asOf: 2025-12-31
note: From the 2025 annual statement of Forethought Life Insurance Company. The PDF is from the peakyragnar/credit collection on GitHub. Computed RBC and S&P’s results are Ballast’s estimates.
naic:
  bondIssuers: 1700
  modco:
    cededPercent: 24.0187
    flatTaxFactor: true
  offBalanceSheet:
    deferredTaxAssets: 525771397
    pledgedAssets: 359901183
  insuranceRisk:
    netAmountAtRisk:
      individualWithFlexibility: 756967299
      groupPermanentWithFlexibility: 404839647
    lifeContingentAnnuityReserves: 326538104
  interestRateRisk:
    reserves:
      low: 25245265429
      medium: 15217466255
      high: 3130619290
    unqualifiedOpinion: true
    afterTestingPercent: 75
  businessRisk:
    lifePremiums: 865807880
    annuityConsiderations: 11226209890
    healthPremiums: 75113452
    separateAccountLiabilities: 4405265258
  capital:
    assetValuationReserve: 626693849
    capitalAndSurplus: 4628214064
  entered:
    concentration: 50416714
    stockConcentration: 19723500
    otherHealth: 8965494
    marketRisk: 22026326
  reported:
    totalAdjustedCapital: 5254907913
    authorizedControlLevel: 662762196
  headline: reported
  assumptions:
    - { name: Bond issuers, input: naic.bondIssuers, assumed: 1700, least: 850, most: 3400, basis: "400 for $1 billion of bonds, and 2.5 times as many for ten times the bonds. It may be half or twice that." }
    - { name: Percent of asset risk that is ceded, input: naic.modco.cededPercent, assumed: 24.0187, least: 18.014, most: 30.0233, basis: "Net funds withheld and modco over invested assets (PDF page 4, Liabilities line 24.03; PDF page 4, Liabilities line 24.07; PDF page 3, Assets line 12), with the same mix as the rest. The smaller part may be a quarter more or less risky." }
    - { name: "C-3 after cash flow testing, in percent of the factors’ result", input: naic.interestRateRisk.afterTestingPercent, assumed: 75, least: 50, most: 100, basis: Halfway from the floor of 50% to the factors alone. A poorly matched company can be above 100%. }
    - { name: Annuity considerations other than variable, input: naic.businessRisk.annuityConsiderations, assumed: 11226209890, least: 10092042548, most: 12360377232, basis: "Direct considerations (PDF page 111, Schedule T line 59), less variable business in proportion to separate account reserves. That may be none, or twice as much." }
    - { name: Asset concentration RBC, input: naic.entered.concentration, assumed: 50416714, least: 25208357, most: 100833428, basis: "Ten exposures of 0.5% of the retained assets each, at a factor of 2%. They may cost half or twice that." }
    - { name: Common stock concentration RBC, input: naic.entered.stockConcentration, assumed: 19723500, least: 3944700, most: 39447001, basis: "The five largest holdings are half of the retained stock, or from a tenth to all of it, and take 15% more." }
    - { name: Health RBC, input: naic.entered.otherHealth, assumed: 8965494, least: 2988498, most: 20919485, basis: "15% of net health premiums, or from 5% to 35%, as the mix of products is not read." }
    - { name: RBC on separate account guarantees, input: naic.entered.marketRisk, assumed: 22026326, least: 0, most: 44052653, basis: "0.5% of separate account liabilities, or from none to 1%, as C-3c. It stands for C-3 Phase II and LR006." }
    - { name: The actuarial opinion, basis: "Unqualified, as nearly all are, with none of the AVR used in asset adequacy testing." }
    - { name: The reserves that are ceded, basis: In proportion to each class of withdrawal. }
    - { name: The designations of structured bonds, basis: "In proportion to other bonds’. Before 2025, CLOs count as other ABS. No bond counts as callable, or as an agency’s." }
    - { name: Schedule BA assets that are on no AVR line, basis: They are collateral loans. }
    - { name: "Hedges, replications, guarantees, callable assets and capital notes", basis: "They add no RBC, and earn no credit." }
    - { name: For S&P’s life model, basis: "No issuer is concentrated, surplus notes have over ten years to run, market value adjustments come with guarantees of over a year, and health premiums are for indemnity cover." }
    - { name: "Affiliates’ bonds of $12,051,717,426 (PDF page 72, Five-Year Historical Data line 44)", basis: "S&P’s life model charges them by rating here. If they are an affiliate’s own debt, it takes 100%, and its ratio is far lower." }
  priorYears:
    - { year: 2024, totalAdjustedCapital: 4436179559, authorizedControlLevel: 568065985 }
    - { year: 2023, totalAdjustedCapital: 3289584854, authorizedControlLevel: 437336945 }
    - { year: 2022, totalAdjustedCapital: 3066862457, authorizedControlLevel: 395773941 }
    - { year: 2021, totalAdjustedCapital: 2752911120, authorizedControlLevel: 347634283 }
  statement:
    investedAssets: 66354071408
    derivatives: 1769650992
    longTermBonds: 35916031381
    shortTermBonds: 5810845
spLife:
  capital:
    assetValuationReserve: 626693849
    capitalAndSurplus: 4628214064
  liabilities:
    - { kind: individualAmountAtRisk, amount: 756967299 }
    - { kind: groupAmountAtRisk, amount: 404839647 }
    - { kind: nonguaranteedSeparateAccounts, amount: 4405265258 }
    - { kind: medicalIndemnity, amount: 59769958 }
    - { kind: lifeReserves, amount: 1994839429 }
    - { kind: annuitiesLongMva, amount: 17151679840 }
    - { kind: annuitiesWithSurrenderCharge, amount: 15217466255 }
    - { kind: annuitiesWithoutAdjustment, amount: 3130619290 }
    - { kind: annuitiesNotWithdrawable, amount: 190072173 }
    - { kind: otherDeposits, amount: 5908673987 }
    - { kind: usLifeAndAnnuityPremiums, amount: 13226185112 }
    - { kind: usHealthPremiums, amount: 75113452 }
    - { kind: usSeparateAccountLiabilities, amount: 4405265258 }
  investedAssets: 66354071408
  otherAssets:
    noncontrolledAssets: 359901183
convexity: {}
avr:
  bonds:
    priorReserve: 167208273
    realizedGains: -53985447
    unrealizedGains: 44781833
    transfers: 0
    otherAssets:
      basicContribution: 2289086
      objective: 6342299
      maximum: 10508691
  mortgages:
    priorReserve: 90168683
    realizedGains: -19797478
    unrealizedGains: 40740920
    transfers: 0
    otherAssets:
      basicContribution: 1160170
      objective: 3084447
      maximum: 4071575
  commonStock:
    priorReserve: 1272077
    realizedGains: 6651344
    unrealizedGains: -1293490
    transfers: -2129318
  realEstate:
    priorReserve: 155248270
    realizedGains: -56072779
    unrealizedGains: -15123161
    transfers: 2129318
    otherAssets:
      basicContribution: 2039
      objective: 5566488
      maximum: 5570567
holdings:
  - { assetClass: bond, backing: government, carryingValue: 60430931, statementLine: "PDF page 81, AVR default component line 1" }
  - { assetClass: bond, carryingValue: 1750317264, statementLine: "PDF page 81, AVR default component line 2.1", designation: 1.A }
  - { assetClass: mbs, carryingValue: 1354285430, statementLine: "PDF page 81, AVR default component line 2.1", designation: 1.A }
  - { assetClass: cmbs, carryingValue: 790648172, statementLine: "PDF page 81, AVR default component line 2.1", designation: 1.A }
  - { assetClass: clo, carryingValue: 2084408885, statementLine: "PDF page 81, AVR default component line 2.1", designation: 1.A }
  - { assetClass: abs, carryingValue: 2125456390, statementLine: "PDF page 81, AVR default component line 2.1", designation: 1.A }
  - { assetClass: bond, carryingValue: 167015551, statementLine: "PDF page 81, AVR default component line 2.2", designation: 1.B }
  - { assetClass: mbs, carryingValue: 129226128, statementLine: "PDF page 81, AVR default component line 2.2", designation: 1.B }
  - { assetClass: cmbs, carryingValue: 75443772, statementLine: "PDF page 81, AVR default component line 2.2", designation: 1.B }
  - { assetClass: clo, carryingValue: 198894623, statementLine: "PDF page 81, AVR default component line 2.2", designation: 1.B }
  - { assetClass: abs, carryingValue: 202811382, statementLine: "PDF page 81, AVR default component line 2.2", designation: 1.B }
  - { assetClass: bond, carryingValue: 477062454, statementLine: "PDF page 81, AVR default component line 2.3", designation: 1.C }
  - { assetClass: mbs, carryingValue: 369120925, statementLine: "PDF page 81, AVR default component line 2.3", designation: 1.C }
  - { assetClass: cmbs, carryingValue: 215497249, statementLine: "PDF page 81, AVR default component line 2.3", designation: 1.C }
  - { assetClass: clo, carryingValue: 568121697, statementLine: "PDF page 81, AVR default component line 2.3", designation: 1.C }
  - { assetClass: abs, carryingValue: 579309511, statementLine: "PDF page 81, AVR default component line 2.3", designation: 1.C }
  - { assetClass: bond, carryingValue: 189845032, statementLine: "PDF page 81, AVR default component line 2.4", designation: 1.D }
  - { assetClass: mbs, carryingValue: 146890145, statementLine: "PDF page 81, AVR default component line 2.4", designation: 1.D }
  - { assetClass: cmbs, carryingValue: 85756239, statementLine: "PDF page 81, AVR default component line 2.4", designation: 1.D }
  - { assetClass: clo, carryingValue: 226081679, statementLine: "PDF page 81, AVR default component line 2.4", designation: 1.D }
  - { assetClass: abs, carryingValue: 230533824, statementLine: "PDF page 81, AVR default component line 2.4", designation: 1.D }
  - { assetClass: bond, carryingValue: 204160034, statementLine: "PDF page 81, AVR default component line 2.5", designation: 1.E }
  - { assetClass: mbs, carryingValue: 157966194, statementLine: "PDF page 81, AVR default component line 2.5", designation: 1.E }
  - { assetClass: cmbs, carryingValue: 92222570, statementLine: "PDF page 81, AVR default component line 2.5", designation: 1.E }
  - { assetClass: clo, carryingValue: 243129057, statementLine: "PDF page 81, AVR default component line 2.5", designation: 1.E }
  - { assetClass: abs, carryingValue: 247916909, statementLine: "PDF page 81, AVR default component line 2.5", designation: 1.E }
  - { assetClass: bond, carryingValue: 987778858, statementLine: "PDF page 81, AVR default component line 2.6", designation: 1.F }
  - { assetClass: mbs, carryingValue: 764281162, statementLine: "PDF page 81, AVR default component line 2.6", designation: 1.F }
  - { assetClass: cmbs, carryingValue: 446196562, statementLine: "PDF page 81, AVR default component line 2.6", designation: 1.F }
  - { assetClass: clo, carryingValue: 1176321039, statementLine: "PDF page 81, AVR default component line 2.6", designation: 1.F }
  - { assetClass: abs, carryingValue: 1199485901, statementLine: "PDF page 81, AVR default component line 2.6", designation: 1.F }
  - { assetClass: bond, carryingValue: 1366028340, statementLine: "PDF page 81, AVR default component line 2.7", designation: 1.G }
  - { assetClass: mbs, carryingValue: 1056946827, statementLine: "PDF page 81, AVR default component line 2.7", designation: 1.G }
  - { assetClass: cmbs, carryingValue: 617058308, statementLine: "PDF page 81, AVR default component line 2.7", designation: 1.G }
  - { assetClass: clo, carryingValue: 1626768853, statementLine: "PDF page 81, AVR default component line 2.7", designation: 1.G }
  - { assetClass: abs, carryingValue: 1658804219, statementLine: "PDF page 81, AVR default component line 2.7", designation: 1.G }
  - { assetClass: bond, carryingValue: 2384292499, statementLine: "PDF page 81, AVR default component line 3.1", designation: 2.A }
  - { assetClass: mbs, carryingValue: 108565434, statementLine: "PDF page 81, AVR default component line 3.1", designation: 2.A }
  - { assetClass: cmbs, carryingValue: 112718350, statementLine: "PDF page 81, AVR default component line 3.1", designation: 2.A }
  - { assetClass: clo, carryingValue: 148813077, statementLine: "PDF page 81, AVR default component line 3.1", designation: 2.A }
  - { assetClass: abs, carryingValue: 238789221, statementLine: "PDF page 81, AVR default component line 3.1", designation: 2.A }
  - { assetClass: bond, carryingValue: 4367156916, statementLine: "PDF page 81, AVR default component line 3.2", designation: 2.B }
  - { assetClass: mbs, carryingValue: 198852401, statementLine: "PDF page 81, AVR default component line 3.2", designation: 2.B }
  - { assetClass: cmbs, carryingValue: 206459032, statementLine: "PDF page 81, AVR default component line 3.2", designation: 2.B }
  - { assetClass: clo, carryingValue: 272571449, statementLine: "PDF page 81, AVR default component line 3.2", designation: 2.B }
  - { assetClass: abs, carryingValue: 437375029, statementLine: "PDF page 81, AVR default component line 3.2", designation: 2.B }
  - { assetClass: bond, carryingValue: 881494015, statementLine: "PDF page 81, AVR default component line 3.3", designation: 2.C }
  - { assetClass: mbs, carryingValue: 40137600, statementLine: "PDF page 81, AVR default component line 3.3", designation: 2.C }
  - { assetClass: cmbs, carryingValue: 41672970, statementLine: "PDF page 81, AVR default component line 3.3", designation: 2.C }
  - { assetClass: clo, carryingValue: 55017510, statementLine: "PDF page 81, AVR default component line 3.3", designation: 2.C }
  - { assetClass: abs, carryingValue: 88282486, statementLine: "PDF page 81, AVR default component line 3.3", designation: 2.C }
  - { assetClass: bond, carryingValue: 67720916, statementLine: "PDF page 81, AVR default component line 4.1", designation: 3.A }
  - { assetClass: mbs, carryingValue: 10818247, statementLine: "PDF page 81, AVR default component line 4.1", designation: 3.A }
  - { assetClass: cmbs, carryingValue: 14124565, statementLine: "PDF page 81, AVR default component line 4.1", designation: 3.A }
  - { assetClass: clo, carryingValue: 58241289, statementLine: "PDF page 81, AVR default component line 4.1", designation: 3.A }
  - { assetClass: abs, carryingValue: 57963729, statementLine: "PDF page 81, AVR default component line 4.1", designation: 3.A }
  - { assetClass: bond, carryingValue: 191553990, statementLine: "PDF page 81, AVR default component line 4.2", designation: 3.B }
  - { assetClass: mbs, carryingValue: 30600274, statementLine: "PDF page 81, AVR default component line 4.2", designation: 3.B }
  - { assetClass: cmbs, carryingValue: 39952457, statementLine: "PDF page 81, AVR default component line 4.2", designation: 3.B }
  - { assetClass: clo, carryingValue: 164740119, statementLine: "PDF page 81, AVR default component line 4.2", designation: 3.B }
  - { assetClass: abs, carryingValue: 163955017, statementLine: "PDF page 81, AVR default component line 4.2", designation: 3.B }
  - { assetClass: bond, carryingValue: 55539244, statementLine: "PDF page 81, AVR default component line 4.3", designation: 3.C }
  - { assetClass: mbs, carryingValue: 8872256, statementLine: "PDF page 81, AVR default component line 4.3", designation: 3.C }
  - { assetClass: cmbs, carryingValue: 11583831, statementLine: "PDF page 81, AVR default component line 4.3", designation: 3.C }
  - { assetClass: clo, carryingValue: 47764817, statementLine: "PDF page 81, AVR default component line 4.3", designation: 3.C }
  - { assetClass: abs, carryingValue: 47537185, statementLine: "PDF page 81, AVR default component line 4.3", designation: 3.C }
  - { assetClass: bond, carryingValue: 153026403, statementLine: "PDF page 81, AVR default component line 5.1", designation: 4.A }
  - { assetClass: mbs, carryingValue: 3455490, statementLine: "PDF page 81, AVR default component line 5.1", designation: 4.A }
  - { assetClass: cmbs, carryingValue: 6716947, statementLine: "PDF page 81, AVR default component line 5.1", designation: 4.A }
  - { assetClass: clo, carryingValue: 23328757, statementLine: "PDF page 81, AVR default component line 5.1", designation: 4.A }
  - { assetClass: abs, carryingValue: 48194401, statementLine: "PDF page 81, AVR default component line 5.1", designation: 4.A }
  - { assetClass: bond, carryingValue: 384059711, statementLine: "PDF page 81, AVR default component line 5.2", designation: 4.B }
  - { assetClass: mbs, carryingValue: 8672455, statementLine: "PDF page 81, AVR default component line 5.2", designation: 4.B }
  - { assetClass: cmbs, carryingValue: 16857934, statementLine: "PDF page 81, AVR default component line 5.2", designation: 4.B }
  - { assetClass: clo, carryingValue: 58549609, statementLine: "PDF page 81, AVR default component line 5.2", designation: 4.B }
  - { assetClass: abs, carryingValue: 120956435, statementLine: "PDF page 81, AVR default component line 5.2", designation: 4.B }
  - { assetClass: bond, carryingValue: 318143499, statementLine: "PDF page 81, AVR default component line 5.3", designation: 4.C }
  - { assetClass: mbs, carryingValue: 7184000, statementLine: "PDF page 81, AVR default component line 5.3", designation: 4.C }
  - { assetClass: cmbs, carryingValue: 13964604, statementLine: "PDF page 81, AVR default component line 5.3", designation: 4.C }
  - { assetClass: clo, carryingValue: 48500732, statementLine: "PDF page 81, AVR default component line 5.3", designation: 4.C }
  - { assetClass: abs, carryingValue: 100196667, statementLine: "PDF page 81, AVR default component line 5.3", designation: 4.C }
  - { assetClass: bond, carryingValue: 18863959, statementLine: "PDF page 81, AVR default component line 6.1", designation: 5.A }
  - { assetClass: mbs, carryingValue: 4434947, statementLine: "PDF page 81, AVR default component line 6.1", designation: 5.A }
  - { assetClass: cmbs, carryingValue: 39825108, statementLine: "PDF page 81, AVR default component line 6.1", designation: 5.A }
  - { assetClass: abs, carryingValue: 1103586, statementLine: "PDF page 81, AVR default component line 6.1", designation: 5.A }
  - { assetClass: bond, carryingValue: 28465316, statementLine: "PDF page 81, AVR default component line 6.2", designation: 5.B }
  - { assetClass: mbs, carryingValue: 6692242, statementLine: "PDF page 81, AVR default component line 6.2", designation: 5.B }
  - { assetClass: cmbs, carryingValue: 60095251, statementLine: "PDF page 81, AVR default component line 6.2", designation: 5.B }
  - { assetClass: abs, carryingValue: 1665288, statementLine: "PDF page 81, AVR default component line 6.2", designation: 5.B }
  - { assetClass: bond, carryingValue: 432273, statementLine: "PDF page 81, AVR default component line 6.3", designation: 5.C }
  - { assetClass: mbs, carryingValue: 101627, statementLine: "PDF page 81, AVR default component line 6.3", designation: 5.C }
  - { assetClass: cmbs, carryingValue: 912600, statementLine: "PDF page 81, AVR default component line 6.3", designation: 5.C }
  - { assetClass: abs, carryingValue: 25288, statementLine: "PDF page 81, AVR default component line 6.3", designation: 5.C }
  - { assetClass: bond, carryingValue: 2269543, statementLine: "PDF page 81, AVR default component line 7", designation: 6 }
  - { assetClass: mbs, carryingValue: 4208525, statementLine: "PDF page 81, AVR default component line 7", designation: 6 }
  - { assetClass: cmbs, carryingValue: 9740142, statementLine: "PDF page 81, AVR default component line 7", designation: 6 }
  - { assetClass: preferredStock, carryingValue: 34175684, statementLine: "PDF page 81, AVR default component line 10", designation: 1 }
  - { assetClass: preferredStock, carryingValue: 81128224, statementLine: "PDF page 81, AVR default component line 11", designation: 2 }
  - { assetClass: preferredStock, carryingValue: 52504301, statementLine: "PDF page 81, AVR default component line 12", designation: 3 }
  - { assetClass: preferredStock, carryingValue: 1175144, statementLine: "PDF page 81, AVR default component line 14", designation: 5 }
  - { assetClass: preferredStock, carryingValue: 22178376, statementLine: "PDF page 81, AVR default component line 15", designation: 6 }
  - { assetClass: bond, carryingValue: 25162, statementLine: "PDF page 82, AVR default component line 19.3", designation: 1.C, term: short }
  - { assetClass: bond, carryingValue: 74396, statementLine: "PDF page 82, AVR default component line 19.4", designation: 1.D, term: short }
  - { assetClass: bond, carryingValue: 49433, statementLine: "PDF page 82, AVR default component line 19.5", designation: 1.E, term: short }
  - { assetClass: bond, carryingValue: 99837, statementLine: "PDF page 82, AVR default component line 19.6", designation: 1.F, term: short }
  - { assetClass: bond, carryingValue: 49807, statementLine: "PDF page 82, AVR default component line 19.7", designation: 1.G, term: short }
  - { assetClass: bond, carryingValue: 74283, statementLine: "PDF page 82, AVR default component line 20.1", designation: 2.A, term: short }
  - { assetClass: bond, carryingValue: 74923, statementLine: "PDF page 82, AVR default component line 20.2", designation: 2.B, term: short }
  - { assetClass: bond, carryingValue: 49962, statementLine: "PDF page 82, AVR default component line 20.3", designation: 2.C, term: short }
  - { assetClass: bond, carryingValue: 78482, statementLine: "PDF page 82, AVR default component line 21.1", designation: 3.A, term: short }
  - { assetClass: bond, carryingValue: 949931, statementLine: "PDF page 82, AVR default component line 21.2", designation: 3.B, term: short }
  - { assetClass: bond, carryingValue: 11976, statementLine: "PDF page 82, AVR default component line 22.1", designation: 4.A, term: short }
  - { assetClass: bond, carryingValue: 2511078, statementLine: "PDF page 82, AVR default component line 22.2", designation: 4.B, term: short }
  - { assetClass: bond, carryingValue: 335022, statementLine: "PDF page 82, AVR default component line 23.2", designation: 5.B, term: short }
  - { assetClass: bond, carryingValue: 1426552, statementLine: "PDF page 82, AVR default component line 24", designation: 6, term: short }
  - { assetClass: otcDerivative, carryingValue: 24478499, statementLine: "PDF page 82, AVR default component line 27", designation: 1 }
  - { assetClass: residentialMortgage, carryingValue: 9442663605, statementLine: "PDF page 83, AVR default component line 41" }
  - { assetClass: commercialMortgage, carryingValue: 2160533283, statementLine: "PDF page 83, AVR default component line 43", mortgageCategory: CM1 }
  - { assetClass: commercialMortgage, carryingValue: 8302543092, statementLine: "PDF page 83, AVR default component line 44", mortgageCategory: CM2 }
  - { assetClass: commercialMortgage, carryingValue: 1232502640, statementLine: "PDF page 83, AVR default component line 45", mortgageCategory: CM3 }
  - { assetClass: commercialMortgage, carryingValue: 441119148, statementLine: "PDF page 83, AVR default component line 46", mortgageCategory: CM4 }
  - { assetClass: commercialMortgage, carryingValue: 198420887, statementLine: "PDF page 83, AVR default component line 47", mortgageCategory: CM5 }
  - { assetClass: residentialMortgage, carryingValue: 74053586, statementLine: "PDF page 83, AVR default component line 50", mortgageStatus: overdue }
  - { assetClass: commercialMortgage, carryingValue: 25446429, statementLine: "PDF page 83, AVR default component line 52", mortgageStatus: overdue }
  - { assetClass: residentialMortgage, carryingValue: 43112915, statementLine: "PDF page 83, AVR default component line 55", mortgageStatus: foreclosure }
  - { assetClass: commonStock, carryingValue: 10571555, statementLine: "PDF page 84, AVR equity component line 1", beta: 1 }
  - { assetClass: privateCommonStock, carryingValue: 6750503, statementLine: "PDF page 84, AVR equity component line 2" }
  - { assetClass: fhlbStock, carryingValue: 92925005, statementLine: "PDF page 84, AVR equity component line 3" }
  - { assetClass: foreclosedRealEstate, carryingValue: 26627267, statementLine: "PDF page 84, AVR equity component line 20" }
  - { assetClass: baMortgage, carryingValue: 182914068, statementLine: "PDF page 85, AVR equity component line 44", mortgageCategory: residential, affiliated: true }
  - { assetClass: baMortgage, carryingValue: 287640522, statementLine: "PDF page 85, AVR equity component line 59", mortgageCategory: senior }
  - { assetClass: baCommonStock, carryingValue: 328789235, statementLine: "PDF page 86, AVR equity component line 66" }
  - { assetClass: baAffiliatedStock, carryingValue: 1258276572, statementLine: "PDF page 86, AVR equity component line 69" }
  - { assetClass: baRealEstate, carryingValue: 337775087, statementLine: "PDF page 86, AVR equity component line 72", encumbrances: 449105762 }
  - { assetClass: baRealEstate, carryingValue: 146529461, statementLine: "PDF page 86, AVR equity component line 73", acquiredForDebt: true }
  - { assetClass: stateTaxCredit, carryingValue: 573497, statementLine: "PDF page 86, AVR equity component line 77" }
  - { assetClass: residualTranche, carryingValue: 737570010, statementLine: "PDF page 86, AVR equity component line 81" }
  - { assetClass: residualTranche, carryingValue: 3184721, statementLine: "PDF page 86, AVR equity component line 83" }
  - { assetClass: residualTranche, carryingValue: 11700085, statementLine: "PDF page 86, AVR equity component line 91" }
  - { assetClass: surplusNote, carryingValue: 6940000, statementLine: "PDF page 86, AVR equity component line 94", designation: 2 }
  - { assetClass: baOther, carryingValue: 108546756, statementLine: "PDF page 86, AVR equity component line 102" }
  - { assetClass: cash, carryingValue: 1590414422, statementLine: "PDF page 3, Assets line 5; PDF page 82, AVR default component line 25" }
  - { assetClass: policyLoan, carryingValue: 2822074, statementLine: "PDF page 3, Assets line 6" }
  - { assetClass: collateralLoan, carryingValue: 698413801, statementLine: "PDF page 3, Assets line 8; PDF page 85, AVR equity component line 44; PDF page 85, AVR equity component line 59; PDF page 86, AVR equity component line 66; PDF page 86, AVR equity component line 69; PDF page 86, AVR equity component line 72; PDF page 86, AVR equity component line 73; PDF page 86, AVR equity component line 77; PDF page 86, AVR equity component line 81; PDF page 86, AVR equity component line 83; PDF page 86, AVR equity component line 91; PDF page 86, AVR equity component line 94; PDF page 86, AVR equity component line 102" }
  - { assetClass: securitiesReceivable, carryingValue: 712066238, statementLine: "PDF page 3, Assets line 9" }
sources:
  - { input: naic.reported.totalAdjustedCapital, value: 5254907913, source: "PDF page 72, Five-Year Historical Data line 30" }
  - { input: naic.reported.authorizedControlLevel, value: 662762196, source: "PDF page 72, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.0.totalAdjustedCapital, value: 4436179559, source: "PDF page 72, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.0.authorizedControlLevel, value: 568065985, source: "PDF page 72, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.1.totalAdjustedCapital, value: 3289584854, source: "PDF page 72, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.1.authorizedControlLevel, value: 437336945, source: "PDF page 72, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.2.totalAdjustedCapital, value: 3066862457, source: "PDF page 72, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.2.authorizedControlLevel, value: 395773941, source: "PDF page 72, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.3.totalAdjustedCapital, value: 2752911120, source: "PDF page 72, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.3.authorizedControlLevel, value: 347634283, source: "PDF page 72, Five-Year Historical Data line 31" }
  - { input: naic.offBalanceSheet.deferredTaxAssets, value: 525771397, source: "PDF page 3, Assets line 18.2" }
  - { input: naic.offBalanceSheet.pledgedAssets, value: 359901183, source: "PDF page 64, General Interrogatories Part 1 line 26.28; PDF page 64, General Interrogatories Part 1 line 26.30" }
  - { input: naic.insuranceRisk.netAmountAtRisk.individualWithFlexibility, value: 756967299, source: "PDF page 69, General Interrogatories Part 2 line 10.08" }
  - { input: naic.insuranceRisk.netAmountAtRisk.groupPermanentWithFlexibility, value: 404839647, source: "PDF page 70, General Interrogatories Part 2 line 10.34" }
  - { input: naic.insuranceRisk.lifeContingentAnnuityReserves, value: 326538104, source: "PDF page 16, Analysis of Increase in Reserves (Individual Annuities) line 15" }
  - { input: naic.interestRateRisk.reserves.low, value: 25245265429, source: "PDF page 22, Exhibit 5 line 0199999; PDF page 3, Assets line 6; PDF page 56, Note 32A line a; PDF page 56, Note 32A line 5; PDF page 56, Note 32A line 3; PDF page 57, Note 32B line a; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3; PDF page 56, Note 32A line 2; PDF page 57, Note 32C line 2; PDF page 57, Note 32C line 5; PDF page 57, Note 32C line 3" }
  - { input: naic.interestRateRisk.reserves.medium, value: 15217466255, source: "PDF page 56, Note 32A line b; PDF page 56, Note 32A line 5; PDF page 56, Note 32A line 3; PDF page 57, Note 32B line b; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3" }
  - { input: naic.interestRateRisk.reserves.high, value: 3130619290, source: "PDF page 56, Note 32A line e; PDF page 56, Note 32A line 5; PDF page 56, Note 32A line 3; PDF page 57, Note 32B line e; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3" }
  - { input: naic.businessRisk.lifePremiums, value: 865807880, source: "PDF page 111, Schedule T line 59" }
  - { input: naic.businessRisk.healthPremiums, value: 75113452, source: "PDF page 111, Schedule T line 59" }
  - { input: naic.businessRisk.separateAccountLiabilities, value: 4405265258, source: "PDF page 4, Liabilities line 27" }
  - { input: naic.capital.capitalAndSurplus, value: 4628214064, source: "PDF page 4, Liabilities line 38" }
  - { input: naic.capital.assetValuationReserve, value: 626693849, source: "PDF page 4, Liabilities line 24.01" }
  - { input: naic.statement.investedAssets, value: 66354071408, source: "PDF page 3, Assets line 12" }
  - { input: naic.statement.derivatives, value: 1769650992, source: "PDF page 3, Assets line 7" }
  - { input: naic.statement.longTermBonds, value: 35916031381, source: "PDF page 81, AVR default component line 9" }
  - { input: naic.statement.shortTermBonds, value: 5810845, source: "PDF page 82, AVR default component line 25" }
  - { input: avr.bonds.priorReserve, value: 167208273, source: "PDF page 80, Asset Valuation Reserve line 1" }
  - { input: avr.bonds.realizedGains, value: -53985447, source: "PDF page 80, Asset Valuation Reserve line 2; PDF page 80, Asset Valuation Reserve line 3" }
  - { input: avr.bonds.unrealizedGains, value: 44781833, source: "PDF page 80, Asset Valuation Reserve line 4; PDF page 80, Asset Valuation Reserve line 5" }
  - { input: avr.bonds.transfers, value: 0, source: "PDF page 80, Asset Valuation Reserve line 13" }
  - { input: avr.bonds.otherAssets.basicContribution, value: 2289086, source: "PDF page 80, Asset Valuation Reserve line 7; PDF page 82, AVR default component line 34" }
  - { input: avr.bonds.otherAssets.objective, value: 6342299, source: "PDF page 80, Asset Valuation Reserve line 10; PDF page 82, AVR default component line 34" }
  - { input: avr.bonds.otherAssets.maximum, value: 10508691, source: "PDF page 80, Asset Valuation Reserve line 9; PDF page 82, AVR default component line 34" }
  - { input: avr.mortgages.priorReserve, value: 90168683, source: "PDF page 80, Asset Valuation Reserve line 1" }
  - { input: avr.mortgages.realizedGains, value: -19797478, source: "PDF page 80, Asset Valuation Reserve line 2; PDF page 80, Asset Valuation Reserve line 3" }
  - { input: avr.mortgages.unrealizedGains, value: 40740920, source: "PDF page 80, Asset Valuation Reserve line 4; PDF page 80, Asset Valuation Reserve line 5" }
  - { input: avr.mortgages.transfers, value: 0, source: "PDF page 80, Asset Valuation Reserve line 13" }
  - { input: avr.mortgages.otherAssets.basicContribution, value: 1160170, source: "PDF page 80, Asset Valuation Reserve line 7; PDF page 83, AVR default component line 58" }
  - { input: avr.mortgages.otherAssets.objective, value: 3084447, source: "PDF page 80, Asset Valuation Reserve line 10; PDF page 83, AVR default component line 58" }
  - { input: avr.mortgages.otherAssets.maximum, value: 4071575, source: "PDF page 80, Asset Valuation Reserve line 9; PDF page 83, AVR default component line 58" }
  - { input: avr.commonStock.priorReserve, value: 1272077, source: "PDF page 80, Asset Valuation Reserve line 1" }
  - { input: avr.commonStock.realizedGains, value: 6651344, source: "PDF page 80, Asset Valuation Reserve line 2" }
  - { input: avr.commonStock.unrealizedGains, value: -1293490, source: "PDF page 80, Asset Valuation Reserve line 4" }
  - { input: avr.commonStock.transfers, value: -2129318, source: "PDF page 80, Asset Valuation Reserve line 13" }
  - { input: avr.realEstate.priorReserve, value: 155248270, source: "PDF page 80, Asset Valuation Reserve line 1" }
  - { input: avr.realEstate.realizedGains, value: -56072779, source: "PDF page 80, Asset Valuation Reserve line 2" }
  - { input: avr.realEstate.unrealizedGains, value: -15123161, source: "PDF page 80, Asset Valuation Reserve line 4; PDF page 80, Asset Valuation Reserve line 5" }
  - { input: avr.realEstate.transfers, value: 2129318, source: "PDF page 80, Asset Valuation Reserve line 13" }
  - { input: avr.realEstate.otherAssets.basicContribution, value: 2039, source: "PDF page 80, Asset Valuation Reserve line 7; PDF page 86, AVR equity component line 105" }
  - { input: avr.realEstate.otherAssets.objective, value: 5566488, source: "PDF page 80, Asset Valuation Reserve line 10; PDF page 84, AVR equity component line 21; PDF page 86, AVR equity component line 105" }
  - { input: avr.realEstate.otherAssets.maximum, value: 5570567, source: "PDF page 80, Asset Valuation Reserve line 9; PDF page 84, AVR equity component line 21; PDF page 86, AVR equity component line 105" }
  - { input: spLife.capital.capitalAndSurplus, value: 4628214064, source: "PDF page 4, Liabilities line 38" }
  - { input: spLife.capital.assetValuationReserve, value: 626693849, source: "PDF page 4, Liabilities line 24.01" }
  - { input: spLife.liabilities.0.amount, value: 756967299, source: "PDF page 69, General Interrogatories Part 2 line 10.08" }
  - { input: spLife.liabilities.1.amount, value: 404839647, source: "PDF page 70, General Interrogatories Part 2 line 10.34" }
  - { input: spLife.liabilities.2.amount, value: 4405265258, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.liabilities.3.amount, value: 59769958, source: "PDF page 111, Schedule T line 99" }
  - { input: spLife.liabilities.4.amount, value: 1994839429, source: "PDF page 22, Exhibit 5 line 0199999; PDF page 3, Assets line 6" }
  - { input: spLife.liabilities.5.amount, value: 17151679840, source: "PDF page 56, Note 32A line a; PDF page 56, Note 32A line 5; PDF page 56, Note 32A line 3; PDF page 57, Note 32B line a; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3" }
  - { input: spLife.liabilities.6.amount, value: 15217466255, source: "PDF page 56, Note 32A line b; PDF page 56, Note 32A line 5; PDF page 56, Note 32A line 3; PDF page 57, Note 32B line b; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3" }
  - { input: spLife.liabilities.7.amount, value: 3130619290, source: "PDF page 56, Note 32A line e; PDF page 56, Note 32A line 5; PDF page 56, Note 32A line 3; PDF page 57, Note 32B line e; PDF page 57, Note 32B line 5; PDF page 57, Note 32B line 3" }
  - { input: spLife.liabilities.8.amount, value: 190072173, source: "PDF page 56, Note 32A line 2; PDF page 56, Note 32A line 5; PDF page 56, Note 32A line 3" }
  - { input: spLife.liabilities.9.amount, value: 5908673987, source: "PDF page 57, Note 32C line 2; PDF page 57, Note 32C line 5; PDF page 57, Note 32C line 3" }
  - { input: spLife.liabilities.10.amount, value: 13226185112, source: "PDF page 111, Schedule T line 59" }
  - { input: spLife.liabilities.11.amount, value: 75113452, source: "PDF page 111, Schedule T line 59" }
  - { input: spLife.liabilities.12.amount, value: 4405265258, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.investedAssets, value: 66354071408, source: "PDF page 3, Assets line 12" }
  - { input: spLife.otherAssets.noncontrolledAssets, value: 359901183, source: "PDF page 64, General Interrogatories Part 1 line 26.28; PDF page 64, General Interrogatories Part 1 line 26.30" }
