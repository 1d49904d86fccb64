import { expect, it } from 'vitest';
import { pack } from '../documents';
import { listOf, storedReading } from './workspace';

it('fetches a book once, and keeps one that fills the memory alone, whatever makes it large', async () => {
  const fetched = [];
  const documents = {
    small: pack({ filing: {} }),
    large: pack({ filing: { note: 'x'.repeat(100e6) } }),
    other: pack({ filing: {} }),
  };
  const revisionDocument = async (id) => (fetched.push(id), documents[id]);
  for (const id of ['small', 'other', 'small', 'large', 'large', 'small'])
    await storedReading(id, { revisionDocument });
  expect(fetched).toEqual(['small', 'other', 'large', 'small']);
});

it('keeps the last eight lists, and makes one again when a prior year changes', async () => {
  let made = 0;
  const list = (key, priors = {}) => listOf({ revision: {}, assessmentId: 'a', priors }, [key], async () => [++made]);
  expect([await list('x'), await list('x'), await list('x', { '2023-12-31': {} })]).toEqual([[1], [1], [2]]);
  for (const key of 'abcdefg') await list(key);
  expect(await list('x')).toEqual([10]);
});
