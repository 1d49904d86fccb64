import { diskFiles, type FileSource, SentFiles } from '@ballast/filing';
import type { Access } from './access';

export interface SentFile {
  readonly name: string;
  readonly content: Uint8Array;
}

/** Files to read: on this machine, or sent with a request. Sent files can name each other, and nothing on disk. */
export type Files = { readonly paths: readonly string[] } | { readonly sent: readonly SentFile[] };

export function authorizeFiles(access: Access, files: Files): void {
  if ('paths' in files) access.requireOperator();
}

export function sentFiles(files: readonly SentFile[]): SentFiles {
  // A buffer arrives on a worker as a plain array of bytes.
  return new SentFiles(
    files.map(({ name, content }) => ({
      name,
      content: Buffer.from(content.buffer, content.byteOffset, content.length),
    })),
  );
}

export function openFiles(files: Files): { names: readonly string[]; source: FileSource } {
  if ('paths' in files) return { names: files.paths, source: diskFiles };
  const source = sentFiles(files.sent);
  return { names: source.names, source };
}
