# A made-up company, with its bonds as totals by designation.
format: 1
company: { id: summit, name: Summit Example Annuity }
asOf: 2023-12-31
amountsIn: millions
holdings:
  - { backing: government, carryingValue: 104.4 }
  - { designation: 1.A, carryingValue: 713.8 }
  - { designation: 1.C, carryingValue: 268.7 }
  - { designation: 1.G, carryingValue: 474.7 }
  - { designation: 2.B, carryingValue: 587.4 }
  - { designation: 2.C, carryingValue: 481.0 }
  - { designation: 3.A, carryingValue: 139.9 }
  - { designation: 3.C, carryingValue: 108.5 }
  - { designation: 5.A, carryingValue: 23.1 }
naic:
  bondIssuers: 342
  entered: { concentration: 2.9 }
  insuranceRisk: { lifeContingentAnnuityReserves: 500 }
  interestRateRisk:
    unqualifiedOpinion: true
    reserves: { low: 500, medium: 1500, high: 500 }
  businessRisk: { annuityConsiderations: 250 }
  capital: { capitalAndSurplus: 190, assetValuationReserve: 15 }
