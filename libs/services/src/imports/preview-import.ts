import { InputError, type IsoDate, type Notice } from '@ballast/core';
import {
  type Column,
  holdingColumns,
  isFilingDocument,
  isStatement,
  optionsFor,
  type TableOrigin,
} from '@ballast/filing';
import type { Tools } from '../compute/tools';
import { openFiles } from '../files';
import { type ImportRequest, prepareImport } from './prepare-import';

interface PreviewFiling {
  readonly company: string;
  readonly name: string;
  readonly asOf: IsoDate;
  readonly holdings: number;
  readonly tables: readonly TableOrigin[];
  readonly warnings: readonly Notice[];
}

export interface ImportPreview {
  readonly errors: readonly Notice[];
  readonly columns: readonly Column[];
  readonly filings: readonly PreviewFiling[];
}

/** The columns of holdings files that stand alone. A filing says for itself how to read its tables. */
async function columnsOf({ files, options }: ImportRequest): Promise<Column[]> {
  const { names, source } = openFiles(files);
  const columns: Column[] = [];
  for (const name of names.some(isFilingDocument) ? [] : names.filter((one) => !isStatement(one)))
    columns.push(...(await holdingColumns(name, await source.read(name), optionsFor(name, options))));
  return columns;
}

/** What an import would do, with nothing stored. */
export async function previewImport(request: ImportRequest, tools: Tools): Promise<ImportPreview> {
  let columns: Column[] = [];
  try {
    columns = await columnsOf(request);
    const prepared = await prepareImport(request, tools);
    const filings = prepared.map(({ company, revision, holdings, tables, warnings, replacement }) => ({
      company: company.id,
      name: company.name,
      asOf: revision.asOf,
      holdings,
      tables,
      warnings: replacement ? [replacement, ...warnings] : warnings,
    }));
    return { errors: [], columns, filings };
  } catch (error) {
    if (error instanceof InputError) return { errors: error.faults, columns, filings: [] };
    throw error;
  }
}
