import { caseOf, whatIf } from '@ballast/analysis';
import { BUILT_IN_RULES, readFiling } from '@ballast/capital';
import { diskFiles } from '@ballast/filing';
import { report } from '@ballast/reporting';
import { disagreements } from '@ballast/reporting/test-kit';
import { scratch } from '@ballast/store/test-kit';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { beforeAll, describe, expect, it } from 'vitest';
import { onPath } from './ballast';

const { folder, write } = scratch();
const calc = onPath('localc');
const FILINGS = {
  meridian: 'examples/filings/meridian-2024.yaml',
  harbor: 'examples/filings/harbor-2024.yaml',
  gic: 'test/cases/fpc-gic-book.yaml',
  partial: 'test/cases/convexity-partial-shift.yaml',
};
const CHANGES = {
  reserves: { path: 'naic.interestRateRisk.reserves.medium', value: '3100000000' },
  capital: { path: 'spLife.capital.capitalAndSurplus', value: '310000000' },
  volatility: { path: 'fpc.books.0.delta.riskPoints.0.volatilityBp', value: '200' },
};
const RESHAPING = {
  concentrated: { path: 'spLife.capital.capitalAndSurplus', value: '200000000' },
  lapses: { path: 'closedBlock.blocks.0.experience.lapsePercent', value: '1.15' },
};

/** Unrounded values in UTF-8, a file for each sheet. LibreOffice takes several times as long to write a workbook. */
const EVERY_SHEET_AS_CSV = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false,-1';

function cellOf(text) {
  const number = text.endsWith('%') ? text.slice(0, -1) / 100 : Number(text);
  return text === '' || Number.isNaN(number) ? text : number;
}

const calculatedSheet = (file) =>
  Papa.parse(readFileSync(join(folder, 'out', file), 'utf8'), { delimiter: ',', transform: cellOf });

const calculatedSheets = (name) =>
  readdirSync(join(folder, 'out'))
    .filter((file) => file.startsWith(`${name}-`))
    .map(calculatedSheet);

async function open(file) {
  const { filing } = await readFiling(file, diskFiles);
  const opened = caseOf(filing, BUILT_IN_RULES.choose(filing.asOf));
  return { ...opened, workbook: await report({ ...opened.assessment, name: 'Acme', asOf: filing.asOf }, 'xlsx') };
}

/** The workbook with no stored result, and with any further edit of each sheet's XML. */
function formulasOnly(workbook, edit = (xml) => xml) {
  const files = Object.entries(unzipSync(workbook)).map(([path, bytes]) => [
    path,
    path.includes('worksheets/sheet')
      ? strToU8(edit(strFromU8(bytes).replace(/<\/f><v>[^<]*<\/v>/g, '</f>'), path))
      : bytes,
  ]);
  return zipSync(Object.fromEntries(files));
}

// CI always has LibreOffice. Elsewhere the tests need nothing but Node.
describe.skipIf(!calc && !process.env.CI)('LibreOffice, from the formulas only', () => {
  const graphs = {};

  beforeAll(async () => {
    const files = [];
    const opened = {};
    for (const [name, file] of Object.entries(FILINGS)) {
      opened[name] = await open(file);
      const { workbook, assessment } = opened[name];
      graphs[name] = assessment.graph;
      files.push(write(`${name}.xlsx`, formulasOnly(workbook)));
    }
    const { meridian } = opened;
    const inputs = (await readExcelFile(Buffer.from(meridian.workbook)))[1].data;
    for (const [name, change] of Object.entries({ ...CHANGES, ...RESHAPING })) {
      const cell = new RegExp(
        `(<c r="B${inputs.findIndex((row) => row[3] === `filing.${change.path}`) + 1}"[^>]*><v>)[^<]*`,
      );
      const edit = (xml, path) => (path.endsWith('sheet2.xml') ? xml.replace(cell, `$1${change.value}`) : xml);
      files.push(write(`${name}.xlsx`, formulasOnly(meridian.workbook, edit)));
      graphs[name] = (await whatIf(meridian, { inputs: [change] })).assessment.graph;
    }

    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
    await promisify(execFile)(calc, [
      profile,
      '--headless',
      '--convert-to',
      EVERY_SHEET_AS_CSV,
      '--outdir',
      join(folder, 'out'),
      ...files,
    ]);
  }, 240_000);

  it.each(Object.keys({ ...FILINGS, ...CHANGES }))('agrees to the cent on every figure of %s', (name) => {
    expect(disagreements(calculatedSheets(name), graphs[name])).toEqual([]);
  });

  it.each(Object.keys(RESHAPING))('gives no ratio, rather than a wrong one, for %s', (name) => {
    const { data } = calculatedSheet(`${name}-Summary.csv`);
    expect(data.find((row) => row[3] === 'spLife.ratio')[1]).toBe('#N/A');
  });

  it('was given a change that moves the ratio', () => {
    expect(Number(graphs.reserves.figure('naic.ratio').value)).toBeLessThan(
      graphs.meridian.figure('naic.ratio').value - 0.1,
    );
  });
});
