import type { LineFragment } from '../api/generated';

export interface Section {
  readonly path: string;
  readonly figures: readonly LineFragment[];
}

/** Sections of one shape, a row for each. */
export interface Grid {
  readonly columns: readonly string[];
  readonly rows: readonly Section[];
}

const MAX_COLUMNS = 7;

export const hasContent = ({ value, unit }: LineFragment): boolean =>
  value !== null && (unit === 'GRADE' || (value !== '0' && unit !== 'FACTOR'));

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

function gridOf(rows: readonly Section[]): Grid {
  const longestFirst = [...rows].sort((a, b) => b.figures.length - a.figures.length);
  const names = longestFirst.flatMap(({ figures }) => figures.map(({ name }) => name ?? ''));
  return { columns: [...new Set(names)], rows };
}

/** Lines of one shape share a grid, as on the form. The page's own figures, and long sections, are lists. */
export function layOutPage(pagePath: string, lines: readonly LineFragment[]): { grids: Grid[]; lists: Section[] } {
  const bySection = groupBy(lines, ({ section }) => section ?? pagePath);
  const sections = [...bySection].map(([path, figures]) => ({ path, figures }));
  const fitsRow = ({ path, figures }: Section): boolean => path !== pagePath && figures.length <= MAX_COLUMNS;
  const rows = sections.filter((section) => fitsRow(section) && section.figures.some(hasContent));
  const byShape = groupBy(rows, ({ figures }) => figures[0]?.name ?? '');
  return { grids: [...byShape.values()].map(gridOf), lists: sections.filter((section) => !fitsRow(section)) };
}

/** The lines of each page that has anything on it, in the order of the forms. */
export function linesByPage(lines: readonly LineFragment[]): [path: string, lines: LineFragment[]][] {
  return [...groupBy(lines, ({ page }) => page ?? '')].filter(([, own]) => own.some(hasContent));
}
