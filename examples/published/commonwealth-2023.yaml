format: 1
company: { id: commonwealth, name: Commonwealth Annuity and Life Insurance Company }
asOf: 2023-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 82.
  Long-term bonds by designation are from that for 2023, PDF page 91. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 5306494798, authorizedControlLevel: 699406563 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 951418999 }
  - { designation: 1.A, carryingValue: 8205579245 }
  - { designation: 1.B, carryingValue: 1472126747 }
  - { designation: 1.C, carryingValue: 3083470022 }
  - { designation: 1.D, carryingValue: 2104146266 }
  - { designation: 1.E, carryingValue: 1564264510 }
  - { designation: 1.F, carryingValue: 5522432649 }
  - { designation: 1.G, carryingValue: 6253864594 }
  - { designation: 2.A, carryingValue: 4274278328 }
  - { designation: 2.B, carryingValue: 6402106022 }
  - { designation: 2.C, carryingValue: 2371954583 }
  - { designation: 3.A, carryingValue: 161092972 }
  - { designation: 3.B, carryingValue: 706812777 }
  - { designation: 3.C, carryingValue: 158680816 }
  - { designation: 4.A, carryingValue: 44060167 }
  - { designation: 4.B, carryingValue: 235374477 }
  - { designation: 4.C, carryingValue: 96096349 }
  - { designation: 5.A, carryingValue: 43037163 }
  - { designation: 5.B, carryingValue: 80110009 }
  - { designation: 5.C, carryingValue: 21483222 }
  - { designation: 6, carryingValue: 12638826 }
