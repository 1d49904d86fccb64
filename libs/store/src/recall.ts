/** Splits ids into those that are in memory and those that must be read. */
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
