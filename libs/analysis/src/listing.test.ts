import fc from 'fast-check';
import { expect, it } from 'vitest';
import { largestHoldingsFirst } from './listing';

it('gives each page, and each cursor, that sorting the whole list would', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: -3, max: 5 })),
    fc.nat(12),
    fc.nat(12),
    (sizes, from, count) => {
      const sorted = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
      const list = largestHoldingsFirst(Int32Array.from(sizes.keys()), (at) => BigInt(sizes[at]), String);
      expect(list.slice(from, from + count)).toEqual(sorted.slice(from, from + count).map(String));
      expect([String(from), '', '1.0'].map(list.indexOfId)).toEqual([sorted.indexOf(from), -1, -1]);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});
