format: 1
company: { id: first-allmerica, name: First Allmerica Financial Life Insurance Company }
asOf: 2024-12-31
note: >-
  Capital and control level are from the company's annual statement for 2024, PDF page 73.
  Long-term bonds by designation are from that for 2024, PDF page 82. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 200592702, authorizedControlLevel: 24180778 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 789267704 }
  - { designation: 1.A, carryingValue: 1245591146 }
  - { designation: 1.B, carryingValue: 190251725 }
  - { designation: 1.C, carryingValue: 315909071 }
  - { designation: 1.D, carryingValue: 369940000 }
  - { designation: 1.E, carryingValue: 218736486 }
  - { designation: 1.F, carryingValue: 1068477899 }
  - { designation: 1.G, carryingValue: 1549189761 }
  - { designation: 2.A, carryingValue: 1258196528 }
  - { designation: 2.B, carryingValue: 1335250989 }
  - { designation: 2.C, carryingValue: 365597528 }
  - { designation: 3.A, carryingValue: 70326044 }
  - { designation: 3.B, carryingValue: 110063166 }
  - { designation: 3.C, carryingValue: 32173052 }
  - { designation: 4.A, carryingValue: 15258833 }
  - { designation: 4.B, carryingValue: 56964577 }
  - { designation: 4.C, carryingValue: 2566551 }
  - { designation: 5.A, carryingValue: 38734 }
  - { designation: 5.B, carryingValue: 34558112 }
  - { designation: 6, carryingValue: 1237356 }
