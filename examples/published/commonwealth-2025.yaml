format: 1
company: { id: commonwealth, name: Commonwealth Annuity and Life Insurance Company }
asOf: 2025-12-31
note: >-
  Capital and control level are from the company's annual statement for 2025, PDF page 83.
  Long-term bonds by designation are from that for 2025, PDF page 92. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 8339747271, authorizedControlLevel: 992282777 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 570417955 }
  - { designation: 1.A, carryingValue: 11321160781 }
  - { designation: 1.B, carryingValue: 1929587331 }
  - { designation: 1.C, carryingValue: 3046446320 }
  - { designation: 1.D, carryingValue: 2227552770 }
  - { designation: 1.E, carryingValue: 2690128378 }
  - { designation: 1.F, carryingValue: 9087017247 }
  - { designation: 1.G, carryingValue: 9457244222 }
  - { designation: 2.A, carryingValue: 6708018929 }
  - { designation: 2.B, carryingValue: 9133124334 }
  - { designation: 2.C, carryingValue: 3133963096 }
  - { designation: 3.A, carryingValue: 379114022 }
  - { designation: 3.B, carryingValue: 577008087 }
  - { designation: 3.C, carryingValue: 169798247 }
  - { designation: 4.A, carryingValue: 44824384 }
  - { designation: 4.B, carryingValue: 281833394 }
  - { designation: 4.C, carryingValue: 378932917 }
  - { designation: 5.A, carryingValue: 25973288 }
  - { designation: 5.B, carryingValue: 43230086 }
  - { designation: 6, carryingValue: 19607076 }
