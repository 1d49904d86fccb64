import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { workspace } from './ballast';

const ballast = workspace();
const tokens = {};
let server;

const IMPORT = 'mutation ($input: ImportInput!) { importFiles(input: $input) { errors { code message } } }';
const importing = async (company, file) =>
  (await server.data(IMPORT, { input: { company, asOf: '2024-12-31', files: [file] } }, tokens.writer)).importFiles;
const onBonds = (fields) => `filing { capital { figure(key: "naic.bonds.total") { ${fields} } } }`;
const bonds = (rows) =>
  `issuer,designation,bacv\n${Array.from({ length: rows }, (_, at) => `Société ${at},6,${at + 1}`).join('\n')}`;

beforeAll(async () => {
  const create = async (...args) => /ballast_\S+/.exec((await ballast.run('tokens', 'create', ...args)).stdout)[0];
  tokens.writer = await create('writer', '--write');
  tokens.reader = await create('reader');
  server = await ballast.serve('--require-tokens');
});

it('imports for one user, and does a what-if for the other, while that one floods the server with jobs', async () => {
  const start = 'mutation { startBondFactors(assumptions: { trials: 200000 }) { job { id } errors { code } } }';
  const answers = await Promise.all(Array.from({ length: 11 }, () => server.data(start, {}, tokens.reader)));
  const started = answers.map(({ startBondFactors }) => startBondFactors);
  expect(started.flatMap(({ errors }) => errors)).toEqual([{ code: 'TOO_MANY_JOBS' }]);

  expect(await importing('one', { name: 'one.csv', text: 'issuer,designation,bacv\nA,6,100' })).toEqual({ errors: [] });
  const { whatIf } = await server.data(
    `{ whatIf(filing: { company: "one" }, changes: { sell: [{ percent: "50" }] }) {
      figures(keys: ["naic.bonds.total"]) { change } attribution(key: "naic.bonds.total") { change } } }`,
    {},
    tokens.reader,
  );
  // Half of 100 × 0.30 × 2.40
  expect(whatIf).toEqual({ figures: [{ change: '-36' }], attribution: { change: '-36' } });

  const cancels = started.flatMap(({ job }, at) => (job ? `c${at}: cancelJob(id: "${job.id}") { job { state } }` : []));
  const canceled = await server.data(`mutation { ${cancels.join(' ')} }`, {}, tokens.reader);
  expect(Object.values(canceled)).toEqual(Array(10).fill({ job: { state: 'CANCELLED' } }));
});

it('answers one query that needs more tasks than a user may queue', async () => {
  const counts = [1, 2, 3].map((at) => `h${at}: holdings(first: 1) { totalCount }`).join(' ');
  const query = `{ company(id: "one") { filing { capital { figures(first: 100) { nodes { ${counts} } } } } } }`;
  const { nodes } = (await server.data(query, {}, tokens.reader)).company.filing.capital.figures;
  expect(nodes.flatMap((node) => Object.values(node))).toHaveLength(300);
});

it('frees a user’s workers when their client disconnects', async () => {
  const bond = { designation: '1.F', carryingValue: 1, par: 1, spreadBp: 0, maturity: '2054-06-30' };
  const call = { callDate: '2026-06-30', callPricePercent: 100 };
  // Pricing these would take many minutes.
  const filing = {
    format: 1,
    company: { id: 'slow' },
    asOf: '2024-12-31',
    curve: [12, 360].map((termMonths) => ({ termMonths, yieldPercent: 4 })),
    holdings: Array.from({ length: 20_000 }, (_, at) => ({ ...bond, ...call, couponPercent: (10_000 + at) / 5000 })),
    pricing: { hullWhite: { meanReversion: 0.05, volatilityBp: 100 } },
  };
  const input = { files: [{ name: 'slow.json', text: JSON.stringify(filing) }] };
  const abandoned = () =>
    fetch(`${server.address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${tokens.writer}` },
      body: JSON.stringify({ query: IMPORT, variables: { input } }),
      signal: AbortSignal.timeout(2000),
    }).catch(({ name }) => name);
  expect(await Promise.all([abandoned(), abandoned()])).toEqual(['TimeoutError', 'TimeoutError']);
  expect(await importing('next', { name: 'next.csv', text: bonds(1) })).toEqual({ errors: [] });
});

