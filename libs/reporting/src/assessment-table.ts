import { headlinesOf } from '@ballast/capital';
import { type CapitalGraph, groupBy, type NamedNode, words } from '@ballast/core';
import { display } from './display';
import { byPage, DISCLAIMER } from './subject';
import { numberTable, textTable } from './text-table';

type Group = [path: string, figures: NamedNode[]];

const indented = (text: string): string => text.replace(/^/gm, '  ');

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('.'));
const nameOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

const saysSomething = ({ unit, value }: NamedNode): boolean => unit !== 'factor' && value !== null && value !== '0';

/** Sections of one shape, a row for each, as the form prints them. */
function grid(graph: CapitalGraph, lines: readonly Group[]): string {
  const longestFirst = [...lines].sort(([, a], [, b]) => b.length - a.length);
  const columns = [...new Set(longestFirst.flatMap(([, figures]) => figures.map(({ key }) => nameOf(key))))];
  const rows = lines.map(([path, figures]) => [
    graph.document.sections[path] ?? path,
    ...columns.map((column) => {
      const figure = figures.find(({ key }) => nameOf(key) === column);
      return figure ? display(figure) : '';
    }),
  ]);
  return numberTable([['', ...columns.map(words)], ...rows]);
}

function list(figures: readonly NamedNode[], all: boolean): string {
  const shown = figures.filter(({ value, unit }) => all || value !== '0' || unit === 'grade');
  const rows = shown.map((figure) => [
    figure.label + (figure.isEntered ? ' (entered)' : ''),
    display(figure),
    figure.key,
  ]);
  const reasons = shown.flatMap((figure) =>
    figure.unit === 'grade' && figure.note ? `${display(figure)}: ${figure.note}.` : [],
  );
  return [textTable(rows, (column) => column === 1), ...reasons].join('\n');
}

const MOST_COLUMNS = 8;
const hasReason = ({ unit, note, key }: NamedNode): boolean =>
  unit === 'grade' && Boolean(note) && nameOf(key) !== 'method';

function page(graph: CapitalGraph, [path, figures]: Group, all: boolean): string {
  const sections = [...groupBy(figures, ({ key }) => parentOf(key))];
  // A section with too many figures for a row, such as a book, is a page of its own.
  const subpages = sections.filter(
    ([inner, parts]) => inner !== path && (parts.length > MOST_COLUMNS || parts.some(hasReason)),
  );
  if (subpages.length && !sections.some(([inner]) => inner === path)) {
    return subpages
      .map(([inner]) => page(graph, [inner, figures.filter(({ key }) => key.startsWith(`${inner}.`))], all))
      .join('\n\n');
  }
  const lines = sections.filter(([inner, parts]) => inner !== path && (all || parts.some(saysSomething)));
  const shapes = groupBy(lines, ([, parts]) => nameOf(parts[0]?.key ?? ''));
  const grids = [...shapes.values()].map((alike) => grid(graph, alike));
  const own = list(sections.find(([inner]) => inner === path)?.[1] ?? [], all);
  const title = path.includes('.') ? (graph.document.sections[path] ?? path) : 'Results';
  return [title, ...[...grids, own].filter(Boolean).map(indented)].join('\n\n');
}

function pagesOf(graph: CapitalGraph, lines: readonly NamedNode[], all: boolean): string {
  const pages = byPage(lines);
  // Pages with the very same figures, such as the risk components, read best as one grid.
  const alike = groupBy(pages, ([path, figures]) =>
    figures.length > 1 ? figures.map(({ key }) => key.slice(path.length)).join() : path,
  );
  return [...alike.values()]
    .filter((group) => all || group.some(([, figures]) => figures.some(saysSomething)))
    .flatMap((group) =>
      group.length > 2 && group.every(([, figures]) => figures.length < 4)
        ? grid(graph, group)
        : group.map((one) => page(graph, one, all)),
    )
    .join('\n\n');
}

const titled = (title: string, body: string): string => `${title}\n${'='.repeat(title.length)}\n\n${body}`;

/** A company's figures by model and page, then its main results. Unless `all`, what has nothing on it is left out. */
export function assessmentTable(graph: CapitalGraph, all: boolean): string {
  const models = [...groupBy(graph.lines, ({ key }) => key.slice(0, key.indexOf('.')))].flatMap(([model, lines]) => {
    const pages = pagesOf(graph, lines, all);
    return pages ? titled(graph.document.sections[model] ?? model, pages) : [];
  });
  const headlines = headlinesOf(graph);
  const summary = headlines.length ? [titled('Main results', indented(list(headlines, true)))] : [];
  return [...models, ...summary, DISCLAIMER].join('\n\n');
}
