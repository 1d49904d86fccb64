# A year for which only the published results are known.
format: 1
company: { id: summit, name: Summit Example Annuity }
asOf: 2021-12-31
amountsIn: millions
naic:
  reported: { totalAdjustedCapital: 231, authorizedControlLevel: 34 }
