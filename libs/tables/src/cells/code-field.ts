import { describedAs } from '@ballast/core';
import * as z from 'zod';
import type { Misread } from './cell';

/** Turns one of a code's many spellings into the code. Undefined stands for "none". */
export type CodeReader = (written: string) => string | undefined | Misread;

const readers = new WeakMap<z.core.$ZodType, CodeReader>();

/** A field whose values are codes that people spell in ways that only its owner knows. */
export function codeField<const T extends readonly string[]>(description: string, codes: T, read: CodeReader) {
  const schema = describedAs('code', description, z.enum(codes));
  readers.set(schema, read);
  return schema;
}

export function readerOf(schema: z.core.$ZodType): CodeReader {
  const read = readers.get(schema);
  if (!read) throw new Error('A field of codes must be made with codeField.');
  return read;
}
