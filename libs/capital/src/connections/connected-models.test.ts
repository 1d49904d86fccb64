import { expect, it } from 'vitest';
import { assessed } from '../assessed.test-kit';

const spLife = { capital: { capitalAndSurplus: 1e9 }, investedAssets: 2e9, liabilities: [] };

it.each([
  [{ rating: 'BBB', heldAs: 'ceded' }, 0],
  [{ rating: 'BBB', heldAs: 'assumed' }, 32.6],
  [{ rating: 'BBB', heldAs: 'guaranteedSeparateAccount' }, 32.6],
  [{ rating: 'BBB', heldAs: 'subsidiary' }, 0],
])('the life model’s C-1 on 1,000 of %j is %d', async (terms, expected) => {
  const { value } = await assessed({ holdings: [{ carryingValue: 1000, ...terms }], spLife });
  expect(value('spLife.c1.total')).toBe(expected);
});
