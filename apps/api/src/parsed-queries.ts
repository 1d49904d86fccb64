import type { DocumentStore } from '@apollo/server';
import type { DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';

const MAX_QUERIES = 500;
/** Of their text. Parsed, a query takes about a hundred times as much. */
const MAX_CHARACTERS = 200_000;

/** Apollo's own store counts a fraction of what it holds, so one-off queries would fill it for days. */
export function parsedQueries(): DocumentStore {
  const queries = new LRUCache<string, DocumentNode>({
    max: MAX_QUERIES,
    maxSize: MAX_CHARACTERS,
    sizeCalculation: ({ loc }) => loc?.source.body.length ?? 1,
  });
  return {
    get: (key) => Promise.resolve(queries.get(key)),
    set: (key, document) => Promise.resolve(void queries.set(key, document)),
    delete: (key) => Promise.resolve(queries.delete(key)),
  };
}
