import { buildClientSchema, getIntrospectionQuery, isEnumType, isSpecifiedScalarType } from 'graphql';
import { beforeAll, describe, expect, it } from 'vitest';
import { workspace } from './ballast';

const ballast = workspace();
let server;

const IMPORT = `mutation ($input: ImportInput!) {
  importFiles(input: $input) { imported { isNew filing { revision } } errors { code message file row column } }
}`;
const send = async (input) => (await server.data(IMPORT, { input })).importFiles;
const sendBonds = (company, asOf, rows, more = {}) =>
  send({ company, asOf, files: [{ name: 'bonds.csv', text: `issuer,designation,carryingValue\n${rows}` }], ...more });
const capital = async (id, fields, args = '') =>
  (await server.data(`{ company(id: "${id}") { filing${args} { capital { ${fields} } } } }`)).company.filing.capital;

beforeAll(async () => {
  server = await ballast.serve();
  await sendBonds('acme', '2024-12-31', 'A,2.B,2000000\nB,2.B,1000000\nUS Treasury,1.A,500', {
    name: 'Acme 100% Life',
  });
  await sendBonds('acme', '2020-12-31', 'A,2.B,1000000');
  await sendBonds('zenith', '2023-12-31', 'A,6,1000');
});

describe('queries', () => {
  it('give a figure by its key and by its typed path, with its derivation', async () => {
    const { figure, naic } = await capital(
      'acme',
      'figure(key: "naic.bonds.total") { value formula source inputs { key value } } naic { bonds { total { key value } } }',
    );
    // 3,000,000 × 0.01523 × 2.40
    expect(naic.bonds.total).toEqual({ key: 'naic.bonds.total', value: '109656' });
    expect(figure).toEqual({
      value: '109656',
      formula:
        '[RBC of non-exempt US agency bonds] + [Bond RBC after the size factor] + [RBC on CLOs outside the size factor, after hedging and modco]',
      source: 'LR002 line 27',
      inputs: [
        { key: 'naic.bonds.agency', value: '0' },
        { key: 'naic.bonds.afterSizeFactor', value: '109656' },
        { key: 'naic.bonds.cloRbc', value: '0' },
      ],
    });
  });

  it('page the holdings behind a figure, largest first', async () => {
    const page = async (args) =>
      (
        await capital(
          'acme',
          `figure(key: "naic.bonds.longTerm.naic2.rbc") { holdings(${args}) { totalCount nodes { issuer row } pageInfo { hasNextPage endCursor } } }`,
        )
      ).figure.holdings;
    const first = await page('first: 1');
    expect(first).toMatchObject({ totalCount: 2, nodes: [{ issuer: 'A', row: 2 }], pageInfo: { hasNextPage: true } });
    expect(await page(`after: "${first.pageInfo.endCursor}"`)).toMatchObject({
      nodes: [{ issuer: 'B', row: 3 }],
      pageInfo: { hasNextPage: false },
    });
  });

  it('trend oldest first, under the rules of each date or restated', async () => {
    const points = async (args) =>
      (
        await server.data(
          `{ trend(companies: ["acme"], keys: ["naic.bonds.total"] ${args}) { points { asOf value } } }`,
        )
      ).trend[0].points;
    // 1,000,000 × 0.0126 × 2.5, and 1,000,000 × 0.01523 × 2.40
    expect(await points('')).toEqual([
      { asOf: '2020-12-31', value: '31500' },
      { asOf: '2024-12-31', value: '109656' },
    ]);
    expect(await points('rules: "naic-2021", to: "2020-12-31"')).toEqual([{ asOf: '2020-12-31', value: '36552' }]);
  });

  it('compare each company’s latest filing by a date, and say why a cell is empty', async () => {
    const { compare } = await server.data(
      '{ compare(companies: ["zenith", "acme"], keys: ["naic.bonds.longTerm.naic2B.rbc"], asOf: "2022-06-30") { rows { key cells { company { id } asOf value missing } } } }',
    );
    expect(compare.rows[0].cells).toEqual([
      {
        company: { id: 'zenith' },
        asOf: null,
        value: null,
        missing: 'The company has no filing on or before 2022-06-30.',
      },
      { company: { id: 'acme' }, asOf: '2020-12-31', value: '12600', missing: null },
    ]);
  });

  it('search companies as plain text, and figure keys by words', async () => {
    const found = await server.data(
      '{ companies(search: "%") { nodes { id } } figureKeys(search: "LR002 line 25") { nodes { key } } }',
    );
    expect(found.companies.nodes).toEqual([{ id: 'acme' }]);
    expect(found.figureKeys.nodes).toContainEqual({ key: 'naic.bonds.sizeFactor' });
  });

  it.each([
    ['{ trend(companies: ["acne"], keys: []) { key } }', 'UNKNOWN_COMPANY', '"acme"'],
    [
      '{ compare(companies: ["acme"], keys: ["naic.bond.total"]) { rows { key } } }',
      'UNKNOWN_KEY',
      '"naic.bonds.total"',
    ],
    ['{ company(id: "acme") { filing { capital(rules: "x") { rules } } } }', 'UNKNOWN_RULES', 'naic-2021'],
    ['{ companies(first: 1001) { totalCount } }', 'INVALID_VALUE', '1000'],
    ['{ companies(after: "x") { totalCount } }', 'INVALID_CURSOR', 'first page'],
    ['{ company(id: "acme") { filing(asOf: "2024-02-30") { asOf } } }', 'GRAPHQL_VALIDATION_FAILED', '2024-12-31'],
  ])('refuse %s', async (query, code, hint) => {
    expect((await server.ask(query)).errors).toMatchObject([
      { message: expect.stringContaining(hint), extensions: { code } },
    ]);
  });

  it('describe every type, field, argument and enum value', async () => {
    const types = Object.values(buildClientSchema(await server.data(getIntrospectionQuery())).getTypeMap());
    const own = types.filter((type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type));
    const members = own.flatMap((type) =>
      isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {}),
    );
    const elements = [...own, ...members, ...members.flatMap(({ args = [] }) => args)];
    expect(elements.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
  });
});

