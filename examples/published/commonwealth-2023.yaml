format: 1
company:
  id: commonwealth
  name: Commonwealth Annuity and Life Insurance Company
asOf: 2023-12-31
note: From the 2023 annual statement of Commonwealth Annuity and Life Insurance Company. The PDF is from the peakyragnar/credit collection on GitHub. Computed RBC and S&P’s results are Ballast’s estimates.
naic:
  bondIssuers: 1800
  modco:
    cededPercent: 71.6522
    flatTaxFactor: true
  offBalanceSheet:
    deferredTaxAssets: 559272546
    pledgedAssets: 193926328
  affiliates:
    - { name: Accordia Life and Annuity Company, kind: usLife, company: accordia-life-annuity, carryingValue: 1216778372, ownershipPercent: 100 }
    - { name: Forethought Life Insurance Company, kind: usLife, company: forethought, carryingValue: 1216778373, ownershipPercent: 100 }
    - { name: First Allmerica Financial Life Insurance Company, kind: usLife, company: first-allmerica, carryingValue: 1216778373, ownershipPercent: 100 }
  insuranceRisk:
    netAmountAtRisk:
      groupOther: 101516495
    lifeContingentAnnuityReserves: 2396571350
  interestRateRisk:
    reserves:
      low: 10694424698
      medium: 1888812996
      high: 4264783010
    unqualifiedOpinion: true
    afterTestingPercent: 75
  businessRisk:
    lifePremiums: 32009679
    annuityConsiderations: 22399724
    healthPremiums: 75859
    separateAccountLiabilities: 1805541570
  capital:
    assetValuationReserve: 371359543
    dividendLiability: 377055
    surplusNotes: 1045000000
    capitalAndSurplus: 4313971952
  entered:
    concentration: 18656993
    stockConcentration: 1910633
    otherHealth: 853629
    marketRisk: 9027708
  reported:
    totalAdjustedCapital: 5306494798
    authorizedControlLevel: 699406563
  headline: reported
  assumptions:
    - { name: Bond issuers, input: naic.bondIssuers, assumed: 1800, least: 900, most: 3600, basis: "400 for $1 billion of bonds, and 2.5 times as many for ten times the bonds. It may be half or twice that." }
    - { name: Percent of asset risk that is ceded, input: naic.modco.cededPercent, assumed: 71.6522, least: 64.5652, most: 78.7391, basis: "Net funds withheld and modco over invested assets (PDF page 4, Liabilities line 24.03; PDF page 4, Liabilities line 24.07; PDF page 3, Assets line 16.2; PDF page 4, Liabilities line 1; PDF page 102, Schedule S Part 1 Section 1 line 1199999; PDF page 4, Liabilities line 2; PDF page 103, Schedule S Part 1 Section 2 line 9999999; PDF page 3, Assets line 12; PDF page 94, AVR equity component line 4; PDF page 128, Schedule Y Part 3), with the same mix as the rest. The smaller part may be a quarter more or less risky." }
    - { name: Group amount at risk, input: naic.insuranceRisk.netAmountAtRisk.groupOther, assumed: 101516495, least: 60909897, most: 101516495, basis: "In force less reserves (PDF page 86, Exhibit of Life Insurance line 23; PDF page 24, Exhibit 5 line 0199999), all at the highest factors. With pricing flexibility it would count for about 60% as much." }
    - { name: "C-3 after cash flow testing, in percent of the factors’ result", input: naic.interestRateRisk.afterTestingPercent, assumed: 75, least: 50, most: 100, basis: Halfway from the floor of 50% to the factors alone. A poorly matched company can be above 100%. }
    - { name: Annuity considerations other than variable, input: naic.businessRisk.annuityConsiderations, assumed: 22399724, least: 20082304, most: 24717145, basis: "Direct considerations (PDF page 115, Schedule T line 59), less variable business in proportion to separate account reserves. That may be none, or twice as much." }
    - { name: Asset concentration RBC, input: naic.entered.concentration, assumed: 18656993, least: 9328496, most: 37313986, basis: "Ten exposures of 0.5% of the retained assets each, at a factor of 2%. They may cost half or twice that." }
    - { name: Common stock concentration RBC, input: naic.entered.stockConcentration, assumed: 1910633, least: 382127, most: 3821267, basis: "The five largest holdings are half of the retained stock, or from a tenth to all of it, and take 15% more." }
    - { name: Health RBC, input: naic.entered.otherHealth, assumed: 853629, least: 284543, most: 1991802, basis: "15% of net health premiums, or from 5% to 35%, as the mix of products is not read." }
    - { name: RBC on separate account guarantees, input: naic.entered.marketRisk, assumed: 9027708, least: 0, most: 18055416, basis: "0.5% of separate account liabilities, or from none to 1%, as C-3c. It stands for C-3 Phase II and LR006." }
    - { name: The actuarial opinion, basis: "Unqualified, as nearly all are, with none of the AVR used in asset adequacy testing." }
    - { name: The reserves that are ceded, basis: In proportion to each class of withdrawal. }
    - { name: The classes of bonds, basis: "None is structured, so S&P’s models charge no option risk and the convexity factors are left out." }
    - { name: Schedule BA assets that are on no AVR line, basis: They are collateral loans. }
    - { name: Each life subsidiary’s carrying value, basis: "The statement gives their total. A subsidiary whose filing is stored takes its own surplus, and the others share the rest evenly." }
    - { name: "Hedges, replications, guarantees, callable assets and capital notes", basis: "They add no RBC, and earn no credit." }
    - { name: For S&P’s life model, basis: "No issuer is concentrated, surplus notes have over ten years to run, market value adjustments come with guarantees of over a year, and health premiums are for indemnity cover." }
    - { name: "Affiliates’ bonds of $9,713,967,252 (PDF page 82, Five-Year Historical Data line 44)", basis: "S&P’s life model charges them by rating here. If they are an affiliate’s own debt, it takes 100%, and its ratio is far lower." }
  priorYears:
    - { year: 2022, totalAdjustedCapital: 5029807652, authorizedControlLevel: 661503209 }
    - { year: 2021, totalAdjustedCapital: 4581529437, authorizedControlLevel: 571818929 }
    - { year: 2020, totalAdjustedCapital: 3950214664, authorizedControlLevel: 496773402 }
    - { year: 2019, totalAdjustedCapital: 3383499686, authorizedControlLevel: 392162468 }
  statement:
    investedAssets: 69464879044
    derivatives: 334574596
    longTermBonds: 43765028743
    shortTermBonds: 28628969
