format: 1
company: { id: commonwealth, name: Commonwealth Annuity and Life Insurance Company }
asOf: 2021-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 82.
naic:
  reported: { totalAdjustedCapital: 4581529437, authorizedControlLevel: 571818929 }
