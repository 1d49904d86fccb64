format: 1
company: { id: forethought, name: Forethought Life Insurance Company }
asOf: 2023-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 68.
  Long-term bonds by designation are from that for 2023, PDF page 77. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 3289584854, authorizedControlLevel: 437336945 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 23925567 }
  - { designation: 1.A, carryingValue: 7966438139 }
  - { designation: 1.B, carryingValue: 767499869 }
  - { designation: 1.C, carryingValue: 2100645190 }
  - { designation: 1.D, carryingValue: 923191472 }
  - { designation: 1.E, carryingValue: 956724582 }
  - { designation: 1.F, carryingValue: 3915434108 }
  - { designation: 1.G, carryingValue: 3812849258 }
  - { designation: 2.A, carryingValue: 2705721630 }
  - { designation: 2.B, carryingValue: 3551043764 }
  - { designation: 2.C, carryingValue: 960357649 }
  - { designation: 3.A, carryingValue: 118672317 }
  - { designation: 3.B, carryingValue: 543849130 }
  - { designation: 3.C, carryingValue: 117837486 }
  - { designation: 4.A, carryingValue: 133884791 }
  - { designation: 4.B, carryingValue: 183646736 }
  - { designation: 4.C, carryingValue: 155594973 }
  - { designation: 5.A, carryingValue: 38382001 }
  - { designation: 5.B, carryingValue: 69642086 }
  - { designation: 5.C, carryingValue: 21366087 }
  - { designation: 6, carryingValue: 22294193 }
