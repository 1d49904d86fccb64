import { fileProblemOf, refuse } from '@ballast/core';
import { MIGRATIONS } from '@ballast/prisma';
import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { link, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { PRISMA_BATCH } from '../batches';
import type { Database, Transaction } from '../database';
import { type BackupContents, type Line, type Row, type Table, tableOf, TABLES } from './format';

/** One at a time, since each can be many megabytes. */
async function* inputs(transaction: Transaction): AsyncGenerator<Row[]> {
  for (const { id } of await transaction.revision.findMany({ select: { id: true } })) {
    const { document } = await transaction.revisionInput.findUniqueOrThrow({ where: { revisionId: id } });
    yield [{ revisionId: id, document: Buffer.from(document).toString('base64') }];
  }
}

/** A page at a time, since the trail only grows. */
async function* auditEntries({ auditEntry }: Transaction): AsyncGenerator<Row[]> {
  for (let after = ''; ;) {
    const rows = await auditEntry.findMany({
      where: { id: { gt: after } },
      orderBy: { id: 'asc' },
      take: PRISMA_BATCH,
    });
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    after = last.id;
  }
}

async function* batchesOf(transaction: Transaction, table: Table): AsyncGenerator<Row[]> {
  if (table === 'revisionInput') yield* inputs(transaction);
  else if (table === 'auditEntry') yield* auditEntries(transaction);
  else {
    const rows = await tableOf(transaction, table).findMany();
    for (let from = 0; from < rows.length; from += PRISMA_BATCH) yield rows.slice(from, from + PRISMA_BATCH);
  }
}

async function* textOf(transaction: Transaction): AsyncGenerator<string> {
  const digest = createHash('sha256');
  const written = (line: Line): string => {
    const text = JSON.stringify(line);
    digest.update(text);
    return `${text}\n`;
  };
  yield written({ ballastBackup: MIGRATIONS.map(({ name }) => name) });
  for (const table of TABLES) for await (const rows of batchesOf(transaction, table)) yield written({ table, rows });
  yield `${JSON.stringify({ end: true, sha256: digest.digest('hex') } satisfies Line)}\n`;
}

/** Writes one moment of the database. The file appears only when it is complete, and never replaces another. */
export function backUp(database: Database, file: string): Promise<BackupContents> {
  const partial = `${file}.${process.pid}.partial`;
  return database.snapshot(async (transaction) => {
    try {
      await pipeline(
        textOf(transaction),
        createGzip({ level: 1 }),
        createWriteStream(partial, { mode: 0o600, flush: true }),
      );
      await link(partial, file);
    } catch (error) {
      const reason = fileProblemOf(error);
      if (reason === undefined) throw error;
      refuse('UNWRITABLE_FILE', reason, { file });
    } finally {
      await rm(partial, { force: true }).catch(() => undefined);
    }
    return { companies: await transaction.company.count(), revisions: await transaction.revision.count() };
  });
}
