import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeAll, describe, expect, it } from 'vitest';
import { commandLine, runOn } from './cli.test-kit';

const BONDS = 'cusip,designation,bacv\n912810AA1,1.A,500\n00100AAA1,2.B,1000000\n';

describe('on a file', () => {
  const { run, write } = commandLine();
  const file = write('bonds.csv', BONDS);

  it('assess prints a table or CSV, under other rules or a stated issuer count', async () => {
    expect((await run('assess', file, '--as-of', '2024-12-31', '--rules', 'naic-2018')).stdout).toMatch(
      /Total bond RBC +31,500/,
    );
    // 15,230 × 1.965
    expect(
      (await run('assess', file, '--as-of', '2024-12-31', '--issuers', '100', '--format', 'csv')).stdout,
    ).toContain('naic.bonds.total,29926.95,dollars');
  });

  it('assess takes several files as one book, each with its own flags, and accounts for their rows', async () => {
    const loans = write('loans.csv', 'Loan Number,Book Value\n1,2\nTotal,2');
    const own = ['--for', 'loans.csv', '--amounts-in', 'thousands', '--default', 'assetClass=residentialMortgage'];
    const { stdout } = await run('assess', file, loans, ...own, '--as-of', '2024-12-31', '--format', 'json');
    const { figures, tables } = JSON.parse(stdout);
    expect(tables).toMatchObject([
      { read: 2, totals: 0 },
      { read: 1, totals: 1 },
    ]);
    const book = figures.filter(({ key, value }) => key.startsWith('book.') && value !== '0');
    expect(Object.fromEntries(book.map(({ key, value }) => [key, value]))).toEqual({
      'book.carryingValue': '1002500',
      'book.classes.bond.carryingValue': '1000000',
      'book.classes.treasury.carryingValue': '500',
      'book.classes.residentialMortgage.carryingValue': '2000',
      'book.classedBy.file.carryingValue': '2000',
      'book.classedBy.name.carryingValue': '500',
      'book.classedBy.default.carryingValue': '1000000',
    });
    expect((await run('assess', file, '--as-of', '2024-12-31')).stdout).toContain('2 rows read, 0 totals, 0 left out');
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
    [['import', file, file, '--as-of', '2024-12-31', '--company', 'a'], 'named twice'],
  ])('%j fails with advice', async (args, advice) => {
    expect(await run(...args)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(advice) });
  });

  it('assess says when a year’s factors are carried forward', async () => {
    const warnings = async (year) => (await run('assess', 'examples/holdings.csv', '--as-of', `${year}-12-31`)).stderr;
    expect([await warnings(2026), await warnings(2027)].map((text) => text.includes('carried forward'))).toEqual([
      false,
      true,
    ]);
  });

  it('assess applies a custom rule set from its file, and says that its factors are assumed', async () => {
    const bonds = write('bbb.csv', 'issuer,designation,bacv\nA,2.C,1000');
    const { stdout, stderr } = await run(
      'assess',
      bonds,
      '--as-of',
      '2020-12-31',
      '--rules',
      'examples/stricter-bbb.yaml',
      '--format',
      'csv',
    );
    expect(stdout).toContain('naic.bonds.total,72,'); // 1,000 × 0.03 × 2.40
    // 72, and 30 for concentration
    expect(stderr).toMatch(/Unconfirmed or assumed factors were used.*2\.C bonds \(\$102\)/);
  });
});

describe('advice', () => {
  const { run, write } = commandLine();
  const dated = ['--as-of', '2024-12-31'];
  const anonymous = write('anonymous.csv', 'designation,bacv\n6,1');

  it.each([
    ['designation,Par\n6,1', 'use --column carryingValue="Par" (in a filing, set the table’s "columns" key).'],
    ['designation;bacv\n6;1.500', 'use --decimal-mark point or --decimal-mark comma (in a filing,'],
  ])('names the flag that settles %j', async (text, advice) => {
    expect((await run('assess', write('b.csv', text), ...dated)).stderr).toContain(advice);
  });

  it('is in a warning, in the message of the JSON, and in a report', async () => {
    const advice = 'To state the number of issuers, use --issuers COUNT.';
    const { stdout, stderr } = await run('assess', anonymous, ...dated, '--format', 'json');
    expect(stderr).toContain(advice);
    expect(JSON.parse(stdout).warnings).toContainEqual({
      code: 'ISSUERS_UNKNOWN',
      message: expect.stringContaining(advice),
    });
    expect((await run('report', anonymous, ...dated)).stdout).toContain(advice);
  });

  it('for a stored filing is to import it again, since the flag would have no effect', async () => {
    await run('import', anonymous, '--company', 'a', ...dated);
    expect((await run('report', 'a')).stdout).toContain('import the file again with --issuers COUNT.');
  });

  it('for rates mentions no filing', async () => {
    const { stderr } = await run('rates', 'import', write('r.csv', 'Date,1 Mo,10 Yr\n01/02/2024,5,4'));
    expect(stderr).toContain('use --date-order dmy.');
  });
});

