format: 1
company: { id: first-allmerica, name: First Allmerica Financial Life Insurance Company }
asOf: 2022-12-31
note: >-
  Capital and control level are from the company's annual statement for 2024, PDF page 73.
naic:
  reported: { totalAdjustedCapital: 112267995, authorizedControlLevel: 16808866 }
