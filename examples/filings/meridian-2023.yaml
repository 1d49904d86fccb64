# A made-up company that uses all five models: an open block, a GIC book and a regulatory closed block.
format: 1
company: { id: meridian, name: Meridian Example Life }
asOf: 2023-12-31
amountsIn: millions
targetRating: AA
holdings: meridian-2023-holdings.csv
credit: { treasury5YearPercent: 4.6 }

naic:
  bondIssuers: 400
  affiliates:
    - { name: Meridian Example Advisers, kind: otherAffiliate, carryingValue: 30 }
  insuranceRisk:
    netAmountAtRisk: { individualWithFlexibility: 9000, individualTerm: 21500, groupShortGuarantee: 3000 }
    lifeContingentAnnuityReserves: 700
  interestRateRisk: { unqualifiedOpinion: true, reserves: { low: 4300, medium: 2250 } }
  businessRisk: { lifePremiums: 420, annuityConsiderations: 300, healthPremiums: 70, separateAccountLiabilities: 1500 }
  entered: { disabilityIncome: 14 }
  capital: { capitalAndSurplus: 305, assetValuationReserve: 70, dividendLiability: 40, surplusNotes: 60 }

spLife:
  capital: { capitalAndSurplus: 305, assetValuationReserve: 70, dividendLiability: 40 }
  surplusNotes:
    - { name: 6.5% notes of 2032, amount: 60, maturity: 2032-12-31 }
  affiliates:
    - { name: Meridian Example Advisers, status: nonstrategic, carryingValue: 30, requiredCapital: 6 }
  liabilities:
    - { kind: individualAmountAtRisk, amount: 18500 }
    - { kind: individualAmountAtRisk, amount: 3000, basis: assumed, surchargePercent: 30 }
    - { kind: individualAmountAtRisk, amount: 9000, segment: participating }
    - { kind: groupAmountAtRisk, amount: 3000 }
    - { kind: nonguaranteedSeparateAccounts, amount: 1500 }
    - { kind: otherDisability, amount: 70, rateGuaranteeMonths: 24 }
    - { kind: lifeReserves, amount: 1500 }
    - { kind: lifeReserves, amount: 1600, segment: participating }
    - { kind: annuitiesWithSurrenderCharge, amount: 1750 }
    - { kind: immediateAnnuities, amount: 700 }
    - { kind: usLifeAndAnnuityPremiums, amount: 630 }
    - { kind: usLifeAndAnnuityPremiums, amount: 90, segment: participating }
    - { kind: usHealthPremiums, amount: 70 }
    - { kind: usSeparateAccountLiabilities, amount: 1500 }
  realEstate:
    treasuryYieldPercent: 4.5
    ongoingSpreadBp: 300
    liquidationSpreadBp: 500
    properties:
      - { holding: plaza, type: office, netOperatingIncome: 3.3, market: weak }
  adjustments:
    - { to: c1, amount: 4, reason: Guarantee of an affiliate's lease }

convexity:
  shifts:
    AAA: { upBp: 300, downBp: 250 }
    AA: { upBp: 260, downBp: 220 }
    A: { upBp: 230, downBp: 190 }
    BBB: { upBp: 180, downBp: 150 }
  dv01: 0.3
  scenarios:
    - { shiftBp: 300, assets: 489 }
    - { shiftBp: 200, assets: 528 }
    - { shiftBp: 100, assets: 566 }
    - { shiftBp: 0, assets: 600 }
    - { shiftBp: -100, assets: 624 }
    - { shiftBp: -200, assets: 637 }
    - { shiftBp: -300, assets: 644 }

fpc:
  books:
    - id: gic
      name: Institutional GICs
      liabilities: 1000
      delta:
        riskPoints:
          - { termMonths: 24, valueChangeUp1Bp: -0.02, volatilityBp: 210 }
          - { termMonths: 60, valueChangeUp1Bp: 0.015, volatilityBp: 190 }
        correlations: [[1, 0.9], [0.9, 1]]
      gamma:
        scenarios:
          - { shiftBp: -200, valueChange: -3 }
          - { shiftBp: -100, valueChange: -0.5 }
          - { shiftBp: 100, valueChange: -1.5 }
          - { shiftBp: 200, valueChange: -4 }
      counterparties:
        - { name: Pretend Dealer, rating: A+, netExposure: 12, averageLifeYears: 3 }
      operations:
        - { name: GICs, notional: 1000, factorPercent: 0.3 }

closedBlock:
  blocks:
    - id: participating
      name: Participating closed block
      annualDividends: 36
      experience: { lapsePercent: 104, mortalityPercent: 97, tolerancePercent: 10 }
      projection:
        earnedRatePercent: 4.5
        stressedEarnedRatePercent: 3.75
        cashFlows:
          - { year: 2024, premiums: 90, guaranteedBenefits: 190, dividends: 36, reserves: 1530 }
          - { year: 2025, premiums: 84, guaranteedBenefits: 190, dividends: 35, reserves: 1448 }
          - { year: 2026, premiums: 78, guaranteedBenefits: 190, dividends: 33, reserves: 1356 }
          - { year: 2027, premiums: 72, guaranteedBenefits: 188, dividends: 31, reserves: 1260 }
          - { year: 2028, premiums: 66, guaranteedBenefits: 185, dividends: 29, reserves: 1160 }
          - { year: 2029, premiums: 60, guaranteedBenefits: 180, dividends: 27, reserves: 1058 }