spLife:
  capital:
    assetValuationReserve: 371359543
    dividendLiability: 377055
    capitalAndSurplus: 4313971952
  surplusNotes:
    - { name: Surplus notes, amount: 1045000000 }
  affiliates:
    - { name: Accordia Life and Annuity Company, status: strategic, company: accordia-life-annuity, carryingValue: 1216778372 }
    - { name: Forethought Life Insurance Company, status: strategic, company: forethought, carryingValue: 1216778373 }
    - { name: First Allmerica Financial Life Insurance Company, status: strategic, company: first-allmerica, carryingValue: 1216778373 }
  liabilities:
    - { kind: groupAmountAtRisk, amount: 101516495 }
    - { kind: nonguaranteedSeparateAccounts, amount: 1805541570 }
    - { kind: medicalIndemnity, amount: 5690862 }
    - { kind: annuitiesLongMva, amount: 6437444657 }
    - { kind: annuitiesWithSurrenderCharge, amount: 1888812996 }
    - { kind: annuitiesWithoutAdjustment, amount: 4264783010 }
    - { kind: annuitiesNotWithdrawable, amount: 3756594129 }
    - { kind: otherDeposits, amount: 500385912 }
    - { kind: usLifeAndAnnuityPremiums, amount: 56664882 }
    - { kind: usHealthPremiums, amount: 75859 }
    - { kind: usSeparateAccountLiabilities, amount: 1805541570 }
  investedAssets: 69464879044
  otherAssets:
    noncontrolledAssets: 193926328
