import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { amounts, classes, codes, faults, holdings, workbook } from './holdings.test-kit';

const HEADER = ['NAIC', 'BACV'];

function edited(bytes, part, from, to) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace(from, to)) });
}

it.each(['xlsx', 'xlsb', 'biff8', 'ods', 'xlml', 'html'])('reads a workbook saved as %s', async (bookType) => {
  const row = ['2.B', 1234.5, { t: 'n', v: 0.05, z: '0.0%' }, { t: 'n', v: 47922, z: 'yyyy-mm-dd' }];
  expect(await holdings(workbook({ Bonds: [[...HEADER, 'Coupon', 'Maturity'], row] }, { bookType }))).toEqual([
    { designation: '2.B', carryingValue: '1234.5', couponPercent: '5', maturity: '2031-03-15' },
  ]);
});

it('counts dates from 1904 if the workbook does', async () => {
  const file = workbook(
    {
      A: [
        [...HEADER, 'Maturity'],
        ['1.A', 1, { t: 'n', v: 47922 - 1462, z: 'm/d/yy' }],
      ],
    },
    { WBProps: { date1904: true } },
  );
  expect(await holdings(file)).toMatchObject([{ maturity: '2031-03-15' }]);
});

describe('a formula', () => {
  const withFormulas = (...cells) =>
    workbook({ A: [['Issuer', ...HEADER], ...cells.map((cell) => ['Alder', '1.A', cell])] });
  const zero = { t: 'n', v: 0, f: '2*3' };

  it.each([
    ['no value', withFormulas({ f: '2*3' })],
    [
      'a zero that awaits calculation',
      edited(withFormulas(zero), 'xl/workbook.xml', '</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>'),
    ],
    ['a zero, like every other', withFormulas(zero, zero)],
    [
      'no value, for a name',
      workbook({
        A: [
          ['Issuer', ...HEADER],
          [{ f: 'Z1' }, '1.A', 1],
        ],
      }),
    ],
  ])('with %s is refused', async (_, file) =>
    expect((await faults(file))[0]).toMatchObject({ code: 'UNCALCULATED_FORMULA', row: 2 }),
  );

  it('may really be zero', async () =>
    expect(await amounts(withFormulas(zero, { ...zero, v: 6 }))).toEqual(['0', '6']));
});

it('gives a merged label to each row, and a merged amount to one', async () => {
  const down = (c) => ({ s: { r: 1, c }, e: { r: 2, c } });
  const rows = [[...HEADER, 'Asset Class'], ['1.A', 5, 'Preferred'], ['1.B'], ['1.C', 7]];
  const file = workbook({ A: { rows, '!merges': [down(1), down(2)] } });
  expect([await classes(file), await amounts(file)]).toEqual([
    ['preferredStock', 'preferredStock', 'bond'],
    ['5', '0', '7'],
  ]);
});

it('reads hidden rows with a warning, or leaves them out', async () => {
  const file = workbook({ A: { rows: [HEADER, ['1.A', 1], ['1.A', 5]], '!rows': [{}, { hidden: true }] } });
  expect([await amounts(file), await codes(file), await amounts(file, { hiddenRows: 'skip' })]).toEqual([
    ['1', '5'],
    ['HIDDEN_ROWS'],
    ['5'],
  ]);
});

it('pays nothing for the distance to a stray cell', async () => {
  const stray = '<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row></sheetData>';
  const file = edited(workbook({ A: [HEADER, ['1.A', 1]] }), 'xl/worksheets/sheet1.xml', '</sheetData>', stray);
  expect(await amounts(file)).toEqual(['1']);
});

describe('the unit', () => {
  const shownAs = (z, title = 'Bonds') => workbook({ A: [[title], HEADER, ['1.A', { t: 'n', v: 2000, z }]] });
  const ods = (style) =>
    `<?xml version="1.0"?><office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:automatic-styles>${style}` +
    '<style:style style:name="c" style:family="table-cell" style:data-style-name="n"/></office:automatic-styles><office:body><office:spreadsheet><table:table table:name="A ($000)">' +
    `<table:table-row>${HEADER.map((text) => `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`).join('')}</table:table-row>` +
    '<table:table-row table:visibility="filter"><table:table-cell office:value-type="string"><text:p>1.A</text:p></table:table-cell>' +
    '<table:table-cell table:style-name="c" office:value-type="float" office:value="2000"/></table:table-row></table:table></office:spreadsheet></office:body></office:document>';
  const scaledOds = ods(
    '<number:number-style style:name="n"><number:number number:decimal-places="0" number:display-factor="1000"/></number:number-style>',
  );

  it.each([
    ['a format that only shows thousands', shownAs('#,##0,'), '2000'],
    ['that format below a title', shownAs('_(* #,##0,_);(#,##0,)', '($000)'), '2000'],
    ['that format in ODS', scaledOds, '2000'],
    ['a format that adds K', shownAs('#,##0"K"'), '2000000'],
    ['a format that scales and adds M', shownAs('0.0,,"M"'), '2000'],
    ['a sheet’s name', workbook({ 'Bonds ($mm)': [HEADER, ['1.A', 2]] }), '2000000'],
    [
      'a heading above an HTML table',
      '<html><h1>In thousands</h1><table><tr><th>NAIC</th><th>BACV</th></tr><tr><td>1.A</td><td>2</td></tr></table></html>',
      '2000',
    ],
    ['a title about another column', 'Par in thousands\nNAIC,Par,BACV\n1.A,1,990', '990'],
    ['a row of units', 'NAIC,Par,BACV\n,($000),($)\n1.A,1,2', '2'],
  ])('follows %s', async (_, file, amount) => expect(await amounts(file)).toEqual([amount]));

  it.each([
    ['M', 'NAIC,BACV ($M)\n1.A,2'],
    ['billions', 'In billions\nNAIC,BACV\n1.A,2'],
    ['a format and a title that disagree', shownAs('#,##0,', 'In millions')],
    ['a cover sheet', workbook({ Cover: [['All amounts in thousands']], A: [HEADER, ['1.A', 2]] })],
  ])('is asked for, given %s', async (_, file) =>
    expect(await faults(file)).toMatchObject([{ code: 'AMBIGUOUS_UNIT', remedy: { option: 'amountsIn' } }]),
  );

  it('does not keep ODS from showing its hidden rows', async () =>
    expect(await codes(scaledOds)).toContain('HIDDEN_ROWS'));
});
