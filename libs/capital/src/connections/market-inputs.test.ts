import { expect, it } from 'vitest';
import { assessed, faultsOf } from '../assessed.test-kit';

const filing = (credit) => ({
  targetRating: 'AA',
  credit,
  holdings: [{ segment: 'b', rating: 'A-', par: 1e7, maturity: '2025-12-31' }],
  fpc: { books: [{ id: 'b' }] },
});

it('default factors need a discount rate', async () => {
  expect((await assessed(filing(undefined))).figure('fpc.total').missing).toEqual([
    expect.stringContaining('treasury5YearPercent'),
  ]);
});

it('default factors use the filing’s own table and Treasury yield', async () => {
  const defaultTable = [{ rating: 'A', year: 1, cumulativePercent: 1, deviationPercent: 0.5 }];
  const { value } = await assessed(filing({ treasury5YearPercent: 4.5, defaultTable }));
  expect(value('fpc.books.b.securities.1.defaultFactor')).toBeCloseTo((0.01 + 2.57 * 0.005) / 1.04, 12);
});

it('a filing’s default table is checked as it is read', async () => {
  const defaultTable = [{ rating: 'A', year: 2, cumulativePercent: 1 }];
  expect(await faultsOf({ credit: { defaultTable } })).toMatchObject([{ column: 'credit.defaultTable.0.year' }]);
});
