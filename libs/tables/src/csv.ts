import { refuse } from '@ballast/core';
import Papa from 'papaparse';
import type { Grid, Row } from './grid';
import type { TableOptions } from './options';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' };
const SAMPLE_CHARACTERS = 64_000;

/** A statement fills each cell with dots, and prints a zero before a decimal point. */
const DOT_LEADER = /\.{4} ?\(?\d/;
const withoutLeaders = (cells: readonly string[]): string[] =>
  cells.map((cell) => cell.replace(/^\s*\.[. ]*/, '').replace(/(?<![. ])[. ]{3,}$/, ''));

function split(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // A space before an opening quote would make the quote part of the text.
  const unpadded = text.includes(`${delimiter} "`)
    ? text.replace(new RegExp(`(?<=^|[${delimiter}\\n]) *("[^"]*(?:""[^"]*)*")`, 'g'), '$1')
    : text;
  return Papa.parse<string[]>(unpadded, { delimiter, newline: '\n' });
}

function rowsOf(lines: readonly string[][]): Row[] {
  const rows: Row[] = [];
  lines.forEach((cells, index) => {
    if (cells.some((cell) => cell.trim())) rows.push({ row: index + 1, cells });
  });
  return rows;
}

/** Splits delimited text with the separator under which `score` finds the best headings. */
export function readCsv(file: string, text: string, options: TableOptions, score: (grid: Grid) => number): Grid {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  const body = declared ? text.slice(declared[0].length - 1) : text;
  const sample = body.slice(0, SAMPLE_CHARACTERS);
  const [best] = Object.values(SEPARATORS)
    .map((separator) => ({
      separator,
      score: score({ rows: rowsOf(split(sample, separator).data) }),
      count: sample.split(separator).length,
    }))
    .sort((a, b) => b.score - a.score || b.count - a.count);
  const known = Object.values(SEPARATORS).find((candidate) => candidate === declared?.[1]);
  const separator = (options.separator && SEPARATORS[options.separator]) ?? known ?? best?.separator ?? ',';

  const { data, errors } = split(body, separator);
  const [error] = errors;
  if (error) {
    const message =
      'A quotation mark here is not closed, or text follows it. Within a quoted cell, write it twice ("").';
    refuse('MALFORMED_FILE', message, { file, row: (error.row ?? 0) + 1 });
  }
  return { separator, rows: rowsOf(DOT_LEADER.test(sample) ? data.map(withoutLeaders) : data) };
}
