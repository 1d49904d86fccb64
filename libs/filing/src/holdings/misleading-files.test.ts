import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  amounts,
  classes,
  classified,
  codes,
  faults,
  faultsOf,
  holdings,
  lines,
  readAll,
  workbook,
} from './holdings.test-kit';

const HEADER = 'CUSIP,Description,NAIC,Book Value';
const ALDER = '99100AAA6,Alder Power Co 5% 2030,2.C';
const BIRCH = '99102CAA0,Birch Foods Inc 4% 2031,1.B';
const BOOK = [HEADER, `${ALDER},1234567`, `${BIRCH},2345678`];
const AMOUNTS = ['1234567', '2345678'];

const remedies = async (content, table) => (await faults(content, table)).map(({ remedy }) => remedy?.option);
const html = (...rows) =>
  `<table>${rows.map(([row, style = '']) => `<tr${style}><td>${row.replaceAll(',', '</td><td>')}</td></tr>`).join('')}</table>`;

describe('a unit', () => {
  it.each([
    ...['in $1,000s', 'x 1,000', 'Scale: 1000', 'Units: 1,000 USD', '$ thous.', 'kUSD', 'All figures ÷ 1,000'].map(
      (title) => [title, '7000'],
    ),
    ...['($ in mm)', '$ mil', '$mln', 'Mio USD', '$ in millions; shares in thousands'].map((title) => [
      title,
      '7000000',
    ]),
    ...['Holdings (shares in thousands)', 'Whole dollars, not in thousands', 'One of 1,000 reports', 'Over $1,000'].map(
      (title) => [title, '7'],
    ),
  ])('is read from the title %s', async (title, amount) => {
    expect(await amounts(lines(`"${title}"`, HEADER, `${ALDER},7`))).toEqual([amount]);
  });

  it('is read from a setting or from a column, where a count of units is none', async () => {
    expect(await amounts(lines('Scale,1000', HEADER, `${ALDER},7`))).toEqual(['7000']);
    expect(await amounts(lines(`${HEADER},Units`, `${ALDER},7,USD thousands`))).toEqual(['7000']);
    expect(await amounts(lines(`${HEADER},Units`, `${ALDER},7,1000`))).toEqual(['7']);
    expect(await remedies(lines(`${HEADER},Units`, `${ALDER},7,thousands`, `${BIRCH},7,dollars`))).toEqual([
      'amountsIn',
    ]);
  });

  it('is asked about if another sheet or the page header gives it', async () => {
    const rows = BOOK.map((row) => row.split(','));
    const stocks = [rows[0], ['99103DAA7', 'Cedar Inc', '', '5']];
    const twoSheets = workbook({ Bonds: [['This workbook is in thousands'], ...rows], 'Common Stock': stocks });
    expect(await faults(twoSheets)).toMatchObject([{ code: 'AMBIGUOUS_UNIT', sheet: 'Common Stock' }]);

    const parts = unzipSync(workbook({ Bonds: rows }));
    const name = 'xl/worksheets/sheet1.xml';
    const printed = '<headerFooter><oddHeader>&amp;C$ in thousands</oddHeader></headerFooter></worksheet>';
    parts[name] = strToU8(strFromU8(parts[name]).replace('</worksheet>', printed));
    expect(await remedies(zipSync(parts))).toEqual(['amountsIn']);
  });

  it('is asked about for a file beside a filing that is not in dollars', async () => {
    const files = { 'f.yaml': 'format: 1\namountsIn: thousands', 'book.csv': lines(...BOOK) };
    expect(await faultsOf(readAll(files))).toMatchObject([{ code: 'AMBIGUOUS_UNIT', file: 'book.csv' }]);
    const { filing } = await readAll(files, { table: { amountsIn: 'dollars' } });
    expect(filing.holdings.map(({ carryingValue }) => carryingValue)).toEqual(AMOUNTS);
  });

  it('is read from the style of an ODS column', async () => {
    const text = (value) => `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
    const file = `<?xml version="1.0"?><office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:automatic-styles>
      <number:number-style style:name="N1"><number:number number:decimal-places="0" number:min-integer-digits="1"/><number:text>K</number:text></number:number-style>
      <style:style style:name="ce1" style:family="table-cell" style:data-style-name="N1"/></office:automatic-styles>
      <office:body><office:spreadsheet><table:table table:name="A"><table:table-column/><table:table-column table:default-cell-style-name="ce1"/>
      <table:table-row>${text('NAIC')}${text('BACV')}</table:table-row>
      <table:table-row>${text('1.A')}<table:table-cell office:value-type="float" office:value="7"><text:p>7K</text:p></table:table-cell></table:table-row>
      </table:table></office:spreadsheet></office:body></office:document>`;
    expect(await amounts(file)).toEqual(['7000']);
  });
});

describe('a row that is no holding', () => {
  it.each(
    Object.entries({
      'a numbered group': [HEADER, 'Portfolio 1001,,,3580245', ...BOOK.slice(1)],
      'an issuer with one bond': [HEADER, ',Alder,,1234567', BOOK[1], ',Birch,,2345678', BOOK[2]],
      'a sum brought forward': [HEADER, BOOK[1], ',Carried forward,,1234567', ',Brought forward,,1234567', BOOK[2]],
      'a trailer record': [...BOOK, '000000002,,,3580245'],
      'a statistic': [...BOOK, ',Total,,3580245', ',Average,,1790123', ',Prior year,,3000001'],
      'a position with one lot': [
        `Level,${HEADER}`,
        ...BOOK.slice(1).flatMap((row) => [`Position,${row}`, `Lot,${row}`]),
      ],
      'all lots': [`${HEADER},Lot`, ...BOOK.slice(1).flatMap((row) => [`${row},1`, `${row},All`])],
    }),
  )('is left out if it is %s', async (_, rows) => {
    expect(await amounts(lines(...rows), { defaults: { designation: '6' } })).toEqual(AMOUNTS);
  });

  it('is left out if its formula adds up the rows above', async () => {
    const rows = [
      ['Description', 'BACV'],
      ['Alder', 2],
      ['Birch', 3],
      ['Tech', { t: 'n', v: 5, f: 'SUM(B2:B3)' }],
      ['Cedar', 4],
    ];
    expect(await amounts(workbook({ 'Common Stock': rows }))).toEqual(['2', '3', '4']);
  });

  it('is asked about below the grand total', async () => {
    const file = lines(...BOOK, ',Total,,3580245', ',Due from broker,,98765');
    expect((await remedies(file)).slice(0, 2)).toEqual(['skipRows', 'keepRows']);
    expect(await amounts(file, { skipRows: '5' })).toEqual(AMOUNTS);
  });
});

describe('a book that is there twice', () => {
  it.each([
    ['Basis', 'GAAP', 'STAT'],
    ['Valuation Dt', '09/30/2024', '12/31/2024'],
    ['Scenario', 'Up 100', 'Base'],
    ['Cut', '202411', '202412'],
  ])('is refused until its %s is chosen', async (heading, other, wanted) => {
    const file = lines(
      `${heading},${HEADER}`,
      ...[ALDER, BIRCH].map((row) => `${other},${row},5`),
      ...BOOK.slice(1).map((row) => `${wanted},${row}`),
    );
    expect((await faults(file))[0].remedy).toMatchObject({ option: 'where', field: heading, values: [other, wanted] });
    expect(await amounts(file, { where: { [heading]: wanted } })).toEqual(AMOUNTS);
  });

  it('is not one whose portfolios or lots share securities', async () => {
    for (const heading of ['Account', 'Purchase Period']) {
      const rows = ['A', 'B'].flatMap((label) => BOOK.slice(1).map((row) => `${label},${row}`));
      expect(await amounts(lines(`${heading},${HEADER}`, ...rows))).toEqual([...AMOUNTS, ...AMOUNTS]);
    }
  });

  it('is refused under two dated headings, and under two insurers’ names', async () => {
    const dated = lines(HEADER, 'As of 12/31/2024', BOOK[1], 'As of 12/31/2023', BOOK[2]);
    expect(await faults(dated)).toMatchObject([{ code: 'SEVERAL_DATES', row: 4, remedy: { values: ['4-5'] } }]);
    const named = lines('Acme Life', HEADER, BOOK[1], '', 'Acme Life of New York', HEADER, BOOK[2]);
    expect(await faults(named)).toMatchObject([{ code: 'AMBIGUOUS_TABLE' }]);
  });
});

describe('a column under an unknown heading', () => {
  it('gives the class, or a mortgage’s status, if its values show that', async () => {
    const file = lines(`Product,${HEADER}`, `Yankee Bonds,${BOOK[1]}`, `Pfd Stock,${BOOK[2]}`);
    expect(await classes(file)).toEqual(['bond', 'preferredStock']);
    const loans = lines(
      'Commercial Mortgages',
      'Loan Number,CM Category,Status,BACV',
      '1,CM1,Current,5',
      '2,CM2,In Foreclosure,3',
    );
    expect((await holdings(loans)).map(({ mortgageStatus }) => mortgageStatus)).toEqual(['current', 'foreclosure']);
  });

  it.each([
    ['Second Opinion', 'Ba2', 'COLUMN_NOT_READ'],
    ['Account Type', 'Separate Account', 'SEPARATE_ACCOUNT'],
  ])('is warned of if it is %s', async (heading, text, code) => {
    expect(await codes(lines(`${HEADER},${heading}`, `${BOOK[1]},${text}`))).toContain(code);
  });

  it('stops sold holdings from being counted', async () => {
    const file = lines(`${HEADER},Status`, `${BOOK[1]},Held`, `${BOOK[2]},Sold`);
    expect((await faults(file))[0].remedy).toMatchObject({ option: 'where', field: 'Status', values: ['Held'] });
  });
});

it('prefers today’s statutory column to its rival', async () => {
  const banded = (bands, headings) => lines(`,${bands}`, `Description,${headings}`);
  expect(
    await amounts(`${banded('GAAP,,Statutory,', 'Carrying Value,Gain,Book Value,NAIC')}\nAlder,5,1,7,1.A`),
  ).toEqual(['7']);
  expect(await amounts('NAIC,Book Value,SAP Carrying Amt\n1.A,5,7')).toEqual(['7']);
  for (const header of [
    banded('At Purchase,Current,', 'NAIC Designation,NAIC,BACV'),
    'Name,NAIC Designation,Current NAIC Designation,BACV',
  ])
    expect(await holdings(`${header}\nAlder,1.G,3.A,7`)).toMatchObject([{ designation: '3.A' }]);
  expect(
    await codes(
      workbook({
        A: {
          rows: [
            ['NAIC', 'BACV'],
            ['1.A', 7],
          ],
          '!cols': [{}, { hidden: true }],
        },
      }),
    ),
  ).toEqual(['HIDDEN_COLUMN']);
});

it('exempts only the Treasury’s own bonds under a Treasury label', async () => {
  const rows = [
    '912828ZQ6,Ten-year note,1.A,1',
    `${BIRCH},2`,
    ',Japan 0.1% 2030,1.A,37',
    ',Long bond,1.E,41',
    ',Long bond,1.A,53',
  ];
  const file = lines('Treasury', HEADER, ...rows);
  expect((await classified(file)).map(({ backing }) => backing)).toEqual([
    'government',
    'none',
    'none',
    'none',
    'government',
  ]);
  expect(await codes(file)).toContain('LABEL_NOT_USED');
});

it('takes a holding that is named as stock for stock, unless the file says otherwise', async () => {
  const row = '99100A100,Alder Power Co Preferred Stock,2.C,7';
  expect(await classes(lines(HEADER, row))).toEqual(['preferredStock']);
  expect(await classes(lines(`${HEADER},Maturity`, `${row},2060-01-01`))).toEqual(['bond']);
});

it('reads an amount without its footnote or dot leader, and refuses one that is split', async () => {
  expect(await amounts(html([HEADER], [`${BOOK[1]}<sup>1</sup>`], [BOOK[2]]))).toEqual(AMOUNTS);
  expect(await amounts(lines(HEADER, `${ALDER} FE ...,"......1,234,567"`, `${BIRCH},".2,345,678"`))).toEqual(AMOUNTS);
  expect(await faults(lines(`${HEADER},Note,Other`, `${ALDER},1,234,567`, `${BOOK[2]},,`))).toMatchObject([{ row: 2 }]);
});

it('can skip the hidden rows of an HTML table', async () => {
  const file = html([HEADER], [BOOK[1], ' style="display:none"'], [BOOK[2]]);
  expect(await amounts(file, { hiddenRows: 'skip' })).toEqual(['2345678']);
});

it('asks whether a blank repeats the label that rows are chosen by', async () => {
  const file = lines(`Fund,${HEADER}`, `A,${BOOK[1]}`, `,${BOOK[2]}`, `B,${ALDER},5`);
  expect(await remedies(file, { where: { Fund: 'A' } })).toEqual(['blankLabels']);
  expect(await amounts(file, { where: { Fund: 'A' }, blankLabels: 'repeat' })).toEqual(AMOUNTS);
});

it('keeps a subtotal’s class when one of its rows is skipped', async () => {
  const file = lines(...BOOK, '1099999999,Subtotal - CLOs/CBOs/CDOs (Unaffiliated),XXX,3580245');
  expect(await classes(`Schedule D Part 1 Section 2\n${file}`, { skipRows: '4' })).toEqual(['clo']);
});
