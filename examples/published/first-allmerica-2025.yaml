format: 1
company: { id: first-allmerica, name: First Allmerica Financial Life Insurance Company }
asOf: 2025-12-31
note: >-
  Capital and control level are from the company's annual statement for 2025, PDF page 74.
  Long-term bonds by designation are from that for 2025, PDF page 83. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 244725930, authorizedControlLevel: 26693612 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 337255213 }
  - { designation: 1.A, carryingValue: 1161565931 }
  - { designation: 1.B, carryingValue: 146890488 }
  - { designation: 1.C, carryingValue: 451499063 }
  - { designation: 1.D, carryingValue: 259264111 }
  - { designation: 1.E, carryingValue: 277617386 }
  - { designation: 1.F, carryingValue: 1263230567 }
  - { designation: 1.G, carryingValue: 1514754736 }
  - { designation: 2.A, carryingValue: 1477076154 }
  - { designation: 2.B, carryingValue: 1370610348 }
  - { designation: 2.C, carryingValue: 332305850 }
  - { designation: 3.A, carryingValue: 89517446 }
  - { designation: 3.B, carryingValue: 160593415 }
  - { designation: 3.C, carryingValue: 50125015 }
  - { designation: 4.A, carryingValue: 22460006 }
  - { designation: 4.B, carryingValue: 52852906 }
  - { designation: 4.C, carryingValue: 12515508 }
