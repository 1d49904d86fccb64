import { isHeadline } from '@ballast/capital';
import type { CapitalGraph, NamedNode } from '@ballast/core';
import { display } from './display';
import { textTable } from './text-table';

const indented = (text: string): string => text.replace(/^/gm, '  ');
const words = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('.'));
const nameOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1);
const isAmount = ({ unit, value }: NamedNode): boolean => unit === 'dollars' && value !== null && value !== '0';

/** Lines of the same shape, a row for each, as the form prints them. */
function grid(graph: CapitalGraph, lines: [string, NamedNode[]][]): string {
  const columns = [...new Set(lines.flatMap(([, figures]) => figures.map(({ key }) => nameOf(key))))];
  const rows = lines.map(([path, figures]) => [
    graph.document.sections[path] ?? path,
    ...columns.map((column) => {
      const figure = figures.find(({ key }) => nameOf(key) === column);
      return figure ? display(figure) : '';
    }),
  ]);
  return textTable([['', ...columns.map(words)], ...rows], (column) => column > 0);
}

/** A company's figures page by page. Unless `all`, lines with nothing on them are left out. */
export function assessmentTable(graph: CapitalGraph, all: boolean): string {
  const { sections } = graph.document;
  const pageOf = ({ key }: NamedNode): string => parentOf(key).split('.').slice(0, 2).join('.');
  const isShown = (figures: NamedNode[]): boolean =>
    all ||
    figures.some(isAmount) ||
    figures.some(({ unit, value }) => unit !== 'dollars' && unit !== 'factor' && value !== null && value !== '0');

  const pages = groupBy(graph.lines, pageOf).filter(([, figures]) => isShown(figures));
  return pages
    .map(([page, figures]) => {
      const lines = groupBy(
        figures.filter(({ key }) => !isHeadline(key)),
        ({ key }) => parentOf(key),
      ).filter(([, parts]) => isShown(parts));
      const grids = groupBy(lines, ([, parts]) => nameOf(parts[0]?.key ?? '')).map(([, alike]) => grid(graph, alike));
      const totals = figures.filter(({ key, value }) => isHeadline(key) && (all || value !== '0'));
      const list = textTable(
        totals.map((figure) => [figure.label, display(figure), figure.key]),
        (column) => column === 1,
      );
      return [sections[page] ?? page, ...[...grids, list].filter(Boolean).map(indented)].join('\n\n');
    })
    .join('\n\n');
}
