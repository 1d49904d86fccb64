import { expect, it } from 'vitest';
import { display } from './display';

it.each([
  ['1', 'A'],
  ['1.5', 'A to AA'],
])('shows the grade %s as %s', (value, shown) => {
  expect(display({ value, unit: 'grade', scale: ['BBB', 'A', 'AA'] })).toBe(shown);
});
