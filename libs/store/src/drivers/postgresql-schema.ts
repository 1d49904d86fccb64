import { quoted, refuse } from '@ballast/core';
import pg from 'pg';
import { shownUrl } from './driver';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations';

/** Migrations are written for SQLite, in all but these two things. */
const translated = (sql: string): string => sql.replaceAll(' WITHOUT ROWID', '').replaceAll(' BLOB ', ' BYTEA ');

const parametersOf = (url: string): URLSearchParams => new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);

/** The driver knows nothing of `?schema=`, so it is turned into the search path of every connection. */
export function withSearchPath(url: string): string {
  const parameters = parametersOf(url);
  const schema = parameters.get('schema');
  if (!schema) return url;
  const setting = `-c search_path=${pg.escapeIdentifier(schema).replace(/[\\\s]/g, '\\$&')}`;
  parameters.set('options', [parameters.get('options'), setting].filter(Boolean).join(' '));
  return `${url.replace(/\?.*/s, '')}?${parameters.toString().replaceAll('+', '%20')}`;
}

async function valuesOf(client: pg.Client, sql: string): Promise<unknown[]> {
  return (await client.query<unknown[]>({ text: sql, rowMode: 'array' })).rows.map(([value]) => value);
}

/** The first release ignored `?schema=`. An empty schema must not quietly take the place of what it stored. */
async function refuseIfDataIsElsewhere(client: pg.Client, url: string, schema: string): Promise<void> {
  const [table] = await valuesOf(
    client,
    `SELECT 1 FROM pg_tables WHERE schemaname = 'public' AND tablename = 'BallastMigration'
       AND NOT EXISTS (SELECT FROM pg_tables WHERE schemaname = 'public' AND tablename = 'AuditEntry')
       AND pg_has_role(tableowner, 'USAGE')`,
  );
  if (!table) return;
  refuse(
    'UNREADABLE_DATABASE',
    `Schema ${quoted(schema)} is empty, but "public" has data from a version of Ballast that ignored "schema" in the URL. To use that data, remove "schema" from the URL. Once it has been opened that way, other schemas can be used too.`,
    { file: shownUrl(url) },
  );
}

/** Creates or migrates Ballast's tables, and returns the name of their schema. */
export async function migrate(client: pg.Client, url: string): Promise<string> {
  const named = parametersOf(url).get('schema');
  const currentSchema = async () => (await valuesOf(client, 'SELECT current_schema()'))[0] as string | null;
  const tables = 'SELECT tablename FROM pg_tables WHERE schemaname = current_schema()';
  const pending = () => pendingMigrations((sql) => valuesOf(client, sql), tables, shownUrl(url));

  const schema = (await currentSchema()) ?? named;
  if (!schema)
    refuse('UNREADABLE_DATABASE', 'The role can use no schema on its search path. Name one with ?schema= in the URL.', {
      file: shownUrl(url),
    });
  if (!(await pending()).length) return schema;

  await client.query('BEGIN ISOLATION LEVEL READ COMMITTED');
  await client.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [schema]);
  if (named && named !== 'public' && !(await valuesOf(client, tables)).length) {
    await refuseIfDataIsElsewhere(client, url, named);
    if (!(await currentSchema())) await client.query(`CREATE SCHEMA IF NOT EXISTS ${pg.escapeIdentifier(named)}`);
  }
  // Another process may have migrated while this one waited for the lock.
  const migrations = await pending();
  await client.query(MIGRATIONS_TABLE);
  for (const { name, sql } of migrations) {
    await client.query(translated(sql));
    await client.query('INSERT INTO "BallastMigration" VALUES ($1)', [name]);
  }
  await client.query('COMMIT');
  return schema;
}