describe('with a database', () => {
  const { run, write } = commandLine();
  const TREND = '{ trend(companies: ["=cmd()"], keys: ["naic.bonds.total"]) { points { asOf value } } }';
  const points = [
    { asOf: '2020-12-31', value: '31500' },
    { asOf: '2024-12-31', value: '36552' },
  ];

  it('import feeds query, trend and compare', async () => {
    for (const { asOf } of points)
      await run('import', write('bonds.csv', BONDS), '--company', '=cmd()', '--as-of', asOf);
    expect(JSON.parse((await run('query', TREND)).stdout)).toEqual({ data: { trend: [{ points }] } });
    expect((await run('trend')).stdout).toMatch(/Total bond RBC +31,500 +36,552/);
    expect(
      (await run('compare', '--as-of', '2021-01-01', '--keys', 'naic.bonds.total', '--format', 'csv')).stdout,
    ).toContain(`"'=cmd()",naic.bonds.total,2020-12-31,31500`);
  });

  it('query fails on errors', async () => {
    expect((await run('query', '{ nothing }')).status).toBe(1);
    expect((await run('query', 'mutation { deleteCompany(id: "x") { errors { code } } }')).status).toBe(1);
  });

  it.each([[['--host', '0.0.0.0']], [['--require-tokens']]])(
    'refuses to serve with %j until there is a token',
    async (flags) => {
      expect(await run('serve', '--port', '0', ...flags)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('tokens create'),
      });
    },
  );

  it('a token is created with its limits, and listed without its secret', async () => {
    const { stdout: secret, stderr } = await run('tokens', 'create', 'loader', '--write', '--company', 'later');
    expect(stderr).toContain('no company "later" yet');
    const { stdout } = await run('tokens', 'list');
    expect(stdout).toMatch(/^loader +read-write +later/m);
    expect(stdout).not.toContain(secret.trim().slice(8));
  });

  it('a rule set is deleted once', async () => {
    await run('rules', 'add', 'examples/stricter-bbb.yaml');
    expect((await run('rules', 'delete', 'stricter-bbb')).status).toBe(0);
    expect((await run('rules', 'delete', 'stricter-bbb')).status).toBe(1);
  });
});

