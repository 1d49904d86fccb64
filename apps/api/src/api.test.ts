import { InputError } from '@ballast/core';
import { asOperator, importSent, scratch, smallFiling } from '@ballast/services/test-kit';
import { getNamedType, getNullableType, isLeafType, isListType, isObjectType, parse } from 'graphql';
import { fieldExtensionsEstimator, getComplexity, simpleEstimator } from 'graphql-query-complexity';
import { beforeAll, describe, expect, it } from 'vitest';
import { execute } from './apollo';
import { schema } from './schema';

const { newDatabase } = scratch();

it('sends no more statements for more companies and dates', async () => {
  async function countsFor(name, ids, years) {
    const url = await newDatabase(name);
    const files = ids.flatMap((id) => years.map((year) => smallFiling(id, year)));
    await asOperator(url, (services) => importSent(services, ...files));
    const companies = JSON.stringify(ids);
    const counts = [];
    for (const query of [
      `{ trend(companies: ${companies}, keys: ["naic.bonds.total"]) { company { name } points { value } } }`,
      `{ trend(companies: ${companies}, keys: ["naic.bonds.total"], rules: "naic-2018") { points { value } } }`,
      `{ compare(companies: ${companies}, keys: ["naic.bonds.longTerm.naic6.rbc"]) { rows { cells { company { filing { asOf } } value } } } }`,
      '{ companies { nodes { filings { nodes { company { id } capital { naic { bonds { total { value } } } } } } } } }',
    ]) {
      // A new backend has nothing in memory.
      let statements = 0;
      const onStatement = () => (statements += 1);
      const { errors } = await asOperator(url, (services) => execute(services, { query }), { onStatement });
      expect(errors).toBeUndefined();
      counts.push(statements);
    }
    return counts;
  }
  const few = await countsFor('few', ['a'], [2022, 2023]);
  expect(Math.min(...few)).toBeGreaterThan(0);
  expect(await countsFor('many', [...'abc'], [2022, 2023, 2024])).toEqual(few);
});

describe('costs', () => {
  const estimators = [fieldExtensionsEstimator(), simpleEstimator({ defaultComplexity: 1 })];
  const filing = 'filing: { company: "a" }';

  it.each([
    ['{ viewer { name } }', 1 + 1],
    ['{ companies { totalCount } }', 1 + 100],
    ['{ companies(first: 7) { pageInfo { startCursor } } }', 1 + 7 * 2],
    ['{ company(id: "a") { filings { totalCount } } }', 1 + 1 + 20],
    ['{ trend(companies: ["a", "b"], keys: ["x", "y", "z"]) { points { value } } }', 1 + 2 * 3 * (1 + 20)],
    ['{ trend(companies: ["a"], group: "g", keys: ["x"]) { key } }', 1 + (1 + 20)],
    ['{ rank(key: "x", where: [{ key: "y" }]) { median } }', 1 + 2 * 1000 + 1],
    ['{ peerGroups { companies { id } } }', 1 + 3 * (1 + 20)],
    [
      '{ company(id: "a") { filing { capital { figure(key: "x") { holdings(first: 5) { totalCount } } } } } }',
      1 + 1 + 100 + 1 + 2000 + 5,
    ],
    [`{ report(${filing}, format: CSV) { text } }`, 50_000 + 1],
    [`{ whatIf(${filing}, changes: { sell: [{}, {}], buy: [{}] }) { __typename } }`, 50_000 + 3 * 1000 + 1],
    ['{ rateEstimates(asOf: "2024-12-31", buckets: [[1], [2], [3]]) { buckets } }', 50_000 + 9 * 1000 + 1],
  ])('%s costs %d', (query, cost) => {
    expect(getComplexity({ schema: schema(), query: parse(query), estimators })).toBe(cost);
  });

  const fields = Object.values(schema().getTypeMap())
    .filter((type) => isObjectType(type) && !type.name.startsWith('__'))
    .flatMap((type) => Object.values(type.getFields()).map((field) => ({ ...field, name: `${type}.${field.name}` })));

  it('are declared by every list of objects', () => {
    const lists = fields.filter(({ type }) => isListType(getNullableType(type)) && !isLeafType(getNamedType(type)));
    expect(lists.length).toBeGreaterThan(80);
    expect(lists.filter(({ extensions }) => !extensions.complexity).map(({ name }) => name)).toEqual([]);
  });

  it('are declared by every field that is paged', () => {
    const paged = fields.filter(({ type }) => getNamedType(type).getFields?.().pageInfo);
    expect(paged.length).toBeGreaterThan(10);
    expect(paged.filter(({ extensions }) => !extensions.complexity).map(({ name }) => name)).toEqual([]);
  });
});

