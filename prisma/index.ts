// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./sql.d.ts" />
import filings from './migrations/0001_filings/migration.sql?raw';
import ruleSets from './migrations/0002_rule_sets/migration.sql?raw';
import rates from './migrations/0003_rates/migration.sql?raw';
import peerGroups from './migrations/0004_peer_groups/migration.sql?raw';
import jobs from './migrations/0005_jobs/migration.sql?raw';
import access from './migrations/0006_access/migration.sql?raw';
import audit from './migrations/0007_audit/migration.sql?raw';
import scenarios from './migrations/0008_scenarios/migration.sql?raw';

export { Prisma, PrismaClient } from './generated/sqlite/client';

export const postgresqlClient = async () => (await import('./generated/postgresql/client')).PrismaClient;

/** Oldest first. A released migration is never edited. */
export const MIGRATIONS: readonly { readonly name: string; readonly sql: string }[] = [
  { name: '0001_filings', sql: filings },
  { name: '0002_rule_sets', sql: ruleSets },
  { name: '0003_rates', sql: rates },
  { name: '0004_peer_groups', sql: peerGroups },
  { name: '0005_jobs', sql: jobs },
  { name: '0006_access', sql: access },
  { name: '0007_audit', sql: audit },
  { name: '0008_scenarios', sql: scenarios },
];
