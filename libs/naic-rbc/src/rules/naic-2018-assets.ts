import type { Factor } from '@ballast/core';
import type { AffiliateKind } from '../schema/assets.schema';
import type { MortgageFactor } from './factor-keys';
import {
  agencyFactor,
  assetFactor,
  baResidentialFactor,
  bondFactorsByClass,
  classFactors,
  factor,
  lifelib,
  propertyFactors,
  proposal,
  residualsInC1cs,
  secondary,
  sizeScale,
  taxCreditFactors,
  troubledMortgageFactors,
  unconfirmed,
} from './factors';

const MBA = secondary('Mortgage Bankers Association');
const NAIC_2013 = secondary('NAIC mortgage instructions of 2013');
const STOCK_TABLE = proposal('factors table of LR014 and LR015');
const HEDGING = proposal('instructions for LR014 and LR015');
const BY_AVR = secondary('The AVR’s maximum factors, which equal the RBC factors after tax');
const AS_ON_LR004 = unconfirmed('Taken to be as on LR004');
const AS_SENIOR = unconfirmed('Taken to be as for primarily senior Schedule BA mortgages');
// LR010 doubles an asset's factor, so it shows the factors of pages that the proposal does not print.
const lr010 = (lines: string) => proposal(`LR010 ${lines}`);

const mortgage = (key: MortgageFactor, loans: string, value: string, provenance = unconfirmed()): Factor =>
  factor(`mortgage.${key}`, `Factor for ${loans}`, value, provenance);
const affiliate = (
  kind: AffiliateKind | 'listedExcess',
  what: string,
  value: string,
  provenance = unconfirmed(),
): Factor => factor(`affiliate.${kind}`, `Factor for ${what}`, value, provenance);

