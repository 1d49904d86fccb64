import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { codeOf, holdLock, ME, POSTGRESQL, revision, scratch, sql } from './database.test-kit';
import { Store } from './store';

const { folder, newDatabase, write } = scratch();

async function open(url, options) {
  const store = await Store.open(url, options);
  onTestFinished(() => store.close());
  return store;
}

const idsIn = async (url) => (await sql(url, 'SELECT "id" FROM "Company" ORDER BY 1'))[0].map(({ id }) => id);

describe('while another process holds the lock', () => {
  it('a write waits without blocking reads, and is stored once the lock is free', async () => {
    const url = await newDatabase('waits');
    const store = await open(url);
    const release = await holdLock(url, 'a');
    const adding = store.revisions.add([revision('1', 'a')], ME);
    // The lock is released from this same thread, so a wait that blocked it would fail.
    await pause(300);
    expect(await store.companies.all()).toEqual([]);
    await release();
    expect(await adding).toMatchObject([{ isNew: true }]);
  });

  it('a write gives up in the end, and later ones are not lost', async () => {
    const url = await newDatabase('busy');
    const store = await open(url, { lockWaitMs: 50 });
    const release = await holdLock(url, 'a');
    expect(await codeOf(store.revisions.add([revision('1', 'a')], ME))).toBe('DATABASE_BUSY');
    await release();
    await store.revisions.add([revision('2', 'b')], ME);
    expect(await idsIn(url)).toEqual(['b']);
  });

  it('a derived result is not worth waiting for', async () => {
    const url = await newDatabase('derived');
    const store = await open(url);
    await store.revisions.add([revision('1', 'a')], ME);
    onTestFinished(await holdLock(url, 'a'));
    expect(await codeOf(store.assessments.save([revision('1', 'a').rows], { wait: false }))).toBe('DATABASE_BUSY');
  });
});

it.skipIf(!existsSync('/proc/self/fd'))('opens no more files for more writes', async () => {
  const store = await open(await newDatabase('files'));
  await store.revisions.add([revision('1', 'a')], ME);
  await store.companies.all();
  const before = readdirSync('/proc/self/fd').length;
  for (let count = 0; count < 40; count += 1) await store.companies.rename('a', `Name ${count}`, ME);
  expect(readdirSync('/proc/self/fd').length).toBeLessThanOrEqual(before);
});

it('stores no part of a write that fails, and no audit entry for it', async () => {
  const url = await newDatabase('atomic');
  const store = await open(url);
  await expect(store.revisions.add([revision('1', 'a'), revision('1', 'b')], ME)).rejects.toThrow();
  expect([await idsIn(url), await store.audit.count({})]).toEqual([[], 0]);
});

describe.skipIf(POSTGRESQL)('a SQLite file', () => {
  const modesOf = (path) => ['', '-wal', '-shm'].map((ending) => statSync(path + ending).mode & 0o777);

  it('is created for its owner alone', async () => {
    const store = await open(`file:${join(folder, 'private.db')}`);
    await store.revisions.add([revision('1', 'a')], ME);
    expect(modesOf(join(folder, 'private.db'))).toEqual([0o600, 0o600, 0o600]);
  });

  it.each([
    [0o644, 0o600],
    [0o660, 0o660],
  ])('of the first release with mode %d has %d after the upgrade', async (before, after) => {
    const path = join(folder, `mode-${before}.db`);
    copyFileSync('test/formats/1/database.sqlite', path);
    chmodSync(path, before);
    await open(`file:${path}`);
    expect(statSync(path).mode & 0o777).toBe(after);
  });

  it('has no trace of what is deleted, once it is scrubbed', async () => {
    const path = join(folder, 'scrubbed.db');
    const store = await open(`file:${path}`);
    const secret = (count) => ({
      ...revision(`s${count}`, 'gone'),
      company: { id: 'gone', name: 'CONFIDENTIAL Life' },
      document: new TextEncoder().encode('CONFIDENTIAL'.repeat(count * 40 + 1)),
    });
    // Interleaved rows share pages, which are split and rewritten as they fill.
    for (let count = 0; count < 30; count += 1)
      await store.revisions.add([secret(count), revision(`k${count}`, 'kept')], ME);
    const traces = () => ['', '-wal'].filter((ending) => readFileSync(path + ending).includes('CONFIDENTIAL'));
    await store.companies.delete('gone', ME);
    expect(await store.scrub({ compact: true })).toBe(true);
    expect(traces()).toEqual([]);
    expect((await store.revisions.of(['kept'])).get('kept')).toHaveLength(30);
  });

  it.each([
    ['in a folder that does not exist', () => join(folder, 'absent', 'a.db'), 'folder exists'],
    ['that is not a database', () => write('text.db', 'Not a database. '.repeat(99)), 'not a database'],
  ])('%s is refused in plain words', async (_, pathOf, reason) => {
    await expect(Store.open(`file:${pathOf()}`)).rejects.toMatchObject({
      faults: [{ code: 'UNREADABLE_DATABASE', message: expect.stringContaining(reason) }],
    });
  });
});