describe('a peer group of 60', () => {
  let url;
  const ask = (query) => asOperator(url, (services) => execute(services, { query }));
  const allocation = (by) => `${by}: allocation(by: ${by}, first: 1) { nodes { amount } }`;
  const onBonds = (fields) => `filing { capital { figure(key: "naic.bonds.total") { ${fields} } } }`;

  beforeAll(async () => {
    url = await newDatabase('group');
    const ids = Array.from({ length: 60 }, (_, at) => `c${at}`);
    await asOperator(url, async (services) => {
      await importSent(services, ...ids.map((id) => smallFiling(id)));
      await services.peerGroups.set('all', ids);
    });
  });

  it('can have each member’s allocation in one query', async () => {
    const { data } = await ask(`{ peerGroups { companies { ${onBonds(allocation('ISSUER'))} } } }`);
    const amounts = data.peerGroups[0].companies.map(({ filing }) => filing.capital.figure.ISSUER.nodes[0].amount);
    expect(amounts).toEqual(Array(60).fill('72'));
  });

  it('is refused two for each member, though the estimate for a typical group passes', async () => {
    const fields = onBonds(`${allocation('ISSUER')} ${allocation('SEGMENT')}`);
    const { errors } = await ask(
      `{ compare(companies: [], group: "all", keys: ["naic.ratio"]) { companies { ${fields} } } }`,
    );
    expect(errors[0]).toMatchObject({
      message: expect.stringContaining('more than 100 what-ifs'),
      extensions: { code: 'QUERY_TOO_COMPLEX' },
    });
  });
});

