import { refuse } from '@ballast/core';
import { MIGRATIONS } from '@ballast/prisma';

export const MIGRATIONS_TABLE = 'CREATE TABLE IF NOT EXISTS "BallastMigration" ("name" TEXT NOT NULL PRIMARY KEY)';

export const isKnownMigration = (name: unknown): boolean => MIGRATIONS.some((migration) => migration.name === name);

/** The migrations still to apply. Refuses a database that is not one this version can own. */
export async function pendingMigrations(
  names: (sql: string) => Promise<unknown[]>,
  tablesSql: string,
  file: string,
): Promise<typeof MIGRATIONS> {
  const tables = await names(tablesSql);
  if (!tables.length) return MIGRATIONS;
  if (!tables.includes('BallastMigration'))
    refuse('FOREIGN_DATABASE', 'This database belongs to another program. It was not changed.', { file });
  const applied = await names('SELECT "name" FROM "BallastMigration"');
  if (!applied.every(isKnownMigration))
    refuse('NEWER_DATABASE', 'This database was written by a newer version of Ballast. It was not changed.', { file });
  return MIGRATIONS.filter(({ name }) => !applied.includes(name));
}
