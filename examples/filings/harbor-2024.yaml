# A made-up company, with its bonds as totals by designation.
format: 1
company: { id: harbor, name: Harbor Example Life }
asOf: 2024-12-31
amountsIn: millions
holdings:
  - { backing: government, carryingValue: 495.7 }
  - { designation: 1.A, carryingValue: 640.2 }
  - { designation: 1.D, carryingValue: 452.0 }
  - { designation: 1.F, carryingValue: 1034.0 }
  - { designation: 1.G, carryingValue: 804.5 }
  - { designation: 2.A, carryingValue: 947.2 }
  - { designation: 2.B, carryingValue: 903.0 }
  - { designation: 2.C, carryingValue: 383.6 }
  - { designation: 3.B, carryingValue: 129.2 }
  - { designation: 4.B, carryingValue: 46.0 }
  - { designation: 6, carryingValue: 4.5 }
naic:
  bondIssuers: 691