it('shows a graph that has grown with its book, and the holdings behind it', async () => {
  const filing = parse(readFileSync('test/cases/fpc-gic-book.yaml', 'utf8'));
  const [bond] = filing.holdings;
  // Each default factor makes an exposure with its own lines.
  filing.holdings = Array.from({ length: 1500 }, (_, at) => ({
    ...bond,
    id: `h${at}`,
    defaultFactorPercent: 1 + at / 1000,
  }));
  delete filing.fpc.books[0].protectionBought;
  expect(await importing('wide', { name: 'wide.json', text: JSON.stringify(filing) })).toEqual({ errors: [] });
  const query = `{ company(id: "wide") { filing { capital { figure(key: "fpc.total") { holdings(first: 0) { totalCount } } } } } }`;
  const { figure } = (await server.data(query, {}, tokens.reader)).company.filing.capital;
  expect(figure.holdings.totalCount).toBe(1500);
});

it.each([
  ['text', (text) => text],
  ['base64', (text) => Buffer.from(text).toString('base64')],
])('reads a large upload sent as %s, pages through it, and forgets it when it is deleted', async (form, encode) => {
  expect(await importing(form, { name: 'large.csv', [form]: encode(bonds(15_000)) })).toEqual({ errors: [] });
  const fields = 'totalCount pageInfo { endCursor hasPreviousPage } nodes { issuer row }';
  const query = `query ($after: String) { company(id: "${form}") { ${onBonds(`holdings(first: 1, after: $after) { ${fields} }`)} } }`;
  const page = async (after) => (await server.data(query, { after }, tokens.reader)).company?.filing.capital.figure;
  const { holdings } = await page();
  expect(holdings).toMatchObject({ totalCount: 15_000, nodes: [{ issuer: 'Société 14999', row: 15_001 }] });
  expect((await page(holdings.pageInfo.endCursor)).holdings).toMatchObject({
    pageInfo: { hasPreviousPage: true },
    nodes: [{ issuer: 'Société 14998', row: 15_000 }],
  });

  await server.data(`mutation { deleteCompany(id: "${form}") { deletedId } }`, {}, tokens.writer);
  expect(await page()).toBeUndefined();
  await importing(form, { name: 'small.csv', [form]: encode(bonds(2)) });
  expect((await page()).holdings.totalCount).toBe(2);
});

it('reads a large file that is written into the query, and refuses a query that is otherwise too long', async () => {
  const files = `[{ name: "a.csv", text: ${JSON.stringify(bonds(15_000))} }]`;
  const query = `{ previewImport(input: { company: "a", asOf: "2024-12-31", files: ${files} }) { filings { holdings } } }`;
  expect((await server.data(query, {}, tokens.writer)).previewImport.filings).toEqual([{ holdings: 15_000 }]);
  const refusal = async (text) => (await server.ask(text, {}, tokens.reader)).errors[0].extensions.code;
  expect(await refusal(`{ __typename } #${'x'.repeat(1e6)}`)).toBe('TOO_LARGE');
  expect(await refusal(query.slice(0, -1))).toBe('GRAPHQL_PARSE_FAILED');
});

it('refuses a large request that is not JSON, or whose file is not Base64', async () => {
  const padding = 'A'.repeat(300_000);
  const { errors } = await importing('bad', { name: 'bad.csv', base64: `${padding}*` });
  expect(errors).toEqual([{ code: 'INVALID_VALUE', message: 'The content is not Base64.' }]);
  const response = await fetch(`${server.address}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${tokens.reader}` },
    body: `{"query": "${padding}`,
  });
  expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([400, 'BAD_REQUEST']);
});
