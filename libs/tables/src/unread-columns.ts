import { codeOf, isBlank } from './cells/cell';
import type { Row } from './grid';
import type { TableContext, UnreadColumn } from './layout';
import { distinctCells } from './scan/distinct-cells';

const MAX_LABELS = 60;

function labelsAt(at: number, rows: readonly Row[]): string[] {
  const found = new Set(
    distinctCells(rows, at, 2 * MAX_LABELS)
      .values.slice(1)
      .map(String),
  );
  if (found.size > MAX_LABELS) return [];
  return [...new Set([...found].map(codeOf))].filter((text) => !isBlank(text));
}

/** The columns that no heading claims: those whose values show a field, by that field, and the rest. */
export function otherColumns(
  headings: readonly string[],
  columns: ReadonlyMap<string, number>,
  rows: readonly Row[],
  { layout, options: { columns: chosen = {} } }: Pick<TableContext, 'layout' | 'options'>,
): { shown: Map<string, number>; unread: UnreadColumn[] } {
  const read = new Set(columns.values());
  const others = headings.flatMap((heading, at) =>
    read.has(at) || !heading ? [] : { at, heading, texts: labelsAt(at, rows) },
  );
  const shown = new Map<string, number>();
  // A column that the user has set aside must not come back as another field.
  const tests = Object.values(chosen).includes('') ? [] : Object.entries(layout.shownByValues ?? {});
  for (const [field, isShown] of tests) {
    const column = columns.has(field)
      ? undefined
      : others.find((other) => ![...shown.values()].includes(other.at) && isShown(other));
    if (column) shown.set(field, column.at);
  }
  return { shown, unread: others.filter(({ at }) => ![...shown.values()].includes(at)) };
}
