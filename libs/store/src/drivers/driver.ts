import type { Prisma, PrismaClient } from '@ballast/prisma';

export type Transaction = Prisma.TransactionClient;

/** What differs between the two databases. */
export interface Driver {
  migrate(): Promise<void>;
  connect(log: { emit: 'event'; level: 'query' }[]): PrismaClient;
  /** Makes a transaction the only writer, as it always is in SQLite. */
  becomeWriter(transaction: Transaction): Promise<void>;
  /** What a transaction needs to see one moment throughout. */
  readonly snapshot: object;
  /** A left join that finds its few matches by index, even where the planner would rather read the whole table. */
  lookUp(table: Prisma.Sql, alias: Prisma.Sql, condition: Prisma.Sql, maxMatches: number): Prisma.Sql;
  isLockError(error: unknown): boolean;
  /** Runs work unless another process has claimed the same key. With `wait`, it runs once that one is done. */
  claim(key: string, wait: boolean, work: () => Promise<void>): Promise<boolean>;
  close(): Promise<void>;
}

/** The URL without what must stay out of messages and logs. */
export const shownUrl = (url: string): string =>
  url.startsWith('file:') ? url : url.replace(/^(\w+:\/*).*@/s, '$1').replace(/\?.*/s, '');
