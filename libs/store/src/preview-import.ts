import { InputError, type Notice } from '@ballast/core';
import { type Column, holdingColumns, isFilingDocument } from '@ballast/filing';
import { prepareSent, sentFiles, type SentImport, type Tools } from './sent-import';

export interface ImportPreview {
  readonly errors: readonly Notice[];
  readonly columns: readonly Column[];
  readonly filings: readonly {
    company: string;
    name: string;
    asOf: string;
    holdings: number;
    warnings: readonly Notice[];
  }[];
}

/** What an import would do, with nothing stored. */
export async function previewImport(sent: SentImport, tools: Tools): Promise<ImportPreview> {
  const [table, ...others] = sent.files;
  let columns: Column[] = [];
  try {
    // A filing says for itself what its tables are, and how to read them.
    if (table && !others.length && !isFilingDocument(table.name))
      columns = await holdingColumns(table.name, await sentFiles([table]).read(table.name), sent.options.table);
    const prepared = await prepareSent(sent, tools);
    return {
      errors: [],
      columns,
      filings: prepared.map(({ company, revision, holdings, warnings }) => ({
        company: company.id,
        name: company.name,
        asOf: revision.asOf,
        holdings,
        warnings,
      })),
    };
  } catch (error) {
    if (error instanceof InputError) return { errors: error.faults, columns, filings: [] };
    throw error;
  }
}
