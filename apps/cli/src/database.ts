import type { Store, StoreOptions } from '@ballast/store';

export const databaseUrl = (): string => process.env.BALLAST_DATABASE_URL || 'file:./ballast.db';

/** The store is loaded only here, so that commands without a database start quickly. */
export async function withStore<T>(
  work: (store: Store) => Promise<T>,
  url = databaseUrl(),
  options?: StoreOptions,
): Promise<T> {
  const { Store } = await import('@ballast/store');
  const store = await Store.open(url, options);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
