import { holdingSchema, type StatedColumns, type StatedHolding } from '@ballast/book';
import { memoized } from '@ballast/core';
import { kindOf, unwrapped } from '@ballast/tables';

/** A holding's parsers give each value its type, so a book's many rows need checking only for numbers with a range. */
export function rangeFaults(holdings: StatedColumns): { position: number; field: string; message: string }[] {
  const found = Object.entries(holdingSchema.shape).flatMap(([field, schema]) => {
    const column = holdings.get(field as keyof StatedHolding);
    if (!column || kindOf(schema) === 'date' || !unwrapped(schema)._zod.def.checks?.length) return [];
    const problemWith = memoized((text) => schema.safeParse(text).error?.issues[0]?.message ?? '');
    return [...new Array(holdings.length).keys()].flatMap((position) => {
      const value = column.at(position);
      const message = typeof value === 'string' && problemWith(value);
      return message ? { position, field, message } : [];
    });
  });
  return found.sort((a, b) => a.position - b.position);
}
