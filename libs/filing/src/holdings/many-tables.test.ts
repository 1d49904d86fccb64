import { describe, expect, it } from 'vitest';
import { amounts, codes, faults, faultsOf, lines, read, readAll, workbook } from './holdings.test-kit';

const HEADER = ['CUSIP', 'Description', 'NAIC', 'BACV'];
const ALDER = ['99101AAA5', 'Alder', '1.F', 1_000];
const BIRCH = ['99102AAA4', 'Birch', '2.B', 2_000];
const CEDAR = ['99103AAA3', 'Cedar', '3.A', 4_000];
const csv = (...rows) => lines(HEADER, ...rows);

describe('several files', () => {
  it('are one book with a filing’s own rows, and a fault is placed in its file', async () => {
    const filing = `format: 1\nholdings:\n  - a.csv\n  - { issuer: Own, designation: 1.A, carryingValue: 5 }\n  - { file: b.csv, amountsIn: thousands }`;
    const files = { 'f.yaml': filing, 'a.csv': csv(ALDER), 'b.csv': csv(BIRCH, CEDAR) };
    const {
      filing: { holdings },
      holdingsOrigin: { rows, tables },
    } = await readAll(files);
    expect(holdings.map(({ carryingValue }) => carryingValue)).toEqual(['5', '1000', '2000000', '4000000']);
    expect([rows, tables.map(({ file, read }) => [file, read])]).toEqual([
      [4, 2, 2, 3],
      [
        ['f.yaml', 1],
        ['a.csv', 1],
        ['b.csv', 2],
      ],
    ]);
    expect(await faultsOf(readAll({ ...files, 'b.csv': csv(BIRCH, '99103AAA3,Cedar,NR,1') }))).toMatchObject([
      { file: 'b.csv', row: 3, column: 'NAIC' },
    ]);
    expect(await faultsOf(readAll({ ...files, 'c.csv': csv(CEDAR) }))).toMatchObject([
      { code: 'UNUSED_FILE', file: 'c.csv' },
    ]);
  });

  it('each take their own options', async () => {
    const files = { 'in/a.csv': csv(ALDER), 'in/b.csv': csv(BIRCH) };
    const { filing } = await readAll(files, { tables: { 'b.csv': { amountsIn: 'thousands' } } });
    expect(filing.holdings.map(({ carryingValue }) => carryingValue)).toEqual(['1000', '2000000']);
    expect(await faultsOf(readAll(files, { tables: { 'c.csv': {} } }))).toMatchObject([{ code: 'UNKNOWN_FILE' }]);
  });

  it('draw a warning if they hold the same positions, or are of another date', async () => {
    const { warnings } = await readAll({ a: csv(ALDER, BIRCH), b: `As of 12/31/2023\n${csv(ALDER, BIRCH, CEDAR)}` });
    expect(warnings.filter(({ code }) => code !== 'ROWS_SKIPPED')).toMatchObject([
      { code: 'SAME_POSITIONS', file: 'b' },
      { code: 'OTHER_DATE', message: expect.stringContaining('2023-12-31') },
    ]);
  });
});

describe('sheets', () => {
  const bonds = [HEADER, ALDER, BIRCH];

  it.each([
    [
      'Summary',
      [
        ['NAIC', 'BACV'],
        ['1.F', 1_000],
        ['2.B', 2_000],
      ],
    ],
    [
      'Totals',
      [
        ['Sector', 'Currency', 'Book Value'],
        ['Rail', 'USD', 77],
      ],
    ],
    ['Sales', [HEADER, CEDAR]],
    ['Other', [['Schedule D Part 3'], HEADER, CEDAR]],
    [
      'Funds',
      [
        ['CUSIP', 'Fair Value'],
        ['99103AAA3', 9],
      ],
    ],
  ])('such as %s are left out, with a warning', async (name, rows) => {
    const { filing, warnings } = await read(workbook({ [name]: rows, Bonds: bonds }));
    expect([filing.holdings.length, warnings]).toMatchObject([
      2,
      [{ code: 'SHEET_NOT_READ', message: expect.stringContaining(name) }],
    ]);
  });

  it('that are hidden, or are not asked for, are named', async () => {
    const file = workbook({ Bonds: bonds, More: [HEADER, CEDAR] }, { Sheets: [{ Hidden: 0 }, { Hidden: 1 }] });
    expect([await amounts(file), await codes(file)]).toEqual([['1000', '2000'], ['SHEET_NOT_READ']]);
    expect([await amounts(file, { sheet: 'More' }), await codes(file, { sheet: 'More' })]).toEqual([
      ['4000'],
      ['SHEET_NOT_READ'],
    ]);
  });

  it.each([
    ['the same securities', { A: bonds, B: [HEADER, ALDER] }],
    ['other dates', { A: [['As of 12/31/2024'], ...bonds], B: [['As of', 'June 30, 2024'], HEADER, CEDAR] }],
    ['other companies', { 'Acme Life': bonds, 'Beta Life': [HEADER, CEDAR] }],
    [
      'totals by designation',
      {
        A: bonds,
        B: [
          ['NAIC', 'BACV'],
          ['1.F', 70],
        ],
      },
    ],
  ])('of %s are added up only if the user names both', async (_, sheets) => {
    const file = workbook(sheets);
    expect(await faults(file)).toMatchObject([{ code: 'AMBIGUOUS_SHEET', remedy: { option: 'sheet' } }]);
    expect(await amounts(file, { sheet: Object.keys(sheets).join() })).toHaveLength(3);
  });

  it('are named in faults', async () => {
    expect(await faults(workbook({ A: bonds, B: [HEADER, ['99103AAA3', 'Cedar', '1.A', 'x']] }))).toMatchObject([
      { sheet: 'B', row: 2 },
    ]);
  });
});

