import * as z from 'zod';
import { isIsoDate } from './dates';
import { Decimal } from './decimal';

export type FieldKind = 'amount' | 'number' | 'percent' | 'date' | 'text' | 'flag' | 'choice' | 'code' | 'table';

/** Tells the reader of filings how to turn what people write into the value that a schema checks. */
export const fieldKinds = z.registry<{ kind: FieldKind }>();

export function describedAs<S extends z.ZodType>(kind: FieldKind, description: string, schema: S): S {
  const described = schema.describe(description);
  fieldKinds.add(described, { kind });
  return described;
}

interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
}

function decimal({ min, max, whole }: Range): z.ZodString {
  let schema = z.string();
  if (min !== undefined) schema = schema.refine((text) => new Decimal(text).gte(min), `must not be less than ${min}`);
  if (max !== undefined) schema = schema.refine((text) => new Decimal(text).lte(max), `must not be more than ${max}`);
  if (whole) schema = schema.refine((text) => !text.includes('.'), 'must be a whole number');
  return schema;
}

/** The vocabulary in which each model declares its section of a filing. Numbers arrive as `DecimalText`. */
export const field = {
  /** Money, scaled by `amountsIn`. */
  amount: (description: string) => describedAs('amount', description, decimal({ min: 0 })),
  signedAmount: (description: string) => describedAs('amount', description, decimal({})),
  number: (description: string, range: Range = {}) => describedAs('number', description, decimal(range)),
  percent: (description: string, range: Range = {}) => describedAs('percent', description, decimal(range)),
  date: (description: string) => describedAs('date', description, z.string().refine(isIsoDate, 'must be a date')),
  text: (description: string) => describedAs('text', description, z.string()),
  flag: (description: string) => describedAs('flag', description, z.boolean()),
  choice: <const T extends readonly string[]>(description: string, options: T) =>
    describedAs('choice', description, z.enum(options)),
  /** Inline rows, or the path of a CSV or XLSX file. */
  table: <S extends z.ZodObject>(description: string, row: S) => describedAs('table', description, z.array(row)),
  /** Keys that may each be left out. */
  group: <S extends z.ZodRawShape>(description: string, shape: S) =>
    z.strictObject(shape).partial().describe(description),
};
