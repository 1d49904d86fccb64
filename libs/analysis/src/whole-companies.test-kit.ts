import { DESIGNATION_CATEGORIES } from '@ballast/book';
import fc from 'fast-check';
import { millions } from './cases.test-kit';

const SHIFTS = Object.fromEntries(
  [
    ['AAA', 280],
    ['AA', 240],
    ['A', 200],
    ['BBB', 160],
  ].map(([level, bp]) => [level, { upBp: bp, downBp: bp - 20 }]),
);

const KINDS = {
  bullet: {},
  callable: { callDate: '2027-06-15' },
  pool: { assetClass: 'mbs', backing: 'agency', designation: '1.A', maturity: '2053-03-25' },
  cmo: { assetClass: 'mbs' },
  ownDuration: { assetClass: 'mbs', effectiveDuration: 4.5, effectiveConvexity: -1.4 },
  abs: { assetClass: 'abs', averageLifeYears: 3.2 },
  clo: { assetClass: 'clo' },
  stock: { assetClass: 'commonStock', designation: undefined, par: undefined, couponPercent: undefined },
};

export const security = fc
  .record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    issuer: fc.integer({ min: 1, max: 12 }).map((number) => `Issuer ${number}`),
    designation: fc.constantFrom(...DESIGNATION_CATEGORIES),
    carryingValue: millions(60),
    price: fc.option(fc.integer({ min: 88, max: 101 }), { nil: undefined }),
    couponPercent: fc.integer({ min: 8, max: 14 }).map((halves) => halves / 2),
    year: fc.integer({ min: 2029, max: 2044 }),
  })
  .map(({ kind, price, year, ...terms }) => ({
    ...terms,
    par: terms.carryingValue,
    marketValue: price && Math.round((terms.carryingValue * price) / 100),
    maturity: `${year}-06-15`,
    ...KINDS[kind],
  }));

const IN_SEGMENTS = [
  { id: 'funded', segment: 'gic', issuer: 'Funded Co', designation: '1.F', couponPercent: 5, maturity: '2031-03-15' },
  {
    id: 'closed',
    segment: 'block',
    issuer: 'Closed Co',
    designation: '2.B',
    couponPercent: 5.5,
    maturity: '2036-09-15',
  },
].map((holding) => ({ ...holding, par: 8e7, carryingValue: 8e7, marketValue: 7.9e7 }));

/** What pricing would otherwise supply. */
const STATED_BOOK = {
  delta: { riskPoints: [{ termMonths: 60, volatilityBp: 200, valueChangeUp1Bp: -4000 }] },
  gamma: { scenarios: [1, 200, -200].map((shiftBp) => ({ shiftBp, valueChange: -4000 * shiftBp - shiftBp ** 2 })) },
};

/** A company with all of the models, and a curve if it is to be priced. */
export const wholeCompany = fc
  .record({
    securities: fc.array(security, { minLength: 4, maxLength: 12 }),
    capital: millions(300).map((amount) => amount + 6e7),
    atRisk: millions(9000),
    reserves: millions(900),
    isPriced: fc.boolean(),
    hasShifts: fc.boolean(),
  })
  .map(({ securities, capital, atRisk, reserves, isPriced, hasShifts }) => ({
    targetRating: 'AA',
    credit: { treasury5YearPercent: 4.3 },
    holdings: [...securities.map((terms, at) => ({ ...terms, id: `h${at}` })), ...IN_SEGMENTS],
    naic: {
      insuranceRisk: { netAmountAtRisk: { individualOther: atRisk } },
      interestRateRisk: { reserves: { medium: reserves } },
      businessRisk: { lifePremiums: 1e7 },
      capital: { capitalAndSurplus: capital },
    },
    spLife: {
      capital: { capitalAndSurplus: capital },
      liabilities: [
        { kind: 'individualAmountAtRisk', amount: atRisk },
        { kind: 'lifeReserves', amount: reserves },
      ],
    },
    convexity: isPriced && hasShifts ? { shifts: SHIFTS } : {},
    closedBlock: { blocks: [{ id: 'block', annualDividends: 2e5, sufficient: true }] },
    fpc: {
      books: [
        {
          id: 'gic',
          liabilities: 7e7,
          ...(isPriced ? { delta: { riskPoints: [{ termMonths: 60, volatilityBp: 200 }] } } : STATED_BOOK),
        },
      ],
    },
    ...(isPriced && {
      curve: [
        { termMonths: 12, yieldPercent: 4.2 },
        { termMonths: 120, yieldPercent: 4.6 },
      ],
      pricing: {
        gics: [
          {
            id: 'g',
            segment: 'gic',
            principal: 7e7,
            ratePercent: 4.5,
            maturity: '2029-12-15',
            benefitResponsive: true,
          },
        ],
      },
    }),
  }));

const HEADLINES = [
  'naic.ratio',
  'naic.authorizedControlLevel',
  'avr.objective',
  'spLife.ratio',
  'spLife.assetRisk',
  'convexity.bbb.charge',
  'fpc.total',
  'closedBlock.timingCharge',
];

export const headlinesOf = ({ curve }) => [...HEADLINES, ...(curve ? ['pricing.marketValue', 'pricing.dv01'] : [])];
