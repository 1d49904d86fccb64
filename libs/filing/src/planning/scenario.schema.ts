import { field } from '@ballast/core';
import type { Transitions } from '@ballast/credit';
import * as z from 'zod';
import { type Placed, selectionSchema } from './selection.schema';

const share = (description: string) => field.percent(description, { min: 0, max: 100 });
const recovery = (description: string) => share(`What a default is still carried at. ${description}`).optional();
const bp = (description: string) => field.number(description, { min: -2000, max: 5000 });

export const scenarioSchema = field.group('Shocks that move both capital and required capital.', {
  id: field.text('The name by which it is stored and chosen.'),
  name: field.text('What it is.'),
  source: field.text('Who published it.'),
  adapted: field.text('How it differs from its source.'),
  default: field.table(
    'Holdings that default.',
    selectionSchema.extend({
      percent: share('The share of each that defaults. All by default.').optional(),
      recoveryPercent: recovery('The scenario’s by default.'),
    }),
  ),
  downgrade: field.table(
    'Holdings that are downgraded.',
    selectionSchema.extend({
      percent: share('The share of each that moves. All by default.').optional(),
      notches: field
        .number('How far. 1 by default, and negative for an upgrade.', { min: -19, max: 19, whole: true })
        .optional(),
    }),
  ),
  migration: field.group('Rating migration, with the defaults that it brings.', {
    years: field.number('Over how many years. 1 by default.', { min: 1, max: 5, whole: true }),
    percentile: field.number('How bad the period is, such as 99. The average by default.', { min: 1, max: 99.99 }),
    correlationPercent: field.percent('Between issuers, at a percentile.', { min: 0, max: 90 }),
    matrix: field.text('The path of a CSV file or a workbook with your own one-year matrix.'),
  }),
  revalue: field.table(
    'Holdings whose carrying and market values change.',
    selectionSchema.extend({ percent: field.percent('The change: −40 for a fall of 40%.', { min: -100, max: 1000 }) }),
  ),
  ratesBp: bp('A parallel move in the Treasury curve.'),
  spreads: field.table(
    'Moves in spreads. Government bonds have none.',
    selectionSchema.extend({ bp: bp('The widening.') }),
  ),
  durationYears: field.number('A duration for fixed income that cannot be priced.', { min: 0, max: 50 }),
  inputs: field.table(
    'Changes to the filing’s other inputs.',
    z.strictObject({
      name: selectionSchema.shape.name,
      path: field.text('Its path, such as naic.capital.capitalAndSurplus.'),
      value: field.text('Its new value.').optional(),
      add: field.number('An amount to add instead.').optional(),
      percent: field.percent('A change in percent instead.').optional(),
    }),
  ),
  recoveryPercent: recovery('40 is assumed by default.'),
  taxPercent: share('The share of losses that tax makes up. None by default.'),
});

type Stated = z.infer<typeof scenarioSchema>;
export const SHOCK_LISTS = ['default', 'downgrade', 'revalue', 'spreads', 'inputs'] as const;
type List = (typeof SHOCK_LISTS)[number];

/** A scenario once read. It can be written as JSON. */
export type Scenario = Omit<Stated, List | 'migration'> & {
  readonly [Key in List]?: readonly Placed<NonNullable<Stated[Key]>[number]>[];
} & { readonly migration?: Omit<NonNullable<Stated['migration']>, 'matrix'> & { readonly transitions?: Transitions } };
