import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { sql, workspace } from './ballast';

const ballast = workspace();
const IMPORT = 'mutation ($files: [FileInput!]!) { importFiles(input: { files: $files }) { errors { message } } }';

/** Two companies in one import, so that half of one would show. */
const pair = (id) =>
  ['a', 'b'].map((half) => ({
    name: `${half}.json`,
    text: JSON.stringify({
      format: 1,
      company: { id: `${id}-${half}` },
      asOf: '2024-12-31',
      holdings: [{ issuer: 'A', designation: '6', carryingValue: 100 }],
    }),
  }));

it('an acknowledged import survives kill -9, and another is complete or absent', async () => {
  const acknowledged = [];
  for (let round = 0; round < 5; round += 1) {
    const server = await ballast.serve();
    const before = acknowledged.length;
    const writers = [1, 2, 3].map(async (writer) => {
      for (let count = 0; ; count += 1) {
        const id = `${round}.${writer}.${count}`;
        const answer = await server.data(IMPORT, { files: pair(id) }).catch(() => undefined);
        if (!answer) return;
        if (!answer.importFiles.errors.length) acknowledged.push(`${id}-a`, `${id}-b`);
      }
    });
    await expect.poll(() => acknowledged.length, { timeout: 30_000, interval: 5 }).toBeGreaterThan(before);
    await pause(37 * round);
    await server.stop('SIGKILL');
    await Promise.all(writers);
  }
  const tables = await sql(
    ballast.url,
    ...['Company', 'Revision', 'RevisionInput', 'Assessment'].map(
      (table) => `SELECT ${table === 'Company' ? '"id"' : '1'} FROM "${table}"`,
    ),
  );
  const ids = tables[0].map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(acknowledged));
  expect(ids.filter((id) => !ids.includes(id.replace(/.$/, (half) => (half === 'a' ? 'b' : 'a'))))).toEqual([]);
  expect(tables.map((rows) => rows.length)).toEqual(Array(4).fill(ids.length));
}, 180_000);

const CONTENTS = `{
  companies { nodes { id name filings(allRevisions: true) { nodes { asOf revision importedAt importedBy capital { naic { bonds { total { value } } } } } } } }
  peerGroups { id companies { id } } ruleSets { id } curves { totalCount }
}`;

it('a backup is made while serving, and restored while serving', async () => {
  const file = join(ballast.folder, 'backup.gz');
  const server = await ballast.serve();
  const original = await server.data(CONTENTS);
  expect(await ballast.run('backup', file)).toMatchObject({ status: 0 });
  await server.data(IMPORT, { files: pair('later') });
  expect(await ballast.run('restore', file, '--replace')).toMatchObject({ status: 0 });
  expect(await server.data(CONTENTS)).toEqual(original);
});
