import { suggestion } from '@ballast/core';
import { InvalidArgumentError } from 'commander';

/** Reads `name=value,name=value`. A comma that is not followed by a name and `=` belongs to the value. */
export function fields(text: string, known?: readonly string[]): Record<string, string | undefined> {
  const entries = text.split(/,\s*(?=\w+=)/).map((pair) => {
    const [, name = '', value] = /^(\w+)=(.+)$/.exec(pair.trim()) ?? [];
    if (!value) throw new InvalidArgumentError('Write it as NAME=VALUE,NAME=VALUE.');
    if (known && !known.includes(name))
      throw new InvalidArgumentError(`"${name}" is not a known name.${suggestion(name, known)}`);
    return [name, value] as const;
  });
  if (new Set(entries.map(([name]) => name)).size < entries.length)
    throw new InvalidArgumentError('A name is given twice. Repeat the flag instead.');
  return Object.fromEntries(entries);
}
