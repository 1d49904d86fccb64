import { fileProblemOf, quoted, refuse } from '@ballast/core';
import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, posix } from 'node:path';

/** Where a filing and the tables that it names are read from. */
export interface FileSource {
  read(file: string): Promise<Buffer>;
  /** The file that a filing means by a path. */
  beside(filing: string, path: string): string;
}

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

export const diskFiles: FileSource = {
  read: (file) =>
    readFile(file).catch((error: unknown) =>
      refuse('UNREADABLE_FILE', fileProblemOf(error) ?? 'The file cannot be read.', { file }),
    ),
  beside: (filing, path) => (isAbsolute(path) ? path : join(dirname(filing), withSlashes(path))),
};

/** Files that were sent together. No path leads out of them. */
export class SentFiles implements FileSource {
  private readonly contents = new Map<string, Buffer>();
  private readonly used = new Set<string>();

  constructor(files: readonly { readonly name: string; readonly content: Buffer }[]) {
    for (const { name, content } of files) {
      if (this.contents.has(name)) refuse('DUPLICATE_FILE', 'Two files have this name.', { file: name });
      this.contents.set(name, content);
    }
  }

  get names(): string[] {
    return [...this.contents.keys()];
  }

  get unread(): string[] {
    return this.names.filter((name) => !this.used.has(name));
  }

  read(file: string): Promise<Buffer> {
    this.used.add(file);
    const content = this.contents.get(file);
    if (content) return Promise.resolve(content);
    const message = `No file of this name was sent with the filing. Those sent are ${this.names.map(quoted).join(', ')}.`;
    return refuse('UNREADABLE_FILE', message, { file });
  }

  /** A browser sends names without folders, so a path's last part is enough. */
  beside(filing: string, path: string): string {
    const relative = posix.join(posix.dirname(withSlashes(filing)), withSlashes(path));
    return [relative, path, posix.basename(relative)].find((name) => this.contents.has(name)) ?? path;
  }
}
