import { fieldKinds } from '@ballast/core';
import * as z from 'zod';
import { avrModel, naicModel, spLifeModel } from './models';

// Small filings for the keys that have no effect in a model's own specimen.

/** A group with all its amounts stated. A stated key takes one assessment to check, and any other takes two. */
function everyAmount(group, fixed = {}) {
  const stated = {};
  for (const [key, member] of Object.entries(group.shape)) {
    const schema = member instanceof z.ZodOptional ? member.unwrap() : member;
    if (schema instanceof z.ZodObject) stated[key] = everyAmount(schema, fixed);
    else if (fieldKinds.get(schema)?.kind === 'amount') stated[key] = fixed[key] ?? 100;
  }
  return stated;
}

// Separately from the other amounts, since an entered total replaces them. The statement's totals reach no figure.
const { entered, ...naicAmounts } = everyAmount(naicModel.schema);
delete naicAmounts.statement;
delete naicAmounts.interestRateRisk.testedReserves;
naicAmounts.offBalanceSheet.insurerFilesTaxReturn = true;
naicAmounts.businessRisk.premiumBasis = 'direct';
naicAmounts.modco = Object.fromEntries(
  Object.entries(naicAmounts.modco).map(([kind, { cededCarryingValue, ...stated }]) => [kind, stated]),
);
const { capital, otherAssets } = everyAmount(spLifeModel.schema);

const CURVE = [
  { termMonths: 12, yieldPercent: 4 },
  { termMonths: 120, yieldPercent: 5 },
];
const TERMS = { par: 1000, carryingValue: 1000, couponPercent: 6, maturity: '2027-03-15', rating: 'A' };
const twelve = (row) => Array.from({ length: 12 }, (_, index) => row(index + 1));

const naicHoldings = {
  holdings: [
    { issuer: 'Issuer', assetClass: 'bond', term: 'long', backing: 'none', heldAs: 'own', designation: '2.A' },
    { description: 'Acme 5% 2030', rating: 'BBB' },
    { cusip: '037833100', spRating: 'A' },
    { isin: 'GB0002634946', moodysRating: 'Baa2' },
    { isin: 'GB0002634946', fitchRating: 'A' },
    { issuer: 'Stock', assetClass: 'commonStock', beta: 1.1 },
    { issuer: 'Home', assetClass: 'residentialMortgage', insured: true, mortgageStatus: 'current' },
    {
      issuer: 'Mall',
      assetClass: 'commercialMortgage',
      mortgageCategory: 'CM2',
      mortgageStatus: 'overdue',
      writedowns: 10,
    },
    { issuer: 'Office', assetClass: 'commercialMortgage', debtServiceCoverage: 1, loanToValuePercent: 80 },
    { issuer: 'Lot', assetClass: 'baRealEstate', acquiredForDebt: true },
    { issuer: 'Tower', assetClass: 'realEstate', encumbrances: 10 },
    { issuer: 'CLO', assetClass: 'clo', designation: '3.A', broadlySyndicated: true, trancheThicknessPercent: 3 },
  ].map((holding) => ({ ...holding, carryingValue: 1000 })),
};

// prettier-ignore
const REINSURED_CLASSES = [
  'bond', 'residentialMortgage', 'preferredStock', 'privateCommonStock', 'realEstate', 'baRealEstate', 'baBond', 'baPreferredStock',
  'baOther', 'baMortgage', 'cash',
];
const everyKind = (terms) => Object.fromEntries(Object.keys(naicAmounts.modco).map((kind) => [kind, terms]));
const reinsured = (modco) => ({
  holdings: REINSURED_CLASSES.map((assetClass) => ({
    assetClass,
    designation: '2.A',
    carryingValue: 2000,
    ...(assetClass === 'baMortgage' && { mortgageCategory: 'CM2' }),
  })),
  naic: {
    modco: { flatTaxFactor: true, ...modco },
    separateAccounts: { bookReserveRbc: 100 },
    offBalanceSheet: { otherItemsRbc: 100 },
    insuranceRisk: { premiumStabilizationReserves: 100, groupHealthRbc: 10 },
    entered: { otherHealth: 100 },
  },
});
const { separateAccounts, offBalanceSheet, ...byCarryingValue } = everyKind({ cededCarryingValue: 100 });

