import type { ModelDescription } from '@ballast/book';
import { type CapitalGraph, type Chart, type Headlines, ModelFigures, type NamedNode } from '@ballast/core';
import { catalog } from './catalog';
import { modelNamed, MODELS } from './model-list';

/** Where headline figures are shown. */
export type HeadlineUse = keyof Headlines;

function ownKeys({ headlines }: ModelDescription, use: HeadlineUse): readonly string[] {
  const fallsBack = use === 'tiles' || use === 'allocation';
  return headlines[use] ?? (fallsBack ? headlines.summary : []);
}

export const headlineKeys = (use: HeadlineUse, models = MODELS): string[] =>
  models.flatMap((model) => ownKeys(model, use).map((key) => `${model.key}.${key}`));

/** The headline figures that the filing has a value for. */
export const headlinesOf = (graph: CapitalGraph, use: HeadlineUse = 'summary'): NamedNode[] =>
  headlineKeys(use)
    .flatMap((key) => graph.figure(key) ?? [])
    .filter(({ value }) => value !== null);

/** The headline figures, each with a name that fits a column. */
export const namedHeadlines = (use: HeadlineUse) =>
  MODELS.flatMap((model) =>
    ownKeys(model, use).map((key) => {
      const entry = catalog().entry(`${model.key}.${key}`);
      return { ...entry, shortName: model.shortNames?.[key] ?? entry.label };
    }),
  );

/** The name that a figure's model gives it for a tile or a column, or else its label. */
export function shortNameOf(graph: CapitalGraph, figure: NamedNode): string {
  const model = modelNamed(graph.modelOf(figure));
  if (!model) return figure.label;
  const shortNames = Object.entries(model.shortNames ?? {});
  return shortNames.find(([key]) => `${model.key}.${key}` === figure.key)?.[1] ?? figure.label;
}

/** A model's pages, each with the figure that sums it up, if it has one. */
export function pagesOf(graph: CapitalGraph, { key, pageTotals = [], pageSummaries = {} }: ModelDescription) {
  const { pages, sections } = graph.document;
  const paths = Object.keys(pages).filter((path) => pages[path]?.model === key);
  return paths.map((path) => {
    const title = path === key ? 'Results' : (sections[path] ?? path);
    for (const name of [...pageTotals, ...Object.keys(pageSummaries)]) {
      const total = graph.figure(`${path}.${name}`);
      const basis = pageSummaries[name];
      if (total) return { path, title: basis ? `${title}, ${basis}` : title, total };
    }
    return { path, title, total: undefined };
  });
}

/** The models that the filing has inputs for. */
export const modelsIn = ({ document }: CapitalGraph): ModelDescription[] =>
  MODELS.filter(({ key }) => key in document.sections);

const hasContent = (chart: Chart): boolean =>
  chart.kind === 'lines'
    ? chart.dots.some(({ value }) => value !== null)
    : chart.bars.some(({ value }) => value !== '0');

/** A model's charts of a filing, without those that would be empty. */
export const chartsOf = (graph: CapitalGraph, model: ModelDescription): Chart[] =>
  model.charts?.(new ModelFigures(graph, model.key)).filter(hasContent) ?? [];