describe('files and stored companies alike', () => {
  const { run, write, folder } = commandLine('sqlite');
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

describe('analyses', () => {
  const { run, write, folder } = commandLine();
  const reported = (id, year, totalAdjustedCapital) =>
    write(
      `${id}-${year}-${totalAdjustedCapital}.json`,
      JSON.stringify({
        format: 1,
        company: { id },
        asOf: `${year}-12-31`,
        naic: { reported: { totalAdjustedCapital, authorizedControlLevel: 100 } },
      }),
    );
  const HOSTILE = ['=cmd()', '<script>alert(1)</script>'];

  beforeAll(async () => {
    const bonds = write(
      'bonds.json',
      JSON.stringify({
        format: 1,
        company: { id: 'bonds', name: HOSTILE[1] },
        asOf: '2024-12-31',
        note: HOSTILE[0],
        holdings: HOSTILE.map((issuer) => ({ issuer, designation: '2.B', carryingValue: 1000 })),
      }),
    );
    await run(
      'import',
      bonds,
      reported('a', 2023, 250),
      reported('a', 2024, 300),
      reported('b', 2024, 300),
      reported('c', 2023, 400),
      reported('d', 2024, 900),
    );
  });

  it.each([
    [['what-if', 'bonds', '--downgrade', 'designation=2.B'], /Total bond RBC +73 +104 +\+31/],
    [['allocate', 'bonds', '--by', 'issuer'], /=cmd\(\) +1,000 +37 +50.00%/],
    [['marginal', 'bonds'], /2.B +1,000 +0.036552 +37/],
    [['why', 'bonds', '--from-rules', 'naic-2018'], /Rules: naic-2018 to naic-2024 +\+10/],
  ])('the command answers %j', async (args, expected) => {
    expect((await run(...args)).stdout).toMatch(expected);
  });

  it('rank screens, and lists the smallest first', async () => {
    const { stdout } = await run('rank', '--where', 'naic.ratio>=4', '--ascending', '--format', 'csv');
    expect(Papa.parse(stdout.trim(), { header: true }).data.map(({ company }) => company)).toEqual(['c', 'd', 'bonds']);
  });

  it('a peer group is set and ranked', async () => {
    await run('groups', 'set', 'pair', 'c', 'a');
    const { stdout } = await run('rank', '--group', 'pair', '--format', 'json');
    // Midway between 4 and 3.
    expect(JSON.parse(stdout)).toMatchObject({ count: 2, median: '3.5' });
  });

  it('why explains a revision', async () => {
    await run('import', reported('a', 2024, 200));
    const { stdout } = await run('why', 'a', '--from-revision', '1', '--key', 'naic.ratio', '--format', 'json');
    expect(JSON.parse(stdout).parts).toMatchObject([{ id: 'naic.reported.totalAdjustedCapital', amount: '-1' }]);
  });

  it('a report on a superseded revision charts that revision’s own ratio', async () => {
    const { stdout } = await run('report', 'a', '--revision', '1');
    const [chart] = /<figure>.*?<\/figure>/.exec(stdout);
    // Capital of 250 and then 300, since revised to 200, over 100.
    expect(chart.match(/[\d.]+%/g)).toEqual(['250.00%', '300.00%']);
  });

  it('a report in HTML escapes users’ text, and needs no other file', async () => {
    await run('report', 'bonds', '-o', join(folder, 'report.html'));
    const page = readFileSync(join(folder, 'report.html'), 'utf8');
    expect(page).toContain('<h1>&#60;script&#62;alert(1)');
    expect(page).not.toMatch(/<script|src=|href=|url\(/);
  });
});

describe('stored data', () => {
  const { run, url, write, folder, newDatabase } = commandLine();
  const other = commandLine('sqlite');
  const file = join(folder, 'backup.gz');
  const CONTENTS = `{
  companies { nodes { id name filings(allRevisions: true) { nodes { asOf revision importedAt importedBy capital { naic { bonds { total { value } } } } } } } }
  peerGroups { id companies { id } } ruleSets { id } curves { totalCount }
}`;
  const contentsOf = async (database) => ({
    ...JSON.parse((await runOn(database, 'query', CONTENTS)).stdout).data,
    tokens: (await runOn(database, 'tokens')).stdout,
  });

  it('moves to another database in a backup, and comes back only with --replace', async () => {
    await run('import', write('bonds.csv', BONDS), '--company', 'acme', '--as-of', '2024-12-31');
    await run('tokens', 'create', 'analyst');
    await run('rules', 'add', 'examples/stricter-bbb.yaml');
    expect(await run('backup', file)).toMatchObject({ status: 0 });
    const original = await contentsOf(url);
    expect(await other.run('restore', file)).toMatchObject({ status: 0 });
    expect(await contentsOf(other.url)).toEqual(original);

    await run('companies', 'delete', 'acme');
    await other.run('backup', `${file}.2`);
    expect(await run('restore', `${file}.2`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('use --replace'),
    });
    expect(await run('restore', `${file}.2`, '--replace')).toMatchObject({ status: 0 });
    expect(await contentsOf(url)).toEqual(original);
  });

  it('is not backed up over a file, nor replaced by a truncated backup', async () => {
    const before = await contentsOf(url);
    expect((await run('backup', file)).stderr).toContain('already exists');
    const truncated = write('truncated.gz', readFileSync(file).subarray(0, -30));
    expect((await run('restore', truncated, '--replace')).stderr).toContain('not a complete Ballast backup');
    expect(await contentsOf(url)).toEqual(before);
  });

  describe.each(readdirSync('test/formats'))('in the released format %s', (name) => {
    const fixture = (fileName) => join('test/formats', name, fileName);
    const expected = {
      ...JSON.parse(readFileSync(fixture('contents.json'), 'utf8')),
      ruleSets: expect.arrayContaining([{ id: 'stricter-bbb' }]),
      tokens: expect.stringMatching(/analyst +read-only +acme/),
    };

    it('opens completely from its database', async () => {
      const copy = join(folder, `${name}.db`);
      copyFileSync(fixture('database.sqlite'), copy);
      expect(await contentsOf(`file:${copy}`)).toMatchObject(expected);
    });

    it('restores completely from its backup', async () => {
      const database = await newDatabase(`format${name}`);
      await runOn(database, 'restore', fixture('backup.gz'));
      expect(await contentsOf(database)).toMatchObject(expected);
    });
  });
});
