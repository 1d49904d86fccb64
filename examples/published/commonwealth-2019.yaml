format: 1
company: { id: commonwealth, name: Commonwealth Annuity and Life Insurance Company }
asOf: 2019-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 82.
naic:
  reported: { totalAdjustedCapital: 3383499686, authorizedControlLevel: 392162468 }
