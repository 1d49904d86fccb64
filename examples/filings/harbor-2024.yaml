# A made-up company that uses nearly every page of the NAIC formula.
format: 1
company: { id: harbor, name: Harbor Example Life }
asOf: 2024-12-31
amountsIn: millions
holdings: harbor-2024-holdings.csv
naic:
  modco:
    bonds: { rbcCeded: 0.5, rbcAssumed: 0.2 }
    mortgages: { rbcCeded: 0.1 }
  bondHedges:
    - { holding: retail, notional: 10, maturity: 2026-12-31 }
  stockHedges:
    - { holding: software, notional: 5 }
  subsidiaryConcentration:
    - { issuer: Specimen Foods, rbc: 0.1 }
  separateAccounts: { surplusRbc: 0.4 }
  offBalanceSheet: { deferredTaxAssets: 30 }
  affiliates:
    - {
        name: Harbor Example Life of New York,
        kind: usLife,
        carryingValue: 40,
        ownershipPercent: 80,
        rbc: 7.9,
        c4a: 0.5,
        assetValuationReserve: 2.5,
      }
    - { name: Harbor Example Brokerage, kind: otherAffiliate, carryingValue: 5 }
  insuranceRisk:
    netAmountAtRisk:
      { individualWithFlexibility: 6000, individualTerm: 3000, individualOther: 1000, groupShortGuarantee: 400 }
    lifeContingentAnnuityReserves: 600
  interestRateRisk:
    unqualifiedOpinion: true
    reserves: { low: 900, medium: 500, high: 200 }
  businessRisk: { lifePremiums: 25, annuityConsiderations: 15, healthPremiums: 10, separateAccountLiabilities: 250 }
  entered: { disabilityIncome: 1.5, marketRisk: 2, healthCreditRisk: 0.1, healthAdministrativeExpenses: 0.2 }
  capital:
    { capitalAndSurplus: 190, assetValuationReserve: 22, dividendLiability: 8, surplusNotes: 30, capitalNotes: 10 }
  priorYears:
    - { year: 2021, totalAdjustedCapital: 205, authorizedControlLevel: 33 }
    - { year: 2023, totalAdjustedCapital: 219, authorizedControlLevel: 37 }
