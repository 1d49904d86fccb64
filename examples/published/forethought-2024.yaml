format: 1
company: { id: forethought, name: Forethought Life Insurance Company }
asOf: 2024-12-31
note: >-
  Capital and control level are from the company's annual statement for 2024, PDF page 68.
  Long-term bonds by designation are from that for 2024, PDF page 77. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 4436179559, authorizedControlLevel: 568065985 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 558430195 }
  - { designation: 1.A, carryingValue: 6649292246 }
  - { designation: 1.B, carryingValue: 908244558 }
  - { designation: 1.C, carryingValue: 1818641804 }
  - { designation: 1.D, carryingValue: 828317898 }
  - { designation: 1.E, carryingValue: 685033175 }
  - { designation: 1.F, carryingValue: 3203757667 }
  - { designation: 1.G, carryingValue: 4957441169 }
  - { designation: 2.A, carryingValue: 2313260622 }
  - { designation: 2.B, carryingValue: 3421344136 }
  - { designation: 2.C, carryingValue: 944154485 }
  - { designation: 3.A, carryingValue: 225986819 }
  - { designation: 3.B, carryingValue: 578748286 }
  - { designation: 3.C, carryingValue: 183061777 }
  - { designation: 4.A, carryingValue: 167468797 }
  - { designation: 4.B, carryingValue: 234936511 }
  - { designation: 4.C, carryingValue: 110833317 }
  - { designation: 5.A, carryingValue: 34247359 }
  - { designation: 5.B, carryingValue: 171801363 }
  - { designation: 5.C, carryingValue: 6723923 }
  - { designation: 6, carryingValue: 27571471 }
