# A made-up company, with its bonds as totals by designation.
format: 1
company: { id: summit, name: Summit Example Annuity }
asOf: 2024-12-31
amountsIn: millions
holdings:
  - { backing: government, carryingValue: 100.3 }
  - { designation: 1.A, carryingValue: 819.1 }
  - { designation: 1.C, carryingValue: 286.1 }
  - { designation: 1.G, carryingValue: 511.6 }
  - { designation: 2.B, carryingValue: 635.6 }
  - { designation: 2.C, carryingValue: 478.7 }
  - { designation: 3.A, carryingValue: 141.9 }
  - { designation: 3.C, carryingValue: 109.5 }
  - { designation: 5.A, carryingValue: 22.8 }
naic:
  bondIssuers: 358
  entered: { concentration: 3.1 }
  insuranceRisk: { lifeContingentAnnuityReserves: 550 }
  interestRateRisk:
    unqualifiedOpinion: true
    reserves: { low: 550, medium: 1650, high: 550 }
  businessRisk: { annuityConsiderations: 275 }
  capital: { capitalAndSurplus: 168, assetValuationReserve: 15 }