export const ASSET_FACTORS_2018: readonly Factor[] = [
  ...bondFactorsByClass(proposal('“Current Base Factors”; LR002 line 7')),
  agencyFactor('0.0039', proposal('“Current Base Factors”, NAIC 1')),
  ...sizeScale(
    [
      { width: '50', factor: '2.5' },
      { width: '50', factor: '1.3' },
      { width: '300', factor: '1.0' },
      { factor: '0.9' },
    ],
    proposal('LR002 line 25, the table replaced'),
  ),

  mortgage('insured', 'insured mortgages', '0.0014', NAIC_2013),
  mortgage('residential', 'residential mortgages', '0.0068', NAIC_2013),
  mortgage('CM1', 'CM1 mortgages', '0.009', MBA),
  mortgage('CM2', 'CM2 mortgages', '0.0175', lr010('line 27')),
  mortgage('CM3', 'CM3 mortgages', '0.03', lr010('line 28')),
  mortgage('CM4', 'CM4 mortgages', '0.05', lr010('line 29')),
  mortgage('CM5', 'CM5 mortgages', '0.075', lr010('line 30')),
  ...troubledMortgageFactors({ CM6: '0.18', CM7: '0.23' }, MBA),
  mortgage('residential.overdue', 'overdue residential mortgages', '0.014', lr010('line 34')),
  mortgage('residential.foreclosure', 'residential mortgages in foreclosure', '0.027', lr010('line 40')),
  mortgage('insured.overdue', 'overdue insured mortgages', '0.0027'),
  mortgage('insured.foreclosure', 'insured mortgages in foreclosure', '0.0054'),
  mortgage('unpaidTaxes', 'unpaid taxes on mortgaged property', '1'),
  mortgage('defeased', 'defeased Schedule BA mortgages', '0.009', lr010('line 44')),
  mortgage('senior', 'primarily senior Schedule BA mortgages', '0.0175', lr010('line 45')),
  mortgage('other', 'other Schedule BA mortgages', '0.03', lr010('line 46')),
  baResidentialFactor('affiliated', '0.0175', AS_SENIOR),
  baResidentialFactor('unaffiliated', '0.0175', AS_SENIOR),
  mortgage('ba.residential.overdue', 'overdue Schedule BA residential mortgages', '0.014', AS_ON_LR004),
  mortgage('ba.residential.foreclosure', 'Schedule BA residential mortgages in foreclosure', '0.027', AS_ON_LR004),
  mortgage('ba.insured', 'insured Schedule BA mortgages', '0.0014', AS_ON_LR004),
  mortgage('ba.insured.overdue', 'overdue insured Schedule BA mortgages', '0.0027', AS_ON_LR004),
  mortgage('ba.insured.foreclosure', 'insured Schedule BA mortgages in foreclosure', '0.0054', AS_ON_LR004),

  ...classFactors('preferred', 'preferred stock', proposal('LR018 lines 9 to 14')),
  factor('commonStock.base', 'Factor for public common stock with a beta of 1', '0.30', STOCK_TABLE),
  factor('commonStock.least', 'Minimum factor for public common stock', '0.225', STOCK_TABLE),
  factor('commonStock.most', 'Maximum factor for public common stock', '0.45', STOCK_TABLE),
  factor(
    'commonStock.withoutBeta',
    'Factor for public common stock without a beta',
    '0.45',
    unconfirmed('Taken to be the greatest factor'),
  ),
  assetFactor('privateCommonStock', 'private common stock', '0.30', STOCK_TABLE),
  assetFactor('fhlbStock', 'Federal Home Loan Bank stock', '0.011', STOCK_TABLE),
  assetFactor('moneyMarketFund', 'money market funds', '0.004', STOCK_TABLE),

  ...propertyFactors(
    'homeOffice',
    { property: '0.15', encumbrances: '0.12' },
    secondary('Society of Actuaries, 2021'),
    unconfirmed('Taken to be as for investment real estate'),
  ),
  ...propertyFactors('realEstate', { property: '0.15', encumbrances: '0.12' }, lr010('line 20')),
  ...propertyFactors('foreclosedRealEstate', { property: '0.23', encumbrances: '0.20' }, lr010('line 18')),
  ...propertyFactors('baRealEstate', { property: '0.23', encumbrances: '0.20' }, lr010('line 22')),
  assetFactor('federalGuaranteedLihtc', 'guaranteed federal housing tax credits', '0.0014', lr010('line 55')),
  assetFactor('federalLihtc', 'other federal housing tax credits', '0.026', lr010('line 56')),
  assetFactor('stateGuaranteedLihtc', 'guaranteed state housing tax credits', '0.0014', lr010('line 57')),
  assetFactor('stateLihtc', 'other state housing tax credits', '0.026', lr010('line 58')),
  assetFactor('otherLihtc', 'all other housing tax credits', '0.15', lr010('line 59')),
  ...taxCreditFactors(unconfirmed('These classes date from 2025, and are taken to be as for housing tax credits')),

  ...classFactors('baFixedIncome', 'Schedule BA bonds, preferred stock and notes', BY_AVR),
  assetFactor('baOther', 'other Schedule BA assets', '0.30', proposal('LR018 line 17')),
  assetFactor(
    'baCommonStock',
    'Schedule BA unaffiliated common stock',
    '0.30',
    unconfirmed('Taken to be as for private common stock'),
  ),
  assetFactor('baAffiliatedStock', 'Schedule BA affiliated common stock in C-1cs', '0.30', unconfirmed()),
  assetFactor('baAffiliatedInsurerStock', 'Schedule BA affiliated common stock in C-1o', '0.30', unconfirmed()),
  assetFactor('residualTranche', 'residual tranches', '0.30', secondary('LSTA')),
  residualsInC1cs('0', unconfirmed('Taken to be in C-1o, with other Schedule BA assets')),
  assetFactor('collateralLoan', 'collateral loans', '0.068', lr010('line 13')),
  factor('workingCapitalNote.1', 'Factor for NAIC 1 working capital finance notes', '0.005', BY_AVR),
  factor('workingCapitalNote.2', 'Factor for NAIC 2 working capital finance notes', '0.0163', lr010('line 60')),

  assetFactor('cash', 'cash', '0.0039', unconfirmed()),
  assetFactor('policyLoan', 'policy loans', '0', unconfirmed('LR030 has no line for them')),
  assetFactor('securitiesReceivable', 'receivables for securities', '0.014', lr010('line 14')),
  assetFactor('writeIn', 'write-ins for invested assets', '0.068', lr010('line 15')),
  assetFactor('premiumNote', 'premium notes', '0.068', lr010('line 16')),
  assetFactor('clearedDerivative', 'cleared derivatives', '0.0039', BY_AVR),
  ...classFactors('otcDerivative', 'OTC derivatives', BY_AVR),
  assetFactor('reinsuranceRecoverable', 'reinsurance recoverables', '0.0078', unconfirmed()),
  factor('deferredTaxAssets', 'Factor for admitted deferred tax assets', '0.01', lifelib('LR017')),
  factor(
    'deferredTaxAssets.11a',
    'Factor for deferred tax assets admitted under SSAP 101 paragraph 11.a',
    '0.005',
    lifelib('LR017'),
  ),
  factor('pledgedAssets', 'Factor for pledged and lent assets', '0.0126', unconfirmed()),
  factor(
    'collateral.scheduleBa',
    'Factor for Schedule BA assets held as collateral',
    '0.30',
    proposal('LR018 line 17'),
  ),
  factor('collateral.other', 'Factor for other assets held as collateral', '0.30', proposal('LR018 line 18')),

  factor('concentration.cap', 'Cap on a factor with concentration', '0.45', proposal('instructions for LR010')),
  factor(
    'concentration.stock',
    'Share of the factor added for the largest common stocks',
    '0.5',
    secondary('NAIC LR011, as quoted by others'),
  ),
  factor('hedge.most', 'Maximum credit for a bond hedge', '0.94', HEDGING),
  factor('hedge.least', 'Minimum credit for a bond hedge', '0.10', HEDGING),
  factor('hedge.stock', 'Credit for a stock hedge', '0.94', HEDGING),
  factor('hedge.indexOverlap', 'Minimum overlap of an index hedge', '0.5', HEDGING, 'ratio'),

  factor(
    'affiliate.taxRate',
    'Tax rate by which an affiliate’s RBC is grossed up',
    '0.21',
    unconfirmed('Taken to undo the tax factor of LR030'),
  ),
  affiliate('holdingCompany', 'holding companies', '0.30'),
  affiliate(
    'otherAlien',
    'other alien insurers, which are deducted from capital instead',
    '0',
    lifelib('LR031 and LR033'),
  ),
  affiliate('parent', 'investments in the parent', '0.30'),
  affiliate('propertyCasualtyWithoutRbc', 'property and casualty insurers not subject to RBC', '0.30'),
  affiliate('lifeWithoutRbc', 'life insurers not subject to RBC', '0.30'),
  affiliate('otherAffiliate', 'other affiliates', '0.30'),
  affiliate('listedExcess', 'a listed insurer’s market value above its equity', '0.346'),
];
