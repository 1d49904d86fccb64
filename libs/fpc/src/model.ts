import { defineModel } from '@ballast/book';
import { type Chart, type FiguresOf, less } from '@ballast/core';
import { FPC_FACTORS } from './factors';
import { fpcCharges } from './fpc';
import { fpcSchema } from './fpc.schema';
import { checkFpc } from './input-checks';
import { FPC_SPECIMEN } from './specimen';

type Figures = FiguresOf<ReturnType<typeof fpcCharges>['section']>;

const comparisonChart = (figures: Figures): Chart => ({
  kind: 'bars',
  title: 'FPC beside traditional',
  bars: [
    ...figures.bar('total', 'FPC total', { isTotal: true }),
    ...figures.bar('marketRisk', 'FPC: market'),
    ...figures.bar('creditRisk', 'FPC: credit'),
    ...figures.bar('operations', 'FPC: operations'),
    ...figures.bar('addOns', 'FPC: other'),
    ...figures.bar('traditional.total', 'Traditional total', { isTotal: true }),
    ...figures.bar('traditional.credit', 'C-1 default'),
    ...figures.bar('traditional.convexity', 'C-1 convexity'),
    ...figures.bar('traditional.interestRate', 'C-3 interest rates'),
    ...figures.bar('traditional.business', 'C-4 business'),
  ],
});

const keyRateChart = (figures: Figures, book: string): Chart => ({
  kind: 'bars',
  title: `Key-rate exposures of ${book}: the change for 1 bp up`,
  bars: figures
    .rows(`books.${book}.riskPoints`)
    .flatMap(({ id, position }) =>
      figures.rung(`books.${book}.riskPoints.${id}.valueChangeUp1Bp`, `${position} months`),
    ),
});

export const fpcModel = defineModel({
  key: 'fpc',
  title: 'FPC',
  order: 4,
  schema: fpcSchema,
  factors: FPC_FACTORS,
  specimen: FPC_SPECIMEN,

  run: fpcCharges,
  check(fpc, { holdings, report }) {
    if (holdings) checkFpc(fpc, holdings, report);
  },
  segments: ({ books }) => books.map(({ id }) => id),

  withLoss: (fpc, loss) => ({ ...fpc, capitalBase: less(fpc.capitalBase, loss) }),

  headlines: { summary: ['total'], tiles: ['total', 'totalRatio', 'traditional.total', 'traditional.saved'] },
  pageTotals: ['total'],
  optionalResults: ['totalRatio', 'traditional.total'],
  charts: (figures) => [comparisonChart(figures), ...figures.rows('books').map(({ id }) => keyRateChart(figures, id))],
  inputGroups: {
    capitalBase: 'capital base',
    books: {
      each: {
        id: 'id',
        name: 'name',
        liabilities: 'liabilities',
        delta: 'delta',
        gamma: 'gamma',
        liabilityOptions: 'liability options',
        protectionBought: 'protection bought',
        protectionSold: 'protection sold',
        counterparties: 'counterparties',
        trades: 'trades',
        operations: 'operations',
        addOns: 'add-ons',
      },
    },
  },
});
