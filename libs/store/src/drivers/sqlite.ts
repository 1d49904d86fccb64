import { Prisma, PrismaClient } from '@ballast/prisma';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { unescape } from 'node:querystring';
import { type DatabaseKind, type Driver, type DriverOptions, observed, type Transaction } from './driver';
import { codesOf, DatabaseFailure, type FailureKind } from './failures';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations';
import { LocalConnection, type SqliteConnection, type Statement } from './sqlite-connection';
import { createPrivately, diskHasRoom, makePrivate } from './sqlite-file';
import { ThreadConnection } from './sqlite-thread';

/** A reader meets a lock only for the moment in which another process opens or closes the database. */
const READER_SETUP = 'PRAGMA busy_timeout = 5000';
/** A writer never waits within SQLite, which would block its thread. */
const WRITER_SETUP =
  'PRAGMA busy_timeout = 0; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA journal_size_limit = 67108864';

/** By SQLite's primary result code, or the system's. */
const FAILURES: Readonly<Record<string, FailureKind>> = {
  3: 'denied',
  5: 'busy',
  8: 'denied',
  10: 'disk',
  11: 'damaged',
  13: 'full',
  14: 'unopenable',
  26: 'damaged',
  EACCES: 'unopenable',
  EDQUOT: 'full',
  ENOENT: 'unopenable',
  ENOSPC: 'full',
  ENOTDIR: 'unopenable',
  EPERM: 'unopenable',
  EROFS: 'denied',
};

/** The low byte of an extended result code is the primary one. */
const failureOf = (code: string): FailureKind | undefined => FAILURES[Number(code) % 256] ?? FAILURES[code];

