import { InputError, refuse } from '@ballast/core';
import { setTimeout as pause } from 'node:timers/promises';
import {
  type DatabaseKind,
  type Driver,
  type DriverOptions,
  type Locks,
  shownUrl,
  type Transaction,
} from './drivers/driver';
import { codesOf, DatabaseFailure } from './drivers/failures';
import { WriteQueue } from './write-queue';

export type { Transaction };

export interface DatabaseOptions extends DriverOptions {
  /** How long a write waits for another process. */
  readonly lockWaitMs?: number;
  /** Told of failures that no input caused, for a log. */
  readonly onFailure?: (error: unknown) => void;
}

export interface WriteOptions {
  /** False for a write that is not worth waiting for another process. */
  readonly wait?: boolean;
}

const LOCK_WAIT_MS = 60_000;
const BRIEF_WAIT_MS = 100;
/** A backup in another process can read for minutes, and scrubbing holds up this one's writes. */
const SCRUB_WAIT_MS = 5000;
const MAX_PAUSE_MS = 50;
const EVERYTHING = ['everything'];

async function kindOf(url: string): Promise<DatabaseKind> {
  if (url.startsWith('file:')) return (await import('./drivers/sqlite')).SQLITE;
  if (/^postgres(ql)?:/.test(url)) return (await import('./drivers/postgresql')).POSTGRESQL;
  return refuse(
    'UNSUPPORTED_DATABASE',
    'The database URL must start with "file:" or "postgresql:", as in file:./ballast.db.',
  );
}

/** A failure of the database itself in plain words. Any other error is returned as it is. */
function explained(error: unknown, kind: DatabaseKind): unknown {
  if (error instanceof InputError) return error;
  const failure = codesOf(error)
    .map((code) => kind.failureOf(code))
    .find(Boolean);
  return failure ? new DatabaseFailure(failure) : error;
}

const isBusy = (error: unknown): boolean => error instanceof DatabaseFailure && error.kind === 'busy';

/** Waits between attempts, not within the driver, so the thread goes on with other work. */
async function whenFree<T>(attempt: () => Promise<T>, kind: DatabaseKind, deadline: number): Promise<T> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await attempt();
    } catch (thrown) {
      const error = explained(thrown, kind);
      if (!isBusy(error) || performance.now() > deadline) throw error;
    }
    await pause(Math.min(2 * tries, MAX_PAUSE_MS) * (0.5 + Math.random()));
  }
}

/** The connection. All writes go through `write`. */
export class Database {
  readonly read: Transaction;
  /** Whether the last write that reached the disk failed there. */
  hasDiskFailed = false;
  private readonly queue = new WriteQueue();
  private lastWriteAt = 0;

  private constructor(
    readonly driver: Driver,
    private readonly kind: DatabaseKind,
    private readonly options: DatabaseOptions,
  ) {
    const $allOperations = ({ args, query }: { args: unknown; query: (args: unknown) => Promise<unknown> }) =>
      query(args).catch((error: unknown) => this.fail(error));
    this.read = driver.reader.$extends({ query: { $allOperations } }) as unknown as Transaction;
  }

  static async open(url: string, options: DatabaseOptions = {}): Promise<Database> {
    const kind = await kindOf(url);
    const deadline = performance.now() + (options.lockWaitMs ?? LOCK_WAIT_MS);
    try {
      return new Database(await whenFree(() => kind.open(url, options), kind, deadline), kind, options);
    } catch (error) {
      const file = shownUrl(url);
      if (error instanceof DatabaseFailure) throw new DatabaseFailure(error.kind, file);
      if (error instanceof InputError) throw error;
      const { message, code } = error as NodeJS.ErrnoException;
      return refuse('UNREADABLE_DATABASE', `The database cannot be opened: ${message || String(code)}`, { file });
    }
  }

  snapshot<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.driver.snapshot(work).catch((error: unknown) => this.fail(error));
  }

  /** Runs one transaction. It may be started again if another process is in the way, so it must have no other effects. */
  async write<T>(
    locks: Locks,
    work: (transaction: Transaction) => Promise<T>,
    { wait = true }: WriteOptions = {},
  ): Promise<T> {
    const askedAt = performance.now();
    const patience = wait ? (this.options.lockWaitMs ?? LOCK_WAIT_MS) : BRIEF_WAIT_MS;
    const names = locks === 'everything' || this.driver.hasOneWriter ? EVERYTHING : locks;
    return this.queue.run(names, async () => {
      // Time spent behind this process's own successful writes is not time spent waiting for another.
      const deadline = Math.max(askedAt, this.lastWriteAt) + patience;
      try {
        const result = await whenFree(() => this.driver.write(locks, work), this.kind, deadline);
        this.lastWriteAt = performance.now();
        return result;
      } catch (error) {
        if (error instanceof DatabaseFailure && (error.kind === 'full' || error.kind === 'disk'))
          this.hasDiskFailed = true;
        return this.fail(error);
      }
    });
  }

  /** Removes what was deleted from the files. False if another process or a full disk prevented that. */
  scrub({ compact = false } = {}): Promise<boolean> {
    const succeeds = (step: () => Promise<void>): Promise<boolean> =>
      whenFree(step, this.kind, performance.now() + SCRUB_WAIT_MS).then(
        () => true,
        () => false,
      );
    return this.queue.run(EVERYTHING, async () => {
      const isCompacted = !compact || (await succeeds(() => this.driver.compact()));
      const isFlushed = await succeeds(() => this.driver.flushLog());
      return isCompacted && isFlushed;
    });
  }

  /** Whether an error within a transaction is a failure of the database, not of the statement. */
  isOwnFailure(error: unknown): boolean {
    return explained(error, this.kind) instanceof DatabaseFailure;
  }

  async close(): Promise<void> {
    await this.queue.drained();
    await this.driver.close();
  }

  private fail(thrown: unknown): never {
    const error = explained(thrown, this.kind);
    if (error instanceof DatabaseFailure && !isBusy(error)) this.options.onFailure?.(error);
    throw error;
  }
}