describe('rows', () => {
  it.each([
    ['Valuation Date', '12/31/2023', '12/31/2024', 'asOf', '2024-12-31'],
    ['Date', '2024-09-30', '2024-12-31', 'period', '12/31/24'],
    ['Company', 'Acme Life', 'Beta Life', 'company', 'beta life'],
  ])('with several values of %s are refused until one is chosen', async (heading, first, second, field, chosen) => {
    const file = lines([heading, ...HEADER], [first, ...ALDER], [second, ...BIRCH]);
    expect((await faults(file))[0]).toMatchObject({ row: 3, column: heading, remedy: { option: 'where', field } });
    const { filing, holdingsOrigin } = await read(file, { where: { [field]: chosen } });
    expect([filing.holdings, holdingsOrigin.tables]).toMatchObject([
      [{ description: 'Birch' }],
      [{ read: 1, leftOut: 1 }],
    ]);
  });

  it('under "Company" may be issuers’', async () => {
    expect(await amounts(lines('Company,NAIC,BACV', 'Alder,1.A,1', 'Birch,1.A,5'))).toEqual(['1', '5']);
  });

  it('that add up to a round holding without a CUSIP are asked about', async () => {
    const file = csv(ALDER, BIRCH, ',Private note,2.A,3000', CEDAR);
    expect(await faults(file)).toMatchObject([
      { row: 4, remedy: { option: 'skipRows', values: ['4'] } },
      { remedy: { option: 'keepRows' } },
    ]);
    expect([await amounts(file, { skipRows: '4' }), await amounts(file, { keepRows: '3-4' })]).toEqual([
      ['1000', '2000', '4000'],
      ['1000', '2000', '3000', '4000'],
    ]);
  });

  it.each([
    ['a total that counts it', csv(ALDER, BIRCH, ',Private note,2.A,3000', 'Total,,,6000'), 3],
    ['one equal row', csv(ALDER, ',Private note,2.A,1000', CEDAR), 3],
    ['lots of one security', csv(ALDER, ALDER, ['99101AAA5', 'Alder', '1.F', 2_000]), 3],
    ['a summary below', csv(ALDER, BIRCH, CEDAR, 'By designation', ',,1.F,1000', ',,2.B,2000', ',,3.A,4000'), 3],
    [
      'unmarked groups',
      lines(
        'Name,S&P,BACV',
        'East,A,30123',
        'Alder,A,10123',
        'Birch,A,20000',
        'West,A,900',
        'Cedar,A,400',
        'Elm,A,500',
      ),
      4,
    ],
    [
      'an indented outline',
      lines('Name,S&P,BACV', 'East,A,3', '  Alder,A,1', '  Birch,A,2', 'West,A,9', '  Cedar,A,9'),
      3,
    ],
    ['a lot column', lines('CUSIP,Lot,NAIC,BACV', '99101AAA5,1,1.A,1', '99101AAA5,2,1.A,2', '99101AAA5,,1.A,3'), 2],
  ])('are told from totals, given %s', async (_, file, count) => expect(await amounts(file)).toHaveLength(count));

  it('are not swallowed by stray quotation marks', async () => {
    expect(await faults(csv('99101AAA5,"Alder,1.F,1', BIRCH, '99103AAA3,Cedar",3.A,4'))).toMatchObject([
      { code: 'MALFORMED_FILE', row: 2 },
    ]);
    expect(await amounts(csv('99101AAA5,"Alder,\nSeries 2",1.F,1'))).toEqual(['1']);
  });
});

it.each([
  ['Book Value,Stat Book Value (Base)', '2'],
  ['Book Value,GAAP Carrying Value', '1'],
  ['Prior Carrying Value,Ending Book Value', '2'],
])('of the amounts %s, takes column %s', async (headings, amount) => {
  expect(await amounts(`NAIC,${headings}\n1.A,1,2`)).toEqual([amount]);
});