const pathOf = (url: string): string =>
  unescape(url.replace(/^file:(\/\/(localhost)?(?=\/))?/i, '').replace(/[?#].*/s, ''));

function prismaOn(connection: () => SqliteConnection, options: DriverOptions): PrismaClient {
  const execute = (statement: Statement) => connection().execute(statement);
  // Prisma opens transactions of its own for some operations. They nest within ours.
  const transaction = async () => {
    await connection().script('SAVEPOINT prisma');
    return {
      execute,
      commit: () => connection().script('RELEASE prisma'),
      rollback: () => connection().script('ROLLBACK TO prisma; RELEASE prisma'),
    };
  };
  class Adapter extends PrismaLibSql {
    override createClient() {
      return { execute, transaction, close: () => undefined } as unknown as ReturnType<PrismaLibSql['createClient']>;
    }
  }
  return observed((log) => new PrismaClient({ adapter: new Adapter({ url: '' }), log }), options);
}

async function inTransaction<T>(connection: SqliteConnection, begin: string, work: () => Promise<T>): Promise<T> {
  await connection.script(begin);
  try {
    const result = await work();
    await connection.script('COMMIT');
    return result;
  } catch (error) {
    // After a full disk, SQLite has rolled back already.
    await connection.script('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

const pendingIn = (connection: SqliteConnection, url: string) =>
  pendingMigrations(
    async (sql) => (await connection.execute({ sql, args: [] })).rows.map(([name]) => name),
    `SELECT name FROM sqlite_master WHERE type = 'table'`,
    url,
  );

async function migrate(url: string, path: string): Promise<void> {
  const connection = new LocalConnection({ path, setup: WRITER_SETUP });
  try {
    await connection.script('PRAGMA journal_mode = WAL');
    await inTransaction(connection, 'BEGIN IMMEDIATE', async () => {
      // Another process may have migrated before this one got the lock.
      const migrations = await pendingIn(connection, url);
      await connection.script(MIGRATIONS_TABLE);
      for (const { name, sql } of migrations)
        await connection.script(`${sql}; INSERT INTO "BallastMigration" VALUES ('${name}')`);
    });
    await makePrivate(path);
  } finally {
    await connection.close();
  }
}

class SqliteDriver implements Driver {
  readonly reader: PrismaClient;
  readonly hasOneWriter = true;
  private writing?: LocalConnection | ThreadConnection;
  private writer?: PrismaClient;

  constructor(
    private readonly path: string,
    private readonly reading: SqliteConnection,
    private readonly options: DriverOptions,
    /** Why nothing can be written, if the database could be opened only for reading. */
    private readonly unwritable?: FailureKind,
  ) {
    this.reader = prismaOn(() => reading, options);
  }

  write<T>(_: unknown, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const connection = this.writingConnection();
    const writer = (this.writer ??= prismaOn(() => this.writing ?? connection, this.options));
    return inTransaction(connection, 'BEGIN IMMEDIATE', () => work(writer));
  }

  async snapshot<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    // Such a connection has the database to itself.
    if (this.unwritable) return work(this.reader);
    const connection = new LocalConnection({ path: this.path, setup: READER_SETUP });
    try {
      return await inTransaction(connection, 'BEGIN', () => work(prismaOn(() => connection, this.options)));
    } finally {
      await connection.close();
    }
  }

  /** Deleting zeroes what it frees. Older copies of small rows can remain within pages until this is done. */
  compact(): Promise<void> {
    return this.writingConnection().script('VACUUM');
  }

  async flushLog(): Promise<void> {
    const { rows } = await this.writingConnection().execute({ sql: 'PRAGMA wal_checkpoint(TRUNCATE)', args: [] });
    const isBlocked = rows[0]?.[0] !== 0;
    if (isBlocked) throw new DatabaseFailure('busy');
  }

  hasRoom(): Promise<boolean> {
    return diskHasRoom(this.path);
  }

  lookUp(table: Prisma.Sql, alias: Prisma.Sql, condition: Prisma.Sql): Prisma.Sql {
    return Prisma.sql`LEFT JOIN ${table} ${alias} ON ${condition}`;
  }

  /** One machine's processes may repeat each other's work, which does no harm. */
  async claim(_key: string, _waits: boolean, work: () => Promise<void>): Promise<boolean> {
    await work();
    return true;
  }

  async close(): Promise<void> {
    await this.reader.$disconnect();
    await this.writer?.$disconnect();
    await this.reading.close();
    await this.writing?.close();
  }

  private writingConnection(): SqliteConnection {
    if (this.unwritable) throw new DatabaseFailure(this.unwritable);
    if (this.writing instanceof ThreadConnection && this.writing.hasEnded) this.writing = undefined;
    const settings = { path: this.path, setup: WRITER_SETUP };
    const { writerThread } = this.options;
    return (this.writing ??= writerThread
      ? new ThreadConnection(writerThread, settings)
      : new LocalConnection(settings));
  }
}

async function openReading(url: string, path: string): Promise<SqliteConnection> {
  const connection = new LocalConnection({ path, setup: READER_SETUP });
  try {
    if ((await pendingIn(connection, url)).length) await migrate(url, path);
    return connection;
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** Sharing the database needs a small file beside it. On a full disk, one process can still read it alone. */
async function openAlone(url: string, path: string): Promise<SqliteConnection | undefined> {
  const connection = new LocalConnection({ path, setup: `${READER_SETUP}; PRAGMA locking_mode = EXCLUSIVE` });
  const pending = await pendingIn(connection, url).catch(() => undefined);
  if (pending?.length === 0) return connection;
  await connection.close();
  return undefined;
}

async function open(url: string, options: DriverOptions): Promise<Driver> {
  const path = pathOf(url);
  await createPrivately(path);
  try {
    return new SqliteDriver(path, await openReading(url, path), options);
  } catch (error) {
    const kind = codesOf(error).map(failureOf).find(Boolean);
    if (kind === 'denied') throw new DatabaseFailure('unopenable');
    if (kind !== 'disk' && kind !== 'full') throw error;
    const cause = (await diskHasRoom(path)) ? kind : 'full';
    // A server would keep every other process out.
    const alone = options.writerThread ? undefined : await openAlone(url, path);
    if (!alone) throw new DatabaseFailure(cause);
    return new SqliteDriver(path, alone, options, cause);
  }
}

export const SQLITE: DatabaseKind = { open, failureOf };
