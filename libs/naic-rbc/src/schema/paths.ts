import type * as z from 'zod';
import type { AmountSchema } from './amount';
import type { NaicInput, naicSchema } from './naic.schema';

/** Paths under `Prefix` to the parts of a schema that are a `Wanted`. */
type PathsUnder<Prefix extends string, Schema, Wanted> =
  Schema extends z.ZodOptional<infer Inner>
    ? PathsUnder<Prefix, Inner, Wanted>
    : (Schema extends Wanted ? Prefix : never) | `${Prefix}.${PathsTo<Schema, Wanted>}`;

type PathsTo<Schema, Wanted> = Schema extends { shape: infer Shape }
  ? { [Key in keyof Shape & string]: PathsUnder<Key, Shape[Key], Wanted> }[keyof Shape & string]
  : Schema extends { element: infer Row }
    ? PathsUnder<`${number}`, Row, Wanted>
    : never;

/** Any part of the `naic` section, such as `modco.bonds` or `affiliates.0.kind`. */
export type InputPath = PathsTo<typeof naicSchema, unknown>;

/** An amount of money in the `naic` section, such as `businessRisk.lifePremiums`. */
export type AmountPath = PathsTo<typeof naicSchema, AmountSchema>;

type Shape = (typeof naicSchema)['shape'];

/** An amount of money in one group of the `naic` section, by its path from that group. */
export type AmountIn<Group extends keyof Shape> = PathsTo<ReturnType<Shape[Group]['unwrap']>, AmountSchema>;

type StepsInto<Value> = Value extends readonly (infer Row)[]
  ? [] | [number, ...StepsInto<Row>]
  : Value extends object
    ? [] | { [Key in keyof Value]-?: [Key, ...StepsInto<Value[Key]>] }[keyof Value]
    : [];

/** A path from the top of the filing, as origins and warnings give it. */
export const filingPath = (path: InputPath): string => `naic.${path}`;

/** The same as a list of steps, as errors give it. */
export const filingSteps = (...steps: StepsInto<NaicInput>): (string | number)[] => ['naic', ...steps];
