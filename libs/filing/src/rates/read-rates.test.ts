import { expect, it } from 'vitest';
import { SentFiles } from '../files';
import { workbook } from '../holdings/holdings.test-kit';
import { readAllRates } from './read-rates';

const read = (text) => readAllRates(['r.csv'], new SentFiles([{ name: 'r.csv', content: Buffer.from(text) }]));
const DAYS = [
  { date: '1999-01-13', yields: { 3: '4.5', 120: '5' } },
  { date: '1999-01-15', yields: { 120: '5.25' } },
];

it.each(
  Object.entries({
    Treasury: 'Date,3 Mo,10 Yr\n1/15/99,,5.25\n1/14/99,,\n1/13/99,4.5,5',
    'H.15':
      '"Series Description","Three months","Ten years"\n"Unit:","Percent","Percent"\n"Time Period","RIFLGFCM03_N.B","RIFLGFCY10_N.B"\n1999-01-13,4.50,5.00\n1999-01-14,ND,ND\n1999-01-15,,5.25',
    FRED: 'observation_date,DGS3MO,DGS10\n1999-01-13,4.50,5.00\n1999-01-14,.,.\n1999-01-15,.,5.25',
    'a program that keeps fractions': 'Date,3 Mo,10 Yr\n1999-01-13,0.045,0.05\n1999-01-15,,0.0525',
    'two years, one below the other': 'Date,3 Mo,10 Yr\n1999-01-13,4.5,5\nDate,10 Yr\n1999-01-15,5.25',
    'a workbook with a sheet for each year': workbook({
      First: [
        ['Date', '3 Mo', '10 Yr'],
        ['1999-01-13', 4.5, 5],
      ],
      Second: [
        ['Date', '10 Yr'],
        ['1999-01-15', 5.25],
      ],
      TIPS: [
        ['Date', '10 Yr'],
        ['1999-01-15', 2],
      ],
    }),
    'a European spreadsheet': 'DATE;3 Month;10 Years\n13.01.1999;4,5;5\n15.01.1999;;5,25',
  }),
)('reads a download from %s', async (_, text) =>
  expect((await read(text)).days.sort((a, b) => a.date.localeCompare(b.date))).toEqual(DAYS),
);

it('reads a term of a month and a half, and names the series that it leaves out', async () => {
  const { days, warnings } = await read('Date,1.5 Month,DFII10\n2025-03-03,4.3,2');
  expect([days[0].yields, warnings[0].message]).toEqual([{ 1.5: '4.3' }, expect.stringContaining('DFII10')]);
});

it.each([
  ['Date,Price\n2024-01-02,5', 'MISSING_COLUMN', undefined],
  ['Date,5 YR,7 YR,10 YR\n2024-01-02,2,2.1,2.2', 'OTHER_SERIES', 1],
  ['Real yields\nDate,10 Yr\n2024-01-02,2', 'OTHER_SERIES', 2],
  ['Date,10 Yr\n2024-01-02,4\n2024-01-03,0.0401', 'OUT_OF_RANGE', 3],
  ['Date,10 Yr\n2024-01-02,450', 'OUT_OF_RANGE', 2],
  ['Date,10 Yr\n2024-01-02,four', 'NOT_A_NUMBER', 2],
  ['Date,10 Yr\n2024-02-30,4', 'NOT_A_DATE', 2],
  ['Date,10 Yr\n2024-01-02,4\n2024-01-02,5', 'INVALID_VALUE', 3],
])('refuses %j', async (text, code, row) => {
  const { faults } = await read(text).catch((error) => error);
  expect(faults.map((fault) => [fault.code, fault.row])).toEqual([[code, row]]);
});

it('takes short yields that really were near zero as they are', async () => {
  expect((await read('Date,1 Mo,2 Yr\n2021-02-05,0.02,0.09')).days[0].yields).toEqual({ 1: '0.02', 24: '0.09' });
});

it('lets a later file correct an earlier one, but not with another series', async () => {
  const readBoth = (later) => {
    const files = ['4.38,4.48,4.58', later].map((row, at) => ({
      name: `${at}`,
      content: Buffer.from(`Date,5 Yr,7 Yr,10 Yr\n2024-12-31,${row}`),
    }));
    return readAllRates(['0', '1'], new SentFiles(files));
  };
  expect((await readBoth('4.38,4.48,4.57')).days[0].yields[120]).toBe('4.57');
  await expect(readBoth('2,2.13,2.24')).rejects.toMatchObject({ faults: [{ code: 'OTHER_SERIES', file: '1' }] });
});

it('reads the Treasury’s feed, and leaves out a holiday that is filled with zeros', async () => {
  const { days, warnings } = await read(
    'NEW_DATE,BC_3MONTH,BC_10YEAR\n1999-01-13,4.5,5\n1999-01-14,0,0\n1999-01-15,,5.25',
  );
  expect(days).toEqual(DAYS);
  expect(warnings).toMatchObject([{ code: 'ROWS_SKIPPED', row: 3 }]);
});

it.each([
  ['USD SOFR swap rates\nDate,10 Yr\n2024-12-31,4.07', 'OTHER_SERIES'],
  ['Treasury spot curve\nDate,10 Yr\n2024-12-31,4.62', 'OTHER_SERIES'],
  ['Date,10 Yr,30 Yr\n2003-01-02,4.07,0', 'OUT_OF_RANGE'],
])('refuses what cannot be a Treasury par yield: %s', async (text, code) => {
  await expect(read(text)).rejects.toMatchObject({ faults: [{ code }] });
});
