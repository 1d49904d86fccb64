import { field } from '@ballast/core';
import * as z from 'zod';

export const capitalSchema = field
  .group('Total adjusted capital (LR033).', {
    assetValuationReserve: field.amount('The AVR that asset adequacy testing does not use.'),
    dividendLiability: field.amount('Policyholder dividends, apportioned and not yet apportioned.'),
    hedgingFairValueAdjustment: field.signedAmount('The hedging fair value adjustment, which is deducted.'),
    nonAdmittedAffiliates: field.amount('Carrying value of non-admitted insurance affiliates.'),
    nonTabularDiscount: field.amount('Non-tabular discount, which is deducted.'),
    surplusNotes: field.amount('Surplus notes, which capitalAndSurplus includes.'),
    capitalNotes: field.amount('Credit for capital notes by years to maturity, before the limit (LR032).'),
    reinsuranceShortfall: field.amount('The XXX/AXXX reinsurance RBC shortfall, which is deducted.'),
  })
  .extend({ capitalAndSurplus: field.signedAmount('Statutory capital and surplus.') })
  .describe('Total adjusted capital (LR033).');

const published = {
  totalAdjustedCapital: field.signedAmount('Total adjusted capital.'),
  authorizedControlLevel: field.amount('Authorized control level RBC.'),
};

export const reportedSchema = z.strictObject(published).describe('The results that the company published.');

export const priorYearsSchema = field.table(
  'Earlier year-ends’ results, for the trend test. Stored filings supply the years that are not here.',
  z.strictObject({ year: field.number('The year.', { min: 1900, max: 9999, whole: true }), ...published }),
);
