import { diskFiles, overridden } from '@ballast/filing';
import { describe, expect, it } from 'vitest';
import { assess } from './assess';
import { assessed } from './assessed.test-kit';
import { catalog, isPageFigure } from './catalog';
import { readFiling } from './read-filing';
import { MODELS } from './model-list';
import { chartsOf, headlineKeys, modelsIn } from './presentation';
import { awaitsPriorYears, usesPriorYears } from './prior-years';
import { BUILT_IN_RULES } from './rule-book';

const { graph } = assess((await readFiling('examples/filings/meridian-2024.yaml', diskFiles)).filing);

describe.each(MODELS)('$key', (model) => {
  it('has its headline figures in the catalog', () => {
    const keys = Object.keys(model.headlines).flatMap((use) => headlineKeys(use, [model]));
    expect(keys.length).toBeGreaterThan(0);
    expect(keys.filter((key) => !catalog().find(key))).toEqual([]);
  });

  it('names only totals that its pages have', () => {
    const { pages } = catalog().specimen.document;
    const has = (name) =>
      Object.entries(pages).some(
        ([path, page]) => page.model === model.key && page.figures.includes(`${path}.${name}`),
      );
    expect((model.pageTotals ?? []).filter((name) => !has(name))).toEqual([]);
  });
});

it('every waterfall’s steps reach its total, and every mark opens a figure', () => {
  const charts = modelsIn(graph).flatMap((model) => chartsOf(graph, model));
  const waterfalls = charts.filter(({ kind }) => kind === 'waterfall');
  expect(waterfalls).toHaveLength(2);
  for (const { bars } of waterfalls) {
    const steps = bars.slice(0, -1).reduce((total, { value }) => total + Number(value), 0);
    expect(steps).toBeCloseTo(Number(bars.at(-1).value), 2);
  }
  const keys = charts.flatMap((chart) => chart.bars ?? chart.dots).flatMap(({ key }) => key ?? []);
  expect(keys.filter((key) => !graph.figure(key))).toEqual([]);
});

it('indexes the figures on a model or its pages, and none within lines or rows', () => {
  const keys = [
    'naic.ratio',
    'naic.bonds.total',
    'naic.bonds.longTerm.total.rbc',
    'fpc.books.book.total',
    'naic.bonds',
  ];
  expect(keys.map(isPageFigure)).toEqual([true, true, false, false, false]);
});

it('finds a row’s figure in the catalog under any id', () => {
  expect(catalog().find('fpc.books.gics.total')).toMatchObject({ key: 'fpc.books.gics.total', unit: 'dollars' });
  expect(['fpc.books..total', 'fpc.books.total', 'fpc.gics.total'].map((key) => catalog().find(key))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it('knows from the graph which figures wait for earlier years', async () => {
  const reported = { totalAdjustedCapital: 250, authorizedControlLevel: 100 };
  const priorYears = [2023, 2021].map((year) => ({ year, ...reported }));
  expect(awaitsPriorYears((await assessed({ naic: { reported } })).graph, '2024-12-31')).toBe(true);
  expect(awaitsPriorYears((await assessed({ naic: { reported, priorYears } })).graph, '2024-12-31')).toBe(false);
  expect(['naic.actionLevel', 'naic.ratio'].map(usesPriorYears)).toEqual([true, false]);
});

it.each([
  ['naic.bond.2B', '1.5', false],
  ['naic.longevity.correlation', '-0.5', true],
  ['naic.longevity.correlation', '-1.5', false],
  ['naic.size.5', '1.2', true],
  ['naic.level.mandatory', '1.1', true],
  ['sp.life.level.BBB', '1.1', true],
  ['sp.life.valuation.market.weak', '1.05', true],
])('checks %s = %s against the factor’s declared range', (key, value, isAllowed) => {
  const faults = [];
  overridden(BUILT_IN_RULES.latest, [{ key, value }], 'A test', (...fault) => faults.push(fault));
  expect(faults).toHaveLength(isAllowed ? 0 : 1);
});
