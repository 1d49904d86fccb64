import { refuse } from '@ballast/core';
import type { Store, StoreOptions } from '@ballast/store';
import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { unescape } from 'node:querystring';

export const databaseUrl = (): string => process.env.BALLAST_DATABASE_URL || 'file:./ballast.db';

/** Opening a SQLite file creates it, which some commands should not do. */
export function hasDatabase(): boolean {
  const path = /^file:(?:\/\/)?(.*)/.exec(databaseUrl())?.[1];
  return path === undefined || existsSync(path) || existsSync(unescape(path));
}

export function requireDatabase(): void {
  if (!hasDatabase()) refuse('UNREADABLE_DATABASE', 'There is no such database.', { file: databaseUrl() });
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    return String(process.getuid?.());
  }
}

/** The store is loaded only here, so that commands without a database start quickly. */
export async function withStore<T>(
  work: (store: Store) => Promise<T>,
  url = databaseUrl(),
  options?: StoreOptions,
): Promise<T> {
  const { Store } = await import('@ballast/store');
  const store = await Store.open(url, { user: `user ${userName()}`, ...options });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
