import { execFile, execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { envFor, holdLock, onPath, POSTGRESQL, SHELL_COMMAND, sql, workspace } from './ballast';

const IMPORT = 'mutation ($input: ImportInput!) { importFiles(input: $input) { errors { code } } }';
const bonds = (rows) =>
  ['issuer,designation,bacv', ...Array.from({ length: rows }, () => `${randomBytes(40).toString('hex')},6,100`)].join(
    '\n',
  );
const importOf = (company, rows = 1) => ({
  input: { company, asOf: '2024-12-31', files: [{ name: 'a.csv', text: bonds(rows) }] },
});
const statusOf = async ({ address }, path) => (await fetch(address + path)).status;

const shared = workspace();
const onDisk = workspace('sqlite');

it('the server answers while an import waits for another process’s lock, and records who imported', async () => {
  const server = await shared.serve();
  await server.data(IMPORT, importOf('first'));
  const release = await holdLock(shared.url, 'acme');
  let isDone = false;
  const importing = server.data(IMPORT, importOf('acme')).finally(() => (isDone = true));
  await pause(700);
  expect(await Promise.all([statusOf(server, '/health'), statusOf(server, '/ready')])).toEqual([200, 200]);
  expect(await server.data('{ companies { totalCount } }')).toEqual({ companies: { totalCount: 1 } });
  expect(isDone).toBe(false);
  await release();
  expect((await importing).importFiles.errors).toEqual([]);

  const page = `query ($after: String) { auditTrail(first: 1, after: $after) {
    nodes { by kind companyId asOf } totalCount pageInfo { hasNextPage endCursor } } }`;
  const { auditTrail: newest } = await server.data(page);
  expect(newest).toMatchObject({
    nodes: [{ by: 'loopback', kind: 'IMPORT_FILING', companyId: 'acme', asOf: '2024-12-31' }],
    totalCount: 2,
    pageInfo: { hasNextPage: true },
  });
  const { auditTrail: oldest } = await server.data(page, { after: newest.pageInfo.endCursor });
  expect(oldest).toMatchObject({ nodes: [{ companyId: 'first' }], pageInfo: { hasNextPage: false } });
  expect((await shared.run('audit', '--company', 'acme', '--format', 'csv')).stdout).toMatch(
    /^at,by,kind,companyId,asOf,target\r?\n[\d-]+T[\d:.]+Z,loopback,importFiling,acme,2024-12-31,\s*$/,
  );
});

it.runIf(POSTGRESQL)('a request with a token is told that the database is down, until it is back', async () => {
  const token = (await shared.run('tokens', 'create', 'reader')).stdout.trim();
  const { address } = await shared.serve();
  const ask = () =>
    fetch(`${address}/graphql?query={viewer{name}}`, {
      headers: { authorization: `Bearer ${token}`, 'apollo-require-preflight': 'yes' },
    });
  const name = new URL(shared.url).pathname.slice(1);
  await sql(
    POSTGRESQL,
    `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`,
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
  );
  const refused = await ask();
  await sql(POSTGRESQL, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect([refused.status, (await refused.json()).errors[0].extensions.code]).toEqual([503, 'DATABASE_UNAVAILABLE']);
  expect(await (await ask()).json()).toEqual({ data: { viewer: { name: 'token reader' } } });
});

// A limit on the size of a process's files stands in for a full disk, as it needs no privilege.
it.runIf(onPath('prlimit'))('the server is not ready while it cannot write, still answers, and recovers', async () => {
  const server = await onDisk.serve();
  await server.data(IMPORT, importOf('acme'));
  const limitFiles = (bytes) => execFileSync('prlimit', ['--pid', String(server.pid), `--fsize=${bytes}:`]);
  limitFiles(50_000);
  expect((await server.data(IMPORT, importOf('large', 2000))).importFiles.errors).toEqual([{ code: 'DISK_FAILED' }]);
  expect(await Promise.all([statusOf(server, '/health'), statusOf(server, '/ready')])).toEqual([200, 503]);
  // 100 × 0.30 × 2.50, under rules that no stored assessment has.
  const { compare } = await server.data(
    '{ compare(companies: ["acme"], keys: ["naic.bonds.total"], rules: "naic-2018") { rows { cells { value } } } }',
  );
  expect(compare.rows[0].cells).toEqual([{ value: '75' }]);
  expect(server.log()).toContain('DISK_FAILED');

  limitFiles('unlimited');
  expect(await statusOf(server, '/ready')).toBe(200);
  expect((await server.data(IMPORT, importOf('large', 2000))).importFiles.errors).toEqual([]);
});

it.runIf(existsSync('/dev/full')).each([
  ['its database', 'ulimit -f 200; ballast import "$1" --company acme --as-of 2024-12-31', 'disk may be full'],
  ['its output', 'ballast keys > /dev/full', 'disk is full'],
  ['a report', 'ballast report examples/filings/summit-2024.yaml --format csv -o /dev/full', 'disk is full'],
])('the command says in one line that there is no room for %s', async (name, script, reason) => {
  const file = onDisk.write('large.csv', bonds(4000));
  const env = envFor(`file:${onDisk.folder}/command.db`);
  const args = ['-c', `${SHELL_COMMAND}; ${script}`, name, file];
  const [error, stderr] = await new Promise((settle) =>
    execFile('sh', args, { env }, (failure, _, text) => settle([failure, text])),
  );
  expect(error.code).toBe(1);
  expect(
    stderr
      .trim()
      .split('\n')
      .filter((line) => !line.startsWith('warning:')),
  ).toEqual([expect.stringContaining(reason)]);
});
