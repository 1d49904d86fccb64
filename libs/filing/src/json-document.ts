import { visit } from 'jsonc-parser';
import type { Document, Path } from './document';

type Container = Record<string | number, unknown>;

const MAX_DEPTH = 64;

class NotPlainJson extends Error {}

function giveUp(): never {
  throw new NotPlainJson();
}

/** Reads well-formed JSON, many times faster than a YAML parser does. All else is left to one, which names the faults. */
export function readJson(file: string, text: string): Document | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  const root: Container = {};
  const lines = new Map<unknown, Record<string | number, number>>([[root, {}]]);
  const open = [root];
  let key = 'content';
  let keyLine = 0;

  function add(value: unknown, line: number): void {
    const parent = open.at(-1) ?? root;
    const step = Array.isArray(parent) ? parent.length : key;
    // Besides a repeated key, this finds one such as __proto__, which would not be stored.
    if (step in parent) giveUp();
    parent[step] = value;
    (lines.get(parent) ?? {})[step] = (typeof step === 'number' || parent === root ? line : keyLine) + 1;
  }
  function begin(container: object, line: number): void {
    add(container, line);
    lines.set(container, {});
    if (open.push(container as Container) > MAX_DEPTH) giveUp();
  }

  try {
    visit(
      text,
      {
        onObjectBegin: (_offset, _length, line) => begin({}, line),
        onArrayBegin: (_offset, _length, line) => begin([], line),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty(name, _offset, _length, line) {
          key = name;
          keyLine = line;
        },
        onLiteralValue: (value: unknown, offset, length, line) =>
          add(value === null || typeof value === 'string' ? value : text.slice(offset, offset + length), line),
        onError: giveUp,
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof NotPlainJson) return undefined;
    throw error;
  }

  function lineOf(path: Path): number {
    let [part, line]: [unknown, number] = [root, 1];
    for (const step of ['content', ...path]) {
      const found = lines.get(part)?.[step];
      if (typeof found !== 'number') break;
      [part, line] = [(part as Container)[step], found];
    }
    return line;
  }
  return { file, content: root.content, lineOf };
}
