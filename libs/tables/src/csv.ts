import { refuse } from '@ballast/core';
import Papa from 'papaparse';
import { withLineFeeds } from './decode';
import type { Grid, Row } from './grid';
import type { TableOptions } from './options';
import { ScannedRow } from './scan/scanned-row';
import { ScannedText } from './scan/scanned-text';
import { Scanner } from './scan/scanner';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' };
const SAMPLE_BYTES = 64_000;

/** A statement fills each cell with dots, and prints a zero before a decimal point. */
const DOT_LEADER = /\.{4} ?\(?\d/;
const withoutLeaders = (cells: readonly string[]): string[] =>
  cells.map((cell) => cell.replace(/^\s*\.[. ]*/, '').replace(/(?<![. ])[. ]{3,}$/, ''));

function split(written: string, delimiter: string): Papa.ParseResult<string[]> {
  const text = withLineFeeds(written);
  // A space before an opening quote would make the quote part of the text.
  const unpadded = text.includes(`${delimiter} "`)
    ? text.replace(new RegExp(`(?<=^|[${delimiter}\\n]) *("[^"]*(?:""[^"]*)*")`, 'g'), '$1')
    : text;
  return Papa.parse<string[]>(unpadded, { delimiter, newline: '\n' });
}

const isFilled = (cells: readonly string[]): boolean => cells.some((cell) => cell.trim());

function rowsOf(lines: readonly string[][]): Row[] {
  const rows: Row[] = [];
  lines.forEach((cells, index) => {
    if (isFilled(cells)) rows.push({ row: index + 1, cells });
  });
  return rows;
}

/** Plain rows stay in the bytes, and the others are split with care. Undefined if only a careful parser can tell the rows apart. */
export function scannedRows(bytes: Buffer, separator: string): Row[] | undefined {
  const scanner = Scanner.scan(bytes, separator);
  if (!scanner) return undefined;
  const text = new ScannedText(scanner);
  const { lines, escaped } = scanner;
  const rows = new Array<Row>(lines);
  let count = 0;
  for (let line = 0; line < lines; line += 1) {
    if (text.isFilled(line) && !(escaped.size && escaped.has(line))) rows[count++] = new ScannedRow(text, line);
    else {
      const [cells = []] = split(text.lineText(line), separator).data;
      if (isFilled(cells)) rows[count++] = { row: line + 1, cells };
    }
  }
  rows.length = count;
  return rows;
}

export function splitRows(file: string, bytes: Buffer, separator: string, hasLeaders = false): Row[] {
  const { data, errors } = split(bytes.toString('utf8'), separator);
  const [error] = errors;
  if (error) {
    const message =
      'A quotation mark here is not closed, or text follows it. Within a quoted cell, write it twice ("").';
    refuse('MALFORMED_FILE', message, { file, row: (error.row ?? 0) + 1 });
  }
  return rowsOf(hasLeaders ? data.map(withoutLeaders) : data);
}

/** The separator under which `score` finds the best headings, or else the most frequent. */
function likeliestSeparator(sample: Buffer, score: (grid: Grid) => number): string {
  const text = sample.toString('utf8');
  const scored = (separator: string) => ({
    separator,
    score: score({ rows: scannedRows(sample, separator) ?? rowsOf(split(text, separator).data) }),
    count: text.split(separator).length,
  });
  const all = Object.values(SEPARATORS);
  const found = all.filter((separator) => text.includes(separator)).map(scored);
  // One that is not in the text leaves each line whole, which can suit only a table of one column.
  const absent = found.some((one) => one.score > 101) ? undefined : all.find((separator) => !text.includes(separator));
  const [best] = [...found, ...(absent ? [scored(absent)] : [])].sort((a, b) => b.score - a.score || b.count - a.count);
  return best?.separator ?? ',';
}

/** Splits delimited text, which is in UTF-8. */
export function readCsv(file: string, bytes: Buffer, options: TableOptions, score: (grid: Grid) => number): Grid {
  const declared = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i.exec(bytes.toString('utf8', 0, SAMPLE_BYTES));
  const body = bytes.subarray(Buffer.byteLength(declared?.[0] ?? ''));
  const sample = body.subarray(0, SAMPLE_BYTES);
  const known = Object.values(SEPARATORS).find((candidate) => candidate === declared?.[1]);
  const separator = (options.separator && SEPARATORS[options.separator]) ?? known ?? likeliestSeparator(sample, score);
  const hasLeaders = DOT_LEADER.test(sample.toString('latin1'));
  return {
    separator,
    rows: (hasLeaders ? undefined : scannedRows(body, separator)) ?? splitRows(file, body, separator, hasLeaders),
  };
}
