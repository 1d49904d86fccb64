import type { Faults, Notice } from '@ballast/core';
import type * as z from 'zod';
import type { AmountsIn } from './cells/numbers';
import type { Vocabulary } from './cells/vocabulary';
import type { TableOptions } from './options';

export type Advice = Pick<Notice, 'message' | 'remedy'>;

interface Need {
  readonly anyOf: readonly string[];
  advice(headings: readonly string[]): Advice;
}

/** A column that no field is read from. */
export interface UnreadColumn {
  readonly at: number;
  readonly heading: string;
  /** Its distinct texts, if they are few enough to be labels. */
  readonly texts: readonly string[];
}

/** What a table's file is expected to hold. */
export interface TableLayout {
  readonly fields: Readonly<Record<string, z.core.$ZodType>>;
  readonly vocabulary?: Vocabulary;
  /** Other headings for a field, comma-separated. Those after a semicolon give way to those before it. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** Headings that suggest a field. The first to match counts, as a synonym of its rank would: the last by default. */
  readonly patterns?: readonly { readonly field: string; readonly pattern: RegExp; readonly rank?: number }[];
  /** Fields that a column's values show, whatever its heading. Each test gets the column's distinct texts. */
  readonly shownByValues?: Readonly<Record<string, (column: UnreadColumn) => boolean>>;
  /** A label over several headings, such as "Prior Year", that makes them give way to any rival. */
  readonly weakerBand?: RegExp;
  /** Fields whose heading means something else over a column of numbers, as "Term" does. */
  readonly neverNumeric?: readonly string[];
  /** The fields that give an item its name. */
  readonly names?: readonly string[];
  /** The fields that one item has and a group of items lacks. */
  readonly details?: readonly string[];
  /** The field that tells apart the rows of one item. A row without it, beside them, is their total. */
  readonly part?: string;
  /** The field that says what kind of item a row is. A total is not of another kind than its members. */
  readonly kind?: string;
  /** The fields that grade an item. The total of one item has the same. */
  readonly grades?: readonly string[];
  /** The headings must cover one field of each group, or the file is refused with that group's advice. */
  readonly needs: readonly Need[];
  /** Groups that a table can do without, whose advice is added if it is refused anyway. */
  readonly wants?: readonly Need[];
  /** The amount that total rows are checked against. */
  readonly totaled?: string;
  /** Amounts that are of about the same size for one item, so that they check each other's units. */
  readonly comparable?: readonly string[];
  /** Percentages that are rarely below 0.2, so that a column of such values may hold fractions. */
  readonly rarelySmall?: readonly string[];
  /** Fields in which "N/A" is no fault, because nothing takes their absence for zero. */
  readonly mayBeUnknown?: readonly string[];
  /** Fields that only refine an estimate. A cell that cannot be read is left blank, with a warning. */
  readonly mayBeUnreadable?: readonly string[];
  /** Whether a row names one particular item, and so is neither a note nor a total. */
  identifies?(code: (field: string) => string): boolean;
  /** Text in one field that surely identifies a row, which saves asking of each. The pattern has no anchors. */
  readonly usualIdentifier?: { readonly field: string; readonly pattern: RegExp };
  /** Whether a row is classified as only an item, or the total of a class, would be. */
  readonly classifies?: (code: (field: string) => string) => boolean;
}

export interface TableContext {
  readonly file: string;
  readonly layout: TableLayout;
  readonly options: TableOptions;
  /** The filing's unit, which the table's own overrides. */
  readonly amountsIn?: AmountsIn;
  /** The unit of a filing that the file was only given beside, and may not share. */
  readonly amountsMayBeIn?: AmountsIn;
  readonly firstYear: number;
  readonly faults: Faults;
  readonly warnings: Notice[];
}