avr:
  bonds:
    priorReserve: 179245180
    realizedGains: -55084492
    unrealizedGains: 9264457
    transfers: 0
  mortgages:
    priorReserve: 82775549
    realizedGains: -8324900
    unrealizedGains: -22188180
    transfers: 0
    otherAssets:
      basicContribution: -2232
  commonStock:
    priorReserve: 169944
    transfers: 0
  realEstate:
    priorReserve: 25160599
    realizedGains: -19729113
    unrealizedGains: 14378857
    transfers: 0
holdings:
  - { assetClass: bond, backing: government, carryingValue: 951418999, statementLine: "PDF page 91, AVR default component line 1" }
  - { assetClass: bond, carryingValue: 8205579245, statementLine: "PDF page 91, AVR default component line 2.1", designation: 1.A }
  - { assetClass: bond, carryingValue: 1472126747, statementLine: "PDF page 91, AVR default component line 2.2", designation: 1.B }
  - { assetClass: bond, carryingValue: 3083470022, statementLine: "PDF page 91, AVR default component line 2.3", designation: 1.C }
  - { assetClass: bond, carryingValue: 2104146266, statementLine: "PDF page 91, AVR default component line 2.4", designation: 1.D }
  - { assetClass: bond, carryingValue: 1564264510, statementLine: "PDF page 91, AVR default component line 2.5", designation: 1.E }
  - { assetClass: bond, carryingValue: 5522432649, statementLine: "PDF page 91, AVR default component line 2.6", designation: 1.F }
  - { assetClass: bond, carryingValue: 6253864594, statementLine: "PDF page 91, AVR default component line 2.7", designation: 1.G }
  - { assetClass: bond, carryingValue: 4274278328, statementLine: "PDF page 91, AVR default component line 3.1", designation: 2.A }
  - { assetClass: bond, carryingValue: 6402106022, statementLine: "PDF page 91, AVR default component line 3.2", designation: 2.B }
  - { assetClass: bond, carryingValue: 2371954583, statementLine: "PDF page 91, AVR default component line 3.3", designation: 2.C }
  - { assetClass: bond, carryingValue: 161092972, statementLine: "PDF page 91, AVR default component line 4.1", designation: 3.A }
  - { assetClass: bond, carryingValue: 706812777, statementLine: "PDF page 91, AVR default component line 4.2", designation: 3.B }
  - { assetClass: bond, carryingValue: 158680816, statementLine: "PDF page 91, AVR default component line 4.3", designation: 3.C }
  - { assetClass: bond, carryingValue: 44060167, statementLine: "PDF page 91, AVR default component line 5.1", designation: 4.A }
  - { assetClass: bond, carryingValue: 235374477, statementLine: "PDF page 91, AVR default component line 5.2", designation: 4.B }
  - { assetClass: bond, carryingValue: 96096349, statementLine: "PDF page 91, AVR default component line 5.3", designation: 4.C }
  - { assetClass: bond, carryingValue: 43037163, statementLine: "PDF page 91, AVR default component line 6.1", designation: 5.A }
  - { assetClass: bond, carryingValue: 80110009, statementLine: "PDF page 91, AVR default component line 6.2", designation: 5.B }
  - { assetClass: bond, carryingValue: 21483222, statementLine: "PDF page 91, AVR default component line 6.3", designation: 5.C }
  - { assetClass: bond, carryingValue: 12638826, statementLine: "PDF page 91, AVR default component line 7", designation: 6 }
  - { assetClass: preferredStock, carryingValue: 2260164, statementLine: "PDF page 91, AVR default component line 10", designation: 1 }
  - { assetClass: preferredStock, carryingValue: 62401000, statementLine: "PDF page 91, AVR default component line 11", designation: 2 }
  - { assetClass: preferredStock, carryingValue: 3600, statementLine: "PDF page 91, AVR default component line 15", designation: 6 }
  - { assetClass: bond, carryingValue: 1252028, statementLine: "PDF page 92, AVR default component line 19.6", designation: 1.F, term: short }
  - { assetClass: bond, carryingValue: 6968413, statementLine: "PDF page 92, AVR default component line 20.1", designation: 2.A, term: short }
  - { assetClass: bond, carryingValue: 3978, statementLine: "PDF page 92, AVR default component line 20.2", designation: 2.B, term: short }
  - { assetClass: bond, carryingValue: 20404550, statementLine: "PDF page 92, AVR default component line 20.3", designation: 2.C, term: short }
  - { assetClass: residentialMortgage, carryingValue: 5352939031, statementLine: "PDF page 93, AVR default component line 41" }
  - { assetClass: commercialMortgage, carryingValue: 1603209671, statementLine: "PDF page 93, AVR default component line 43", mortgageCategory: CM1 }
  - { assetClass: commercialMortgage, carryingValue: 6924466066, statementLine: "PDF page 93, AVR default component line 44", mortgageCategory: CM2 }
  - { assetClass: commercialMortgage, carryingValue: 632404798, statementLine: "PDF page 93, AVR default component line 45", mortgageCategory: CM3 }
  - { assetClass: commercialMortgage, carryingValue: 149499164, statementLine: "PDF page 93, AVR default component line 46", mortgageCategory: CM4 }
  - { assetClass: commercialMortgage, carryingValue: 25474515, statementLine: "PDF page 93, AVR default component line 47", mortgageCategory: CM5 }
  - { assetClass: residentialMortgage, carryingValue: 16571183, statementLine: "PDF page 93, AVR default component line 50", mortgageStatus: overdue }
  - { assetClass: residentialMortgage, carryingValue: 26673662, statementLine: "PDF page 93, AVR default component line 55", mortgageStatus: foreclosure }
  - { assetClass: commercialMortgage, carryingValue: 42732513, statementLine: "PDF page 93, AVR default component line 57", mortgageStatus: foreclosure }
  - { assetClass: commercialMortgage, carryingValue: 3719916, statementLine: "PDF page 93, AVR default component line 59", mortgageCategory: CM2 }
  - { assetClass: fhlbStock, carryingValue: 18045600, statementLine: "PDF page 94, AVR equity component line 3" }
  - { assetClass: baPreferredStock, carryingValue: 13412651, statementLine: "PDF page 95, AVR equity component line 30", designation: 1 }
  - { assetClass: baPreferredStock, carryingValue: 2386535, statementLine: "PDF page 95, AVR equity component line 31", designation: 2 }
  - { assetClass: baMortgage, carryingValue: 21045206, statementLine: "PDF page 95, AVR equity component line 44", mortgageCategory: residential, affiliated: true }
  - { assetClass: baMortgage, carryingValue: 492233912, statementLine: "PDF page 95, AVR equity component line 59", mortgageCategory: senior }
  - { assetClass: baCommonStock, carryingValue: 89866186, statementLine: "PDF page 96, AVR equity component line 66" }
  - { assetClass: residualTranche, carryingValue: 12295543, statementLine: "PDF page 96, AVR equity component line 81" }
  - { assetClass: residualTranche, carryingValue: 571014139, statementLine: "PDF page 96, AVR equity component line 82" }
  - { assetClass: residualTranche, carryingValue: 15779261, statementLine: "PDF page 96, AVR equity component line 91" }
  - { assetClass: residualTranche, carryingValue: 109520363, statementLine: "PDF page 96, AVR equity component line 92" }
  - { assetClass: baOther, carryingValue: 36925959, statementLine: "PDF page 96, AVR equity component line 96" }
  - { assetClass: cash, carryingValue: 4691382698, statementLine: "PDF page 3, Assets line 5; PDF page 92, AVR default component line 25; PDF page 93, AVR default component line 59" }
  - { assetClass: policyLoan, carryingValue: 575566367, statementLine: "PDF page 3, Assets line 6" }
  - { assetClass: collateralLoan, carryingValue: 23003299, statementLine: "PDF page 3, Assets line 8; PDF page 95, AVR equity component line 30; PDF page 95, AVR equity component line 31; PDF page 95, AVR equity component line 44; PDF page 95, AVR equity component line 59; PDF page 96, AVR equity component line 66; PDF page 96, AVR equity component line 81; PDF page 96, AVR equity component line 82; PDF page 96, AVR equity component line 91; PDF page 96, AVR equity component line 92; PDF page 96, AVR equity component line 96" }
  - { assetClass: securitiesReceivable, carryingValue: 171478616, statementLine: "PDF page 3, Assets line 9" }
  - { assetClass: reinsuranceRecoverable, carryingValue: 1176737, statementLine: "PDF page 3, Assets line 16.1" }
