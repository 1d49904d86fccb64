# A made-up company, with its bonds as totals by designation.
format: 1
company: { id: harbor, name: Harbor Example Life }
asOf: 2023-12-31
amountsIn: millions
holdings:
  - { backing: government, carryingValue: 450.4 }
  - { designation: 1.A, carryingValue: 583.1 }
  - { designation: 1.D, carryingValue: 422.8 }
  - { designation: 1.F, carryingValue: 1071.8 }
  - { designation: 1.G, carryingValue: 786.6 }
  - { designation: 2.A, carryingValue: 824.8 }
  - { designation: 2.B, carryingValue: 911.0 }
  - { designation: 2.C, carryingValue: 372.9 }
  - { designation: 3.B, carryingValue: 124.4 }
  - { designation: 4.B, carryingValue: 44.4 }
  - { designation: 6, carryingValue: 4.5 }
naic:
  bondIssuers: 680
