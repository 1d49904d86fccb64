import { Book } from '@ballast/book';
import { InputError } from '@ballast/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readAll } from './holdings.test-kit';
import { BOOK, CHOICES, laidOut } from './layouts.test-kit';

const RUNS = 400;
const ORDER = [...new Set(BOOK.map(({ assetClass }) => assetClass))];

/** All that a figure depends on. */
const factsOf = (holdings) =>
  holdings
    .map(({ cusip, assetClass, backing, designation, term = 'long', amount, carryingValue = amount }) =>
      [cusip, assetClass, backing, designation, term, carryingValue].join(' '),
    )
    .sort();

it('one book, in any layout, is read as that book or refused at a place', async () => {
  const layouts = fc.record(
    Object.fromEntries(Object.entries(CHOICES).map(([name, options]) => [name, fc.constantFrom(...options)])),
  );
  let refused = 0;
  await fc.assert(
    fc.asyncProperty(layouts, fc.shuffledSubarray(ORDER, { minLength: ORDER.length }), async (layout, order) => {
      const reading = await readAll(laidOut(layout, order), { asOf: '2025-12-31' }).catch((error) => error);
      if (reading instanceof InputError) {
        refused += 1;
        for (const { file, row, column } of reading.faults) expect(file && (row ?? column)).toBeTruthy();
        return;
      }
      expect(factsOf(Book.of(reading.filing.holdings).holdings)).toEqual(factsOf(BOOK));
    }),
    { seed: 16, numRuns: RUNS },
  );
  // Refusing everything would pass too.
  expect(refused).toBeLessThan(RUNS / 10);
});
