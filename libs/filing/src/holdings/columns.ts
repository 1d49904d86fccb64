import { HeaderFinder, openTable, type TableOptions, textOf } from '@ballast/tables';
import { holdingsLayout } from './layout';

export interface Column {
  readonly heading: string;
  /** The field that it is read as, or that it could be where several columns could. */
  readonly field?: string;
  readonly examples: readonly string[];
}

const EXAMPLES = 3;

export const holdingFields = (): string[] => Object.keys(holdingsLayout(false).fields);

/** How the columns of a holdings file are understood, even if its rows would be refused. */
export async function holdingColumns(file: string, bytes: Buffer, options: TableOptions = {}): Promise<Column[]> {
  const { grid, header } = await openTable(file, bytes, options, new HeaderFinder(holdingsLayout(false), options), []);
  const below = grid.rows.slice(header.to + 1, header.to + 50);
  return header.headings.map((heading, at) => ({
    heading,
    field: [...header.claims].find(([, columns]) => columns.includes(at))?.[0],
    examples: below
      .map((row) => textOf(row[at]).slice(0, 40))
      .filter(Boolean)
      .slice(0, EXAMPLES),
  }));
}
