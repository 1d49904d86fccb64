import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BIN, sql, workspace } from './ballast';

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

  it('exits with 1 on an error', async () => {
    expect(await run('assess', file)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining('--as-of') });
  });

  it('assess loads neither the server, the database nor the workbook writer', () => {
    // The command is a script, so it loads its libraries with require.
    const guard = write(
      'guard.mjs',
      `import Module from 'node:module';
      const load = Module._load;
      Module._load = (name, ...rest) => {
        if (/prisma|libsql|piscina|apollo|graphql|express|write-excel|pdf/.test(name)) throw new Error(name);
        return load(name, ...rest);
      };`,
    );
    const guarded = (...args) =>
      execFileSync(process.execPath, ['--import', guard, BIN, ...args], { encoding: 'utf8', stdio: 'pipe' });
    expect(guarded('assess', file, '--as-of', '2024-12-31')).toContain('36,552');
    expect(() => guarded('schema', 'graphql')).toThrow();
  });
});

describe('with a database', () => {
  const { run, write, serve, url } = workspace();
  const file = write('bonds.csv', BONDS);
  const points = [
    { asOf: '2020-12-31', value: '31500' },
    { asOf: '2024-12-31', value: '36552' },
  ];
  let server;

  it('two imports create the database at once', async () => {
    const imports = await Promise.all(
      points.map(({ asOf }) => run('import', file, '--company', 'acme', '--as-of', asOf)),
    );
    expect(imports.map(({ stdout }) => stdout)).toEqual(
      points.map(({ asOf }) => `acme, as of ${asOf}: stored as revision 1\n`),
    );
  });

  it('query asks a server', async () => {
    server = await serve();
    const query = '{ trend(companies: ["acme"], keys: ["naic.bonds.total"]) { points { asOf value } } }';
    expect(JSON.parse((await run('query', query, '--url', server.address)).stdout).data.trend[0].points).toEqual(
      points,
    );
  });

  it('the command and the server write different companies at once, and lose nothing', async () => {
    const asOf = '2024-12-31';
    let sent = 0;
    let isDone = false;
    const commands = Promise.all(
      [1, 2].map((n) => run('import', file, '--company', `busy-cli-${n}`, '--as-of', asOf)),
    ).finally(() => (isDone = true));
    while (!isDone && sent < 500) await server.importFiles({ 'b.csv': BONDS }, { company: `busy-api-${sent++}`, asOf });
    await commands;
    await server.stop();
    expect(await sql(url, `SELECT 1 FROM "Company" WHERE "id" LIKE 'busy%'`)).toEqual([
      Array(sent + 2).fill(expect.anything()),
    ]);
  });
});
