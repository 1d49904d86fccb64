import type { DatabaseOptions, Store } from '@ballast/store';
import { existsSync } from 'node:fs';
import { unescape } from 'node:querystring';

/** A database that is opened on first use, so that work on files neither loads Prisma nor creates a database. */
export class Connection {
  private opening?: Promise<Store>;

  constructor(
    readonly url: string,
    private readonly options: DatabaseOptions,
  ) {}

  /** False for a SQLite file that opening would create. */
  exists(): boolean {
    if (this.opening) return true;
    const path = /^file:(?:\/\/)?(.*)/.exec(this.url)?.[1];
    return path === undefined || existsSync(path) || existsSync(unescape(path));
  }

  open(): Promise<Store> {
    this.opening ??= import('@ballast/store').then(({ Store }) => Store.open(this.url, this.options));
    return this.opening;
  }

  async close(): Promise<void> {
    // A failure to open has gone to whoever asked for the store.
    const store = await this.opening?.catch(() => undefined);
    await store?.close();
  }
}
