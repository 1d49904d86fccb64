import { InputError, refuse } from '@ballast/core';
import { type Prisma, PrismaClient } from '@ballast/prisma';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { setTimeout as pause } from 'node:timers/promises';
import { migrate } from './migrate';

export type Transaction = Prisma.TransactionClient;

export interface DatabaseOptions {
  /** Called with each SQL statement. */
  readonly onStatement?: (sql: string) => void;
}

const LOCK_WAIT_MS = 15_000;
const TRANSACTION_LIMITS = { maxWait: 60_000, timeout: 300_000 };
const OPEN_ATTEMPTS = 20;

const isLockError = (error: unknown): boolean =>
  error instanceof Error &&
  ((error as { code?: string }).code === 'P1008' || /SQLITE_BUSY|database is locked/.test(error.message));

/** The connection. All writes go through `write`. */
export class Database {
  private client: PrismaClient;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly url: string,
    private readonly options: DatabaseOptions,
  ) {
    this.client = this.connect();
  }

  static async open(url: string, options: DatabaseOptions = {}): Promise<Database> {
    if (!url.startsWith('file:'))
      refuse('UNSUPPORTED_DATABASE', 'The database URL must start with "file:", as in file:./ballast.db.');
    for (let attempt = 1; ; attempt += 1) {
      try {
        await migrate(url, LOCK_WAIT_MS);
        return new Database(url, options);
      } catch (error) {
        if (error instanceof InputError) throw error;
        // Switching to WAL does not wait for a lock, so two processes that create one file can collide.
        if (!isLockError(error) || attempt === OPEN_ATTEMPTS) {
          refuse('UNREADABLE_DATABASE', `The database cannot be opened: ${(error as Error).message}`, { file: url });
        }
        await pause(25 * attempt);
      }
    }
  }

  get read(): Transaction {
    return this.client;
  }

  /**
   * Runs one transaction at a time. Its first statement must be a write: SQLite waits for the lock only
   * if nothing has been read yet.
   */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      try {
        return await this.client.$transaction(work, TRANSACTION_LIMITS);
      } catch (error) {
        if (!isLockError(error)) throw error;
        // After a lock error the driver can report later writes as done, and lose them.
        const spoiled = this.client;
        this.client = this.connect();
        await spoiled.$disconnect();
        return refuse('DATABASE_BUSY', 'Another process holds the database. Nothing was stored; try again.');
      }
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    await this.queue;
    await this.client.$disconnect();
  }

  private connect(): PrismaClient {
    const adapter = new PrismaLibSql({ url: this.url, timeout: LOCK_WAIT_MS });
    const { onStatement } = this.options;
    if (!onStatement) return new PrismaClient({ adapter });
    const client = new PrismaClient({ adapter, log: [{ emit: 'event', level: 'query' }] });
    client.$on('query', ({ query }) => onStatement(query));
    return client;
  }
}

/** Runs a query over keys in batches, as a statement takes only so many. */
export async function inBatches<K, R>(
  keys: readonly K[],
  size: number,
  query: (batch: K[]) => Promise<R[]>,
): Promise<R[]> {
  const results: R[][] = [];
  for (let from = 0; from < keys.length; from += size) results.push(await query(keys.slice(from, from + size)));
  return results.flat();
}

/** Prisma's own queries fail beyond about a thousand keys. */
export const PRISMA_BATCH = 900;
