/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The keys that any of the records has. */
export function keysIn(records: readonly unknown[]): Set<string> {
  const keys = new Set<string>();
  for (const record of records) for (const key in record as object) keys.add(key);
  return keys;
}

/** What is at the end of a path of keys, if all of the path is there. */
export const valueAt = (root: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], root);
