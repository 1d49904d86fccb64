import { refuse } from '@ballast/core';
import { type Files, fromBase64, type ImportRequest, type SentFile, type Uploads } from '@ballast/services';
import type { TableOptions } from '@ballast/tables';
import type { FileInput, ImportInput } from './import.input';
import type { TableOptionsInput } from './table-options.input';

function contentOf({ name: file, text, base64 }: FileInput, uploads?: Uploads): Uint8Array {
  const hasText = typeof text === 'string';
  const hasBase64 = typeof base64 === 'string';
  if (hasText && !hasBase64) return uploads?.get(text) ?? Buffer.from(text);
  if (hasText || !hasBase64) refuse('INVALID_VALUE', 'Send either "text" or "base64".', { file });
  return uploads?.get(base64) ?? fromBase64(base64) ?? refuse('INVALID_VALUE', 'The content is not Base64.', { file });
}

export const sentFiles = (files: readonly FileInput[], uploads: Uploads | undefined): SentFile[] =>
  files.map((file) => ({ name: file.name, content: contentOf(file, uploads) }));

export function filesOf(files: readonly FileInput[], uploads: Uploads | undefined): Files {
  if (!files.length) refuse('MISSING_VALUE', 'No files were sent.');
  return { sent: sentFiles(files, uploads) };
}

type WithoutNulls<T> = { [K in keyof T]: Exclude<T[K], null> };

export function withoutNulls<T extends object>(input: T): WithoutNulls<T> {
  const entries = Object.entries(input).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(entries) as WithoutNulls<T>;
}

export function tableOptions(input: TableOptionsInput): TableOptions {
  const { columns = [], defaults = [], where = [], ...others } = withoutNulls(input);
  const byField = (pairs: typeof where) => Object.fromEntries(pairs.map(({ field, value }) => [field, value]));
  const headings = Object.fromEntries(columns.map(({ field, heading }) => [field, heading]));
  return { ...others, columns: headings, defaults: byField(defaults), where: byField(where) };
}

export function importRequest(input: ImportInput, uploads: Uploads | undefined): ImportRequest {
  const { files, company, name, asOf, issuers, replace, fileOptions = [], ...table } = withoutNulls(input);
  const tables = Object.fromEntries(fileOptions.map(({ file, ...own }) => [file, tableOptions(own)]));
  return {
    files: filesOf(files, uploads),
    options: { company, name, asOf, issuers, replace, table: tableOptions(table), tables },
  };
}