describe('imports', () => {
  it('keep every digit through a restart', async () => {
    await sendBonds('exact', '2024-12-31', 'A,1.A,123456789012345.678901');
    await server.stop();
    server = await ballast.serve();
    const { figure } = await capital(
      'exact',
      'figure(key: "naic.bonds.carryingValue") { value holdings { nodes { carryingValue } } }',
    );
    const { trend } = await server.data(
      '{ trend(companies: ["exact"], keys: ["naic.bonds.carryingValue"]) { points { value } } }',
    );
    expect([figure.value, figure.holdings.nodes[0].carryingValue, trend[0].points[0].value]).toEqual(
      Array(3).fill('123456789012345.678901'),
    );
  });

  it('add a revision only when the content changes, and keep the old one', async () => {
    const outcomes = [];
    for (const amount of ['100', '"$100.00"', '200'])
      outcomes.push((await sendBonds('revised', '2024-12-31', `A,6,${amount}`)).imported[0]);
    expect(outcomes.map(({ isNew, filing }) => [isNew, filing.revision])).toEqual([
      [true, 1],
      [false, 1],
      [true, 2],
    ]);
    const carried = async (args) =>
      (await capital('revised', 'naic { bonds { carryingValue { value } } }', args)).naic.bonds.carryingValue.value;
    expect([await carried(''), await carried('(revision: 1)')]).toEqual(['200', '100']);
  });

  it('store nothing if any file is refused', async () => {
    const filing = (id, amount) => ({
      name: `${id}.yaml`,
      text: `format: 1\ncompany: { id: ${id} }\nasOf: 2024-12-31\nholdings:\n- { designation: 6, carryingValue: ${amount} }`,
    });
    expect(await send({ files: [filing('good', '1'), filing('bad', 'x')] })).toMatchObject({
      imported: [],
      errors: [{ code: 'NOT_A_NUMBER', file: 'bad.yaml', row: 5, column: 'holdings.0.carryingValue' }],
    });
    expect(await server.data('{ company(id: "good") { id } }')).toEqual({ company: null });
  });

  it('read the tables sent with a filing, and none from the server’s disk', async () => {
    const table = 'designation,carryingValue\n6,1';
    const onDisk = ballast.write('secret.csv', table);
    const filing = (path) => ({
      name: 'f.yaml',
      text: `format: 1\ncompany: { id: paths }\nasOf: 2024-12-31\nholdings: ${path}`,
    });
    for (const path of [onDisk, `../../../../../..${onDisk}`, 'examples/holdings.csv']) {
      expect((await send({ files: [filing(path)] })).errors).toMatchObject([{ code: 'UNREADABLE_FILE' }]);
    }
    const sent = { name: 'sent.csv', base64: Buffer.from(table).toString('base64') };
    expect(
      (await send({ files: [filing('sent.csv'), sent, { name: 'stray.csv', text: table }] })).errors,
    ).toMatchObject([{ code: 'UNUSED_FILE', file: 'stray.csv' }]);
    expect(await send({ files: [filing('sent.csv'), sent] })).toMatchObject({
      imported: [{ isNew: true }],
      errors: [],
    });
  });

  it('take the options that settle a file', async () => {
    const files = [{ name: 'b.csv', text: 'designation;Held\n6;1.500' }];
    await send({
      company: 'settled',
      asOf: '2024-12-31',
      files,
      columns: [{ field: 'carryingValue', heading: 'Held' }],
      decimalMark: 'COMMA',
      amountsIn: 'THOUSANDS',
    });
    expect((await capital('settled', 'figure(key: "naic.bonds.carryingValue") { value }')).figure.value).toBe(
      '1500000',
    );
  });
});

it('renames and deletes', async () => {
  for (const asOf of ['2023-12-31', '2024-12-31']) await sendBonds('brief', asOf, 'A,6,1');
  expect(
    await server.data(`mutation {
      renameCompany(id: "brief", name: "<script>'Brief'") { company { name } }
      deleteFiling(company: "brief", asOf: "2024-12-31") { deletedRevisions }
      after: renameCompany(id: "brief", name: "Brief") { company { filing { asOf } } }
      deleteCompany(id: "brief") { deletedId }
      again: deleteCompany(id: "brief") { deletedId errors { code } }
    }`),
  ).toEqual({
    renameCompany: { company: { name: "<script>'Brief'" } },
    deleteFiling: { deletedRevisions: 1 },
    after: { company: { filing: { asOf: '2023-12-31' } } },
    deleteCompany: { deletedId: 'brief' },
    again: { deletedId: null, errors: [{ code: 'UNKNOWN_COMPANY' }] },
  });
  expect((await sendBonds('brief', '2023-12-31', 'A,6,1')).imported).toEqual([
    { isNew: true, filing: { revision: 1 } },
  ]);
});

it('answers /health, and a malformed request without a stack trace', async () => {
  expect(await (await fetch(`${server.address}/health`)).json()).toEqual({ status: 'ok' });
  const response = await fetch(`${server.address}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{',
  });
  expect([response.status, (await response.json()).errors[0].extensions]).toEqual([400, { code: 'BAD_REQUEST' }]);
});
