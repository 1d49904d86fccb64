import { zipSync } from 'fflate';
import { getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { randomBytes } from 'node:crypto';
import { beforeAll, expect, it } from 'vitest';
import { workspace } from './ballast';

const ballast = workspace();
let server;

beforeAll(async () => {
  server = await ballast.serve('--upload-mb', '1');
});

const importing = async (file) =>
  (
    await server.data(
      'mutation ($file: FileInput!) { importFiles(input: { company: "a", asOf: "2024-12-31", files: [$file] }) { errors { code message } } }',
      { file },
    )
  ).importFiles.errors;

it('passes every MUST of the GraphQL over HTTP audit', async () => {
  const musts = (await auditServer({ url: `${server.address}/graphql` })).filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

it('answers introspection', async () => {
  expect((await server.data(getIntrospectionQuery())).__schema.queryType.name).toBe('Query');
});

const figure = (selection) =>
  `{ company(id: "a") { filing { capital { figure(key: "naic.ratio") { ${selection} } } } } }`;
const nested = (field, depth, leaf) => `${`${field} { `.repeat(depth)}${leaf}${' }'.repeat(depth)}`;
const doubling = Array.from(
  { length: 40 },
  (_, at) => `fragment F${at} on Query { ${at ? `...F${at - 1} ...F${at - 1}` : '__typename'} }`,
).join(' ');

it.each([
  ['depth', `{ company(id: "a") { ${nested('filing { company', 11, 'id')}${' }'.repeat(11)} } }`, /depth/],
  ['aliases', `{ ${Array.from({ length: 201 }, (_, at) => `a${at}: viewer { name }`).join(' ')} }`, /Aliases/],
  ['cost', figure(nested('inputs', 12, 'value')), /cost/],
  [
    'pages within pages',
    '{ companies(first: 1000) { nodes { filings(first: 1000) { nodes { capital { figures(first: 1000) { nodes { key } } } } } } } }',
    /cost/,
  ],
  ['fragments', `{ ...F39 } ${doubling}`, /too many|depth/],
  ['length', `{ ${'__typename '.repeat(10_001)} }`, /10000 tokens/],
  ['page size', '{ companies(first: 1001) { totalCount } }', /0 to 1000/],
  ['upload', `{ __typename } #${'x'.repeat(1e6)}`, /up to 1 MB/],
])('refuses a query past the limit on %s, with a code and no stack', async (_, query, message) => {
  const { errors } = await server.ask(query);
  expect(errors[0]).toMatchObject({
    message: expect.stringMatching(message),
    extensions: { code: expect.stringMatching(/^(?!INTERNAL)[A-Z_]+$/) },
  });
  expect(JSON.stringify(errors)).not.toMatch(/stack|node_modules/);
});

it('runs no part of a query that it cannot price', async () => {
  const answer = await server.ask('query ($id: ID = "a") { company(id: $id) { id } viewer { name } }', { id: null });
  expect(answer).toMatchObject({ errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] });
  expect(answer.data).toBeUndefined();
});

it('names a variable that is wrong', async () => {
  const { errors } = await server.ask('query ($first: Int) { companies(first: $first) { totalCount } }', {
    first: 'x',
  });
  expect(errors).toMatchObject([
    { message: expect.stringContaining('$first'), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

it('refuses a workbook that would unzip too far, a YAML bomb, and a huge number', async () => {
  const workbook = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(600_000) }));
  workbook.writeUInt32LE(6e8, workbook.lastIndexOf('PK\x01\x02') + 24);
  const aliases = Array.from(
    { length: 12 },
    (_, at) => `a${at}: &a${at} [${Array(9).fill(at ? `*a${at - 1}` : 'x')}]`,
  ).join('\n');
  expect(await importing({ name: 'a.xlsx', base64: workbook.toString('base64') })).toMatchObject([
    { code: 'TOO_LARGE' },
  ]);
  expect(await importing({ name: 'a.yaml', text: `format: 1\n${aliases}` })).toMatchObject([
    { message: expect.stringContaining('alias') },
  ]);
  expect(await importing({ name: 'a.csv', text: 'designation,bacv\n6,1e999' })).toMatchObject([
    { code: 'OUT_OF_RANGE' },
  ]);
});

it('limits the rate of requests, and the time of a computation', async () => {
  const strict = await ballast.serve('--compute-seconds', '1', '--requests-per-minute', '2');
  const { job } = (await strict.data('mutation { startBondFactors(assumptions: { trials: 200000 }) { job { id } } }'))
    .startBondFactors;
  await expect
    .poll(async () => (await server.data(`{ job(id: "${job.id}") { errors { code } } }`)).job.errors, {
      timeout: 30_000,
    })
    .toEqual([{ code: 'TOO_LONG' }]);
  await strict.data('{ __typename }');
  expect((await strict.ask('{ __typename }')).errors).toMatchObject([{ extensions: { code: 'TOO_MANY_REQUESTS' } }]);
});

it('does not count the time that a task waits for a worker', async () => {
  const strict = await ballast.serve('--compute-seconds', '2');
  const slow = 'startBondFactors(assumptions: { trials: 200000 }) { job { id } }';
  const file = '{ name: "a.csv", text: "designation,bacv\\n6,1" }';
  const quick = `startImport(input: { company: "queued", asOf: "2024-12-31", files: [${file}] }) { job { id } }`;
  const { last } = await strict.data(`mutation { first: ${slow} second: ${slow} last: ${quick} }`);
  const state = async () => (await strict.data(`{ job(id: "${last.job.id}") { state } }`)).job.state;
  await expect.poll(state, { timeout: 50_000, interval: 200 }).not.toBe('RUNNING');
  expect(await state()).toBe('DONE');
});

it('gives Prometheus its metrics', async () => {
  expect(await (await fetch(`${server.address}/metrics`)).text()).toMatch(
    /^ballast_request_duration_seconds_count\{route="graphql",status="200"\} \d+/m,
  );
});

// Last, since it stops the server.
it('answers others during a large import, and finishes it before shutting down', async () => {
  const text = `issuer,designation,bacv\n${Array.from({ length: 25_000 }, (_, at) => `Issuer ${at},2.B,1`).join('\n')}`;
  const events = [];
  const imported = importing({ name: 'a.csv', text }).finally(() => events.push('imported'));
  for (let count = 0; count < 10; count += 1) await server.data('{ companies { totalCount } }');
  events.push('answered');
  const stopped = server.stop();
  expect([await imported, await stopped, events]).toEqual([[], [0, null], ['answered', 'imported']]);
});
