import { refuse } from '@ballast/core';
import { MIGRATIONS } from '@ballast/prisma';
import { createReadStream, createWriteStream } from 'node:fs';
import { link, rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { type Database, PRISMA_BATCH, type Transaction } from './database';
import { isKnownMigration } from './drivers/migrations';

/** The record, parents first. Assessments are derived from it again, and jobs are temporary. */
const TABLES = ['company', 'revision', 'revisionInput', 'peerGroupMember', 'ruleSet', 'rateDay', 'token'] as const;
type Table = (typeof TABLES)[number];
type Row = Record<string, unknown>;

interface Delegate {
  findMany(): Promise<Row[]>;
  createMany(rows: { data: Row[] }): Promise<unknown>;
  deleteMany(): Promise<{ count: number }>;
}

type Line = { ballastBackup: string[] } | { table: Table; rows: Row[] } | { end: true };

export interface BackupContents {
  companies: number;
  revisions: number;
}

const tableOf = (transaction: Transaction, table: Table): Delegate => transaction[table] as unknown as Delegate;

function tally(contents: BackupContents, line: Line): void {
  if (!('table' in line)) return;
  if (line.table === 'company') contents.companies += line.rows.length;
  if (line.table === 'revision') contents.revisions += line.rows.length;
}

async function* linesOf(transaction: Transaction): AsyncGenerator<Line> {
  yield { ballastBackup: MIGRATIONS.map(({ name }) => name) };
  for (const table of TABLES) {
    if (table === 'revisionInput') {
      // One at a time, since each can be many megabytes.
      for (const { id } of await transaction.revision.findMany({ select: { id: true } })) {
        const { document } = await transaction.revisionInput.findUniqueOrThrow({ where: { revisionId: id } });
        yield { table, rows: [{ revisionId: id, document: Buffer.from(document).toString('base64') }] };
      }
      continue;
    }
    const rows = await tableOf(transaction, table).findMany();
    for (let from = 0; from < rows.length; from += PRISMA_BATCH)
      yield { table, rows: rows.slice(from, from + PRISMA_BATCH) };
  }
  yield { end: true };
}

/** Writes one moment of the database as gzipped lines of JSON. The file appears only when it is complete, and never replaces another. */
export async function backUp(database: Database, file: string): Promise<BackupContents> {
  const contents = { companies: 0, revisions: 0 };
  const partial = `${file}.${process.pid}.partial`;
  async function* written(lines: AsyncIterable<Line>): AsyncGenerator<string> {
    for await (const line of lines) {
      tally(contents, line);
      yield `${JSON.stringify(line)}\n`;
    }
  }
  try {
    await database.snapshot((transaction) =>
      pipeline(
        written(linesOf(transaction)),
        createGzip({ level: 1 }),
        createWriteStream(partial, { mode: 0o600, flush: true }),
      ),
    );
    await link(partial, file);
    return contents;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    return refuse(
      'UNWRITABLE_FILE',
      code === 'EEXIST'
        ? 'The file already exists. Choose another name.'
        : `The file cannot be written (${String(code)}).`,
      { file },
    );
  } finally {
    await rm(partial, { force: true });
  }
}

function refuseDamaged(file: string): never {
  refuse('MALFORMED_FILE', 'This is not a complete Ballast backup. Nothing was changed.', { file });
}

async function* readLines(file: string): AsyncGenerator<Line> {
  const unzipped = createGunzip();
  const reading = pipeline(createReadStream(file), unzipped);
  reading.catch(() => undefined);
  try {
    for await (const text of createInterface({ input: unzipped })) {
      const line: unknown = JSON.parse(text);
      if (typeof line !== 'object' || line === null) refuseDamaged(file);
      yield line as Line;
    }
    await reading;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT')
      refuse('MALFORMED_FILE', 'There is no such file.', { file });
    refuseDamaged(file);
  }
}

async function clear(transaction: Transaction, replace: boolean): Promise<void> {
  for (const table of TABLES) {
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

/** Loads a backup in one transaction, so that readers see the old contents or the new. */
export function restore(database: Database, file: string, replace: boolean): Promise<BackupContents> {
  return database.write(async (transaction) => {
    await clear(transaction, replace);
    const contents = { companies: 0, revisions: 0 };
    let previous: Line | undefined;
    for await (const line of readLines(file)) {
      const isFirst = previous === undefined;
      if ('ballastBackup' in line) {
        if (!isFirst) refuseDamaged(file);
        if (!line.ballastBackup.every(isKnownMigration))
          refuse('NEWER_DATABASE', 'This backup is from a newer version of Ballast. Nothing was changed.', { file });
      } else if (isFirst) {
        refuseDamaged(file);
      } else if ('table' in line) {
        if (!TABLES.includes(line.table)) refuseDamaged(file);
        await tableOf(transaction, line.table).createMany({ data: line.rows.map(decoded) });
      }
      tally(contents, line);
      previous = line;
    }
    const isComplete = previous !== undefined && 'end' in previous;
    if (!isComplete) refuseDamaged(file);
    return contents;
  });
}
