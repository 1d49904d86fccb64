/** For work on a column's texts, of which few are distinct. */
export function memoized<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let result = known.get(text);
    if (result === undefined && !known.has(text)) known.set(text, (result = work(text)));
    return result as T;
  };
}
