import { expect, it } from 'vitest';
import { checkCredit } from './credit.schema';

it('refuses a default table that falls or skips a year', () => {
  const defaultTable = [
    { rating: 'B', year: '1', cumulativePercent: '2' },
    { rating: 'B', year: '2', cumulativePercent: '1' },
    { rating: 'B', year: '4', cumulativePercent: '3' },
  ];
  const columns = [];
  checkCredit({ defaultTable }, (path) => columns.push(path.join('.')));
  expect(columns).toEqual(['credit.defaultTable.1.cumulativePercent', 'credit.defaultTable.2.year']);
});
