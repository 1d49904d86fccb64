import { type Cell, codeOf, isBlank } from './cells/cell';
import type { Row } from './grid';
import type { TableContext, UnreadColumn } from './layout';
import { distinctCells } from './scan/distinct-cells';

const MAX_LABELS = 60;

function labelsAmong(cells: readonly Cell[] = []): string[] {
  const found = new Set(cells.map(String));
  return found.size > MAX_LABELS ? [] : [...new Set([...found].map(codeOf))].filter((text) => !isBlank(text));
}

/** The columns that no heading claims: those whose values show a field, by that field, and the rest. */
export function otherColumns(
  headings: readonly string[],
  columns: ReadonlyMap<string, number>,
  rows: readonly Row[],
  { layout, options: { columns: chosen = {} } }: Pick<TableContext, 'layout' | 'options'>,
): { shown: Map<string, number>; unread: UnreadColumn[] } {
  const read = new Set(columns.values());
  const places = [...headings.keys()].filter((at) => headings[at] && !read.has(at));
  // A cell may be found twice, as text and as a number.
  const cells = distinctCells(rows, places, 2 * MAX_LABELS);
  const others = places.map((at, index) => ({ at, heading: headings[at] ?? '', texts: labelsAmong(cells[index]) }));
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