sources:
  - { input: naic.reported.totalAdjustedCapital, value: 5306494798, source: "PDF page 82, Five-Year Historical Data line 30" }
  - { input: naic.reported.authorizedControlLevel, value: 699406563, source: "PDF page 82, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.0.totalAdjustedCapital, value: 5029807652, source: "PDF page 82, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.0.authorizedControlLevel, value: 661503209, source: "PDF page 82, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.1.totalAdjustedCapital, value: 4581529437, source: "PDF page 82, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.1.authorizedControlLevel, value: 571818929, source: "PDF page 82, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.2.totalAdjustedCapital, value: 3950214664, source: "PDF page 82, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.2.authorizedControlLevel, value: 496773402, source: "PDF page 82, Five-Year Historical Data line 31" }
  - { input: naic.priorYears.3.totalAdjustedCapital, value: 3383499686, source: "PDF page 82, Five-Year Historical Data line 30" }
  - { input: naic.priorYears.3.authorizedControlLevel, value: 392162468, source: "PDF page 82, Five-Year Historical Data line 31" }
  - { input: naic.affiliates.0.carryingValue, value: 1216778372, source: "PDF page 94, AVR equity component line 4; PDF page 128, Schedule Y Part 3" }
  - { input: naic.affiliates.1.carryingValue, value: 1216778373, source: "PDF page 94, AVR equity component line 4; PDF page 128, Schedule Y Part 3" }
  - { input: naic.affiliates.2.carryingValue, value: 1216778373, source: "PDF page 94, AVR equity component line 4; PDF page 128, Schedule Y Part 3" }
  - { input: naic.offBalanceSheet.deferredTaxAssets, value: 559272546, source: "PDF page 3, Assets line 18.2" }
  - { input: naic.offBalanceSheet.pledgedAssets, value: 193926328, source: "PDF page 75, General Interrogatories Part 1 line 26.25; PDF page 75, General Interrogatories Part 1 line 26.28" }
  - { input: naic.insuranceRisk.lifeContingentAnnuityReserves, value: 2396571350, source: "PDF page 16, Analysis of Increase in Reserves (Individual Annuities) line 15; PDF page 17, Analysis of Increase in Reserves (Group Annuities) line 15" }
  - { input: naic.interestRateRisk.reserves.low, value: 10694424698, source: "PDF page 66, Note 32A line a; PDF page 66, Note 32A line 5; PDF page 66, Note 32A line 3; PDF page 67, Note 32B line a; PDF page 67, Note 32B line 5; PDF page 67, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999; PDF page 66, Note 32A line c; PDF page 66, Note 32A line 2; PDF page 67, Note 32B line 2; PDF page 67, Note 32C line 2; PDF page 67, Note 32C line 5; PDF page 67, Note 32C line 3" }
  - { input: naic.interestRateRisk.reserves.medium, value: 1888812996, source: "PDF page 66, Note 32A line b; PDF page 66, Note 32A line 5; PDF page 66, Note 32A line 3; PDF page 67, Note 32B line b; PDF page 67, Note 32B line 5; PDF page 67, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999" }
  - { input: naic.interestRateRisk.reserves.high, value: 4264783010, source: "PDF page 66, Note 32A line e; PDF page 66, Note 32A line 5; PDF page 66, Note 32A line 3; PDF page 67, Note 32B line e; PDF page 67, Note 32B line 5; PDF page 67, Note 32B line 3; PDF page 67, Note 32C line e; PDF page 67, Note 32C line 5; PDF page 67, Note 32C line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999" }
  - { input: naic.businessRisk.lifePremiums, value: 32009679, source: "PDF page 115, Schedule T line 59" }
  - { input: naic.businessRisk.healthPremiums, value: 75859, source: "PDF page 115, Schedule T line 59" }
  - { input: naic.businessRisk.separateAccountLiabilities, value: 1805541570, source: "PDF page 4, Liabilities line 27" }
  - { input: naic.capital.capitalAndSurplus, value: 4313971952, source: "PDF page 4, Liabilities line 38" }
  - { input: naic.capital.assetValuationReserve, value: 371359543, source: "PDF page 4, Liabilities line 24.01" }
  - { input: naic.capital.dividendLiability, value: 377055, source: "PDF page 4, Liabilities line 6.1" }
  - { input: naic.capital.surplusNotes, value: 1045000000, source: "PDF page 4, Liabilities line 32" }
  - { input: naic.statement.investedAssets, value: 69464879044, source: "PDF page 3, Assets line 12" }
  - { input: naic.statement.derivatives, value: 334574596, source: "PDF page 3, Assets line 7" }
  - { input: naic.statement.longTermBonds, value: 43765028743, source: "PDF page 91, AVR default component line 9" }
  - { input: naic.statement.shortTermBonds, value: 28628969, source: "PDF page 92, AVR default component line 25" }
  - { input: avr.bonds.priorReserve, value: 179245180, source: "PDF page 90, Asset Valuation Reserve line 1" }
  - { input: avr.bonds.realizedGains, value: -55084492, source: "PDF page 90, Asset Valuation Reserve line 2" }
  - { input: avr.bonds.unrealizedGains, value: 9264457, source: "PDF page 90, Asset Valuation Reserve line 4" }
  - { input: avr.bonds.transfers, value: 0, source: "PDF page 90, Asset Valuation Reserve line 13" }
  - { input: avr.mortgages.priorReserve, value: 82775549, source: "PDF page 90, Asset Valuation Reserve line 1" }
  - { input: avr.mortgages.realizedGains, value: -8324900, source: "PDF page 90, Asset Valuation Reserve line 2" }
  - { input: avr.mortgages.unrealizedGains, value: -22188180, source: "PDF page 90, Asset Valuation Reserve line 4" }
  - { input: avr.mortgages.transfers, value: 0, source: "PDF page 90, Asset Valuation Reserve line 13" }
  - { input: avr.mortgages.otherAssets.basicContribution, value: -2232, source: "PDF page 93, AVR default component line 59" }
  - { input: avr.commonStock.priorReserve, value: 169944, source: "PDF page 90, Asset Valuation Reserve line 1" }
  - { input: avr.commonStock.transfers, value: 0, source: "PDF page 90, Asset Valuation Reserve line 13" }
  - { input: avr.realEstate.priorReserve, value: 25160599, source: "PDF page 90, Asset Valuation Reserve line 1" }
  - { input: avr.realEstate.realizedGains, value: -19729113, source: "PDF page 90, Asset Valuation Reserve line 2" }
  - { input: avr.realEstate.unrealizedGains, value: 14378857, source: "PDF page 90, Asset Valuation Reserve line 4" }
  - { input: avr.realEstate.transfers, value: 0, source: "PDF page 90, Asset Valuation Reserve line 13" }
  - { input: spLife.capital.capitalAndSurplus, value: 4313971952, source: "PDF page 4, Liabilities line 38" }
  - { input: spLife.capital.assetValuationReserve, value: 371359543, source: "PDF page 4, Liabilities line 24.01" }
  - { input: spLife.capital.dividendLiability, value: 377055, source: "PDF page 4, Liabilities line 6.1" }
  - { input: spLife.surplusNotes.0.amount, value: 1045000000, source: "PDF page 4, Liabilities line 32" }
  - { input: spLife.affiliates.0.carryingValue, value: 1216778372, source: "PDF page 94, AVR equity component line 4; PDF page 128, Schedule Y Part 3" }
  - { input: spLife.affiliates.1.carryingValue, value: 1216778373, source: "PDF page 94, AVR equity component line 4; PDF page 128, Schedule Y Part 3" }
  - { input: spLife.affiliates.2.carryingValue, value: 1216778373, source: "PDF page 94, AVR equity component line 4; PDF page 128, Schedule Y Part 3" }
  - { input: spLife.liabilities.0.amount, value: 101516495, source: "PDF page 86, Exhibit of Life Insurance line 23; PDF page 24, Exhibit 5 line 0199999" }
  - { input: spLife.liabilities.1.amount, value: 1805541570, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.liabilities.2.amount, value: 5690862, source: "PDF page 115, Schedule T line 99" }
  - { input: spLife.liabilities.3.amount, value: 6437444657, source: "PDF page 66, Note 32A line a; PDF page 66, Note 32A line 5; PDF page 66, Note 32A line 3; PDF page 67, Note 32B line a; PDF page 67, Note 32B line 5; PDF page 67, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999; PDF page 66, Note 32A line c" }
  - { input: spLife.liabilities.4.amount, value: 1888812996, source: "PDF page 66, Note 32A line b; PDF page 66, Note 32A line 5; PDF page 66, Note 32A line 3; PDF page 67, Note 32B line b; PDF page 67, Note 32B line 5; PDF page 67, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999" }
  - { input: spLife.liabilities.5.amount, value: 4264783010, source: "PDF page 66, Note 32A line e; PDF page 66, Note 32A line 5; PDF page 66, Note 32A line 3; PDF page 67, Note 32B line e; PDF page 67, Note 32B line 5; PDF page 67, Note 32B line 3; PDF page 67, Note 32C line e; PDF page 67, Note 32C line 5; PDF page 67, Note 32C line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999" }
  - { input: spLife.liabilities.6.amount, value: 3756594129, source: "PDF page 66, Note 32A line 2; PDF page 66, Note 32A line 5; PDF page 66, Note 32A line 3; PDF page 67, Note 32B line 2; PDF page 67, Note 32B line 5; PDF page 67, Note 32B line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999" }
  - { input: spLife.liabilities.7.amount, value: 500385912, source: "PDF page 67, Note 32C line 2; PDF page 67, Note 32C line 5; PDF page 67, Note 32C line 3; PDF page 4, Liabilities line 1; PDF page 4, Liabilities line 3; PDF page 102, Schedule S Part 1 Section 1 line 1199999" }
  - { input: spLife.liabilities.8.amount, value: 56664882, source: "PDF page 115, Schedule T line 59; PDF page 115, Schedule T line 57; PDF page 115, Schedule T line 58" }
  - { input: spLife.liabilities.9.amount, value: 75859, source: "PDF page 115, Schedule T line 59" }
  - { input: spLife.liabilities.10.amount, value: 1805541570, source: "PDF page 4, Liabilities line 27" }
  - { input: spLife.investedAssets, value: 69464879044, source: "PDF page 3, Assets line 12" }
  - { input: spLife.otherAssets.noncontrolledAssets, value: 193926328, source: "PDF page 75, General Interrogatories Part 1 line 26.25; PDF page 75, General Interrogatories Part 1 line 26.28" }
