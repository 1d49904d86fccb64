import { expect, it } from 'vitest';
import { pack, unpackedInput } from './documents';

const isKept = (id, document) => unpackedInput(id, document) === unpackedInput(id, document);

it('keeps a small input, and not a large one, whatever makes it large', () => {
  expect(isKept('small', pack({ filing: { note: 'x' } }))).toBe(true);
  expect(isKept('large', pack({ filing: { note: 'x'.repeat(41e6) } }))).toBe(false);
});
