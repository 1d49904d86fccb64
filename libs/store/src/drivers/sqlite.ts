import { Prisma, PrismaClient } from '@ballast/prisma';
import { type Client, createClient, type Transaction } from '@libsql/client';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import type { Driver } from './driver';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations';

const LOCK_WAIT_MS = 15_000;

async function migrate(url: string): Promise<void> {
  const pending = (database: Client | Transaction) =>
    pendingMigrations(
      async (sql) => (await database.execute(sql)).rows.map(({ name }) => name),
      `SELECT name FROM sqlite_master WHERE type = 'table'`,
      url,
    );
  const client = createClient({ url, timeout: LOCK_WAIT_MS });
  try {
    if (!(await pending(client)).length) return;
    await client.execute('PRAGMA journal_mode = WAL');
    const transaction = await client.transaction('write');
    try {
      // Another process may have migrated while this one waited for the lock.
      const migrations = await pending(transaction);
      await transaction.execute(MIGRATIONS_TABLE);
      for (const { name, sql } of migrations) {
        await transaction.executeMultiple(sql);
        await transaction.execute({ sql: 'INSERT INTO "BallastMigration" VALUES (?)', args: [name] });
      }
      await transaction.commit();
    } finally {
      transaction.close();
    }
  } finally {
    client.close();
  }
}

export const sqlite = (url: string): Driver => ({
  migrate: () => migrate(url),
  connect: (log) => new PrismaClient({ adapter: new PrismaLibSql({ url, timeout: LOCK_WAIT_MS }), log }),
  becomeWriter: () => Promise.resolve(),
  snapshot: {},
  lookUp: (table, alias, condition) => Prisma.sql`LEFT JOIN ${table} ${alias} ON ${condition}`,
  isLockError: (error) =>
    error instanceof Error &&
    ((error as { code?: string }).code === 'P1008' || /SQLITE_BUSY|database is locked/.test(error.message)),
  // One machine's processes may repeat each other's work, which does no harm.
  claim: (_, __, work) => work().then(() => true),
  close: () => Promise.resolve(),
});
