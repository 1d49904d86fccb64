import { type Book, holdingSchema, type ModelDescription, TARGET_RATINGS } from '@ballast/book';
import { field, type IsoDate } from '@ballast/core';
import { creditSchema } from '@ballast/credit';
import { curveSchema } from '@ballast/rates';
import { amountsInField } from '@ballast/tables';
import * as z from 'zod';

/** The keys that belong to no one model. */
const sharedSchema = z.strictObject({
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
  credit: creditSchema.optional(),
  unread: field
    .table(
      'Inputs that the source should have given and did not. Until one is given, it has no value, and is not zero.',
      z.strictObject({
        input: field.text('The path of the input, or of a group of them, such as naic.modco.'),
        reason: field.text('Why it is not known.'),
      }),
    )
    .optional(),
  sources: field
    .table(
      'Where inputs come from. Explanations cite these.',
      z.strictObject({
        input: field.text('The input’s path, such as naic.capital.capitalAndSurplus.'),
        value: field.number('Its value in the source, in dollars if it is an amount.').optional(),
        source: field.text('The document, page and line.'),
      }),
    )
    .optional(),
});

/** The type shows only the shared keys. `FilingOf` adds the models' own. */
export type FilingSchema = z.ZodType<z.infer<typeof sharedSchema>>;

export function filingSchemaOf(models: readonly ModelDescription[]): FilingSchema {
  const withInputs = models.filter(({ describesHoldings }) => !describesHoldings);
  const sections = Object.fromEntries(withInputs.map(({ key, schema }) => [key, schema.optional()]));
  return z
    .strictObject({ ...sharedSchema.shape, ...sections })
    .describe('A company’s holdings and liabilities at one date.');
}

/** The filing format for a list of models. */
export interface Format {
  readonly schema: FilingSchema;
  readonly models: readonly ModelDescription[];
}

export type SharedFiling = Omit<z.infer<typeof sharedSchema>, 'amountsIn' | 'asOf' | 'holdings'> & {
  readonly asOf: IsoDate;
  readonly holdings?: Book;
};

/** A filing once read: its tables inline, its amounts in dollars, each value in one spelling. It can be written as JSON. */
export type FilingOf<M extends ModelDescription> = SharedFiling & {
  [One in M as One['key']]?: z.infer<One['schema']>;
};

/** A model's own section of a filing. */
export const sectionOf = (filing: Partial<SharedFiling>, { key }: ModelDescription): unknown =>
  (filing as Record<string, unknown>)[key];

export const asksFor = (filing: Partial<SharedFiling>, model: ModelDescription): boolean =>
  sectionOf(filing, model) !== undefined || Boolean(model.isImpliedBy?.(filing));

/** Whether the filing asks for the model, or asks for no other and so gets it by default. */
export const isMeantFor = (
  filing: Partial<SharedFiling>,
  model: ModelDescription,
  all: readonly ModelDescription[],
): boolean => asksFor(filing, model) || (Boolean(model.byDefault) && !all.some((other) => asksFor(filing, other)));
