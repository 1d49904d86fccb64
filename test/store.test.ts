import { execute } from '@ballast/api';
import { SentFiles } from '@ballast/filing';
import { prepareImport, Store } from '@ballast/store';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { POSTGRESQL, sql, workspace } from './ballast';

const { newDatabase, url: sharedUrl, run } = workspace();

async function fill(store, ids, years) {
  const files = ids.flatMap((id) =>
    years.map((year) => ({
      name: `${id}-${year}.yaml`,
      content: Buffer.from(
        `{ format: 1, company: { id: ${id} }, asOf: ${year}-12-31, holdings: [{ issuer: A, designation: 6, carryingValue: 100 }] }`,
      ),
    })),
  );
  const sent = new SentFiles(files);
  await store.commit(await prepareImport(sent.names, sent, {}));
}

it('sends no more statements for more companies and dates', async () => {
  async function countsFor(name, ids, years) {
    let statements = 0;
    const url = await newDatabase(name);
    const filled = await Store.open(url);
    await fill(filled, ids, years);
    await filled.close();
    const companies = JSON.stringify(ids);
    const counts = [];
    for (const query of [
      `{ trend(companies: ${companies}, keys: ["naic.bonds.total"]) { company { name } points { value } } }`,
      `{ trend(companies: ${companies}, keys: ["naic.bonds.total"], rules: "naic-2018") { points { value } } }`,
      `{ compare(companies: ${companies}, keys: ["naic.bonds.longTerm.naic6.rbc"]) { rows { cells { company { filing { asOf } } value } } } }`,
      '{ companies { nodes { filings { nodes { company { id } capital { naic { bonds { total { value holdings { totalCount } } } } } } } } } }',
    ]) {
      // A new store has nothing in memory.
      const store = await Store.open(url, { onStatement: () => (statements += 1) });
      statements = 0;
      expect((await execute(store, { query })).errors).toBeUndefined();
      counts.push(statements);
      await store.close();
    }
    return counts;
  }
  const few = await countsFor('few', ['a'], [2022, 2023]);
  expect(Math.min(...few)).toBeGreaterThan(0);
  expect(await countsFor('many', [...'abcdef'], [2021, 2022, 2023, 2024])).toEqual(few);
});

it('never serves what another engine computed', async () => {
  // The tests' engine version differs from the build's.
  const store = await Store.open(sharedUrl);
  await fill(store, ['old'], [2024]);
  await store.close();
  await sql(sharedUrl, `UPDATE "FigureValue" SET "value" = '999'`);
  expect((await run('trend', 'old', '--keys', 'naic.bonds.total', '--format', 'csv')).stdout).toContain(',72,'); // 100 × 0.30 × 2.40
  expect(await sql(sharedUrl, `SELECT 1 FROM "FigureValue" WHERE "value" = '999'`)).toEqual([[]]);
});

it('leaves nothing of a deleted company', async () => {
  const url = await newDatabase('deleted');
  const store = await Store.open(url);
  await fill(store, ['gone'], [2024]);
  await store.companies.delete('gone');
  await store.close();
  const tables = ['Revision', 'RevisionInput', 'Assessment', 'FigureValue'];
  expect((await sql(url, ...tables.map((table) => `SELECT 1 FROM "${table}"`))).flat()).toEqual([]);
});

it.each([
  [
    'newer',
    ['CREATE TABLE "BallastMigration" ("name" TEXT)', `INSERT INTO "BallastMigration" VALUES ('9999_future')`],
    'newer version',
  ],
  ['foreign', ['CREATE TABLE "Recipe" ("name" TEXT)'], 'another program'],
])('refuses %s untouched', async (name, statements, reason) => {
  const url = await newDatabase(name);
  await sql(url, ...statements);
  const state = () =>
    POSTGRESQL ? sql(url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`) : readFileSync(url.slice(5));
  const before = await state();
  await expect(Store.open(url)).rejects.toThrow(reason);
  expect(await state()).toEqual(before);
});
