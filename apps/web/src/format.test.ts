import { expect, it } from 'vitest';
import { display, words } from './format';

it.each([
  [{ value: '123456789012345678.4', unit: 'DOLLARS' }, false, '123,456,789,012,345,678'],
  [{ value: '4.256', unit: 'RATIO' }, false, '425.6%'],
  [{ value: '-0.05', unit: 'RATIO' }, true, '−5.0 pts'],
  [{ value: null, unit: 'DOLLARS' }, false, 'n/a'],
])('shows %j', (figure, isChange, shown) => {
  expect(display(figure, isChange)).toBe(shown);
});

it('makes headings of field names', () => {
  expect(['carryingValue', 'additionalRbc', 'dv01', 'naic2'].map(words)).toEqual([
    'Carrying value',
    'Additional RBC',
    'DV01',
    'Naic 2',
  ]);
});