const naicInputs = {
  holdings: [
    { id: 'Bond', issuer: 'Issuer', designation: '3.A', carryingValue: 1000, maturity: '2034-12-31' },
    { id: 'Stock', issuer: 'Issuer', assetClass: 'commonStock', carryingValue: 1000 },
  ],
  naic: {
    bondHedges: [{ holding: 'Bond', notional: 500, maturity: '2030-12-31' }],
    subsidiaryConcentration: [{ issuer: 'Issuer', rbc: 5 }],
    capital: { capitalAndSurplus: 10_000, capitalNotes: 100 },
    priorYears: [{ year: 2023, totalAdjustedCapital: 500, authorizedControlLevel: 100 }],
    interestRateRisk: {
      reserves: { low: 1000, medium: 1000, high: 1000 },
      unqualifiedOpinion: true,
      testedReserves: { low: 500, medium: 500, high: 500 },
      scenarios: twelve((scenario) => ({ scenario, result: 100 - scenario })),
    },
  },
};

const lifeHoldings = {
  holdings: [
    { assetClass: 'commercialMortgage', mortgageConcern: 'watchList' },
    { assetClass: 'commercialMortgage' },
    { rating: 'A', affiliated: true },
    { rating: 'A', convertsTo: 'commonStock' },
    { assetClass: 'reinsuranceRecoverable', rating: 'A', regulatoryControl: true },
    { assetClass: 'realEstate', deliversHealthCare: true },
  ].map((holding) => ({ ...holding, carryingValue: 1000 })),
  spLife: { seasonedMortgages: true, lossReserves: 1, investedAssets: 500_000_000 },
};

const lifeInputs = {
  holdings: [{ assetClass: 'mbs', rating: 'AAA', carryingValue: 1000 }],
  closedBlock: { blocks: [{ id: 'block', annualDividends: 10, assetRiskCharge: 100, sufficient: true }] },
  spLife: {
    capital,
    otherAssets,
    cashFlowTestWithheld: true,
    surplusNotes: [{ name: 'Note', amount: 100, maturity: '2032-12-31', inSurplus: true }],
    affiliates: [
      {
        name: 'Listed',
        status: 'strategic',
        carryingValue: 100,
        requiredCapital: 50,
        marketValue: 200,
        regulatoryCredit: 10,
      },
      { name: 'Insurer', status: 'consolidated', carryingValue: 100, assetValuationReserve: 10, dividendLiability: 10 },
    ],
    liabilities: [
      { kind: 'dental', amount: 1000, name: 'Treaty', basis: 'assumed', surchargePercent: 30, rateGuaranteeMonths: 6 },
      { kind: 'lifeReserves', amount: 1000, segment: 'block' },
    ],
    optionTest: [
      {
        name: 'Pools',
        assets: 'mbs',
        marketValue: 1000,
        upPercent: -20,
        downPercent: 2,
        durationYears: 4,
        benchmarkYieldPercent: 5,
      },
    ],
  },
};

const PROPERTY_TYPES = ['apartment', 'hotel', 'retail', 'industrial', 'land', 'other'];
const properties = [
  { type: 'office', debtService: 5, monthsOwned: 11, market: 'weak', additionalReserve: 1 },
  { type: 'office', unseasoned: true },
  { type: 'office', cost: 5000 },
  { type: 'office', units: 10, leastDollarsPerUnit: 95, mostDollarsPerUnit: 99 },
  { type: 'office', units: 10, leastDollarsPerUnit: 1, mostDollarsPerUnit: 10 },
  ...PROPERTY_TYPES.map((type) => ({ type, netOperatingIncome: 72 })),
].map((property, index) => ({ holding: `Property ${index}`, netOperatingIncome: 60, ...property }));

const realEstate = {
  holdings: properties.map(({ holding }) => ({ id: holding, assetClass: 'realEstate', carryingValue: 1000 })),
  spLife: {
    realEstate: {
      treasuryYieldPercent: 5,
      ongoingSpreadBp: 200,
      liquidationSpreadBp: 500,
      typeSpreadsBp: Object.fromEntries(PROPERTY_TYPES.map((type) => [type, 50])),
      basis: 'ongoing',
      properties,
    },
  },
};

