import { field, holdingSchema, type IsoDate } from '@ballast/core';
import { naicSchema } from '@ballast/naic-rbc';
import { z } from 'zod';
import { amountsInField, tableOptionsSchema } from './table/options';

export const filingSchema = z
  .strictObject({
    format: field.choice('The version of the filing format.', ['1']),
    company: field
      .group('Whose filing it is.', {
        id: field.text('The company’s short name, by which queries refer to it.'),
        name: field.text('The company’s full name.'),
      })
      .optional(),
    asOf: field.date('The date of the balance sheet. It chooses the rule set.').optional(),
    amountsIn: amountsInField.optional(),
    holdings: field.table('The company’s invested assets, entered once for every model.', holdingSchema).optional(),
    naic: naicSchema.optional(),
  })
  .describe('A company’s holdings and liabilities at one date.');

export const tableFileSchema = tableOptionsSchema.extend({
  file: field.text('The path of a CSV or XLSX file, from the filing’s folder.'),
});

/** A filing once read: its tables inline, its amounts in dollars, each value in one spelling. It is plain JSON. */
export type Filing = Omit<z.infer<typeof filingSchema>, 'amountsIn' | 'asOf'> & { readonly asOf: IsoDate };
