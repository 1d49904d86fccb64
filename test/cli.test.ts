import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BIN, workspace } from './ballast';

const BONDS = 'cusip,designation,bacv\n912810AA1,1.A,500\n00100AAA1,2.B,1000000\n';

describe('without a database', () => {
  const { run, write, folder } = workspace();
  const file = write('bonds.csv', BONDS);

  it('assess prints results to standard output and warnings to standard error', async () => {
    const { status, stdout, stderr } = await run('assess', file, '--as-of', '2024-12-31', '--format', 'json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).figures).toContainEqual(
      expect.objectContaining({ key: 'naic.bonds.total', value: '36552', unit: 'dollars' }),
    );
    expect(stderr).toContain('1 holding carried at $500: recognized as exempt');
    expect(existsSync(join(folder, 'test.db'))).toBe(false);
  });

  it('assess prints a table or CSV, under other rules or a stated issuer count', async () => {
    expect((await run('assess', file, '--as-of', '2024-12-31', '--rules', 'naic-2018')).stdout).toMatch(
      /Total bond RBC +31,500/,
    );
    // 15,230 × 1.965
    expect(
      (await run('assess', file, '--as-of', '2024-12-31', '--issuers', '100', '--format', 'csv')).stdout,
    ).toContain('naic.bonds.total,29926.95,dollars');
  });

  it('assess loads neither the server nor the database', () => {
    const hooks = write(
      'hooks.mjs',
      `export const resolve = (name, context, next) => {
      if (/prisma|libsql|apollo|graphql|express/.test(name)) throw new Error(name);
      return next(name, context);
    };`,
    );
    const guard = write(
      'guard.mjs',
      `import { register } from 'node:module'; register(${JSON.stringify(`file://${hooks}`)});`,
    );
    const guarded = (...args) =>
      execFileSync(process.execPath, ['--import', guard, BIN, ...args], { encoding: 'utf8', stdio: 'pipe' });
    expect(guarded('assess', file, '--as-of', '2024-12-31')).toContain('36,552');
    expect(() => guarded('schema', 'graphql')).toThrow();
  });

  it('explain goes down to factors and holdings', async () => {
    const { stdout } = await run('explain', file, 'naic.bonds.total', '--as-of', '2024-12-31');
    expect(stdout).toContain('= 1,000,000.00 × 0.01523');
    expect(stdout).toContain('designation is "2.B"');
  });

  it.each([
    [['assess', file], '--as-of'],
    [['assess', file, '--as-of', '2024-02-30'], 'YYYY-MM-DD'],
    [['assess', 'absent.csv', '--as-of', '2024-12-31'], 'no such file'],
    [['explain', file, 'naic.bonds.totl', '--as-of', '2024-12-31'], '"naic.bonds.total"'],
    [['import', file, '--as-of', '2024-12-31'], '--company'],
    [['import', file, file, '--as-of', '2024-12-31', '--company', 'a'], 'one would replace the other'],
  ])('%j fails with advice', async (args, advice) => {
    expect(await run(...args)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(advice) });
  });
});

describe('with a database', () => {
  const { run, write, serve } = workspace();
  const file = write('bonds.csv', BONDS);
  const TREND = '{ trend(companies: ["=cmd()"], keys: ["naic.bonds.total"]) { points { asOf value } } }';
  const points = [
    { asOf: '2020-12-31', value: '31500' },
    { asOf: '2024-12-31', value: '36552' },
  ];

  it('import feeds query, trend and compare', async () => {
    // Both processes create the database at once.
    const imports = await Promise.all(
      points.map(({ asOf }) => run('import', file, '--company', '=cmd()', '--as-of', asOf)),
    );
    expect(imports.map(({ stdout }) => stdout)).toEqual(
      points.map(({ asOf }) => `=cmd(), as of ${asOf}: stored as revision 1\n`),
    );
    expect(JSON.parse((await run('query', TREND)).stdout)).toEqual({ data: { trend: [{ points }] } });
    expect((await run('trend')).stdout).toMatch(/Total bond RBC +31,500 +36,552/);
    expect(
      (await run('compare', '--as-of', '2021-01-01', '--keys', 'naic.bonds.total', '--format', 'csv')).stdout,
    ).toContain(`"'=cmd()",naic.bonds.total,2020-12-31,31500`);
  });

  it('query asks a server, and fails on errors', async () => {
    const { address } = await serve();
    expect(JSON.parse((await run('query', TREND, '--url', address)).stdout).data.trend[0].points).toEqual(points);
    expect((await run('query', '{ nothing }')).status).toBe(1);
    expect((await run('query', 'mutation { deleteCompany(id: "x") { errors { code } } }')).status).toBe(1);
  });

  it('the command and the server write to one file at once, and lose nothing', async () => {
    const server = await serve();
    const mutation =
      'mutation ($id: ID, $text: String) { importFiles(input: { company: $id, asOf: "2024-12-31", files: [{ name: "b.csv", text: $text }] }) { errors { code } } }';
    let sent = 0;
    let isDone = false;
    const commands = Promise.all(
      [1, 2, 3].map((n) => run('import', file, '--company', `busy-cli-${n}`, '--as-of', '2024-12-31')),
    ).finally(() => (isDone = true));
    while (!isDone && sent < 500) await server.data(mutation, { id: `busy-api-${sent++}`, text: BONDS });
    await commands;
    await server.stop();
    expect(
      JSON.parse((await run('query', '{ companies(search: "busy") { totalCount } }')).stdout).data.companies.totalCount,
    ).toBe(sent + 3);
  });
});

