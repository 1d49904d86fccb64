import { headlinesOf } from '@ballast/capital';
import { type CapitalGraph, groupBy, memberNameOf, type NamedNode, words } from '@ballast/core';
import { display } from './display';
import { byPage, DISCLAIMER } from './subject';
import { numberTable, textTable } from './text-table';

/** The figures of a page, or of a section within one. */
interface Group {
  readonly path: string;
  readonly figures: readonly NamedNode[];
}

const MAX_COLUMNS = 8;
/** Pages with the same few figures, such as the risk components, read best as one grid. */
const PAGE_GRID = { minPages: 3, maxFigures: 3 };

const indented = (text: string): string => text.replace(/^/gm, '  ');
const titled = (title: string, body: string): string => `${title}\n${'='.repeat(title.length)}\n\n${body}`;
const groupsOf = (byPath: Map<string, NamedNode[]>): Group[] =>
  [...byPath].map(([path, figures]) => ({ path, figures }));

const nameOf = (figure: NamedNode): string => memberNameOf(figure) ?? figure.key;
const hasAmount = ({ unit, value }: NamedNode): boolean => unit !== 'factor' && value !== null && value !== '0';
const hasReason = ({ unit, note }: NamedNode): boolean => unit === 'grade' && Boolean(note);
const isWithin = ({ key }: NamedNode, { path }: Group): boolean => key.startsWith(`${path}.`);

/** Sections of one shape, a row for each, as the form prints them. */
function grid(graph: CapitalGraph, sections: readonly Group[]): string {
  const longestFirst = [...sections].sort((a, b) => b.figures.length - a.figures.length);
  const columns = [...new Set(longestFirst.flatMap(({ figures }) => figures.map(nameOf)))];
  const rows = sections.map(({ path, figures }) => {
    const byName = new Map(figures.map((figure) => [nameOf(figure), display(figure)]));
    return [graph.document.sections[path] ?? path, ...columns.map((column) => byName.get(column) ?? '')];
  });
  return numberTable([['', ...columns.map(words)], ...rows]);
}

function list(figures: readonly NamedNode[], all: boolean): string {
  const shown = figures.filter(({ value, unit }) => all || value !== '0' || unit === 'grade');
  const rows = shown.map((figure) => [
    figure.label + (figure.isEntered ? ' (entered)' : ''),
    display(figure),
    figure.key,
  ]);
  const reasons = shown.filter(hasReason).map((figure) => `${display(figure)}: ${figure.note ?? ''}.`);
  return [textTable(rows, (column) => column === 1), ...reasons].join('\n');
}

function titleOf({ document }: CapitalGraph, path: string): string {
  const isModelItself = document.pages[path]?.model === path;
  return isModelItself ? 'Results' : (document.sections[path] ?? path);
}

function page(graph: CapitalGraph, { path, figures }: Group, all: boolean): string {
  const sections = groupsOf(groupBy(figures, ({ section = path }) => section));
  const own = sections.find((section) => section.path === path);
  const inner = sections.filter((section) => section !== own);

  // In a plain list, such as that of books, a section that does not fit a row is a page of its own.
  const subpages = inner.filter((section) => section.figures.length > MAX_COLUMNS || section.figures.some(hasReason));
  if (!own && subpages.length) {
    const parts = subpages.map((subpage) => ({
      path: subpage.path,
      figures: figures.filter((figure) => isWithin(figure, subpage)),
    }));
    const rest = figures.filter((figure) => !subpages.some((subpage) => isWithin(figure, subpage)));
    if (rest.length) parts.push({ path, figures: rest });
    return parts.map((part) => page(graph, part, all)).join('\n\n');
  }

  const rows = inner.filter((section) => all || section.figures.some(hasAmount));
  const byShape = groupBy(rows, ({ figures: [first] }) => first && nameOf(first));
  const grids = [...byShape.values()].map((alike) => grid(graph, alike));
  const blocks = [...grids, list(own?.figures ?? [], all)].filter(Boolean);
  return [titleOf(graph, path), ...blocks.map(indented)].join('\n\n');
}

/** The same for pages that have the same figures. */
function shapeOf({ path, figures }: Group): string {
  return figures.length > 1 ? figures.map(({ key }) => key.slice(path.length)).join() : path;
}

function modelPages(graph: CapitalGraph, lines: readonly NamedNode[], all: boolean): string {
  const blocks = [];
  for (const alike of groupBy(groupsOf(byPage(lines)), shapeOf).values()) {
    if (!all && !alike.some(({ figures }) => figures.some(hasAmount))) continue;
    const fitsGrid =
      alike.length >= PAGE_GRID.minPages && alike.every(({ figures }) => figures.length <= PAGE_GRID.maxFigures);
    if (fitsGrid) blocks.push(grid(graph, alike));
    else blocks.push(...alike.map((one) => page(graph, one, all)));
  }
  return blocks.join('\n\n');
}

/** A company's figures by model and page, then its main results. Unless `all` is set, empty lines are left out. */
export function assessmentTable(graph: CapitalGraph, all: boolean): string {
  const blocks = [];
  for (const [model, lines] of groupBy(graph.lines, (line) => graph.modelOf(line) ?? '')) {
    const pages = modelPages(graph, lines, all);
    if (pages) blocks.push(titled(graph.document.sections[model] ?? model, pages));
  }
  const headlines = headlinesOf(graph);
  if (headlines.length) blocks.push(titled('Main results', indented(list(headlines, true))));
  return [...blocks, DISCLAIMER].join('\n\n');
}
