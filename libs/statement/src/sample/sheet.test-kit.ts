export const M = 1e6;

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** Amounts by column, from the first. */
export const from = (first, ...amounts) => Object.fromEntries(amounts.map((amount, at) => [first + at, amount]));

export const line = (number, caption, cells = {}) => ({ number: String(number), caption, cells });

/** A line that adds up others. Factors and other text are not added. */
export function total(number, caption, added, deducted = []) {
  const cells = {};
  for (const row of [...added, ...deducted])
    for (const [column, amount] of Object.entries(row.cells))
      if (typeof amount === 'number')
        cells[column] = (cells[column] ?? 0) + (deducted.includes(row) ? -amount : amount);
  return line(number, caption, cells);
}

/** The lines, and then their total. */
export const withTotal = (rows, number, caption = 'Total') => [...rows, total(number, caption, rows)];
