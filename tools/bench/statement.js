import { build } from 'esbuild';
import { mkdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { assess, inTurn, report, run, write } from './measure.js';

const PAGES = 150;

/** The tests' made-up statement, with full pages of other schedules before and after it. */
async function generated() {
  const outfile = 'node_modules/.cache/statement-kit.js';
  mkdirSync('node_modules/.cache', { recursive: true });
  await build({
    entryPoints: ['libs/statement/src/statement.test-kit.ts'],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  const { LAYOUTS, line, printed, sample } = await import(pathToFileURL(outfile).href);
  const { sheets, ...statement } = sample();
  const { rowsPerPage } = LAYOUTS.leaders;
  const own = Object.values(sheets).reduce((pages, { rows }) => pages + Math.ceil(rows.length / rowsPerPage), 0);
  const cells = (row) => Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((column) => [column, row * column * 7919]));
  const rows = Array.from({ length: (PAGES - own) * rowsPerPage }, (_, row) =>
    line(row + 1, 'Total of the line', cells(row)),
  );
  const filler = (part) => ({ headings: ['Schedule DB'], columns: 7, rows: part });
  const half = Math.floor((PAGES - own) / 2) * rowsPerPage;
  const all = { before: filler(rows.slice(0, half)), ...sheets, after: filler(rows.slice(half)) };
  return write('statement.pdf', await printed({ ...statement, sheets: all }));
}

/** STATEMENT names a real PDF to time instead. */
export async function statement() {
  const file = process.env.STATEMENT ?? (await generated());
  const [ours, peer] = await inTurn(
    9,
    () => assess(file),
    () => run('pdftotext', file, '-'),
  );
  if (!ours.result.figures.get('naic.ratio')) throw new Error('The statement gave no ratio.');
  const pages = peer.result.stdout.split('\f').length - 1;
  report(`Assess a statement of ${pages} pages`, ours.ms, 'pdftotext', peer.ms, `${ours.result.megabytes} MB.`);
}
