import { postgresqlClient, Prisma, type PrismaClient } from '@ballast/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Driver, shownUrl } from './driver';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations';

/** The key of the advisory lock that writers take: "BALL". */
const WRITER = 0x42414c4c;
const CONNECT_WAIT_MS = 10_000;

/** Migrations are written for SQLite, and differ for PostgreSQL in only these two ways. */
const translated = (sql: string): string => sql.replaceAll(' WITHOUT ROWID', '').replaceAll(' BLOB ', ' BYTEA ');

export async function postgresql(url: string): Promise<Driver> {
  const Client = await postgresqlClient();
  const config = { connectionString: url, connectionTimeoutMillis: CONNECT_WAIT_MS };

  async function session(): Promise<pg.Client> {
    // A connection that breaks fails its next query, which is where that is reported.
    const client = new pg.Client(config).on('error', () => undefined);
    await client.connect();
    return client;
  }
  let claims: Promise<pg.Client> | undefined;

  return {
    async migrate() {
      const client = await session();
      const pending = () =>
        pendingMigrations(
          async (sql) => (await client.query<{ name: string }>(sql)).rows.map(({ name }) => name),
          'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()',
          shownUrl(url),
        );
      try {
        if (!(await pending()).length) return;
        await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${WRITER})`);
        // Another process may have migrated while this one waited for the lock.
        const migrations = await pending();
        await client.query(MIGRATIONS_TABLE);
        for (const { name, sql } of migrations) {
          await client.query(translated(sql));
          await client.query('INSERT INTO "BallastMigration" VALUES ($1)', [name]);
        }
        await client.query('COMMIT');
      } finally {
        await client.end();
      }
    },
    connect: (log) => new Client({ adapter: new PrismaPg(config), log }) as unknown as PrismaClient,
    becomeWriter: async (transaction) => {
      await transaction.$executeRawUnsafe(`SELECT pg_advisory_xact_lock(${WRITER})`);
    },
    snapshot: { isolationLevel: 'RepeatableRead' },
    // The limit keeps the subquery from being folded into a hash join.
    lookUp: (table, alias, condition, maxMatches) =>
      Prisma.sql`LEFT JOIN LATERAL (SELECT * FROM ${table} ${alias} WHERE ${condition} LIMIT ${maxMatches}) ${alias} ON true`,
    isLockError: () => false,

    // A session's locks end with it, so a machine that dies holds nothing.
    async claim(key, wait, work) {
      claims ??= session();
      const client = await claims;
      const call = (lock: string) =>
        client.query<{ held: unknown }>(`SELECT ${lock}(hashtextextended($1, 0)) AS held`, [key]);
      const { rows } = await call(wait ? 'pg_advisory_lock' : 'pg_try_advisory_lock');
      if (rows[0]?.held === false) return false;
      try {
        await work();
        return true;
      } finally {
        await call('pg_advisory_unlock');
      }
    },
    close: async () => (await claims)?.end(),
  };
}
