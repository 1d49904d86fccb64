import type { Assessment, Reading } from '@ballast/capital';
import { LRUCache } from 'lru-cache';
import type { StoredValues } from './assessment-rows';
import { unpack, unpackedSize } from './documents';
import type { Revision } from './revision.repository';

/** Of JSON. A larger document is unpacked each time. */
const MOST_BYTES = 40e6;

/** Each thread has its own. */
const inputs = new LRUCache<string, Reading>({ maxSize: MOST_BYTES });

export function unpackedInput(revisionId: string, document: Uint8Array): Reading {
  const input = inputs.get(revisionId) ?? (unpack(document) as Reading);
  inputs.set(revisionId, input, { size: unpackedSize(document) });
  return input;
}

/**
 * What was read lately, of all that never changes under its id. Which ids exist, and who may see them, is asked of the
 * database every time, so another process's writes show at once.
 */
export class Memory {
  readonly revisions = new LRUCache<string, Revision>({ max: 50_000 });
  readonly assessments = new LRUCache<string, Assessment>({ maxSize: MOST_BYTES });
  readonly headlines = new LRUCache<string, StoredValues>({
    maxSize: 300_000,
    sizeCalculation: ({ size }) => 2 + size,
  });
}

/** Parts ids into those that are remembered and those that must be read. */
export function recall<T>(ids: readonly string[], remembered: (id: string) => T | undefined) {
  const found = new Map<string, T>();
  const absent = new Set<string>();
  for (const id of ids) {
    const value = remembered(id);
    if (value === undefined) absent.add(id);
    else found.set(id, value);
  }
  return { found, absent: [...absent] };
}
