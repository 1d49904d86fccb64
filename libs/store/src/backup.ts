import { InputError, refuse } from '@ballast/core';
import { MIGRATIONS } from '@ballast/prisma';
import { createReadStream, createWriteStream } from 'node:fs';
import { link, rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { type Database, PRISMA_BATCH, type Transaction } from './database';
import { isKnownMigration } from './drivers/migrations';

/** The record, parents first. Assessments are derived from it again, and jobs are passing things. */
const TABLES = ['company', 'revision', 'revisionInput', 'peerGroupMember', 'ruleSet', 'rateDay', 'token'] as const;
type Table = (typeof TABLES)[number];
type Row = Record<string, unknown>;

interface Delegate {
  findMany(): Promise<Row[]>;
  createMany(rows: { data: Row[] }): Promise<unknown>;
  deleteMany(): Promise<{ count: number }>;
}

type Line = { ballastBackup: string[] } | { table: Table; rows: Row[] } | { end: true };

export interface Contents {
  companies: number;
  revisions: number;
}

const tableOf = (transaction: Transaction, table: Table): Delegate => transaction[table] as unknown as Delegate;

function tally(contents: Contents, line: Line): void {
  if ('table' in line && line.table === 'company') contents.companies += line.rows.length;
  if ('table' in line && line.table === 'revision') contents.revisions += line.rows.length;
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

/** Writes one moment of the database as gzipped lines of JSON. The file appears only when it is whole, and replaces none. */
export async function backUp(database: Database, file: string): Promise<Contents> {
  const [contents, partial] = [{ companies: 0, revisions: 0 }, `${file}.${process.pid}.partial`];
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
        ? 'There is such a file already. Choose another name.'
        : `The file cannot be written (${String(code)}).`,
      { file },
    );
  } finally {
    await rm(partial, { force: true });
  }
}

async function* readLines(file: string): AsyncGenerator<Line> {
  const unzipped = createGunzip();
  const reading = pipeline(createReadStream(file), unzipped);
  reading.catch(() => undefined);
  try {
    for await (const text of createInterface({ input: unzipped })) yield JSON.parse(text) as Line;
    await reading;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    refuse(
      'MALFORMED_FILE',
      code === 'ENOENT' ? 'There is no such file.' : 'This is not a whole Ballast backup. Nothing was changed.',
      { file },
    );
  }
}

/** Loads a backup in one transaction, so that readers see the old contents or the new. */
export function restore(database: Database, file: string, replaces: boolean): Promise<Contents> {
  const damaged = (): never =>
    refuse('MALFORMED_FILE', 'This is not a whole Ballast backup. Nothing was changed.', { file });
  return database.write(async (transaction) => {
    for (const table of TABLES) {
      const { count } = await tableOf(transaction, table).deleteMany();
      if (count && !replaces)
        throw new InputError([
          { code: 'NOT_EMPTY', message: 'The database is not empty. Give --replace to lose what it holds.' },
        ]);
    }
    await transaction.job.deleteMany();

    const contents = { companies: 0, revisions: 0 };
    let last: Line | undefined;
    for await (const line of readLines(file)) {
      if (Object(line) !== line || !last !== 'ballastBackup' in line) damaged();
      if ('ballastBackup' in line && !line.ballastBackup.every(isKnownMigration))
        refuse('NEWER_DATABASE', 'This backup is from a newer version of Ballast. Nothing was changed.', { file });
      if ('table' in line) {
        if (!TABLES.includes(line.table)) damaged();
        const data = line.rows.map((row) =>
          typeof row.document === 'string' ? { ...row, document: Buffer.from(row.document, 'base64') } : row,
        );
        await tableOf(transaction, line.table).createMany({ data });
      }
      tally(contents, (last = line));
    }
    return last && 'end' in last ? contents : damaged();
  });
}
