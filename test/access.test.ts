import { asOperator } from '@ballast/services/test-kit';
import { request } from 'node:http';
import { beforeAll, describe, expect, it } from 'vitest';
import { sql, workspace } from './ballast';

const ballast = workspace();
const filing = (id, carryingValue = 1000) =>
  JSON.stringify({
    format: 1,
    company: { id, name: `${id} Life` },
    asOf: '2024-12-31',
    holdings: [{ issuer: 'Confidential Issuer', designation: '6', carryingValue }],
  });
const IMPORT =
  'mutation ($text: String) { importFiles(input: { files: [{ name: "f.json", text: $text }] }) { errors { code } imported { filing { importedBy } } } }';
const tokens = {};
let open;
let guarded;

const send = (server, headers, method = 'POST', path = '/graphql') =>
  new Promise((done) => {
    const sent = request(
      server.address + path,
      { method, headers: { 'content-type': 'application/json', ...headers } },
      (response) => done(response.resume()),
    );
    sent.end(method === 'POST' ? '{"query":"{__typename}"}' : undefined);
  });

beforeAll(async () => {
  await ballast.run(
    'import',
    ballast.write('mine.json', filing('mine')),
    ballast.write('secret.json', filing('secret', 9000)),
  );
});

describe('with tokens', () => {
  beforeAll(async () => {
    await asOperator(ballast.url, async (services) => {
      await services.peerGroups.set('both', ['mine', 'secret']);
      await services.peerGroups.set('secret-peers', ['secret']);
      for (const token of [
        { name: 'admin', canWrite: true },
        { name: 'reader', canWrite: false },
        { name: 'limited', canWrite: true, companies: ['mine'] },
        { name: 'leaver', canWrite: false },
        { name: 'capitals', canWrite: false },
      ])
        tokens[token.name] = (await services.tokens.create(token)).secret;
    });
    [open, guarded] = await Promise.all([
      ballast.serve('--allow-origin', 'https://app.example.com'),
      ballast.serve('--require-tokens'),
    ]);
  });

  it.each([
    [{}, 200],
    [{ host: 'localhost:4000' }, 200],
    [{ host: 'rebound.example.com' }, 403],
    [{ origin: 'https://other.example.com' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: 'https://app.example.com' }, 200],
    [{ 'content-type': 'text/plain' }, 400],
    [{ authorization: 'Bearer wrong' }, 401],
  ])('loopback answers %j with %d', async (headers, status) => {
    expect((await send(open, headers)).statusCode).toBe(status);
  });

  it('lets a listed origin’s pages read answers', async () => {
    const { headers } = await send(
      open,
      { origin: 'https://app.example.com', 'access-control-request-method': 'POST' },
      'OPTIONS',
    );
    expect(headers['access-control-allow-origin']).toBe('https://app.example.com');
  });

  it('needs one for the API and metrics, and not for health', async () => {
    const statuses = await Promise.all(
      ['/graphql', '/metrics', '/health', '/ready'].map(
        async (path) => (await send(guarded, {}, 'GET', path)).statusCode,
      ),
    );
    expect(statuses).toEqual([401, 401, 200, 200]);
  });

  it('stops a revoked one at once, and keeps no secret', async () => {
    const viewer = async () =>
      (await ballast.run({ BALLAST_TOKEN: tokens.leaver }, 'query', '{ viewer { name } }', '--url', guarded.address))
        .stdout;
    expect(await viewer()).toContain('token leaver');
    await ballast.run('tokens', 'revoke', 'leaver');
    expect(await viewer()).toContain('UNAUTHENTICATED');
    const kept = JSON.stringify(await sql(ballast.url, 'SELECT * FROM "Token"'));
    expect(Object.values(tokens).filter((secret) => kept.includes(secret.slice(8)))).toEqual([]);
  });

  it('shows a limited token nothing of another company, on any path', async () => {
    const KEY = 'key: "naic.bonds.total"';
    const seen = await guarded.data(
      `{ companies(search: "Life") { totalCount nodes { id } } company(id: "secret") { id } peerGroups { id companies { id } }
         all: rank(${KEY}) { count median csv } group: rank(${KEY}, group: "both") { count median }
         stressPeers(group: "both", scenarios: [{ id: "bad-year" }]) { company } }`,
      {},
      tokens.limited,
    );
    expect(JSON.stringify(seen)).not.toContain('secret');
    expect(seen).toMatchObject({
      companies: { totalCount: 1 },
      all: { count: 1, median: '720' },
      group: { count: 1, median: '720' },
    });
  });

  it.each([
    '{ compare(companies: ["ID"], keys: []) { csv } }',
    '{ trend(companies: ["ID"], keys: []) { key } }',
    '{ rank(key: "naic.ratio", group: "ID-peers") { count } }',
    '{ report(filing: { company: "ID" }, format: CSV) { text } }',
    '{ whatIf(filing: { company: "ID" }, changes: {}) { warnings { code } } }',
    '{ attribution(key: "naic.bonds.total", from: { company: "ID" }, to: { company: "mine" }) { change } }',
    'mutation { startBookSimulation(filing: { company: "ID" }) { errors { message } } }',
    'mutation { saveWhatIf(filing: { company: "ID" }, changes: {}, company: "mine") { errors { message } } }',
    'mutation { saveWhatIf(filing: { company: "mine" }, changes: {}, company: "ID") { errors { message } } }',
    'mutation { renameCompany(id: "ID", name: "x") { errors { message } } }',
    'mutation { deleteCompany(id: "ID") { errors { message } } }',
    'mutation { deleteFiling(company: "ID", asOf: "2024-12-31") { errors { message } } }',
  ])('refuses it %s as if there were no such company', async (operation) => {
    const answer = async (id) => JSON.stringify(await guarded.ask(operation.replace('ID', id), {}, tokens.limited));
    const [hidden, absent] = [await answer('secret'), await answer('secreX')];
    expect(hidden).toContain('"errors":[{');
    expect(hidden.replaceAll('secret', 'secreX')).toBe(absent);
  });

  it('lets only the right token write, and records who did', async () => {
    const imported = async (token, id) => (await guarded.data(IMPORT, { text: filing(id, 5) }, token)).importFiles;
    const forbidden = { errors: [{ code: 'FORBIDDEN' }] };
    expect([await imported(tokens.reader, 'mine'), await imported(tokens.limited, 'secret')]).toMatchObject([
      forbidden,
      forbidden,
    ]);
    expect(await imported(tokens.limited, 'mine')).toMatchObject({
      imported: [{ filing: { importedBy: 'token limited' } }],
    });
    expect((await open.data('{ company(id: "secret") { filing { revision importedBy } } }')).company.filing).toEqual({
      revision: 1,
      importedBy: expect.stringMatching(/^user /),
    });
  });

  it.each(['reader', 'limited'])('keeps what all companies share from the %s token', async (name) => {
    const file = '{ name: "f.csv", text: "" }';
    const changes = [
      'setPeerGroup(id: "g", companies: ["mine"])',
      'deletePeerGroup(id: "both")',
      `setScenario(files: [${file}])`,
      'deleteScenario(id: "x")',
      `addRuleSet(file: ${file})`,
      'deleteRuleSet(id: "x")',
      `importRates(files: [${file}])`,
    ];
    const answers = await guarded.data(
      `mutation { ${changes.map((change) => `${change} { errors { code } }`).join(' ')} }`,
      {},
      tokens[name],
    );
    expect(Object.values(answers)).toEqual(changes.map(() => ({ errors: [{ code: 'FORBIDDEN' }] })));
  });

  it('shows a job only to whoever started it', async () => {
    const { job } = (
      await guarded.data(
        'mutation { startBookSimulation(filing: { company: "secret" }) { job { id } } }',
        {},
        tokens.admin,
      )
    ).startBookSimulation;
    const asked = (token) => guarded.data(`{ job(id: "${job.id}") { id } }`, {}, token);
    expect([await asked(tokens.admin), await asked(tokens.limited)]).toEqual([{ job }, { job: null }]);
  });

  it('logs lines of JSON, with no token or holding in them', () => {
    expect(
      guarded
        .log()
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toContainEqual(expect.objectContaining({ route: 'graphql', status: 200, by: 'token limited' }));
    expect(guarded.log()).not.toMatch(/ballast_|Confidential/);
  });

  it('logs a request to the API however its path is capitalized', async () => {
    expect((await send(guarded, { authorization: `Bearer ${tokens.capitals}` }, 'POST', '/GraphQL')).statusCode).toBe(
      200,
    );
    await expect.poll(guarded.log).toMatch(/"route":"graphql".*"by":"token capitals"/);
  });

  it('takes a null character for text', async () => {
    const answer = await open.ask('query ($id: ID!) { company(id: $id) { id } job(id: $id) { id } }', { id: 'a\0b' });
    expect(answer).toEqual({ data: { company: null, job: null } });
  });
});
