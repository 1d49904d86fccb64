import widthOf from 'string-width';

/** Aligned columns for a terminal. `numeric` says which are right-aligned. */
export function textTable(
  rows: readonly (readonly string[])[],
  numeric: (column: number) => boolean = () => false,
): string {
  const cells = rows.map((row) => row.map((cell) => cell.replaceAll('\n', ' ')));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  const padded = (cell: string, column: number): string => {
    const padding = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return numeric(column) ? padding + cell : cell + padding;
  };
  return cells.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}

/** A column of labels, then columns of numbers. */
export const numberTable = (rows: readonly (readonly string[])[]): string => textTable(rows, (column) => column > 0);

/** A table, and below it the reason for each gap. */
export function withReasons(table: string, gaps: readonly (readonly [string, string | null | undefined])[]): string {
  const reasons = new Set<string>();
  for (const [where, missing] of gaps) if (missing) reasons.add(`n/a for ${where}: ${missing}`);
  return [table, [...reasons].join('\n')].filter(Boolean).join('\n\n');
}
