import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Decimal, totalOf } from './decimal';

it('adds texts of any number of places, and decimals among them', () => {
  expect(totalOf(['0.1', '0.2', '-0.05', '1e2', new Decimal('0.001'), '9007199254740993']).toFixed()).toBe(
    '9007199254741093.251',
  );
  expect(totalOf([]).toFixed()).toBe('0');
});

it.each(['', 'one', '1,000'])('never takes %j for an amount', (text) => {
  expect(() => totalOf([text])).toThrow('Invalid argument');
});

it('agrees with decimal.js adding one at a time', () => {
  const amount = fc.stringMatching(/^-?\d{1,18}(\.\d{1,20})?$/);
  fc.assert(
    fc.property(fc.array(amount), (amounts) => totalOf(amounts).eq(Decimal.sum(0, ...amounts))),
    { seed: 1 },
  );
});
