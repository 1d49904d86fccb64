import { Faults, field } from '@ballast/core';
import { expect, it } from 'vitest';
import { Misread } from './cells/cell';
import { codeField } from './cells/code-field';
import { readTable } from './read-table';

const readSize = (written) => ({ small: 'S', large: 'L' })[written] ?? new Misread('NOT_A_SIZE', 'This is not a size.');

const LAYOUT = {
  fields: {
    item: field.text('The item.'),
    kind: field.choice('Its kind.', ['fruit', 'grain']),
    size: codeField('Its size.', ['S', 'L'], readSize),
    price: field.amount('Its price.'),
  },
  synonyms: { price: 'cost' },
  vocabulary: { synonyms: { grain: 'cereal' }, totalQualifiers: 'groceries' },
  needs: [{ anyOf: ['price'], advice: () => ({ message: 'Add a price.' }) }],
  totaled: 'price',
};

async function read(text, options = {}) {
  const context = { file: 'a.csv', layout: LAYOUT, options, firstYear: 2000, faults: new Faults(), warnings: [] };
  const table = await readTable(Buffer.from(text), context);
  context.faults.throwIfAny();
  return { ...table, warnings: context.warnings };
}

it('reads any layout, in the words of its own vocabulary', async () => {
  const { records, rows } = await read(
    'Groceries\nItem,Kind,Size,Cost\nOats,Cereal,large,"$1,200.50"\nFigs,fruit,small,3',
  );
  expect(records).toEqual([
    { item: 'Oats', kind: 'grain', size: 'L', price: '1200.5' },
    { item: 'Figs', kind: 'fruit', size: 'S', price: '3' },
  ]);
  expect(rows).toEqual([3, 4]);
});

it('leaves out a labeled total, and says when it does not add up', async () => {
  const { records, warnings } = await read('item,price\nOats,10\nFigs,20\nTotal groceries,99');
  expect(records.map(({ item }) => item)).toEqual(['Oats', 'Figs']);
  expect(warnings).toMatchObject([{ code: 'ROWS_SKIPPED' }, { code: 'TOTAL_DIFFERS', row: 4 }]);
});

it.each([
  ['a code', ',,small,', { size: 'S' }],
  ['a choice', ',cereal,,', { kind: 'grain' }],
])('keeps a row that has only %s, and leaves out a note', async (_, row, record) => {
  const { records } = await read(`item,kind,size,price\nOats,grain,large,1\n${row}\nUnaudited,,,`);
  expect(records.slice(1)).toEqual([record]);
});

it('places a bad cell, and gives the option that settles it as data', async () => {
  await expect(read('item,size,price\nOats,huge,1')).rejects.toMatchObject({
    faults: [
      { code: 'NOT_A_SIZE', row: 2, column: 'size', remedy: { option: 'columns', field: 'size', values: [''] } },
    ],
  });
  expect((await read('item,size,price\nOats,huge,1', { columns: { size: '' } })).records).toEqual([
    { item: 'Oats', price: '1' },
  ]);
});

it('refuses a row with a separator too many', async () => {
  await expect(read('item,price\nOats,1\nFigs,1,200\nRye,2')).rejects.toMatchObject({
    faults: [{ code: 'UNEVEN_ROW', row: 3 }],
  });
});
