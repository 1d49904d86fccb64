import { expect, it } from 'vitest';
import { asset, fill } from '../form.test-kit';

it('adds half again for the five largest common stocks', () => {
  const holdings = [1, 2, 3, 4, 5, 6].map((size) => asset('privateCommonStock', size * 100, { issuer: `S${size}` }));
  expect(fill({ holdings: [...holdings, asset('fhlbStock', 9999)] }).value('stockConcentration.total')).toBeCloseTo(
    2000 * 0.15,
  );
});

it('uses the beta of a subsidiary’s stock', () => {
  expect(
    fill({ holdings: [asset('commonStock', 1000, { beta: '0.8', heldAs: 'subsidiary' })] }).value(
      'stockConcentration.total',
    ),
  ).toBe(120);
});
