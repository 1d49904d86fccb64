/** For work on keys of which few are distinct, such as a column's texts. */
export function memoized<T, Key = string>(work: (key: Key) => T): (key: Key) => T {
  const known = new Map<Key, T>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined && !known.has(key)) known.set(key, (result = work(key)));
    return result as T;
  };
}
