import { refuse } from '@ballast/core';
import { audit, type Author } from '../audit.repository';
import type { Database, Transaction } from '../database';
import { type BackupContents, type Row, type Table, tableOf, TABLES } from './format';
import { readBackup, refuseDamaged } from './read-backup';

export interface Restored extends BackupContents {
  /** The tokens that are active in the backup, but have been revoked here since. */
  readonly keptRevoked: readonly string[];
  /** The tokens that were active here, and that the backup does not have. */
  readonly removedTokens: readonly string[];
  readonly activeTokens: readonly string[];
}

type TokenRow = Awaited<ReturnType<Transaction['token']['findFirstOrThrow']>>;

/** The audit trail is never cleared: a backup's entries are added to it. */
async function clear(transaction: Transaction, replace: boolean): Promise<void> {
  for (const table of TABLES.filter((name) => name !== 'auditEntry')) {
    const { count } = await tableOf(transaction, table).deleteMany();
    if (count > 0 && !replace) {
      refuse('NOT_EMPTY', 'The database is not empty.', {
        remedy: { purpose: 'To delete existing data', option: 'replace' },
      });
    }
  }
  await transaction.job.deleteMany();
}

const decoded = (row: Row): Row =>
  typeof row.document === 'string' ? { ...row, document: Buffer.from(row.document, 'base64') } : row;

async function load(transaction: Transaction, table: Table, rows: readonly Row[]): Promise<void> {
  let data = rows.map(decoded);
  if (table === 'auditEntry') {
    const ids = data.map(({ id }) => String(id));
    const present = await transaction.auditEntry.findMany({ where: { id: { in: ids } }, select: { id: true } });
    const known = new Set<unknown>(present.map(({ id }) => id));
    data = data.filter(({ id }) => !known.has(id));
  }
  await tableOf(transaction, table).createMany({ data });
}

/** Backups without a digest can still show that a filing is missing. */
async function isConsistent(transaction: Transaction): Promise<boolean> {
  if ((await transaction.revision.count()) !== (await transaction.revisionInput.count())) return false;
  const gaps = await transaction.$queryRaw<unknown[]>`
    SELECT 1 AS "gap" FROM "Revision" GROUP BY "companyId", "asOf" HAVING count(*) <> max("number")`;
  return gaps.length === 0;
}

/** A revoked token is kept even if the backup lacks it, so that restoring a later backup cannot revive it either. */
async function keepRevocations({ token }: Transaction, before: readonly TokenRow[]): Promise<string[]> {
  const kept = [];
  for (const revoked of before.filter(({ revokedAt }) => revokedAt !== null)) {
    const same = { OR: [{ name: revoked.name }, { hash: revoked.hash }] };
    const restored = await token.findMany({ where: same });
    if (restored.length === 0) await token.createMany({ data: revoked });
    await token.updateMany({ where: { ...same, revokedAt: null }, data: { revokedAt: revoked.revokedAt } });
    kept.push(...restored.filter(({ revokedAt }) => revokedAt === null).map(({ name }) => name));
  }
  return kept.sort();
}

const companyIdsIn = async ({ company }: Transaction): Promise<string[]> =>
  (await company.findMany({ select: { id: true } })).map(({ id }) => id);

/** Loads a backup in one transaction, so that readers see the old contents or the new. */
export async function restore(database: Database, file: string, replace: boolean, author: Author): Promise<Restored> {
  // Nobody should be advised to delete their data for a file that is no backup.
  const opened = readBackup(file);
  await opened.next();
  await opened.return(undefined);

  return database.write('everything', async (transaction) => {
    const tokensBefore = await transaction.token.findMany();
    const companiesBefore = await companyIdsIn(transaction);
    await clear(transaction, replace);
    for await (const { table, rows } of readBackup(file)) {
      await load(transaction, table, rows).catch((error: unknown) => {
        // Unless the database itself failed, the rows do not fit the tables or each other.
        if (database.isOwnFailure(error)) throw error;
        refuseDamaged(file);
      });
    }
    if (!(await isConsistent(transaction))) refuseDamaged(file);

    const keptRevoked = await keepRevocations(transaction, tokensBefore);
    const tokens = await transaction.token.findMany({ orderBy: { name: 'asc' } });
    const removed = tokensBefore.filter(
      ({ hash, revokedAt }) => revokedAt === null && !tokens.some((token) => token.hash === hash),
    );
    const companies = await companyIdsIn(transaction);
    // An entry for each company lets a token that is limited to it see that its data was replaced.
    const affected = [...new Set([...companiesBefore, ...companies])].sort().map((companyId) => ({ companyId }));
    await audit(transaction, author, [...affected, {}]);
    return {
      companies: companies.length,
      revisions: await transaction.revision.count(),
      keptRevoked,
      removedTokens: removed.map(({ name }) => name),
      activeTokens: tokens.filter(({ revokedAt }) => revokedAt === null).map(({ name }) => name),
    };
  });
}
