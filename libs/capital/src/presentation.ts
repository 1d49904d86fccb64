import type { ModelDescription } from '@ballast/book';
import { type CapitalGraph, type Chart, type Headlines, ModelFigures, type NamedNode } from '@ballast/core';
import { catalog } from './catalog';
import { MODELS } from './model-list';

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
