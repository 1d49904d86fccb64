format: 1
company: { id: forethought, name: Forethought Life Insurance Company }
asOf: 2025-12-31
note: >-
  Capital and control level are from the company's annual statement for 2025, PDF page 72.
  Long-term bonds by designation are from that for 2025, PDF page 81. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 5254907913, authorizedControlLevel: 662762196 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 60430931 }
  - { designation: 1.A, carryingValue: 8105116141 }
  - { designation: 1.B, carryingValue: 773391456 }
  - { designation: 1.C, carryingValue: 2209111836 }
  - { designation: 1.D, carryingValue: 879106919 }
  - { designation: 1.E, carryingValue: 945394764 }
  - { designation: 1.F, carryingValue: 4574063522 }
  - { designation: 1.G, carryingValue: 6325606547 }
  - { designation: 2.A, carryingValue: 2993178581 }
  - { designation: 2.B, carryingValue: 5482414827 }
  - { designation: 2.C, carryingValue: 1106604581 }
  - { designation: 3.A, carryingValue: 208868746 }
  - { designation: 3.B, carryingValue: 590801857 }
  - { designation: 3.C, carryingValue: 171297333 }
  - { designation: 4.A, carryingValue: 234721998 }
  - { designation: 4.B, carryingValue: 589096144 }
  - { designation: 4.C, carryingValue: 487989502 }
  - { designation: 5.A, carryingValue: 64227600 }
  - { designation: 5.B, carryingValue: 96918097 }
  - { designation: 5.C, carryingValue: 1471788 }
  - { designation: 6, carryingValue: 16218210 }
