import { postgresqlClient, Prisma, type PrismaClient } from '@ballast/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type DatabaseKind, type Driver, type DriverOptions, type Locks, observed, type Transaction } from './driver';
import type { FailureKind } from './failures';
import { migrate, withSearchPath } from './postgresql-schema';

const CONNECT_WAIT_MS = 10_000;
/** A writer then lets go of its connection and tries again, so that one lock cannot use up the pool. */
const LOCK_TIMEOUT_MS = 250;
/** The server has room for only so many locks, so a larger write takes the one on everything. */
const MAX_LOCKS = 200;
const TRANSACTION_LIMITS = { maxWait: 60_000, timeout: 3_600_000 };

/** By SQLSTATE, or by the system's or Prisma's code. */
const FAILURES: Readonly<Record<string, FailureKind>> = {
  '08001': 'unreachable',
  '08004': 'unreachable',
  '08006': 'unreachable',
  '25006': 'denied',
  '40001': 'busy',
  '40P01': 'busy',
  '42501': 'denied',
  '53100': 'full',
  '53300': 'unreachable',
  '55000': 'unreachable',
  '55P03': 'busy',
  '57P01': 'unreachable',
  '57P02': 'unreachable',
  '57P03': 'unreachable',
  '58030': 'disk',
  ECONNREFUSED: 'unreachable',
  ECONNRESET: 'unreachable',
  EHOSTUNREACH: 'unreachable',
  ETIMEDOUT: 'unreachable',
  P1001: 'unreachable',
  P1002: 'unreachable',
  P1017: 'unreachable',
};

/** A lock's name starts with the schema's, whose own name is the lock on everything in it. */
async function lock(transaction: Transaction, schema: string, locks: Locks): Promise<void> {
  await transaction.$executeRawUnsafe(`SET LOCAL lock_timeout = ${LOCK_TIMEOUT_MS}`);
  if (locks === 'everything' || locks.length > MAX_LOCKS) {
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${schema}, 0))`;
    return;
  }
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${schema}, 0))`;
  // Always in one order, so that two writers cannot each hold what the other needs.
  const names = locks.map((name) => `${schema} ${name}`).sort();
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(name, 0)) FROM unnest(${names}::text[]) AS name`;
}

async function session(config: pg.ClientConfig): Promise<pg.Client> {
  // A connection that breaks fails its next query, which is where that is reported.
  const client = new pg.Client(config).on('error', () => undefined);
  await client.connect();
  return client;
}

async function open(url: string, options: DriverOptions): Promise<Driver> {
  const config = { connectionString: withSearchPath(url), connectionTimeoutMillis: CONNECT_WAIT_MS };
  const first = await session(config);
  const schema = await migrate(first, url).finally(() => first.end());

  const Client = await postgresqlClient();
  const connect = (max: number) =>
    observed(
      (log) => new Client({ adapter: new PrismaPg({ ...config, max }, { schema }), log }) as unknown as PrismaClient,
      options,
    );
  // Writers have their own connections, so that reads go on while they wait.
  const reader = connect(10);
  let writer: PrismaClient | undefined;
  let claims: Promise<pg.Client> | undefined;

  return {
    reader,
    hasOneWriter: false,
    // At a stricter level, a writer that has waited for a lock would not see what its holder wrote.
    write: (locks, work) =>
      (writer ??= connect(8)).$transaction(
        async (transaction) => {
          await lock(transaction, schema, locks);
          return work(transaction);
        },
        { ...TRANSACTION_LIMITS, isolationLevel: 'ReadCommitted' as never },
      ),
    snapshot: (work) => reader.$transaction(work, { ...TRANSACTION_LIMITS, isolationLevel: 'RepeatableRead' as never }),
    // The files are the server's own.
    compact: () => Promise.resolve(),
    flushLog: () => Promise.resolve(),
    hasRoom: () => Promise.resolve(true),
    // The limit keeps the subquery from being folded into a hash join.
    lookUp: (table, alias, condition, maxMatches) =>
      Prisma.sql`LEFT JOIN LATERAL (SELECT * FROM ${table} ${alias} WHERE ${condition} LIMIT ${maxMatches}) ${alias} ON true`,

    // A session's locks end with it, so a machine that dies holds nothing.
    async claim(key, waits, work) {
      const client = await (claims ??= session(config));
      const call = (name: string) =>
        client.query<{ held: unknown }>(`SELECT ${name}(hashtextextended($1, 0)) AS held`, [`${schema} claim ${key}`]);
      if ((await call(waits ? 'pg_advisory_lock' : 'pg_try_advisory_lock')).rows[0]?.held === false) return false;
      try {
        await work();
        return true;
      } finally {
        await call('pg_advisory_unlock');
      }
    },
    async close() {
      await reader.$disconnect();
      await writer?.$disconnect();
      await (await claims)?.end();
    },
  };
}

export const POSTGRESQL: DatabaseKind = { open, failureOf: (code) => FAILURES[code] };