describe.runIf(POSTGRESQL)('PostgreSQL', () => {
  const databaseOf = (url) => new URL(url).pathname.slice(1);
  const asRole = (url, role) => Object.assign(new URL(url), { username: role }).href;
  const schemasIn = async (url) =>
    (await sql(url, `SELECT schemaname FROM pg_tables WHERE tablename = 'Company' ORDER BY 1`))[0].map(
      (row) => row.schemaname,
    );

  async function expectWorking(url, id) {
    const store = await open(url);
    await store.revisions.add([revision(id, id)], ME);
    expect(await store.companies.all()).toEqual([{ id, name: id }]);
    expect((await store.assessments.values([`of-${id}`], ['m.total'])).size).toBe(1);
    expect(await store.problem()).toBeUndefined();
  }

  it('works in a role’s own schema', async () => {
    const url = await newDatabase('role');
    const role = databaseOf(url);
    await sql(url, `CREATE ROLE ${role} LOGIN`, `CREATE SCHEMA AUTHORIZATION ${role}`);
    await expectWorking(asRole(url, role), 'a');
    expect(await schemasIn(url)).toEqual([role]);
  });

  it('keeps the schemas that URLs name apart', async () => {
    const url = await newDatabase('named');
    await expectWorking(url, 'a');
    await expectWorking(`${url}?schema=tenant`, 'b');
    await expectWorking(`${url}?schema=Other%20Tenant&options=-c%20statement_timeout%3D60000`, 'c');
    expect(await schemasIn(url)).toEqual(['Other Tenant', 'public', 'tenant']);
  });

  it('does not hide what the first release stored while ignoring the schema', async () => {
    const url = await newDatabase('ignored');
    await sql(url, 'CREATE TABLE "BallastMigration" ("name" TEXT)');
    await expect(Store.open(`${url}?schema=tenant`)).rejects.toThrow('remove "schema" from the URL');
  });

  it.each(['repeatable read', 'serializable'])('takes concurrent imports when the default is %s', async (level) => {
    const url = await newDatabase(level.replace(' ', '_'));
    await sql(url, `ALTER DATABASE ${databaseOf(url)} SET default_transaction_isolation = '${level}'`);
    const stores = await Promise.all([open(url), open(url), open(url)]);
    const added = await Promise.all(
      Array.from({ length: 30 }, (_, at) => stores[at % 3].revisions.add([revision(String(at), 'a')], ME)),
    );
    expect(new Set(added.map(([{ revision }]) => revision.number)).size).toBe(30);
  });

  it('stores one company while any number of writes wait for another', async () => {
    const url = await newDatabase('apart');
    const store = await open(url);
    const release = await holdLock(url, 'held');
    const waiting = Array.from({ length: 20 }, (_, at) => store.revisions.add([revision(`h${at}`, 'held')], ME));
    await store.revisions.add([revision('f', 'free')], ME);
    expect(await idsIn(url)).toEqual(['free']);
    await release();
    expect(await Promise.all(waiting)).toHaveLength(20);
  });

  it('reads with a role that may only select, and says why it cannot write', async () => {
    const url = await newDatabase('reader');
    const role = databaseOf(url);
    await expectWorking(url, 'a');
    await sql(url, `CREATE ROLE ${role} LOGIN`, `GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${role}`);
    const store = await open(asRole(url, role));
    expect([await store.companies.all(), await store.problem()]).toEqual([[{ id: 'a', name: 'a' }], undefined]);
    expect(await codeOf(store.companies.delete('a', ME))).toBe('DATABASE_DENIED');

    await sql(url, `REVOKE SELECT ON "Company" FROM ${role}`);
    expect(await codeOf(store.companies.all())).toBe('DATABASE_DENIED');
    expect(await store.problem()).toContain('permission');
  });

  it('is not ready from a write that finds the disk full until one succeeds', async () => {
    const url = await newDatabase('full');
    const store = await open(url);
    await sql(
      url,
      `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$`,
      ...['Company', 'Job'].map(
        (table) => `CREATE TRIGGER no_room BEFORE INSERT ON "${table}" EXECUTE FUNCTION no_room()`,
      ),
    );
    expect(await codeOf(store.revisions.add([revision('1', 'a')], ME))).toBe('DISK_FULL');
    expect(await store.problem()).toContain('full');
    await sql(url, 'DROP FUNCTION no_room CASCADE');
    expect(await store.problem()).toBeUndefined();
  });
});