const shift = { upBp: 100, downBp: 100 };
const convexity = {
  // The term of a partial DV01 matters only where its yield is less than the downward shift.
  curve: [
    { termMonths: 3, yieldPercent: 0.2 },
    { termMonths: 60, yieldPercent: 4 },
  ],
  holdings: [{ assetClass: 'mbs', rating: 'AAA', carryingValue: 1000, segment: 'book' }],
  fpc: { books: [{ id: 'book' }] },
  spLife: {},
  convexity: {
    shifts: { AAA: shift, AA: shift, A: shift, BBB: shift },
    partialDv01s: [{ termMonths: 60, dv01: 0.5 }],
    scenarios: [
      { shiftBp: 200, assets: 800, hedges: 20 },
      { shiftBp: 0, assets: 1000, hedges: 0 },
      { shiftBp: -200, assets: 1020, hedges: 20 },
    ],
    covers: { assets: ['mbs'], segments: ['book'] },
    hedgeCreditPercent: 50,
  },
};

const fpcMarketRisk = {
  fpc: {
    books: [
      {
        id: 'book',
        liabilities: 1000,
        delta: {
          riskPoints: [
            { termMonths: 12, valueChangeUp1Bp: 1, volatilityBp: 100 },
            { termMonths: 60, valueChangeUp1Bp: -2, volatilityBp: 100 },
          ],
          buckets: [[12], [60]],
          correlations: [
            [1, 0.5],
            [0.5, 1],
          ],
          covarianceCreditPercent: 50,
        },
        gamma: {
          scenarios: [
            { shiftBp: 100, valueChange: 200 },
            { shiftBp: -100, valueChange: 300 },
          ],
          appliedShiftBp: 100,
          creditShiftBp: 50,
          valueChangeUp1Bp: -1,
        },
        liabilityOptions: {
          bookValue: 1000,
          minimumWithdrawalPercent: 10,
          withdrawn: {
            bookValue: 100,
            scenarios: [
              { shiftBp: 50, marketValue: 90, hedgeChange: 1 },
              { shiftBp: 200, marketValue: 70, hedgeChange: 2 },
            ],
          },
        },
      },
    ],
  },
};

const fpcCreditRisk = {
  credit: {
    treasury5YearPercent: 4,
    defaultTable: [{ rating: 'A', year: 1, cumulativePercent: 0.5, deviationPercent: 0.1 }],
  },
  holdings: [
    { id: 'Bond', issuer: 'Issuer', segment: 'book', ...TERMS, averageLifeYears: 1, seniority: 'senior' },
    { issuer: 'Other', segment: 'book', ...TERMS, defaultFactorPercent: 2 },
  ],
  fpc: {
    capitalBase: 2000,
    books: [
      {
        id: 'book',
        liabilityOptions: {
          bookValue: 1000,
          contracts: [{ id: 'GIC', bookValue: 1000, shiftBp: 100, marketValue: 900 }],
          hedges: [{ shiftBp: 100, valueChange: 1 }],
        },
        protectionBought: [{ holding: 'Bond', notional: 500, maturity: '2030-12-31', counterpartyRating: 'AA' }],
        protectionSold: [
          { reference: 'Reference', rating: 'A', notional: 500, maturity: '2028-12-31', physicalDelivery: true },
        ],
        counterparties: [{ name: 'Bank', rating: 'A', netting: true, collateral: 10, averageLifeYears: 3 }],
        trades: [
          { counterparty: 'Bank', marketValue: 100 },
          { counterparty: 'Bank', marketValue: -20 },
        ],
      },
    ],
  },
};

const closedBlock = {
  closedBlock: {
    blocks: [
      {
        id: 'block',
        annualDividends: 10,
        assetRiskCharge: 100,
        reinsuredPercent: 10,
        experience: { lapsePercent: 105, mortalityPercent: 105, tolerancePercent: 10 },
        projection: {
          assets: 1000,
          earnedRatePercent: 5,
          stressedEarnedRatePercent: 4,
          stressLoss: 50,
          dividendCutPercent: 50,
          cashFlows: [{ year: 2025, premiums: 10, guaranteedBenefits: 100, expenses: 5, dividends: 10, reserves: 800 }],
        },
      },
    ],
  },
};

const priced = (holdings, pricing = {}, more = {}) => ({ curve: CURVE, holdings, pricing, ...more });
const DERIVATIVE = {
  notional: 1000,
  side: 'pay',
  fixedRatePercent: 4,
  maturity: '2027-03-15',
  fixedPaymentsPerYear: 2,
};
const GIC = { id: 'GIC', principal: 1000, ratePercent: 4, maturity: '2027-03-15' };
const SWAPTION = { id: 'Swaption', ...DERIVATIVE, expiry: '2025-09-15' };

