import { refuse } from '@ballast/core';
import { MIGRATIONS } from '@ballast/prisma';
import { type Client, createClient, type Transaction } from '@libsql/client';

/** The migrations still to apply. Refuses a database that is not one this version can own. */
async function pending(database: Client | Transaction, file: string): Promise<typeof MIGRATIONS> {
  const tables = await database.execute(`SELECT name FROM sqlite_master WHERE type = 'table'`);
  if (!tables.rows.length) return MIGRATIONS;
  if (!tables.rows.some(({ name }) => name === 'BallastMigration')) {
    refuse('FOREIGN_DATABASE', 'This database belongs to another program. It was not changed.', { file });
  }
  const applied = (await database.execute('SELECT name FROM "BallastMigration"')).rows.map(({ name }) => name);
  if (applied.some((name) => !MIGRATIONS.some((migration) => migration.name === name))) {
    refuse('NEWER_DATABASE', 'This database was written by a newer version of Ballast. It was not changed.', { file });
  }
  return MIGRATIONS.filter(({ name }) => !applied.includes(name));
}

export async function migrate(url: string, timeout: number): Promise<void> {
  const client = createClient({ url, timeout });
  try {
    if (!(await pending(client, url)).length) return;
    await client.execute('PRAGMA journal_mode = WAL');
    const transaction = await client.transaction('write');
    try {
      // Another process may have migrated while this one waited for the lock.
      const migrations = await pending(transaction, url);
      await transaction.execute('CREATE TABLE IF NOT EXISTS "BallastMigration" ("name" TEXT NOT NULL PRIMARY KEY)');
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
