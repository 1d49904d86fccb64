import { expect, it } from 'vitest';
import { POSTGRESQL, sql, workspace } from './ballast';

const ballast = workspace();
const IMPORT =
  'mutation ($text: String) { importFiles(input: { files: [{ name: "f.json", text: $text }] }) { errors { message } imported { isNew filing { revision } } } }';
const filing = (id, carryingValue) =>
  JSON.stringify({
    format: 1,
    company: { id },
    asOf: '2024-12-31',
    holdings: [{ issuer: 'A', designation: '6', carryingValue }],
  });
const TO_RESTATE = Array.from({ length: 10 }, (_, at) => `restated-${at}`);
let servers;

it('several servers start and migrate at once, and store the same filing once', async () => {
  servers = await Promise.all([ballast.serve(), ballast.serve(), ballast.serve()]);
  const answers = await Promise.all(
    [...servers, ...servers].map((server) => server.data(IMPORT, { text: filing('same', 1) })),
  );
  const imported = answers.flatMap(({ importFiles }) => importFiles.imported);
  expect([imported.filter(({ isNew }) => isNew).length, imported.map(({ filing: { revision } }) => revision)]).toEqual([
    1,
    Array(6).fill(1),
  ]);
});

it('a server that has answered before sees at once what another changes', async () => {
  const [reader, writer] = servers;
  const QUESTIONS = `{
    trend(companies: ["seen"], keys: ["naic.bonds.total"]) { points { value } }
    whatIf(filing: { company: "seen" }, changes: { sell: [{ percent: "50" }] }) { figures(keys: ["naic.bonds.total"]) { before after } }
  }`;
  async function afterImporting(carryingValue) {
    await writer.data(IMPORT, { text: filing('seen', carryingValue) });
    const { trend, whatIf } = await reader.data(QUESTIONS);
    return [trend[0].points.map(({ value }) => value), whatIf.figures[0].before, whatIf.figures[0].after];
  }
  // Each dollar is charged 0.30 × 2.40.
  expect(await afterImporting(100)).toEqual([['72'], '72', '36']);
  expect(await afterImporting(100)).toEqual([['72'], '72', '36']);
  expect(await afterImporting(200)).toEqual([['144'], '144', '72']);
  const remove = () => writer.data('mutation { deleteCompany(id: "seen") { errors { message } } }');
  await remove();
  expect((await reader.ask(QUESTIONS)).errors[0].extensions.code).toBe('UNKNOWN_COMPANY');
  expect(await afterImporting(300)).toEqual([['216'], '216', '108']);
  await remove();
});

it('the command and the servers write at once, and lose nothing', async () => {
  const byCommand = [1, 2, 3].map((amount) =>
    ballast.run('import', ballast.write(`${amount}.json`, filing('shared', amount))),
  );
  const byServers = servers.map(async (server, at) => {
    for (let count = 0; count < 8; count += 1)
      expect(
        (await server.data(IMPORT, { text: filing('shared', 100 * (at + 1) + count) })).importFiles.errors,
      ).toEqual([]);
  });
  expect((await Promise.all(byCommand)).map(({ status }) => status)).toEqual([0, 0, 0]);
  await Promise.all(byServers);
  await servers[0].importFiles(Object.fromEntries(TO_RESTATE.map((id) => [`${id}.json`, filing(id, 1)])));
  await Promise.all(servers.map((server) => server.stop('SIGKILL')));
  const [rows] = await sql(ballast.url, `SELECT "number" FROM "Revision" WHERE "companyId" = 'shared' ORDER BY 1`);
  expect(rows.map(({ number }) => number)).toEqual(Array.from({ length: 27 }, (_, at) => at + 1));
});

it('a restatement that is killed is finished by two others at once', async () => {
  const count = async () =>
    (await sql(ballast.url, `SELECT 1 FROM "Assessment" WHERE "rules" = 'academy-2021'`))[0].length;
  const first = ballast.start('restate', '--rules', 'academy-2021');
  await expect.poll(count, { timeout: 30_000, interval: 20 }).toBeGreaterThan(0);
  first.child.kill('SIGKILL');
  await first.done;

  const before = await count();
  // The earlier tests left two companies.
  const all = TO_RESTATE.length + 2;
  const runs = await Promise.all([1, 2].map(() => ballast.run('restate', '--rules', 'academy-2021')));
  const restated = runs.reduce((sum, { stdout }) => sum + Number(/Restated (\d+)/.exec(stdout)[1]), 0);
  expect(await count()).toBe(all);
  // Only PostgreSQL's locks keep two runs from repeating each other's work.
  expect(POSTGRESQL ? restated : Math.min(restated, all - before)).toBe(all - before);
});
