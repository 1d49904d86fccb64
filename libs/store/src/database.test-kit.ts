import { createClient } from '@libsql/client';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A server on which the tests may create databases. Without one they use SQLite. */
export const POSTGRESQL = process.env.BALLAST_TEST_POSTGRESQL;

/** Runs statements on either kind of database, and returns the rows of each. */
export async function sql(url, ...statements) {
  const isFile = url.startsWith('file:');
  const client = isFile ? createClient({ url }) : new (await import('pg')).default.Client(url);
  await client.connect?.();
  const results = [];
  for (const statement of statements)
    results.push((await (isFile ? client.execute(statement) : client.query(statement))).rows);
  await (isFile ? client.close() : client.end());
  return results;
}

/** A temporary folder, and empty databases by name. */
export function scratch(kind = POSTGRESQL ? 'postgresql' : 'sqlite') {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-test-'));
  const prefix = `t${randomUUID().slice(0, 8)}`;
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const urlOf = (name) =>
    kind === 'sqlite' ? `file:${join(folder, `${name}.db`)}` : new URL(`${prefix}_${name}`, POSTGRESQL).href;

  async function newDatabase(name) {
    if (kind !== 'sqlite') await sql(POSTGRESQL, `CREATE DATABASE ${prefix}_${name}`);
    return urlOf(name);
  }

  function write(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  return { folder, urlOf, newDatabase, write };
}

export const ME = { by: 'me', kind: 'importFiling' };

export const revision = (id, companyId, contentHash = id) => ({
  company: { id: companyId, name: companyId },
  revision: { id, companyId, asOf: '2024-12-31', contentHash, file: 'f.csv' },
  document: new Uint8Array([1, 2]),
  rows: {
    assessment: { id: `of-${id}`, revisionId: id, rules: 'r', engine: 'e', document: new Uint8Array([3]) },
    figures: [{ key: 'm.total', value: '0.10000000000000000001', missing: null, isReported: false }],
  },
});

/** Holds what a write to this company needs, as another process would, until the result is called. */
export async function holdLock(url, companyId) {
  if (url.startsWith('file:')) {
    const client = createClient({ url, timeout: 10_000 });
    const transaction = await client.transaction('write');
    return async () => (await transaction.rollback(), client.close());
  }
  const client = new (await import('pg')).default.Client(url);
  await client.connect();
  await client.query(`SELECT pg_advisory_lock(hashtextextended(current_schema() || ' company ' || $1, 0))`, [
    companyId,
  ]);
  return () => client.end();
}

export const codeOf = (work) =>
  work.then(
    () => 'accepted',
    (error) => error.faults?.[0].code ?? Promise.reject(error),
  );
