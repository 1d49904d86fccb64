import { Book } from '@ballast/book';
import { InputError } from '@ballast/core';
import { utils, write } from '@e965/xlsx';
import { SentFiles } from '../files';
import { readFiling } from '../filing.test-kit';

export const lines = (...rows) => rows.join('\n');

export const HEADER = 'CUSIP,Description,NAIC,Book Value';
export const BONDS = ['99100AAA6,Alder Power Co,2.C,1234567', '99102CAA0,Birch Foods Inc,1.B,500000'];
export const withColumn = (heading, ...texts) =>
  lines(`${HEADER},${heading}`, ...BONDS.map((row, at) => `${row},${texts[at]}`));

export const readAll = (files, options = {}) =>
  readFiling(
    Object.keys(files),
    new SentFiles(Object.entries(files).map(([name, content]) => ({ name, content: Buffer.from(content) }))),
    { asOf: '2024-12-31', ...options },
  );

export const faultsOf = (reading) =>
  reading.then(
    () => [],
    (error) => (error instanceof InputError ? error.faults : Promise.reject(error)),
  );

export const read = (content, table = {}) => readAll({ book: content }, { table });
export const holdings = async (content, table) => (await read(content, table)).filing.holdings;
export const amounts = async (content, table) =>
  (await holdings(content, table)).map(({ carryingValue }) => carryingValue);
export const codes = async (content, table) => (await read(content, table)).warnings.map(({ code }) => code);
export const faults = (content, table) => faultsOf(read(content, table));

/** The holdings as the models see them. */
export const classified = async (content, table) => Book.of(await holdings(content, table)).holdings;
export const classes = async (content, table) => (await classified(content, table)).map(({ assetClass }) => assetClass);

/** Each sheet is its rows, or an object with `rows` and what else the workbook library takes, such as `!merges`. */
export function workbook(sheets, { bookType = 'xlsx', ...properties } = {}) {
  const book = utils.book_new();
  for (const [name, sheet] of Object.entries(sheets)) {
    const { rows, ...rest } = Array.isArray(sheet) ? { rows: sheet } : sheet;
    utils.book_append_sheet(book, Object.assign(utils.aoa_to_sheet(rows), rest), name);
  }
  return write({ ...book, Workbook: properties }, { bookType, type: 'buffer' });
}
