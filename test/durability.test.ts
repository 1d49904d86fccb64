import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { sql, workspace } from './ballast';

const ballast = workspace();
const other = workspace('sqlite');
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

it('an acknowledged import survives kill -9, and another is whole or absent', async () => {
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
    await pause(23 * round);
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
const contentsOf = async (on, env = {}) => ({
  ...JSON.parse((await on.run(env, 'query', CONTENTS)).stdout).data,
  tokens: (await on.run(env, 'tokens')).stdout,
});

describe('a backup', () => {
  const file = join(ballast.folder, 'backup.gz');

  it('is made while serving, moves to another database, and comes back while serving', async () => {
    const server = await ballast.serve();
    await ballast.run('tokens', 'create', 'analyst');
    await ballast.run('rules', 'add', 'examples/stricter-bbb.yaml');
    expect(await ballast.run('backup', file)).toMatchObject({ status: 0 });
    const original = await contentsOf(ballast);
    expect(await other.run('restore', file)).toMatchObject({ status: 0 });
    expect(await contentsOf(other)).toEqual(original);

    await server.data(IMPORT, { files: pair('later') });
    await other.run('backup', `${file}.2`);
    expect(await ballast.run('restore', `${file}.2`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--replace'),
    });
    expect(await ballast.run('restore', `${file}.2`, '--replace')).toMatchObject({ status: 0 });
    expect((await server.data(CONTENTS)).companies).toEqual(original.companies);
  });

  it('replaces no file, and one that is cut short changes nothing', async () => {
    const before = await contentsOf(ballast);
    expect((await ballast.run('backup', file)).stderr).toContain('already exists');
    const cut = ballast.write('cut.gz', readFileSync(file).subarray(0, -30));
    expect((await ballast.run('restore', cut, '--replace')).stderr).toContain('not a complete Ballast backup');
    expect(await contentsOf(ballast)).toEqual(before);
  });
});

describe.each(readdirSync('test/formats'))('the released format %s', (name) => {
  const fixture = (file) => join('test/formats', name, file);
  const expected = {
    ...JSON.parse(readFileSync(fixture('contents.json'), 'utf8')),
    ruleSets: expect.arrayContaining([{ id: 'stricter-bbb' }]),
    tokens: expect.stringMatching(/analyst +read-only +acme/),
  };

  it('opens whole from its database', async () => {
    copyFileSync(fixture('database.sqlite'), join(other.folder, `${name}.db`));
    expect(await contentsOf(other, { BALLAST_DATABASE_URL: `file:${join(other.folder, `${name}.db`)}` })).toMatchObject(
      expected,
    );
  });

  it('restores whole from its backup', async () => {
    const env = { BALLAST_DATABASE_URL: await ballast.newDatabase(`format${name}`) };
    await ballast.run(env, 'restore', fixture('backup.gz'));
    expect(await contentsOf(ballast, env)).toMatchObject(expected);
  });
});
