import { defineModel, FAMILIES } from '@ballast/book';
import { less } from '@ballast/core';
import { naicCharts } from './charts';
import { checkHolding, needsDesignation } from './holding-checks';
import { checkNaic } from './input-checks';
import { naicRbc, type NaicTakes } from './naic-rbc';
import { NAIC_RULE_SETS } from './rules';
import { naicSchema } from './schema/naic.schema';
import { NAIC_SPECIMEN } from './specimen';
import { whatIfLimits } from './what-if-limits';

export const naicModel = defineModel({
  key: 'naic',
  title: 'NAIC RBC',
  order: 1,
  schema: naicSchema,
  ruleSets: NAIC_RULE_SETS,
  specimen: NAIC_SPECIMEN,
  creditScale: 'designation',

  run: ({ asOf, rules, warn, holdings }, naic, takes: NaicTakes) => ({
    section: naicRbc({ asOf, rules, warn, holdings, naic, ...takes }),
  }),
  check(naic, { holdings, report }) {
    if (holdings) checkNaic(naic, holdings, report);
  },
  holdingChecks: { needsDesignation, check: checkHolding },
  withIssuers: (naic, bondIssuers) => ({ ...naic, bondIssuers }),
  withLoss: ({ capital, entered, ...naic }, loss) => ({
    ...naic,
    ...(capital && { capital: { ...capital, capitalAndSurplus: less(capital.capitalAndSurplus, loss) } }),
    ...(entered && { entered: { ...entered, totalAdjustedCapital: less(entered.totalAdjustedCapital, loss) } }),
  }),
  whatIfLimits,
  byDefault: {
    runsBesideOthers: ({ rules, holdings }) => rules.has('naic.bond.6') && holdings.gives('carryingValue'),
  },

  headlines: {
    summary: [
      'ratio',
      'actionLevel',
      'totalAdjustedCapital',
      'authorizedControlLevel',
      'estimate.ratio',
      'estimate.low',
      'estimate.high',
      'bonds.total',
    ],
    allocation: ['authorizedControlLevel', 'estimate.authorizedControlLevel', 'bonds.total'],
    comparison: ['bonds.total', 'totalAdjustedCapital', 'authorizedControlLevel', 'ratio'],
    denominators: ['bonds.carryingValue', 'totalAdjustedCapital', 'authorizedControlLevel'],
    overview: ['ratio', 'actionLevel', 'totalAdjustedCapital', 'bonds.total'],
    history: ['ratio'],
  },
  shortNames: {
    ratio: 'RBC ratio',
    actionLevel: 'Action level',
    totalAdjustedCapital: 'Adjusted capital',
    authorizedControlLevel: 'Control level RBC',
    'estimate.ratio': 'Estimated ratio',
    'estimate.low': 'Control level, low estimate',
    'estimate.high': 'Control level, high estimate',
    'bonds.total': 'Bond RBC',
    'bonds.carryingValue': 'Bonds held',
  },
  pageTotals: ['total'],
  pageSummaries: { afterTax: 'after tax' },
  charts: naicCharts,
  inputGroups: {
    bondIssuers: { joins: FAMILIES.bonds },
    commonStockBeta: 'common stock beta',
    modco: 'modco',
    bondHedges: 'bond hedges',
    stockHedges: 'stock hedges',
    subsidiaryConcentration: 'subsidiary concentration',
    unpaidMortgageTaxes: 'unpaid mortgage taxes',
    separateAccounts: 'separate accounts',
    offBalanceSheet: 'off balance sheet',
    affiliates: 'affiliates',
    insuranceRisk: 'insurance risk',
    interestRateRisk: 'interest rate risk',
    businessRisk: 'business risk',
    primarySecurityShortfall: 'primary security shortfall',
    capital: 'capital',
    entered: 'entered',
    priorYears: 'prior years',
    statement: 'statement',
    headline: 'headline',
    estimateBefore: 'the estimate before a what-if',
    assumptions: 'assumptions',
    reported: {
      each: {
        totalAdjustedCapital: 'reported total adjusted capital',
        authorizedControlLevel: 'reported authorized control level',
      },
    },
  },
});