describe('on a stored filing', () => {
  let url;
  const ask = (query, variables) => asOperator(url, (services) => execute(services, { query, variables }));
  const capital = async (fields) =>
    (await ask(`{ company(id: "a") { filing { capital { ${fields} } } } }`)).data.company.filing.capital;

  beforeAll(async () => {
    url = await newDatabase('stored');
    const filing = {
      format: 1,
      company: { id: 'a' },
      asOf: '2024-12-31',
      holdings: [
        { designation: 6, carryingValue: 100 },
        { cusip: '912810AA1', designation: '1.A', carryingValue: 5 },
      ],
    };
    const file = { name: 'a.json', content: Buffer.from(JSON.stringify(filing)) };
    await asOperator(url, (services) => importSent(services, file));
  });

  it('a model gives its headlines, pages and charts', async () => {
    const { models } = await capital(`models {
      key title headlines { key shortName value } pages { path title total { key } } charts { kind unit bars { value } }
    }`);
    expect(models).toMatchObject([
      { key: 'naic', title: 'NAIC RBC' },
      { key: 'avr', title: 'AVR' },
      { key: 'book', title: 'Book' },
    ]);
    // 100 × 0.30 × 2.40
    expect(models[0].headlines).toContainEqual({ key: 'naic.bonds.total', shortName: 'Bond RBC', value: '72' });
    expect(models[0].pages).toEqual(
      expect.arrayContaining([
        { path: 'naic', title: 'Results', total: null },
        { path: 'naic.bonds', title: 'Bonds (LR002)', total: { key: 'naic.bonds.total' } },
        { path: 'naic.c1o', title: expect.stringMatching(/, after tax$/), total: { key: 'naic.c1o.afterTax' } },
      ]),
    );
    expect(models[0].charts).toContainEqual({
      kind: 'BARS',
      unit: 'DOLLARS',
      bars: expect.arrayContaining([{ value: '100' }]),
    });
  });

  it('a line says where it is, and a factor is on no page', async () => {
    const { figure } = await capital(
      'figure(key: "naic.bonds.longTerm.naic6.rbc") { page section name factors { page section name } }',
    );
    expect(figure).toEqual({
      page: 'naic.bonds',
      section: 'naic.bonds.longTerm.naic6',
      name: 'rbc',
      factors: [{ page: null, section: null, name: null }],
    });
  });

  it('headlines are listed by use', async () => {
    const { data } = await ask('{ headlines(use: HISTORY) { key shortName unit } }');
    expect(data.headlines[0]).toEqual({ key: 'naic.ratio', shortName: 'RBC ratio', unit: 'RATIO' });
  });

  it('a stored warning has advice in its message and as data, and says whether it is routine', async () => {
    const { warnings } = await capital('warnings { code message cause isRoutine remedy { option values } }');
    const { message, cause, ...rest } = warnings.find(({ code }) => code === 'ISSUERS_UNKNOWN');
    expect(message).toBe(`${cause} To state the number of issuers, set the argument "issuers" when importing.`);
    expect(rest).toMatchObject({ isRoutine: false, remedy: { option: 'issuers', values: [] } });
    expect(warnings).toContainEqual(
      expect.objectContaining({ code: 'EXEMPT_RECOGNISED', isRoutine: true, remedy: null }),
    );
  });

  it('a report’s advice names no argument', async () => {
    const { data } = await ask('{ report(filing: { company: "a" }, format: HTML) { text } }');
    expect(data.report.text).toContain('import the file again with &#34;Number of issuers&#34; set.');
  });

  it.each([
    ['designation,par\n6,1', 'set the argument "columns" to [{ field: "carryingValue", heading: "par" }]', ['par']],
    ['designation;bacv\n6;1.500', 'set the argument "decimalMark" to POINT or COMMA', ['POINT', 'COMMA']],
  ])('the import of %j is refused with the argument to set', async (text, advice, values) => {
    const { data } = await ask(
      `mutation ($text: String) {
        importFiles(input: { company: "b", asOf: "2024-12-31", files: [{ name: "b.csv", text: $text }] }) {
          errors { message remedy { values } }
        }
      }`,
      { text },
    );
    expect(data.importFiles.errors).toEqual([{ message: expect.stringContaining(advice), remedy: { values } }]);
  });

  it('an error that is thrown has advice in its message and its extensions', async () => {
    const remedy = { purpose: 'If that is wrong', option: 'dateOrder', values: ['dmy'] };
    const all = () => Promise.reject(new InputError([{ code: 'X', message: 'Ambiguous.', remedy }]));
    const { errors } = await asOperator(url, (services) =>
      execute({ ...services, peerGroups: { all } }, { query: '{ peerGroups { id } }' }),
    );
    expect(errors).toMatchObject([
      {
        message: expect.stringContaining('Ambiguous. If that is wrong, set the argument "dateOrder" to DMY'),
        extensions: { code: 'X', notices: [{ cause: 'Ambiguous.', remedy: { option: 'dateOrder', values: ['DMY'] } }] },
      },
    ]);
  });

  it('rates take the argument that their warnings name', async () => {
    const { data } = await ask(
      `mutation ($files: [FileInput!]!) {
        guessed: importRates(files: $files) { warnings { remedy { option values } } }
        stated: importRates(files: $files, dateOrder: DMY) { added warnings { code } }
      }`,
      { files: [{ name: 'r.csv', text: 'Date,1 Mo,10 Yr\n01/02/2024,5,4' }] },
    );
    expect(data).toEqual({
      guessed: { warnings: [{ remedy: { option: 'dateOrder', values: ['DMY'] } }] },
      stated: { added: 2, warnings: [] },
    });
  });
});
