# A made-up company, with its bonds as totals by designation.
format: 1
company: { id: harbor, name: Harbor Example Life }
asOf: 2022-12-31
amountsIn: millions
holdings:
  - { backing: government, carryingValue: 399.9 }
  - { designation: 1.A, carryingValue: 546.4 }
  - { designation: 1.D, carryingValue: 393.2 }
  - { designation: 1.F, carryingValue: 951.2 }
  - { designation: 1.G, carryingValue: 744.3 }
  - { designation: 2.A, carryingValue: 712.6 }
  - { designation: 2.B, carryingValue: 881.3 }
  - { designation: 2.C, carryingValue: 373.0 }
  - { designation: 3.B, carryingValue: 123.7 }
  - { designation: 4.B, carryingValue: 38.9 }
  - { designation: 6, carryingValue: 4.0 }
naic:
  bondIssuers: 655
