import { expect, it } from 'vitest';
import { layOutPage, linesByPage } from './page-layout';

const line = (page, section, name, value = '1') => ({ page, section, name, value, unit: 'DOLLARS' });

it('puts lines of one shape in a grid, without the empty ones, and lists the page’s own figures', () => {
  const { grids, lists } = layOutPage('page', [
    line('page', 'first', 'amount'),
    line('page', 'second', 'amount'),
    line('page', 'second', 'charge'),
    line('page', 'empty', 'amount', '0'),
    line('page', 'page', 'total'),
  ]);
  expect(grids).toMatchObject([{ columns: ['amount', 'charge'], rows: [{ path: 'first' }, { path: 'second' }] }]);
  expect(lists).toMatchObject([{ path: 'page', figures: [{ name: 'total' }] }]);
});

it('leaves out a page that has nothing on it', () => {
  const pages = linesByPage([line('a', 'a', 'total', '0'), line('b', 'b', 'total'), line('c', 'c', 'total', null)]);
  expect(pages.map(([path]) => path)).toEqual(['b']);
});
