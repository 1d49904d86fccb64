import { fileProblemOf, InputError, refuse } from '@ballast/core';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { isKnownMigration } from '../drivers/migrations';
import { FIRST_WITH_DIGEST, type Line, type Row, type Table, TABLES } from './format';

export function refuseDamaged(file: string): never {
  refuse('MALFORMED_FILE', 'This is not a complete Ballast backup. Nothing was changed.', { file });
}

async function* linesOf(file: string): AsyncGenerator<{ text: string; line: Line }> {
  const unzipped = createGunzip();
  const reading = pipeline(createReadStream(file), unzipped);
  reading.catch(() => undefined);
  try {
    for await (const text of createInterface({ input: unzipped })) {
      const line: unknown = JSON.parse(text);
      if (typeof line !== 'object' || line === null) refuseDamaged(file);
      yield { text, line: line as Line };
    }
    await reading;
  } catch (error) {
    const problem = error instanceof InputError ? undefined : fileProblemOf(error);
    if (problem) refuse('MALFORMED_FILE', problem, { file });
    refuseDamaged(file);
  } finally {
    unzipped.destroy();
  }
}

/** A backup's rows. Whether it is whole is known only once they have all been read, so use them within a transaction. */
export async function* readBackup(file: string): AsyncGenerator<{ table: Table; rows: Row[] }> {
  const digest = createHash('sha256');
  let migrations: readonly string[] | undefined;
  let hasEnded = false;
  for await (const { text, line } of linesOf(file)) {
    if (hasEnded) refuseDamaged(file);
    if (!migrations) {
      if (!('ballastBackup' in line) || !Array.isArray(line.ballastBackup)) refuseDamaged(file);
      migrations = line.ballastBackup;
      if (!migrations.every(isKnownMigration))
        refuse('NEWER_DATABASE', 'This backup is from a newer version of Ballast. Nothing was changed.', { file });
    } else if ('end' in line) {
      const needsDigest = line.sha256 !== undefined || migrations.includes(FIRST_WITH_DIGEST);
      if (needsDigest && line.sha256 !== digest.copy().digest('hex')) refuseDamaged(file);
      hasEnded = true;
    } else {
      if (!('table' in line) || !TABLES.includes(line.table) || !Array.isArray(line.rows)) refuseDamaged(file);
      yield line;
    }
    digest.update(text);
  }
  if (!hasEnded) refuseDamaged(file);
}
