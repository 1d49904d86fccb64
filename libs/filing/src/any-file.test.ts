import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { bytes, damaged, survives } from './damage.test-kit';
import { readFiling } from './filing.test-kit';
import { readAllRates } from './rates/read-rates';

const CSV =
  'CUSIP,Issuer,NAIC Designation,Book Value,Maturity\n037833AK6,"Acme, Inc",2.B,"$1,234.50",3/15/2030\n912828XG0,US Treasury,1.A,(20),2031-01-31\nTotal,,,1214.5,\n';
const RATES = 'Date,1 Mo,10 Yr\n12/31/2024,4.4,4.58\n12/30/2024,4.43,ND\n';

it('any holdings file gives a result or a located error', () =>
  survives('a.csv', fc.oneof(damaged(CSV), damaged(CSV), bytes), readFiling));

it('any rate file does', () =>
  survives('a.csv', fc.oneof(damaged(RATES), bytes), (_, files) => readAllRates(files.names, files)));

it('any workbook does', async () => {
  const parts = unzipSync(
    await writeExcelFile([
      ['Designation', 'Book Value'],
      ['2.B', 1000],
    ]).toBuffer(),
  );
  const withDamage = fc
    .constantFrom(...Object.keys(parts))
    .chain((path) => damaged(strFromU8(parts[path])).map((xml) => zipSync({ ...parts, [path]: strToU8(xml) })));
  await survives('a.xlsx', fc.oneof(withDamage, bytes), readFiling);
});
