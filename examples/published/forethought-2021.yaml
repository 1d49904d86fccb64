format: 1
company: { id: forethought, name: Forethought Life Insurance Company }
asOf: 2021-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 68.
naic:
  reported: { totalAdjustedCapital: 2752911120, authorizedControlLevel: 347634283 }
