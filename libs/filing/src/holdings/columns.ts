import { HeaderFinder, openTables, otherColumns, type TableOptions, textOf } from '@ballast/tables';
import { holdingsLayout } from './layout';

export interface Column {
  readonly file: string;
  readonly heading: string;
  /** The field that it is read as, or that it could be where several columns could. */
  readonly field?: string;
  readonly examples: readonly string[];
}

const EXAMPLES = 3;
const ROWS_SAMPLED = 50;

export const holdingFields = (): string[] => Object.keys(holdingsLayout(false).fields);

/** How the columns of a holdings file's main table are understood, even if its rows would be refused. */
export async function holdingColumns(file: string, bytes: Buffer, options: TableOptions = {}): Promise<Column[]> {
  const layout = holdingsLayout(false);
  const { blocks } = await openTables(file, bytes, options, new HeaderFinder(layout, options), []);
  const { header, body } = blocks.reduce((a, b) => (b.header.score > a.header.score ? b : a));
  const claimed = new Map([...header.claims].map(([field, [first = 0]]) => [field, first]));
  const { shown } = otherColumns(header.headings, claimed, body, { layout, options });
  return header.headings.map((heading, at) => ({
    file,
    heading,
    field:
      [...header.claims].find(([, columns]) => columns.includes(at))?.[0] ??
      [...shown].find(([, column]) => column === at)?.[0],
    examples: body
      .slice(0, ROWS_SAMPLED)
      .map(({ cells }) => textOf(cells[at]).slice(0, 40))
      .filter(Boolean)
      .slice(0, EXAMPLES),
  }));
}
