format: 1
company: { id: commonwealth, name: Commonwealth Annuity and Life Insurance Company }
asOf: 2024-12-31
note: >-
  Capital and control level are from the company's annual statement for 2024, PDF page 82.
  Long-term bonds by designation are from that for 2024, PDF page 91. The bond charge is Ballast's estimate:
  it assumes 1,000 issuers, and leaves out agency relief, short-term bonds, hedges and modco, which those totals do not show.
naic:
  reported: { totalAdjustedCapital: 7341806240, authorizedControlLevel: 894574087 }
  bondIssuers: 1000
holdings:
  - { backing: government, carryingValue: 2235596214 }
  - { designation: 1.A, carryingValue: 11337133379 }
  - { designation: 1.B, carryingValue: 1875000503 }
  - { designation: 1.C, carryingValue: 3193434741 }
  - { designation: 1.D, carryingValue: 2433285130 }
  - { designation: 1.E, carryingValue: 1920463085 }
  - { designation: 1.F, carryingValue: 7055848458 }
  - { designation: 1.G, carryingValue: 8163521430 }
  - { designation: 2.A, carryingValue: 5196195986 }
  - { designation: 2.B, carryingValue: 7871030032 }
  - { designation: 2.C, carryingValue: 2291328847 }
  - { designation: 3.A, carryingValue: 261082444 }
  - { designation: 3.B, carryingValue: 705310616 }
  - { designation: 3.C, carryingValue: 231630635 }
  - { designation: 4.A, carryingValue: 144251126 }
  - { designation: 4.B, carryingValue: 180174667 }
  - { designation: 4.C, carryingValue: 97827744 }
  - { designation: 5.A, carryingValue: 42393424 }
  - { designation: 5.B, carryingValue: 194699180 }
  - { designation: 5.C, carryingValue: 4397938 }
  - { designation: 6, carryingValue: 32211902 }
