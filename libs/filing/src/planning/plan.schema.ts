import { holdingSchema } from '@ballast/book';
import { field } from '@ballast/core';
import * as z from 'zod';
import type { Scenario } from './scenario.schema';
import { type Placed, selectionSchema } from './selection.schema';

const share = (description: string) => field.percent(description, { min: 0, max: 100 }).optional();
const returnPercent = field
  .percent('Its yearly return. Its yield less its expected default loss by default.', { min: -100, max: 100 })
  .optional();
const costPercent = field.percent('The cost of trading it, which lowers capital.', { min: 0, max: 50 }).optional();

const candidate = holdingSchema
  .omit({
    carryingValue: true,
    par: true,
    marketValue: true,
    writedowns: true,
    encumbrances: true,
    statementLine: true,
    currency: true,
  })
  .extend({
    returnPercent,
    atMost: field.amount('The most that can be bought.').optional(),
    pricePercent: field.percent('Its price per 100 of par. 100 by default.', { min: 1 }).optional(),
    costPercent,
  });

export const planSchema = field.group('What may be traded, and the limits that must hold afterward.', {
  keep: field.table(
    'Limits on figures.',
    z.strictObject({
      key: field.text('The figure’s key.'),
      atLeast: field.number('Its least value. A ratio of 950% is 9.5.').optional(),
      atMost: field.number('Its greatest.').optional(),
      scenario: field.text('A scenario, by its name or its path, after which the limit holds.').optional(),
    }),
  ),
  sell: field.table(
    'Holdings that may be sold.',
    selectionSchema.extend({
      returnPercent,
      percent: share('The most of each that can be sold. All by default.'),
      atMost: field.amount('The most of them together that can be sold.').optional(),
      lossPercent: field
        .percent('The loss on sale, or if negative the gain, on carrying value.', { min: -100, max: 99 })
        .optional(),
      atMarket: field.flag('Whether each is sold at its market value instead.').optional(),
      costPercent,
    }),
  ),
  buy: field.table('What may be bought.', candidate),
  turnover: field.group('A limit on all sales together.', {
    atMost: field.amount('In dollars.'),
    atMostPercent: share('Of the book’s carrying value.'),
  }),
  limits: field.table(
    'Limits on what is held afterward.',
    selectionSchema.extend({
      each: field
        .choice('Applies the limit to each issuer or asset class that is bought.', ['issuer', 'assetClass'])
        .optional(),
      atLeast: field.amount('The least carrying value.').optional(),
      atMost: field.amount('The greatest.').optional(),
      atLeastPercent: share('The least share of the book as it stood before.'),
      atMostPercent: share('The greatest.'),
    }),
  ),
  taxPercent: share('The share of losses and costs that tax makes up. None by default.'),
});

type Stated = z.infer<typeof planSchema>;
export const PLAN_LISTS = ['keep', 'sell', 'buy', 'limits'] as const;
type Rows<Key extends (typeof PLAN_LISTS)[number]> = Placed<NonNullable<Stated[Key]>[number]>;

export type Candidate = Rows<'buy'>;

/** A plan once read. It can be written as JSON. */
export interface Plan extends Pick<Stated, 'taxPercent'> {
  readonly keep?: readonly (Rows<'keep'> & { readonly under?: Scenario })[];
  readonly sell?: readonly Rows<'sell'>[];
  readonly buy?: readonly Candidate[];
  readonly limits?: readonly Rows<'limits'>[];
  readonly turnover?: Placed<NonNullable<Stated['turnover']>>;
}
