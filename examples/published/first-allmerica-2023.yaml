format: 1
company: { id: first-allmerica, name: First Allmerica Financial Life Insurance Company }
asOf: 2023-12-31
note: >-
  Capital and control level are from the company's annual statement for 2024, PDF page 73.
naic:
  reported: { totalAdjustedCapital: 174508720, authorizedControlLevel: 19840231 }
