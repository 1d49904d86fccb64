import { refuse } from '@ballast/core';
import type { ImportRequest, SentFile } from '@ballast/services';
import type { FileInput, ImportInput } from './import.input';

function contentOf({ name: file, text, base64 }: FileInput): Buffer {
  const hasText = typeof text === 'string';
  const hasBase64 = typeof base64 === 'string';
  if (hasText && !hasBase64) return Buffer.from(text);
  if (hasText || !hasBase64) refuse('INVALID_VALUE', 'Send either "text" or "base64".', { file });
  // Node skips what is not Base64, which would leave a damaged file.
  if (/[^\w+/=\s-]|=[^=\s]/.test(base64)) refuse('INVALID_VALUE', 'The content is not Base64.', { file });
  return Buffer.from(base64, 'base64');
}

export const sentFile = (file: FileInput): SentFile => ({ name: file.name, content: contentOf(file) });

type WithoutNulls<T> = { [K in keyof T]: Exclude<T[K], null> };

export function withoutNulls<T extends object>(input: T): WithoutNulls<T> {
  const entries = Object.entries(input).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(entries) as WithoutNulls<T>;
}

export function importRequest(input: ImportInput): ImportRequest {
  const { files, company, name, asOf, issuers, columns = [], ...table } = withoutNulls(input);
  if (!files.length) refuse('MISSING_VALUE', 'No files were sent.');
  const headings = Object.fromEntries(columns.map(({ field, heading }) => [field, heading]));
  return {
    files: { sent: files.map(sentFile) },
    options: { company, name, asOf, issuers, table: { ...table, columns: headings } },
  };
}
