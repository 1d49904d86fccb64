import { field } from '@ballast/core';
import * as z from 'zod';

const spread = (type: string) => field.number(`Added to the office yield for ${type}.`);

const property = z.strictObject({
  holding: field.text('The id of the holding.'),
  type: field.choice('The kind of property.', [
    'office',
    'apartment',
    'hotel',
    'retail',
    'industrial',
    'land',
    'other',
  ]),
  netOperatingIncome: field.signedAmount('Reported income after debt service, for the year or the months owned.'),
  debtService: field.amount('Debt service over the same time.').optional(),
  monthsOwned: field.number('How long it has been owned. A year or more by default.', { min: 0.1 }).optional(),
  unseasoned: field.flag('Whether an office was built or redeveloped in the last three years.').optional(),
  market: field
    .choice('Its market. Average by default.', ['veryStrong', 'strong', 'average', 'weak', 'veryWeak'])
    .optional(),
  units: field.number('Its net square feet, or its apartments or rooms.', { min: 1 }).optional(),
  leastDollarsPerUnit: field.number('The minimum ongoing value per unit, in dollars.', { min: 0 }).optional(),
  mostDollarsPerUnit: field.number('The maximum ongoing value per unit, in dollars.', { min: 0 }).optional(),
  cost: field.amount('Its book cost. Its book value with encumbrances by default.').optional(),
  additionalReserve: field.amount('A further reserve at the analyst’s discretion.').optional(),
});

export const realEstateSchema = z
  .strictObject({
    treasuryYieldPercent: field.percent('The Treasury bond yield.', { min: 0, max: 100 }),
    ongoingSpreadBp: field.number('Its spread to the lowest sustainable yield on an office.', { min: 0 }),
    liquidationSpreadBp: field.number('Its spread to the yield that sells an office quickly.', { min: 0 }),
    typeSpreadsBp: field
      .group('The target yields of other kinds of property. Each kind that is valued needs one.', {
        apartment: spread('apartments'),
        hotel: spread('hotels'),
        retail: spread('retail property'),
        industrial: spread('industrial property'),
        land: spread('unimproved land'),
        other: spread('other property'),
      })
      .optional(),
    basis: field.choice('The reserve that enters C-1. Ongoing by default.', ['ongoing', 'liquidation']).optional(),
    properties: field.table('The properties to value. The rest keep their factors.', property),
  })
  .describe('The valuation of real estate, property by property.');

export type RealEstateInput = z.infer<typeof realEstateSchema>;
export type Property = z.infer<typeof property>;
