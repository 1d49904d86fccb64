import { field } from '@ballast/core';
import { termField } from '@ballast/rates';
import * as z from 'zod';

export const MODELED_ASSETS = ['mbs', 'homeEquityAbs', 'callableBonds'] as const;

const shift = z
  .strictObject({
    upBp: field.number('The largest rise.', { min: 0, max: 2000 }),
    downBp: field.number('The largest fall, as a positive number.', { min: 0, max: 2000 }),
  })
  .describe('The stress for one rating level.');

export const convexitySchema = field.group(
  'S&P’s convexity charge. Without scenarios, factors apply to the holdings: write {} for that.',
  {
    shifts: field.group('The stresses by rating level. Estimated from stored rate history by default.', {
      AAA: shift,
      AA: shift,
      A: shift,
      BBB: shift,
    }),
    dv01: field.signedAmount('The assets’ gain when all rates fall by 1 bp.'),
    partialDv01s: field.table(
      'The assets’ gain when the rate at one term falls by 1 bp.',
      z.strictObject({ termMonths: termField, dv01: field.signedAmount('The gain.') }),
    ),
    scenarios: field.table(
      'Modeled market values, unshifted and under each shift.',
      z.strictObject({
        shiftBp: field.number('The shift; negative for a fall.'),
        assets: field.amount('The value of the mortgage-backed, home equity and callable assets.'),
        hedges: field.signedAmount('The value of their hedges.').optional(),
      }),
    ),
    covers: field.group('The holdings that the scenarios value, whose factors in the life model they replace.', {
      assets: z.array(field.choice('A kind of asset.', MODELED_ASSETS)).describe('Their kinds. All three by default.'),
      segments: z
        .array(field.text('Its id.'))
        .describe('FPC books and closed blocks that are included. None by default.'),
    }),
    hedgeCreditPercent: field.percent('The share of the hedges’ gains that is credited. 100 by default.', {
      min: 0,
      max: 100,
    }),
  },
);

export type ConvexityInput = z.infer<typeof convexitySchema>;
export type ModeledAsset = (typeof MODELED_ASSETS)[number];
export type Scenario = NonNullable<ConvexityInput['scenarios']>[number];
