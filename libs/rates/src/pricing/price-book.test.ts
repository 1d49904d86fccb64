import { Book } from '@ballast/book';
import { expect, it } from 'vitest';
import { YieldCurve } from '../curve';
import { priceBook } from './price-book';

it('prices a holding again only if it, or the curve, has changed', () => {
  const priced = [];
  const bond = (id) => {
    const [holding] = Book.of([{ id, par: '100', maturity: '2030-06-15' }]).holdings;
    return Object.defineProperty(holding, 'couponPercent', { get: () => (priced.push(id), '5') });
  };
  const [a, b, c] = ['a', 'b', 'c'].map(bond);
  const keptWith = {};
  const price = (holdings, yieldPercent) => {
    const curve = new YieldCurve([{ termMonths: '12', yieldPercent }]);
    priceBook({ asOf: '2024-12-31', curve, holdings, pricing: {}, shiftsBp: [100], termSets: [], keptWith });
    return [...new Set(priced.splice(0))];
  };
  expect([price([a, b], '4'), price([a, c], '4'), price([a], '5'), price([a, b], '4')]).toEqual([
    ['a', 'b'],
    ['c'],
    ['a'],
    [],
  ]);
});
