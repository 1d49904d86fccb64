import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { ME, POSTGRESQL, revision, scratch, sql } from './database.test-kit';
import { Store } from './store';

const { newDatabase } = scratch();

async function open(name) {
  const url = await newDatabase(name);
  const store = await Store.open(url);
  onTestFinished(() => store.close());
  return { store, url };
}

it('numbers revisions, adds none for the same content, and keeps every digit', async () => {
  const { store } = await open('numbers');
  const added = await store.revisions.add([revision('1', 'a'), revision('2', 'a', '1'), revision('3', 'a')], ME);
  expect(added.map(({ isNew, revision }) => [isNew, revision.number])).toEqual([
    [true, 1],
    [false, 1],
    [true, 2],
  ]);
  const values = await store.assessments.values(['of-3'], ['m.total']);
  expect(values.get('of-3').get('m.total').value).toBe('0.10000000000000000001');
});

it('leaves nothing of a deleted company', async () => {
  const { store, url } = await open('deleted');
  await store.revisions.add([revision('1', 'gone')], ME);
  await store.companies.delete('gone', ME);
  const tables = ['Revision', 'RevisionInput', 'Assessment', 'FigureValue'];
  expect((await sql(url, ...tables.map((table) => `SELECT 1 FROM "${table}"`))).flat()).toEqual([]);
});

it('merges rates term by term', async () => {
  const { store } = await open('rates');
  await store.rates.merge([{ date: '2024-12-31', yields: { 12: '4', 24: '5', 36: '6' } }], ME);
  const merged = await store.rates.merge([{ date: '2024-12-31', yields: { 24: '5', 36: '7', 60: '8' } }], ME);
  expect(merged).toMatchObject({ added: 1, changed: 1 });
  expect(await store.rates.days()).toEqual([{ date: '2024-12-31', yields: { 12: '4', 24: '5', 36: '7', 60: '8' } }]);
});

it.each([
  [
    'newer',
    ['CREATE TABLE "BallastMigration" ("name" TEXT)', `INSERT INTO "BallastMigration" VALUES ('9999_future')`],
    'newer version',
  ],
  ['foreign', ['CREATE TABLE "Recipe" ("name" TEXT)'], 'another program'],
])('refuses a %s database and leaves it untouched', async (name, statements, reason) => {
  const url = await newDatabase(name);
  await sql(url, ...statements);
  const state = () =>
    POSTGRESQL ? sql(url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`) : readFileSync(url.slice(5));
  const before = await state();
  await expect(Store.open(url)).rejects.toThrow(reason);
  expect(await state()).toEqual(before);
});
