import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { codeOf, ME, revision, scratch } from '../database.test-kit';
import { Store } from '../store';

const { folder, newDatabase, write } = scratch();
const RESTORE = { by: 'me', kind: 'restore' };
const linesOf = (file) => gunzipSync(readFileSync(file)).toString().trim().split('\n');

async function open(name) {
  const store = await Store.open(await newDatabase(name));
  onTestFinished(() => store.close());
  return store;
}

describe('a restore', () => {
  const file = join(folder, 'backup.gz');
  let store;
  beforeAll(async () => {
    store = await Store.open(await newDatabase('restored'));
    await store.revisions.add([revision('1', 'kept'), revision('2', 'kept')], ME);
    await store.rates.merge([{ date: '2024-12-31', yields: { 12: '4' } }], ME);
    await store.tokens.add({ name: 'analyst', canWrite: false }, 'hash', ME);
    await store.backUp(file);
    return () => store.close();
  });

  async function expectRefused(lines) {
    expect(await codeOf(store.restore(write('damaged.gz', gzipSync(lines.join('\n'))), true, RESTORE))).toBe(
      'MALFORMED_FILE',
    );
    expect(await store.companies.all()).toEqual([{ id: 'kept', name: 'kept' }]);
  }

  it('gives the option that lets it replace existing data', async () => {
    await expect(store.restore(file, false, RESTORE)).rejects.toMatchObject({
      faults: [{ code: 'NOT_EMPTY', remedy: { option: 'replace' } }],
    });
  });

  it.each([
    ['a second header', (lines) => [lines[0], ...lines]],
    ['a line that is not an object', (lines) => lines.toSpliced(1, 0, 'null')],
    ['an unknown table', (lines) => lines.toSpliced(1, 0, '{"table":"job","rows":[]}')],
    ['a repeated line', (lines) => lines.toSpliced(1, 0, lines[1])],
    ['a changed value', (lines) => lines.map((line) => line.replace('"canWrite":false', '"canWrite":true'))],
    ['no digest', (lines) => lines.with(-1, '{"end":true}')],
    ['a line after its end', (lines) => [...lines, lines.at(-1)]],
  ])('refuses a backup with %s, and changes nothing', (_, damage) => expectRefused(damage(linesOf(file))));

  it('refuses a backup without any one of its lines', async () => {
    const lines = linesOf(file);
    // The header, the company, its revisions, two inputs, rates, tokens, the audit trail and the end.
    expect(lines).toHaveLength(9);
    for (const at of lines.keys()) await expectRefused(lines.toSpliced(at, 1));
  });

  it('refuses a backup of the first release without a line of any filing', async () => {
    const lines = linesOf('test/formats/1/backup.gz');
    const ofFilings = lines.filter((line) => ['company', 'revision', 'revisionInput'].includes(JSON.parse(line).table));
    expect(ofFilings).toHaveLength(4);
    for (const removed of ofFilings) await expectRefused(lines.filter((line) => line !== removed));
  });
});

it('never revives a revoked token, whichever backups are restored', async () => {
  const store = await open('tokens');
  const [early, late] = ['early', 'late'].map((name) => join(folder, `${name}.gz`));
  const add = (name) => store.tokens.add({ name, canWrite: true }, `hash of ${name}`, ME);
  await add('old');
  await add('trusted');
  await store.backUp(early);
  await add('new');
  await store.backUp(late);
  await add('newest');
  await store.tokens.revoke('old', ME);
  await store.tokens.revoke('new', ME);

  expect(await store.restore(early, true, RESTORE)).toMatchObject({
    keptRevoked: ['old'],
    removedTokens: ['newest'],
    activeTokens: ['trusted'],
  });
  expect(await store.restore(late, true, RESTORE)).toMatchObject({
    keptRevoked: ['new', 'old'],
    activeTokens: ['trusted'],
  });
  expect((await store.tokens.withHash('hash of new')).revokedAt).not.toBeNull();
});

it('carries the audit trail to another database, and never shortens the one that it finds', async () => {
  const [store, other] = [await open('trail'), await open('elsewhere')];
  const file = join(folder, 'trail.gz');
  const trailOf = async ({ audit }) =>
    (await audit.page({}, 10)).map(({ kind, companyId }) => `${kind} ${companyId}`).reverse();
  await store.revisions.add([revision('1', 'a')], ME);
  await store.backUp(file);
  await store.companies.delete('a', { by: 'me', kind: 'deleteCompany' });

  await other.restore(file, false, RESTORE);
  expect(await trailOf(other)).toEqual(['importFiling a', 'restore a', 'restore null']);
  await store.restore(file, true, RESTORE);
  expect(await trailOf(store)).toEqual(['importFiling a', 'deleteCompany a', 'restore a', 'restore null']);
});
