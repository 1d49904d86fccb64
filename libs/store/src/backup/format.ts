// A backup is gzipped lines of JSON: a header, batches of rows, and an end with the SHA-256 of the lines before it.
import type { Transaction } from '../database';

/** The record, parents first. Assessments are derived from it again, and jobs are temporary. */
export const TABLES = [
  'company',
  'revision',
  'revisionInput',
  'peerGroupMember',
  'ruleSet',
  'scenario',
  'rateDay',
  'token',
  'auditEntry',
] as const;
export type Table = (typeof TABLES)[number];
export type Row = Record<string, unknown>;

/** Backups from before this migration have no digest. */
export const FIRST_WITH_DIGEST = '0007_audit';

export type Line = { ballastBackup: string[] } | { table: Table; rows: Row[] } | { end: true; sha256?: string };

export interface BackupContents {
  companies: number;
  revisions: number;
}

interface Delegate {
  findMany(): Promise<Row[]>;
  createMany(rows: { data: Row[] }): Promise<unknown>;
  deleteMany(): Promise<{ count: number }>;
}

export const tableOf = (transaction: Transaction, table: Table): Delegate => transaction[table] as unknown as Delegate;