const pricing = [
  priced([
    { ...TERMS, marketValue: 990, paymentsPerYear: 2, dayCount: '30/360', amortization: 'level' },
    { ...TERMS, floatingSpreadBp: 50, spreadBp: 80 },
  ]),
  priced([{ ...TERMS, callable: true, callDate: '2025-09-15', callPricePercent: 100, spreadBp: 80 }], {
    hullWhite: { meanReversion: 0.03, volatilityBp: 100 },
  }),
  priced(
    [
      { ...TERMS, assetClass: 'mbs', spreadBp: 80, loanRatePercent: 6.5, loanAgeMonths: 6 },
      { ...TERMS, assetClass: 'mbs', spreadBp: 80, psaPercent: 200 },
    ],
    {
      prepayment: {
        mortgageSpreadBp: 150,
        speeds: [
          { incentiveBp: -200, cprPercent: 5 },
          { incentiveBp: 200, cprPercent: 40 },
        ],
      },
    },
  ),
  priced([{ ...TERMS, effectiveDuration: 4, effectiveConvexity: 0.2, currency: 'USD' }], {
    spreadCurve: [
      { termMonths: 12, yieldPercent: 3 },
      { termMonths: 120, yieldPercent: 4 },
    ],
  }),
  priced([{ id: 'Note', rating: 'A', par: 1000, carryingValue: 1000, spreadBp: 80 }], {
    cashFlows: [{ holding: 'Note', date: '2026-06-30', amount: 1050 }],
  }),
  priced([], {
    gics: [
      { ...GIC, compounds: true, spreadBp: 20 },
      { ...GIC, id: 'Quoted GIC', marketValue: 990 },
    ],
    swaps: [{ id: 'Swap', ...DERIVATIVE, start: '2024-12-20', currentFloatingPercent: 4 }],
    swaptions: [
      { ...SWAPTION, volatilityBp: 90 },
      { ...SWAPTION, id: 'Black swaption', volatilityPercent: 20 },
    ],
  }),
  priced(
    [],
    {
      gics: [{ ...GIC, segment: 'book', benefitResponsive: true }],
      swaps: [{ id: 'Swap', ...DERIVATIVE, segment: 'book', hedges: 'withdrawals' }],
      swaptions: [{ ...SWAPTION, volatilityBp: 90, segment: 'book', hedges: 'withdrawals' }],
    },
    { fpc: { books: [{ id: 'book', delta: { riskPoints: [{ termMonths: 24, volatilityBp: 100 }] } }] } },
  ),
];

/** Under this rule set the NAIC formula does not run beside the other models, which saves time. */
const WITHOUT_NAIC = 'before-2018';
const OTHER_MODELS = [
  lifeHoldings,
  lifeInputs,
  realEstate,
  fpcMarketRisk,
  fpcCreditRisk,
  closedBlock,
  convexity,
  ...pricing,
];

/** Filings as a user would write them, without the format, date and target rating. */
const estimated = {
  holdings: [],
  naic: {
    insuranceRisk: {},
    interestRateRisk: {},
    businessRisk: { lifePremiums: 1000 },
    capital: { capitalAndSurplus: 500 },
    headline: 'reported',
    reported: { totalAdjustedCapital: 400, authorizedControlLevel: 20 },
    estimateBefore: { totalAdjustedCapital: 450, authorizedControlLevel: 5 },
    assumptions: [{ name: 'Premiums', input: 'naic.businessRisk.lifePremiums', assumed: 1000, least: 500, most: 2000 }],
  },
  sources: [{ input: 'naic.capital.capitalAndSurplus', value: 500, source: 'Page 3' }],
  unread: [{ input: 'naic.capital.deferredTaxLiability', reason: 'The page is absent.' }],
};

export const FIXTURES = [
  { filing: estimated },
  { filing: { holdings: [], naic: naicAmounts } },
  { filing: { holdings: [], naic: { entered } } },
  { filing: naicInputs },
  { filing: reinsured(everyKind({ cededPercent: 10 })) },
  { filing: reinsured(byCarryingValue) },
  { filing: { holdings: naicInputs.holdings, avr: everyAmount(avrModel.schema, { transfers: 0 }) } },
  { filing: naicHoldings, rules: 'naic-2026-clo-proposal' },
  ...OTHER_MODELS.map((filing) => ({ filing, rules: WITHOUT_NAIC })),
];
