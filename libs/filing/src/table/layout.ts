import type { z } from 'zod';

/** What a table's file is expected to hold. */
export interface TableLayout {
  readonly fields: Readonly<Record<string, z.core.$ZodType>>;
  /** Other headings for a field. Commas part equals, and semicolons part the better from the worse. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** The headings must cover one field of each group, or the file is refused with that group's advice. */
  readonly needs: readonly { readonly anyOf: readonly string[]; advice(headings: readonly string[]): string }[];
  /** The amount that total rows are checked against. */
  readonly totalled?: string;
  /** Fields in which "N/A" is no fault, because nothing takes their absence for zero. */
  readonly mayBeUnknown?: readonly string[];
  /** Whether a row names one particular item, and so is neither a note nor a total. */
  identifies?(code: (field: string) => string): boolean;
  /** Whether a row is classified as only an item, or the total of a class, would be. */
  classifies?(code: (field: string) => string): boolean;
}
