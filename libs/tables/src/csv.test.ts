import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseNumber } from './cells/numbers';
import { scannedRows, splitRows } from './csv';
import { parseAmounts } from './parse-columns';
import { distinctCells } from './scan/distinct-cells';

const plain = (rows) => rows.map(({ row, cells }) => ({ row, cells }));
const textOf = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 24 }).map((some) => some.join(''));

it('scans the cells that the careful parser finds, or leaves the file to it', () => {
  const text = textOf(
    ',',
    ',',
    '\t',
    '\n',
    '\r\n',
    '\r',
    '"',
    ',"a,b",',
    ',"x""y\nz"\n',
    ' ',
    'é',
    '\u00a0',
    '12',
    'Alder Power Co',
  );
  let scanned = 0;
  const property = fc.property(text, fc.constantFrom(',', '\t'), (written, separator) => {
    const rows = scannedRows(Buffer.from(written), separator);
    if (!rows) return;
    scanned += 1;
    const expected = splitRows('f', Buffer.from(written), separator);
    expect(plain(rows)).toEqual(expected);
    expect(new Set(distinctCells(rows, [1]).flat())).toEqual(new Set(expected.flatMap(({ cells }) => cells[1] || [])));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  expect(scanned).toBeGreaterThan(1500);
});

it('reads an amount from its bytes as the careful parser reads its text', () => {
  const number = fc.oneof(
    textOf('0', '1', '9', '000', ',', ',500', '.', '-').map((text) => text.slice(0, 12)),
    fc.stringMatching(/^-?[1-9]\d{0,2}(,\d{3}){0,5}(\.\d{0,6})?$/),
    fc.stringMatching(/^-?\d{1,18}(\.\d{0,9})?$/),
  );
  const property = fc.property(number, fc.constantFrom('point', 'comma'), (text, mark) => {
    const parse = (cell) => parseNumber(cell, mark);
    const rows = scannedRows(Buffer.from(`x,"${text}"`), ',');
    const column = parseAmounts(rows, { at: 1, parse, amountsIn: 'dollars', decimalMark: () => mark });
    expect(column.at(0)).toBe(typeof parse(text) === 'string' ? parse(text) : undefined);
  });
  fc.assert(property, { seed: 2, numRuns: 5000 });
});

it.each([
  ['1234.5678', 'thousands', '1234567.8'],
  ['-0.0004', 'millions', '-400'],
  ['9007199254.741', 'millions', undefined],
])('scales %s in %s from its bytes only if that is exact', (text, amountsIn, amount) => {
  const parser = { at: 0, parse: () => undefined, amountsIn, decimalMark: () => 'point' };
  expect(parseAmounts(scannedRows(Buffer.from(text), ','), parser).at(0)).toBe(amount);
});

it('leaves a line too long to index to the careful parser, and grows its index for a file of short cells', () => {
  expect(scannedRows(Buffer.from(`a,${'x'.repeat(70_000)},b`), ',')).toBeUndefined();
  const rows = scannedRows(Buffer.from('1,,,\n'.repeat(50_000) + 'a,b'), ',');
  expect(plain([rows.at(-1)])).toEqual([{ row: 50_001, cells: ['a', 'b'] }]);
});
