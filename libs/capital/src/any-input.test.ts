import { InputError } from '@ballast/core';
import { SentFiles } from '@ballast/filing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readFiling } from './read-filing';
import { damaged, survives } from '@ballast/filing/test-kit';

it.each(['examples/filings/meridian-2024.yaml', 'test/cases/fpc-gic-book.yaml'])(
  'any damage to %s gives a result or a located error',
  (file) =>
    survives('a.yaml', damaged(readFileSync(file, 'utf8').replace(/^holdings: .*csv$/m, 'holdings: []')), readFiling),
);

it('any JSON does', () => {
  const section = fc.constantFrom(
    'holdings',
    'naic',
    'spLife',
    'fpc',
    'convexity',
    'closedBlock',
    'pricing',
    'curve',
    'credit',
    'asOf',
    'amountsIn',
  );
  return survives(
    'a.json',
    fc.oneof(
      fc.json(),
      fc.dictionary(section, fc.jsonValue()).map((parts) => JSON.stringify({ format: 1, ...parts })),
    ),
    readFiling,
  );
});

it('nesting without end does', async () => {
  const files = new SentFiles([{ name: 'a.json', content: Buffer.from('['.repeat(50_000)) }]);
  await expect(readFiling('a.json', files)).rejects.toBeInstanceOf(InputError);
});
