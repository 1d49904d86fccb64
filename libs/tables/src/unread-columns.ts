import { codeOf, isBlank } from './cells/cell';
import type { Row } from './grid';

const MAX_LABELS = 60;

/** A column that no field is read from. */
export interface UnreadColumn {
  readonly at: number;
  readonly heading: string;
  /** Its distinct texts, if they are few enough to be labels. */
  readonly texts: readonly string[];
}

function labelsAt(at: number, rows: readonly Row[]): string[] {
  const found = new Set<string>();
  for (const { cells } of rows) if (found.add(String(cells[at] ?? '')).size > MAX_LABELS) return [];
  return [...new Set([...found].map(codeOf))].filter((text) => !isBlank(text));
}

/** Such columns can still say that the rows are not what they seem. */
export function unreadColumns(
  headings: readonly string[],
  columns: ReadonlyMap<string, number>,
  rows: readonly Row[],
): UnreadColumn[] {
  const read = new Set(columns.values());
  return headings.flatMap((heading, at) =>
    read.has(at) || !heading ? [] : { at, heading, texts: labelsAt(at, rows) },
  );
}
