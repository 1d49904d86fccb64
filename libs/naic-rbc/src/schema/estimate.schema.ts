import { field } from '@ballast/core';
import * as z from 'zod';
import { amount, signedAmount } from './amount';

export const assumptionsSchema = field.table(
  'What the filing’s source does not disclose. An input that no longer has its assumed value counts as known.',
  z.strictObject({
    name: field.text('What is not known.'),
    input: field.text('The path of the input that stands for it, such as naic.bondIssuers.').optional(),
    assumed: field.number('The value that the input was given, in dollars if it is an amount.').optional(),
    least: field.number('The least that it could well be.').optional(),
    most: field.number('The most that it could well be.').optional(),
    basis: field.text('What is assumed, and why.').optional(),
  }),
);

export const estimateBeforeSchema = z
  .strictObject({
    totalAdjustedCapital: signedAmount('Total adjusted capital, as it was computed.').optional(),
    authorizedControlLevel: amount('Authorized control level RBC, as it was computed.').optional(),
  })
  .describe('In a what-if: the computed results before its changes. Reported headlines move as far as these have.');
