import { defineModel, levelKeyOf, TARGET_RATINGS } from '@ballast/book';
import type { Chart, Dot, FiguresOf } from '@ballast/core';
import { convexityCharges, type ConvexityTakes } from './convexity';
import { convexitySchema } from './convexity.schema';
import { CONVEXITY_FACTORS } from './factors';
import { checkConvexity } from './input-checks';
import { CONVEXITY_SPECIMEN } from './specimen';

type Figures = FiguresOf<ReturnType<typeof convexityCharges>>;

function valueChart(figures: Figures): Chart[] {
  const byShift = new Map<number, Dot>();
  for (const level of TARGET_RATINGS.map(levelKeyOf)) {
    for (const { id, position } of figures.rows(`${level}.increments`))
      byShift.set(position, figures.dot(`${level}.increments.${id}.marketValue`, 'Modeled', position));
  }
  if (!byShift.size) return [];
  const modeled = [...byShift.values(), figures.dot('marketValue', 'Modeled', 0)];
  const today = figures.value('marketValue');
  const dv01 = figures.value('dv01');
  const linear = modeled.map(({ position }) => ({
    line: 'By DV01',
    position,
    value: today && dv01 ? today.minus(dv01.times(position)).toFixed() : null,
  }));
  return [
    { kind: 'lines', title: 'Market value against its DV01 line', axis: 'Shift, bp', dots: [...modeled, ...linear] },
  ];
}

const chargeChart = (figures: Figures): Chart => ({
  kind: 'bars',
  title: 'The convexity charge at each level',
  bars: TARGET_RATINGS.flatMap((rating) => figures.bar(`${levelKeyOf(rating)}.charge`, rating)),
});

export const convexityModel = defineModel({
  key: 'convexity',
  title: 'Convexity',
  order: 3,
  schema: convexitySchema,
  factors: CONVEXITY_FACTORS,
  specimen: { input: CONVEXITY_SPECIMEN },

  run: (context, convexity, takes: ConvexityTakes) => {
    const section = convexityCharges({ ...context, ...takes, convexity, portfolio: context.holdings });
    return { section, chargeAtBbb: section.bbb.modeledCharge, marketValue: section.marketValue };
  },
  check: (convexity, { report }) => checkConvexity(convexity, report),

  headlines: { summary: ['bbb.charge'], tiles: ['aa.charge', 'bbb.charge', 'marketValue', 'dv01'] },
  pageTotals: ['charge'],
  optionalResults: ['dv01'],
  charts: (figures) => [...valueChart(figures), chargeChart(figures)],
  inputGroups: {
    shifts: 'shifts',
    dv01: 'DV01',
    partialDv01s: 'partial DV01s',
    scenarios: 'scenarios',
    covers: 'covers',
    hedgeCreditPercent: 'hedge credit',
  },
});
