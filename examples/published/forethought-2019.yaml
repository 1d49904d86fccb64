format: 1
company: { id: forethought, name: Forethought Life Insurance Company }
asOf: 2019-12-31
note: >-
  Capital and control level are from the company's annual statement for 2023, PDF page 68.
naic:
  reported: { totalAdjustedCapital: 2273585087, authorizedControlLevel: 246592188 }
