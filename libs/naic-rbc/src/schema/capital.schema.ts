import { field } from '@ballast/core';
import * as z from 'zod';
import { amount, signedAmount } from './amount';

export const capitalSchema = field
  .group('Total adjusted capital (LR033).', {
    assetValuationReserve: amount(
      'The AVR that asset adequacy testing does not use. By default, the one that the avr section rolls forward.',
    ),
    dividendLiability: amount('Policyholder dividends, apportioned and not yet apportioned.'),
    hedgingFairValueAdjustment: signedAmount('The hedging fair value adjustment, which is deducted.'),
    nonAdmittedAffiliates: amount('Carrying value of non-admitted insurance affiliates.'),
    nonTabularDiscount: amount('Non-tabular discount, which is deducted.'),
    surplusNotes: amount('Surplus notes, which capitalAndSurplus includes.'),
    capitalNotes: amount('Credit for capital notes by years to maturity, before the limit (LR032).'),
    deferredTaxLiability: amount('The net deferred tax liability, which only the tax sensitivity test adds back.'),
    reinsuranceShortfall: amount('The XXX/AXXX reinsurance RBC shortfall, which is deducted.'),
  })
  .extend({ capitalAndSurplus: signedAmount('Statutory capital and surplus.') })
  .describe('Total adjusted capital (LR033).');

const published = {
  totalAdjustedCapital: signedAmount('Total adjusted capital.'),
  authorizedControlLevel: amount('Authorized control level RBC.'),
};

export const reportedSchema = z.strictObject(published).describe('The results that the company published.');

export const priorYearsSchema = field.table(
  'Prior year-end results, for the trend test. Stored filings supply the years that are not here.',
  z.strictObject({ year: field.number('The year.', { min: 1900, max: 9999, whole: true }), ...published }),
);
