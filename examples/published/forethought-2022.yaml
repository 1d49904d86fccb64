format: 1
company: { id: forethought, name: Forethought Life Insurance Company }
asOf: 2022-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 68.
naic:
  reported: { totalAdjustedCapital: 3066862457, authorizedControlLevel: 395773941 }
