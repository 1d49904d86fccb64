/** `Object.keys`, typed for the model's constant tables. */
export const keysOf = <Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] => Object.keys(table) as Key[];

export const mapValues = <Key extends string, Value, Result>(
  table: Readonly<Record<Key, Value>>,
  make: (value: Value, key: Key) => Result,
) => Object.fromEntries(keysOf(table).map((key) => [key, make(table[key], key)])) as Record<Key, Result>;
