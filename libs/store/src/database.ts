import { InputError, refuse } from '@ballast/core';
import type { PrismaClient } from '@ballast/prisma';
import { setTimeout as pause } from 'node:timers/promises';
import { type Driver, shownUrl, type Transaction } from './drivers/driver';

export type { Transaction };

export interface DatabaseOptions {
  /** Called with each SQL statement. */
  readonly onStatement?: (sql: string) => void;
}

const TRANSACTION_LIMITS = { maxWait: 60_000, timeout: 3_600_000 };
const OPEN_ATTEMPTS = 20;

async function driverFor(url: string): Promise<Driver> {
  if (url.startsWith('file:')) return (await import('./drivers/sqlite')).sqlite(url);
  if (/^postgres(ql)?:/.test(url)) return (await import('./drivers/postgresql')).postgresql(url);
  return refuse(
    'UNSUPPORTED_DATABASE',
    'The database URL must start with "file:" or "postgresql:", as in file:./ballast.db.',
  );
}

/** The connection. All writes go through `write`. */
export class Database {
  private client: PrismaClient;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly driver: Driver,
    private readonly options: DatabaseOptions,
  ) {
    this.client = this.connect();
  }

  static async open(url: string, options: DatabaseOptions = {}): Promise<Database> {
    const driver = await driverFor(url);
    for (let attempt = 1; ; attempt += 1) {
      try {
        await driver.migrate();
        return new Database(driver, options);
      } catch (error) {
        if (error instanceof InputError) throw error;
        // Switching to WAL does not wait for a lock, so two processes that create one file can collide.
        if (!driver.isLockError(error) || attempt === OPEN_ATTEMPTS) {
          const { message, code } = error as NodeJS.ErrnoException;
          refuse('UNREADABLE_DATABASE', `The database cannot be opened: ${message || String(code)}`, {
            file: shownUrl(url),
          });
        }
        await pause(25 * attempt);
      }
    }
  }

  get read(): Transaction {
    return this.client;
  }

  /** Reads the database as it is at one moment, while others write. */
  snapshot<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.client.$transaction(work, { ...TRANSACTION_LIMITS, ...this.driver.snapshot });
  }

  /**
   * Runs one transaction at a time, across all processes. Its first statement must be a write: SQLite waits for the lock
   * only if nothing has been read yet.
   */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      try {
        return await this.client.$transaction(async (transaction) => {
          await this.driver.becomeWriter(transaction);
          return work(transaction);
        }, TRANSACTION_LIMITS);
      } catch (error) {
        if (!this.driver.isLockError(error)) throw error;
        // After a lock error the SQLite driver can report later writes as done, and lose them.
        const corrupted = this.client;
        this.client = this.connect();
        await corrupted.$disconnect();
        return refuse('DATABASE_BUSY', 'Another process holds the database. Nothing was stored; try again.');
      }
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    await this.queue;
    await this.client.$disconnect();
    await this.driver.close();
  }

  private connect(): PrismaClient {
    const { onStatement } = this.options;
    const client = this.driver.connect(onStatement ? [{ emit: 'event', level: 'query' }] : []);
    if (onStatement) (client as PrismaClient<'query'>).$on('query', ({ query }) => onStatement(query));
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

/** SQLite and PostgreSQL both take over 32,000 parameters. */
export const RAW_BATCH = 10_000;

/** Prisma's own queries fail beyond about a thousand keys. */
export const PRISMA_BATCH = 900;
