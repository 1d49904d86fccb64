import type { Prisma, PrismaClient } from '@ballast/prisma';
import type { FailureKind } from './failures';

export type Transaction = Prisma.TransactionClient;

/** The names of what a write changes, or `everything`. Writes wait for each other only if they share one. */
export type Locks = readonly string[] | 'everything';

export interface DriverOptions {
  /** Called with each SQL statement. */
  readonly onStatement?: (sql: string) => void;
  /** The built thread for SQLite's writes. Without it they run on the caller's. */
  readonly writerThread?: URL;
}

/** What differs between the two databases. */
export interface Driver {
  /** Each statement sees what has been committed. */
  readonly reader: PrismaClient;
  /** True if only one transaction can write at a time, whatever it changes. */
  readonly hasOneWriter: boolean;
  /** Fails as `busy` almost at once if another process is in the way, with nothing changed. */
  write<T>(locks: Locks, work: (transaction: Transaction) => Promise<T>): Promise<T>;
  /** Reads the database as it is at one moment, while others write. */
  snapshot<T>(work: (transaction: Transaction) => Promise<T>): Promise<T>;
  /** Rewrites the files with only the rows that exist, if they are Ballast's to rewrite. It can fail as `busy`. */
  compact(): Promise<void>;
  /** Empties the log, which has older copies of pages. It can fail as `busy`. */
  flushLog(): Promise<void>;
  /** False if the disk is known to be full. */
  hasRoom(): Promise<boolean>;
  /** A left join that finds its few matches by index, even where the planner would rather read the whole table. */
  lookUp(table: Prisma.Sql, alias: Prisma.Sql, condition: Prisma.Sql, maxMatches: number): Prisma.Sql;
  /** Runs work unless another process has claimed the same key. With `waits`, it runs once that one is done. */
  claim(key: string, waits: boolean, work: () => Promise<void>): Promise<boolean>;
  close(): Promise<void>;
}

export interface DatabaseKind {
  /** Creates or migrates the database. It can fail as `busy`. */
  open(url: string, options: DriverOptions): Promise<Driver>;
  /** What one of this database's error codes means. */
  failureOf(code: string): FailureKind | undefined;
}

export function observed(
  create: (log: { emit: 'event'; level: 'query' }[]) => PrismaClient,
  { onStatement }: DriverOptions,
): PrismaClient {
  if (!onStatement) return create([]);
  const client = create([{ emit: 'event', level: 'query' }]);
  (client as PrismaClient<'query'>).$on('query', ({ query }) => onStatement(query));
  return client;
}

/** The URL without what must stay out of messages and logs. */
export const shownUrl = (url: string): string =>
  url.startsWith('file:') ? url : url.replace(/^(\w+:\/*).*@/s, '$1').replace(/\?.*/s, '');
