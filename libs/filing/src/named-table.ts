import { holdingSchema } from '@ballast/book';
import { field, quoted } from '@ballast/core';
import {
  columnRemedy,
  type Conventions,
  kindOf,
  readTable,
  type Table,
  type TableContext,
  type TableLayout,
  type TableOptions,
  tableOptionsSchema,
} from '@ballast/tables';
import * as z from 'zod';
import type { FileSource } from './files';
import { completeHoldingsTable } from './holdings/complete-table';
import { holdingsLayout } from './holdings/layout';
import { VOCABULARY } from './vocabulary';

export const tableFileSchema = tableOptionsSchema.extend({
  file: field.text('The path of a CSV or XLSX file, from the filing’s folder.'),
});

export interface TableSettings {
  readonly files: FileSource;
  readonly amountsIn?: Conventions['amountsIn'];
  readonly firstYear: number;
  /** For the holdings' file, over what the filing says of it. */
  readonly holdingsOptions?: TableOptions;
  readonly holdingsStandAlone?: boolean;
}

/** A table that a document gives as the path of a file. */
export interface NamedTable {
  readonly name: string;
  readonly row: z.ZodObject<z.ZodRawShape>;
  readonly options: TableOptions;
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
  document: string,
  { name, row, options: stated }: NamedTable,
  { files, amountsIn, firstYear, holdingsOptions, holdingsStandAlone = false }: TableSettings,
  { faults, warnings }: Pick<TableContext, 'faults' | 'warnings'>,
): Promise<Table & { file: string }> {
  const file = holdingsStandAlone ? document : files.beside(document, name);
  const isHoldings = row === holdingSchema;
  const layout = isHoldings ? holdingsLayout(holdingsStandAlone) : layoutOf(row);
  const options = isHoldings
    ? { ...stated, ...holdingsOptions, columns: { ...stated.columns, ...holdingsOptions?.columns } }
    : stated;
  const table = await readTable(await files.read(file), {
    file,
    layout,
    options,
    amountsIn,
    firstYear,
    faults,
    warnings,
  });
  return { ...(isHoldings ? completeHoldingsTable(table, file, faults, warnings) : table), file };
}
