import { refuse } from '@ballast/core';
import type { SentImport } from '@ballast/store';
import type { FileInput, ImportInput } from './import.input';

function contentOf({ name: file, text, base64 }: FileInput): Buffer {
  if (typeof text === 'string' && typeof base64 !== 'string') return Buffer.from(text);
  if (typeof text === 'string' || typeof base64 !== 'string')
    refuse('INVALID_VALUE', 'Give either "text" or "base64".', { file });
  // Node skips what is not Base64, which would leave a damaged file.
  if (/[^\w+/=\s-]|=[^=\s]/.test(base64)) refuse('INVALID_VALUE', 'The content is not Base64.', { file });
  return Buffer.from(base64, 'base64');
}

export const sentFile = (file: FileInput): SentImport['files'][number] => ({
  name: file.name,
  content: contentOf(file),
});

type Given<T> = { [K in keyof T]: Exclude<T[K], null> };

const given = <T extends object>(input: T): Given<T> =>
  Object.fromEntries(Object.entries(input).filter(([, value]) => (value ?? null) !== null)) as Given<T>;

export function sentImport(input: ImportInput): SentImport {
  const { files, company, name, asOf, issuers, columns = [], ...table } = given(input);
  if (!files.length) refuse('MISSING_VALUE', 'No files were sent.');
  return {
    files: files.map(sentFile),
    options: {
      company,
      name,
      asOf,
      issuers,
      table: { ...table, columns: Object.fromEntries(columns.map(({ field, heading }) => [field, heading])) },
    },
  };
}
