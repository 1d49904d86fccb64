# A made-up company, with its bonds as totals by designation.
format: 1
company: { id: summit, name: Summit Example Annuity }
asOf: 2022-12-31
amountsIn: millions
holdings:
  - { backing: government, carryingValue: 92.4 }
  - { designation: 1.A, carryingValue: 639.9 }
  - { designation: 1.C, carryingValue: 270.0 }
  - { designation: 1.G, carryingValue: 427.5 }
  - { designation: 2.B, carryingValue: 585.9 }
  - { designation: 2.C, carryingValue: 477.1 }
  - { designation: 3.A, carryingValue: 144.8 }
  - { designation: 3.C, carryingValue: 97.9 }
  - { designation: 5.A, carryingValue: 23.3 }
naic:
  bondIssuers: 317
  entered: { concentration: 2.6 }
  insuranceRisk: { lifeContingentAnnuityReserves: 460 }
  interestRateRisk:
    unqualifiedOpinion: true
    reserves: { low: 460, medium: 1380, high: 460 }
  businessRisk: { annuityConsiderations: 230 }
  capital: { capitalAndSurplus: 205, assetValuationReserve: 15 }
