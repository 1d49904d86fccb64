import Table from 'cli-table3';

// prettier-ignore
const NO_BORDERS = Object.fromEntries(
  ['top', 'top-mid', 'top-left', 'top-right', 'bottom', 'bottom-mid', 'bottom-left', 'bottom-right',
   'left', 'left-mid', 'mid', 'mid-mid', 'right', 'right-mid'].map((part) => [part, '']),
);

/** Aligned columns for a terminal. `numeric` says which are right-aligned. */
export function textTable(
  rows: readonly (readonly string[])[],
  numeric: (column: number) => boolean = () => false,
): string {
  const table = new Table({
    chars: { ...NO_BORDERS, middle: '  ' },
    style: { 'padding-left': 0, 'padding-right': 0, head: [], border: [] },
    colAligns: (rows[0] ?? []).map((_, column) => (numeric(column) ? 'right' : 'left')),
  });
  table.push(...rows.map((row) => [...row]));
  return table.toString().replace(/ +$/gm, '');
}

/** A column of labels, then columns of numbers. */
export const numberTable = (rows: readonly (readonly string[])[]): string => textTable(rows, (column) => column > 0);

/** A table, and below it the reason for each gap. */
export function withReasons(table: string, gaps: readonly (readonly [string, string | null | undefined])[]): string {
  const reasons = new Set<string>();
  for (const [where, missing] of gaps) if (missing) reasons.add(`n/a for ${where}: ${missing}`);
  return [table, [...reasons].join('\n')].filter(Boolean).join('\n\n');
}
