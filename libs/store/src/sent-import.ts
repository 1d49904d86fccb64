import { InputError } from '@ballast/core';
import { isFilingDocument, SentFiles } from '@ballast/filing';
import { type RateDay, RateHistory } from '@ballast/rates';
import { type ImportOptions, type PreparedImport, prepareImport } from './prepare-import';

/** What work on another thread can ask of the one that has the database. */
export interface Tools {
  readonly onProgress?: (share: number) => void;
  readonly rateDays?: () => Promise<RateDay[]>;
}

export interface SentImport {
  readonly files: readonly { readonly name: string; readonly content: Uint8Array }[];
  readonly options: Omit<ImportOptions, 'history' | 'onProgress' | 'onPricing'>;
}

export const sentFiles = (files: SentImport['files']): SentFiles =>
  new SentFiles(
    files.map(({ name, content }) => ({
      name,
      content: Buffer.from(content.buffer, content.byteOffset, content.length),
    })),
  );

/** Prepares files that were sent. They can refer to each other, and to nothing on the server's disk. */
export async function prepareSent({ files, options }: SentImport, tools: Tools): Promise<PreparedImport[]> {
  const sent = sentFiles(files);
  const filings = sent.names.filter(isFilingDocument);
  const history = async (): Promise<RateHistory> => new RateHistory((await tools.rateDays?.()) ?? []);
  const prepared = await prepareImport(filings.length ? filings : sent.names, sent, {
    ...options,
    history,
    onPricing: tools.onProgress,
  });
  if (sent.unread.length)
    throw new InputError(
      sent.unread.map((file) => ({ code: 'UNUSED_FILE', message: 'No filing that was sent names this file.', file })),
    );
  return prepared;
}
