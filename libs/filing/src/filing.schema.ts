import { closedBlockSchema } from '@ballast/closed-block';
import { convexitySchema } from '@ballast/convexity';
import { field, holdingSchema, type IsoDate, TARGET_RATINGS } from '@ballast/core';
import { creditSchema } from '@ballast/credit';
import { fpcSchema } from '@ballast/fpc';
import { naicSchema } from '@ballast/naic-rbc';
import { curveSchema, pricingSchema } from '@ballast/rates';
import { spLifeSchema } from '@ballast/sp-life';
import * as z from 'zod';
import type { FromHistory } from './from-history';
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
    note: field.text('What a reader of the results should know, such as sources and assumptions.').optional(),
    amountsIn: amountsInField.optional(),
    holdings: field.table('The company’s invested assets, entered once for every model.', holdingSchema).optional(),
    targetRating: field.choice('The rating level at which S&P’s models measure capital.', TARGET_RATINGS).optional(),
    curve: curveSchema.optional(),
    pricing: pricingSchema.optional(),
    credit: creditSchema.optional(),
    naic: naicSchema.optional(),
    convexity: convexitySchema.optional(),
    fpc: fpcSchema.optional(),
    spLife: spLifeSchema.optional(),
    closedBlock: closedBlockSchema.optional(),
  })
  .describe('A company’s holdings and liabilities at one date.');

export const tableFileSchema = tableOptionsSchema.extend({
  file: field.text('The path of a CSV or XLSX file, from the filing’s folder.'),
});

/** A filing once read: its tables inline, its amounts in dollars, each value in one spelling. It is plain JSON. */
export type Filing = Omit<z.infer<typeof filingSchema>, 'amountsIn' | 'asOf'> & {
  readonly asOf: IsoDate;
  readonly fromHistory?: FromHistory;
};

/** Whether the filing asks for one of S&P's models. */
export const hasSpSections = ({ convexity, fpc, spLife, closedBlock }: Partial<Filing>): boolean =>
  Boolean(convexity ?? fpc ?? spLife ?? closedBlock);

/** Whether it asks for pricing, or gives a curve and bonds' terms, which have no other use together. */
export const isPriced = ({ pricing, curve, holdings }: Partial<Filing>): boolean =>
  Boolean(pricing ?? (curve && holdings?.some(({ par, couponPercent, maturity }) => par && couponPercent && maturity)));

/** Whether its holdings may be there for something other than NAIC RBC. */
export const hasOtherModels = (filing: Partial<Filing>): boolean => hasSpSections(filing) || isPriced(filing);
