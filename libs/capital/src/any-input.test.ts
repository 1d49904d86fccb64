import { InputError } from '@ballast/core';
import { readAllRates, SentFiles } from '@ballast/filing';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readFiling } from './filing';

const RUNS = { seed: 8, numRuns: 250 };
const CSV =
  'CUSIP,Issuer,NAIC Designation,Book Value,Maturity\n037833AK6,"Acme, Inc",2.B,"$1,234.50",3/15/2030\n912828XG0,US Treasury,1.A,(20),2031-01-31\nTotal,,,1214.5,\n';
const RATES = 'Date,1 Mo,10 Yr\n12/31/2024,4.4,4.58\n12/30/2024,4.43,ND\n';
const PIECES = [
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  '\0',
  '\ufeff',
  '-',
  '1e400',
  '9'.repeat(80),
  '&a ',
  '*a',
  '<<: ',
  '{',
  '[',
  ']',
  ': ',
  '!!binary ',
  '__proto__',
  'null',
  '<',
  '%',
  '𝟙',
];

/** A valid file with a few pieces cut out, put in or moved. */
const damaged = (text) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(12),
        fc.oneof(
          fc.constantFrom(...PIECES),
          fc.string(),
          fc.nat(text.length).map((at) => text.slice(at, at + 30)),
        ),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) =>
      edits.reduce((sofar, [at, cut, piece]) => sofar.slice(0, at) + piece + sofar.slice(at + cut), text),
    );

const bytes = fc
  .tuple(fc.constantFrom('', 'PK\x03\x04', '\xff\xfe', '\xd0\xcf\x11\xe0'), fc.uint8Array({ maxLength: 200 }))
  .map(([start, rest]) => Buffer.concat([Buffer.from(start, 'latin1'), rest]));

const survives = (name, contents, read = (files) => readFiling(name, files, { asOf: '2024-12-31' })) =>
  fc.assert(
    fc.asyncProperty(contents, async (content) => {
      const faults = await read(new SentFiles([{ name, content: Buffer.from(content) }])).then(
        () => [],
        (error) => (error instanceof InputError ? error.faults : Promise.reject(error)),
      );
      expect(faults.filter(({ code, file, message }) => code !== 'MORE_FAULTS' && !(file && message))).toEqual([]);
    }),
    RUNS,
  );

it('any holdings file gives a result or a located error', () =>
  survives('a.csv', fc.oneof(damaged(CSV), damaged(CSV), bytes)));

it('any rate file does', () =>
  survives('a.csv', fc.oneof(damaged(RATES), bytes), (files) => readAllRates(files.names, files)));

it.each(['examples/filings/meridian-2024.yaml', 'test/cases/fpc-gic-book.yaml'])('any damage to %s does', (file) =>
  survives('a.yaml', damaged(readFileSync(file, 'utf8').replace(/^holdings: .*csv$/m, 'holdings: []'))),
);

it('any JSON does', () => {
  const section = fc.constantFrom(
    'holdings',
    'naic',
    'spLife',
    'fpc',
    'convexity',
    'closedBlock',
    'pricing',
    'curve',
    'credit',
    'asOf',
    'amountsIn',
  );
  return survives(
    'a.json',
    fc.oneof(
      fc.json(),
      fc.dictionary(section, fc.jsonValue()).map((parts) => JSON.stringify({ format: 1, ...parts })),
    ),
  );
});

it('nesting without end does', async () => {
  const files = new SentFiles([{ name: 'a.json', content: Buffer.from('['.repeat(50_000)) }]);
  await expect(readFiling('a.json', files)).rejects.toBeInstanceOf(InputError);
});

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
  await survives('a.xlsx', fc.oneof(withDamage, bytes));
});
