import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { amounts, codes, faults, holdings, lines, read } from './holdings.test-kit';

const CLEAN = lines(
  'cusip,description,designation,carryingValue,couponPercent,maturity',
  '00100AAA1,Café Rail,2.B,1234.5,7.375,2030-01-15',
  '00200BAA1,Sample Gas,6,-1234,5,2041-11-02',
);
const EXPECTED = [
  {
    cusip: '00100AAA1',
    description: 'Café Rail',
    designation: '2.B',
    carryingValue: '1234.5',
    couponPercent: '7.375',
    maturity: '2030-01-15',
  },
  {
    cusip: '00200BAA1',
    description: 'Sample Gas',
    designation: '6',
    carryingValue: '-1234',
    couponPercent: '5',
    maturity: '2041-11-02',
  },
];

describe('an ordinary file reads as the clean one', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'byte-order mark and Windows line ends': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}\r\n`,
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'UTF-16 with tabs': iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
      'UTF-16 without a mark': iconv.encode(CLEAN, 'utf-16be'),
      'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
      'a declared separator': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'US spreadsheet spellings': lines(
        'CUSIP Identification, Security Name, NAIC Designation, Book/Adjusted Carrying Value ($), Coupon (%), Maturity Date',
        '00100A-AA-1, Café Rail, 2.B FE, "$1,234.50", 7.375%, 1/15/30',
        '00200b-aa-1, Sample Gas, 6. *, "(1,234)", 5.000%, "Nov 02, 2041"',
      ),
      'European spellings': lines(
        'CUSIP;Name;NAIC;BACV;Coupon;Maturity',
        '00100AAA1;Café Rail;2B;1.234,50;7,375;15.01.2030',
        '00200BAA1;Sample Gas;6;1.234-;5;02.11.2041',
      ),
      'three designation columns and serial dates': lines(
        'CUSIP,Description,NAIC Designation,NAIC Designation Modifier,SVO Administrative Symbol,BACV,Coupon,Maturity',
        '="00100AAA1",Café Rail,2,B,FE,1234.50,7.375,47498',
        '00200BAA1,Sample Gas,6,,*,-1234,5,20411102',
      ),
      'titles, a split header, subtotals and a footer': lines(
        'Schedule D Part 1',
        'As of,2024-12-31',
        '',
        ',,NAIC,Carrying,,',
        'CUSIP,Description,Designation,Value,Coupon,Maturity',
        'Industrial',
        '00100AAA1,Café Rail,2.B,1234.5,7.375,2030-01-15',
        '0109999999. Subtotal - Industrial,,XXX,1234.5,XXX,XXX',
        ',,,,,',
        '00200BAA1,Sample Gas,6,-1234,5,2041-11-02',
        ',Utilities Total,,-1234,,',
        ',,,0.5,,',
        '"Unaudited, and subject to change."',
      ),
    }),
  )('%s', async (_, content) => expect(await holdings(content)).toEqual(EXPECTED));

  it('a workbook with the table on a later sheet', async () => {
    const [header, ...rows] = CLEAN.split('\n').map((row) => row.split(','));
    const typed = rows.map(([cusip, name, designation, amount, coupon, maturity]) => [
      cusip,
      name,
      designation,
      Number(amount),
      { value: Number(`${coupon}e-2`), type: Number, format: '0.000%' },
      { value: new Date(maturity), type: Date, format: 'mm/dd/yyyy' },
    ]);
    const workbook = await writeWorkbook([
      { sheet: 'Notes', data: [['Read me']] },
      { sheet: 'Bonds', data: [['Title'], header, ...typed] },
    ]).toBuffer();
    expect(await holdings(workbook)).toEqual(EXPECTED);
  });
});

describe('nothing is dropped or guessed silently', () => {
  it('keeps an issuer whose name says Total', async () => {
    expect(
      await amounts(lines('issuer,designation,bacv', 'Acme,1.A,100', 'Total Capital SA,1.F,100', 'Total,,200')),
    ).toEqual(['100', '100']);
  });

  it('leaves out a subtotal that repeats its designation', async () => {
    expect(
      await amounts(
        lines('issuer,designation,bacv', 'A,1.A,100', 'B,1.A,50', 'Subtotal,1.A,150', 'C,2.A,7', ',2.A Total,7'),
      ),
    ).toEqual(['100', '50', '7']);
  });

  it('says when a total does not add up', async () => {
    expect(await codes(lines('issuer,designation,bacv', 'A,1.A,100', 'Total,,900'))).toContain('TOTAL_DIFFERS');
  });

  it('names the rows whose blank carrying value counted as zero', async () => {
    const { filing, warnings } = await read(lines('issuer,designation,bacv', 'A,1.A,100', 'B,6,'));
    expect(filing.holdings[1].carryingValue).toBe('0');
    expect(warnings).toMatchObject([{ code: 'BLANK_CARRYING_VALUE', message: expect.stringContaining('1 row: 3') }]);
  });

  it('scales amounts that the heading or the title says are in thousands', async () => {
    expect(await amounts('designation,Carrying Value ($000)\n1.A,1.5')).toEqual(['1500']);
    expect(await amounts('Bonds (in millions)\ndesignation,bacv\n1.A,1.5')).toEqual(['1500000']);
    expect(await amounts('designation,bacv\n1.A,1.5', { amountsIn: 'thousands' })).toEqual(['1500']);
  });

  it('restores CUSIPs that a spreadsheet damaged', async () => {
    const file = lines(
      'cusip,isin,designation,bacv',
      '3.45E+71,US345397E700,1.A,1',
      '37833100,,1.A,1',
      '000000-00-0,,1.A,1',
    );
    expect((await holdings(file)).map(({ cusip }) => cusip)).toEqual(['345397E70', '037833100', undefined]);
  });

  it('warns of a heading that is nearly a field', async () => {
    expect(await codes('designation,bacv,bakcing\n1.A,1,agency')).toEqual(['COLUMN_NOT_READ']);
  });

  it('refuses a workbook’s error cell', async () => {
    const parts = unzipSync(
      await writeWorkbook([
        ['designation', 'bacv'],
        ['1.A', 5],
        ['1.B', 777],
      ]).toBuffer(),
    );
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']);
    parts['xl/worksheets/sheet1.xml'] = strToU8(
      sheet.replace(/<c r="B3".*?<\/c>/, '<c r="B3" t="e"><f>1/0</f><v>#DIV/0!</v></c>'),
    );
    expect(await faults(zipSync(parts))).toMatchObject([{ code: 'NOT_A_NUMBER', row: 3, column: 'bacv' }]);
  });
});

describe('an ambiguous file names the option that settles it', () => {
  it('a decimal mark', async () => {
    const file = 'designation;bacv\n1.A;250.000';
    expect(await faults(file)).toMatchObject([
      { code: 'AMBIGUOUS_NUMBER', row: 2, remedy: { option: 'decimalMark', values: ['point', 'comma'] } },
    ]);
    expect(await amounts(file, { decimalMark: 'comma' })).toEqual(['250000']);
    expect(await amounts(file, { decimalMark: 'point' })).toEqual(['250']);
  });

  it('a date order', async () => {
    const file = 'designation,bacv,maturity\n1.A,1,01/02/2030';
    expect((await read(file)).warnings).toMatchObject([
      { code: 'AMBIGUOUS_DATE', remedy: { option: 'dateOrder', values: ['dmy'] } },
    ]);
    expect(await holdings(file, { dateOrder: 'dmy' })).toMatchObject([{ maturity: '2030-02-01' }]);
  });

  it('two columns', async () => {
    const file = 'designation,BACV,Statement Value\n1.A,1,2';
    expect(await faults(file)).toMatchObject([
      { code: 'AMBIGUOUS_COLUMN', remedy: { option: 'columns', field: 'carryingValue', values: ['#2'] } },
    ]);
    expect(await amounts(file, { columns: { carryingValue: 'statement value' } })).toEqual(['2']);
    expect(await amounts(file, { columns: { carryingValue: '#2' } })).toEqual(['1']);
  });

  it('two sheets', async () => {
    const sheet = (name, amount) => ({
      sheet: name,
      data: [
        ['designation', 'bacv'],
        ['1.A', amount],
      ],
    });
    const workbook = await writeWorkbook([sheet('2023', 1), sheet('2024', 2)]).toBuffer();
    expect(await faults(workbook)).toMatchObject([{ code: 'AMBIGUOUS_SHEET', remedy: { option: 'sheet' } }]);
    expect(await amounts(workbook, { sheet: '2024' })).toEqual(['2']);
  });
});

describe('faults', () => {
  it('come together, each with its row and column', async () => {
    const found = await faults(
      lines('Name,NAIC,BACV,Maturity', 'A,2.Q,0x1f,2030-01-01', 'B,9,NaN,2030-02-30', 'C,,5,', 'D,1.A,1,234,'),
    );
    expect(found.map(({ file, row, column, code }) => `${file} ${row} ${column} ${code}`).sort()).toEqual([
      'book 2 BACV NOT_A_NUMBER',
      'book 3 BACV NOT_AVAILABLE',
      'book 3 Maturity NOT_A_DATE',
      'book 3 NAIC NOT_A_DESIGNATION',
      'book 4 NAIC MISSING_DESIGNATION',
      'book 5 undefined UNEVEN_ROW',
    ]);
  });

  it('are capped', async () => {
    const found = await faults(`designation,bacv\n${'1.A,oops\n'.repeat(80)}`);
    expect(found).toHaveLength(51);
    expect(found.at(-1).message).toContain('30 more');
  });

  it('tell the owner of a fund’s file what to add', async () => {
    const found = await faults('Name,Market Value,Par Value\nA,1,1');
    expect(found).toMatchObject([
      { remedy: { option: 'columns', field: 'carryingValue', values: ['Market Value'] } },
      { message: expect.stringContaining('NAIC Designation') },
    ]);
  });

  it('include a derivative among the bonds', async () => {
    expect(await faults('Instrument type,rating,bacv\nBond,AA,1\nCDS,AA,1')).toMatchObject([
      { code: 'UNKNOWN_VALUE', row: 3 },
    ]);
  });
});

describe('units', () => {
  it.each([
    ['Carrying Value (MM)', '2000000'],
    ['Carrying Value millions', '2000000'],
    ['bacv_000', '2000'],
    ['Carrying Value thousands', '2000'],
  ])('follow the heading %s', async (heading, expected) =>
    expect(await amounts(`designation,${heading}\n1.A,2`)).toEqual([expected]),
  );

  it.each(['Thousands of dollars', 'Amounts in $K'])('follow the title %s', async (title) => {
    expect(await amounts(`${title}\ndesignation,bacv\n1.A,2`)).toEqual(['2000']);
  });

  it('are asked for when only a footnote mentions one', async () => {
    expect(await faults('designation,bacv\n1.A,2\nThe 10-K reports these in millions')).toMatchObject([
      { code: 'AMBIGUOUS_UNIT' },
    ]);
  });
});

describe('totals', () => {
  it.each(['Total Industrials,2.B,3000', ',2.B,3000'])(
    'such as %s are left out though they have a designation',
    async (total) => {
      expect(await amounts(lines('issuer,designation,bacv', 'Acme,2.B,1000', 'Beta,2.B,2000', total))).toEqual([
        '1000',
        '2000',
      ]);
    },
  );

  it('are the data when the file has nothing else', async () => {
    expect(
      await holdings(
        lines('designation,bacv', 'Exempt Total,5', '1.A Total,1000', 'Total 2.B,1000', 'Grand Total,2005'),
      ),
    ).toEqual([
      { backing: 'government', carryingValue: '5' },
      { designation: '1.A', carryingValue: '1000' },
      { designation: '2.B', carryingValue: '1000' },
    ]);
  });

  it('of a class beside its categories are refused', async () => {
    expect(await faults(lines('designation,bacv', 'NAIC 1,3000', '1.A,1000', '1.B,2000'))).toMatchObject([
      { code: 'AMBIGUOUS_TOTAL', row: 2 },
    ]);
  });

  it.each(['Gamma,NR,see note 4', 'Delta,,EUR 1 000 000', 'Total Capital SA,NR,1000'])(
    'and notes do not swallow the holding %s',
    async (row) => {
      expect(await faults(lines('issuer,designation,bacv', 'Acme,2.B,1000', row))).toMatchObject([{ row: 3 }]);
    },
  );
});

describe('other columns', () => {
  it('give ratings under any heading that names the agency', async () => {
    expect(await holdings("S&P,Moody's Rtg,Fitch Outlook,bacv\nA,Ba1,Stable,1")).toEqual([
      { spRating: 'A', moodysRating: 'BB+', carryingValue: '1' },
    ]);
  });

  it('give the modifier of a class that has a symbol', async () => {
    expect(await holdings('designation,modifier,bacv\n2 FE,B,1')).toMatchObject([{ designation: '2.B' }]);
  });

  it('do not block a file with values that no charge needs', async () => {
    const file = 'designation,bacv,Security Type,Coupon,Maturity,Term\n1.A,1,Senior Unsecured,SOFR+150,Various,10';
    expect(await holdings(file)).toEqual([{ designation: '1.A', carryingValue: '1', assetClass: 'bond' }]);
  });

  it('show rows of several dates or currencies', async () => {
    expect(await faults('As Of,designation,bacv\n2023-12-31,1.A,1\n2024-12-31,1.A,1')).toMatchObject([
      { code: 'SEVERAL_DATES', remedy: { option: 'where' } },
      { code: 'SEVERAL_DATES', remedy: { option: 'columns' } },
    ]);
    expect(await codes('Currency,designation,bacv\nJPY,1.A,1')).toEqual(['FOREIGN_CURRENCY']);
  });
});
