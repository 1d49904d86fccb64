import { InputError, refuse } from '@ballast/core';
import { isFilingDocument, SentFiles } from '@ballast/filing';
import { type Imported, prepareImport, type Store } from '@ballast/store';
import type { FileInput, ImportInput } from './import.input';

function contentOf({ name: file, text, base64 }: FileInput): Buffer {
  if (typeof text === typeof base64 || (typeof text !== 'string' && typeof base64 !== 'string')) {
    refuse('INVALID_VALUE', 'Give either "text" or "base64".', { file });
  }
  if (typeof text === 'string') return Buffer.from(text);
  // Node skips what is not Base64, which would leave a damaged file.
  if (/[^\w+/=\s-]|=[^=\s]/.test(base64 ?? '')) refuse('INVALID_VALUE', 'The content is not Base64.', { file });
  return Buffer.from(base64 ?? '', 'base64');
}

export const sentFiles = (files: readonly FileInput[]): SentFiles =>
  new SentFiles(files.map((file) => ({ name: file.name, content: contentOf(file) })));

type Given<T> = { [K in keyof T]: Exclude<T[K], null> };

const given = <T extends object>(input: T): Given<T> =>
  Object.fromEntries(Object.entries(input).filter(([, value]) => (value ?? null) !== null)) as Given<T>;

/** Imports files that were sent. They can refer to each other, and to nothing on the server's disk. */
export async function importFiles(store: Store, input: ImportInput): Promise<Imported[]> {
  const { files, company, name, asOf, issuers, columns = [], ...table } = given(input);
  if (!files.length) refuse('MISSING_VALUE', 'No files were sent.');
  const sent = sentFiles(files);
  const filings = sent.names.filter(isFilingDocument);
  const options = {
    company,
    name,
    asOf,
    issuers,
    table: { ...table, columns: Object.fromEntries(columns.map(({ field, heading }) => [field, heading])) },
  };

  const prepared = await prepareImport(filings.length ? filings : sent.names, sent, {
    ...options,
    history: () => store.rates.history(),
  });
  if (sent.unread.length) {
    throw new InputError(
      sent.unread.map((file) => ({ code: 'UNUSED_FILE', message: 'No filing that was sent names this file.', file })),
    );
  }
  return store.commit(prepared);
}