describe('files and stored companies alike', () => {
  const { run, write, folder } = workspace('sqlite');
  const file = write('bonds.csv', BONDS);
  const dated = ['--as-of', '2024-12-31'];
  const rules = write('mine.yaml', '{ id: mine, extends: naic-2024, factors: [{ key: naic.bond.2B, value: 0.02 }] }');

  it('a mistyped name before any import creates no database', async () => {
    expect(await run('explain', 'acme', 'naic.ratio')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('nothing has been imported'),
    });
    expect((await run('companies')).stdout).toBe('There are no companies.\n');
    expect(existsSync(join(folder, 'test.db'))).toBe(false);
  });

  it('assess ends with the main results, and says what they are not', async () => {
    expect((await run('assess', file, ...dated)).stdout).toMatch(
      /Main results\n=+\n\n +Total bond RBC +36,552 .*\n\n.*neither a regulatory filing nor a rating\.\n$/,
    );
  });

  it('a stored rule set applies to either, and a rule set’s file says how to store it', async () => {
    await run('import', file, '--company', 'acme', ...dated);
    await run('rules', 'add', rules);
    // 1,000,000 × 0.02 × 2.40
    for (const subject of [[file, ...dated], ['acme']])
      expect((await run('explain', ...subject, 'naic.bonds.total', '--rules', 'mine')).stdout).toContain('= 48,000.00');
    expect((await run('report', 'acme', '--rules', rules)).stderr).toContain('ballast rules add');
  });

  it('a flag that has no effect says so', async () => {
    expect((await run('allocate', 'acme', '--issuers', '9')).stderr).toContain('--issuers has no effect on a stored');
    expect((await run('allocate', file, ...dated, '--revision', '2')).stderr).toContain('--revision has no effect');
    expect((await run('why', file, file)).stderr).toContain('Use --from');
  });

  it('a company that is named twice is one peer', async () => {
    await run('import', write('none.csv', 'cusip,designation,bacv\n912810AA1,1.A,5\n'), '--company', 'safe', ...dated);
    const { stdout } = await run('compare', 'acme', 'acme', 'safe', '--keys', 'naic.bonds.total', '--format', 'json');
    expect(JSON.parse(stdout).rows).toMatchObject([{ count: 2, median: String(36_552 / 2) }]);
  });

  it('an unknown rule set fails only the field that names it', async () => {
    const capital = (id) => `${id}: capital(rules: "${id}") { figure(key: "naic.bonds.total") { value } }`;
    const query = `{ company(id: "acme") { a: filing { ${capital('mine')} } b: filing { ${capital('nobodys')} } } }`;
    expect(JSON.parse((await run('query', query)).stdout)).toMatchObject({
      data: { company: { a: { mine: { figure: { value: '48000' } } }, b: null } },
      errors: [{ extensions: { code: 'UNKNOWN_RULES' } }],
    });
  });

  it('companies are listed, renamed and deleted', async () => {
    await run('import', file, '--company', 'acme', '--as-of', '2023-12-31');
    await run('companies', 'rename', 'acme', 'Acme Life');
    expect((await run('companies')).stdout).toMatch(/^acme +Acme Life +2 +2024-12-31$/m);
    await run('companies', 'delete', 'acme', ...dated);
    await run('companies', 'delete', 'safe');
    expect((await run('companies')).stdout).toMatch(/^id .*\nacme +Acme Life +1 +2023-12-31\n$/);
    expect(await run('companies', 'delete', 'safe')).toMatchObject({ status: 1 });
  });
});
