import { holdingSchema } from '@ballast/book';
import { field, quoted } from '@ballast/core';
import {
  columnRemedy,
  type Conventions,
  kindOf,
  mergedOptions,
  readTable,
  type TableContext,
  type TableLayout,
  type TableOptions,
  tableOptionsSchema,
} from '@ballast/tables';
import * as z from 'zod';
import type { FileSource } from './files';
import { holdingsLayout } from './holdings/layout';
import { readBook } from './holdings/read-book';
import type { Rows } from './origins';
import { VOCABULARY } from './vocabulary';

export const tableFileSchema = tableOptionsSchema.extend({
  file: field.text('The path of a CSV file or a workbook, from the filing’s folder.'),
});

/** Two-digit years are mostly maturities, which lie ahead. */
export const YEARS_BACK = 20;

export interface TableSettings {
  readonly files: FileSource;
  readonly amountsIn?: Conventions['amountsIn'];
  readonly firstYear: number;
  /** For a holdings file, over what the filing says of it. */
  readonly holdingsOptions?: (file: string) => TableOptions;
  /** There is no filing to say what the holdings are for. */
  readonly holdingsStandAlone?: boolean;
  /** Files that were given beside the filing. They are its holdings, unless it names them for something else. */
  readonly moreFiles?: readonly string[];
}

export interface NamedFile {
  readonly file: string;
  readonly options: TableOptions;
  /** It was given beside the filing, which does not name it. */
  readonly isBeside?: boolean;
}

/** A table that a document gives as the path of a file. Holdings may have several. */
export interface NamedTable {
  readonly files: readonly NamedFile[];
  readonly row: z.ZodObject<z.ZodRawShape>;
}

function layoutOf({ shape }: z.ZodObject<z.ZodRawShape>): TableLayout {
  const names = Object.keys(shape);
  const required = names.filter((name) => !(shape[name] instanceof z.ZodOptional));
  const needs = (required.length ? required.map((name) => [name]) : [names]).map((anyOf) => ({
    anyOf,
    advice: () => ({
      message: `No column is headed ${anyOf.map(quoted).join(' or ')}. Add one.`,
      remedy: columnRemedy('To use another column', anyOf[0] ?? ''),
    }),
  }));
  return {
    fields: shape,
    vocabulary: VOCABULARY,
    needs,
    totaled: names.find((name) => shape[name] && kindOf(shape[name]) === 'amount'),
  };
}

export async function fetchTable(
  { files: named, row }: NamedTable,
  { files, amountsIn, firstYear, holdingsOptions, holdingsStandAlone = false }: TableSettings,
  notices: Pick<TableContext, 'faults' | 'warnings'>,
): Promise<Rows | undefined> {
  const isHoldings = row === holdingSchema;
  const layout = isHoldings ? holdingsLayout(holdingsStandAlone) : layoutOf(row);
  const contexts = named.map(({ file, options, isBeside }) => ({
    file,
    layout,
    options: isHoldings ? mergedOptions(options, holdingsOptions?.(file)) : options,
    ...(isBeside ? { amountsMayBeIn: amountsIn } : { amountsIn }),
    firstYear,
    ...notices,
  }));
  const [only] = contexts;
  if (isHoldings || !only) return readBook(contexts, files, firstYear + YEARS_BACK, notices);

  const { records, rows, faulty, headings, totals, leftOut } = await readTable(await files.read(only.file), only);
  return {
    records,
    rows,
    faulty: [...faulty],
    tables: [{ file: only.file, headings, read: rows.length, totals: totals.length, leftOut }],
  };
}
