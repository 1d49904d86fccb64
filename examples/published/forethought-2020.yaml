format: 1
company: { id: forethought, name: Forethought Life Insurance Company }
asOf: 2020-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 68.
naic:
  reported: { totalAdjustedCapital: 2321227231, authorizedControlLevel: 286242181 }
