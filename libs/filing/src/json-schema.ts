import { holdingSchema } from '@ballast/book';
import { fieldKinds } from '@ballast/core';
import * as z from 'zod';
import type { FilingSchema } from './filing.schema';
import { tableFileSchema } from './named-table';

/** The JSON Schema of a filing as people write it, for editors and validators. */
export function jsonSchemaOf(filingSchema: FilingSchema): object {
  const { $schema, ...tableFile } = z.toJSONSchema(tableFileSchema);
  const schema = z.toJSONSchema(filingSchema, {
    override: ({ zodSchema, jsonSchema }) => {
      const kind = fieldKinds.get(zodSchema)?.kind;
      const { description, items, enum: options } = jsonSchema;
      const replace = (replacement: object): void => {
        for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
        Object.assign(jsonSchema, { description, ...replacement });
      };
      const files = [{ type: 'string' }, { $ref: '#/$defs/tableFile' }];
      const isHoldings = (zodSchema as z.ZodArray).element === holdingSchema;
      if (kind === 'table')
        replace({ anyOf: [{ type: 'array', items: isHoldings ? { anyOf: [items, ...files] } : items }, ...files] });
      else if (kind === 'code') replace({ type: ['string', 'integer'], examples: options });
      else if (kind === 'amount' || kind === 'number' || kind === 'percent' || kind === 'text')
        replace({ type: ['string', 'number'] });
      else if (options?.some((value) => /^\d+$/.test(String(value))))
        replace({ enum: options.flatMap((value) => [Number(value), value]) });
    },
  });
  return { ...schema, $schema, title: 'Ballast filing', $defs: { tableFile } };
}
