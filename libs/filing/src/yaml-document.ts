import { Faults, refuse } from '@ballast/core';
import { isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { COMMA_ADVICE, type Document, type Path } from './document';

export function readYaml(file: string, text: string): Document {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
  });
  const faults = new Faults();
  const tab = document.errors.length && !/\.json$/i.test(file) ? text.search(/^ *\t/m) : -1;
  if (tab >= 0)
    refuse('MALFORMED_FILE', 'YAML is indented with spaces, and this line has a tab.', {
      file,
      row: lineCounter.linePos(tab).line,
    });
  // Later syntax errors mostly follow from the first.
  for (const { code, message, pos } of document.errors.slice(0, 5)) {
    const isThousands = code === 'DUPLICATE_KEY' && /^\d,\d{3}\b/.test(text.slice(pos[0] - 2));
    const reason = isThousands ? COMMA_ADVICE : code === 'MULTIPLE_DOCS' ? 'A file holds one document' : message;
    faults.add('MALFORMED_FILE', `This is not valid YAML or JSON. ${reason}.`, {
      file,
      row: lineCounter.linePos(pos[0]).line,
    });
  }
  faults.throwIfAny();
  if (!document.contents) refuse('EMPTY_FILE', 'The file is empty.', { file });

  visit(document, {
    Scalar: (_, node) => {
      if (typeof node.value === 'number' || typeof node.value === 'boolean' || node.value instanceof Date)
        node.value = node.source;
    },
  });
  let content: unknown;
  try {
    content = document.toJS();
  } catch (error) {
    refuse('MALFORMED_FILE', `This is not valid YAML. ${(error as Error).message}.`, { file });
  }

  const lineOf = (path: Path): number => {
    const parent = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
      : undefined;
    const node = key ?? document.getIn(path, true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
    return path.length ? lineOf(path.slice(0, -1)) : 1;
  };
  return { file, content, lineOf };
}
