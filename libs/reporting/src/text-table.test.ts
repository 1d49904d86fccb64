import { expect, it } from 'vitest';
import { numberTable } from './text-table';

it('aligns columns by the width that a terminal gives their text', () => {
  expect(
    numberTable([
      ['name', 'amount'],
      ['日本生命', '5'],
      ['Café', '1,200'],
      ['None', ''],
    ]).split('\n'),
  ).toEqual(['name      amount', '日本生命       5', 'Café       1,200', 'None']);
});
