import { type Bar, type Chart, type Dot, groupBy, type Unit } from '@ballast/core';
import { display, type Displayable } from '../display';
import { type Markup, markup } from './markup';

interface Datum extends Displayable {
  readonly label: string;
  /** Where the bar begins, if not at zero. */
  readonly start?: number;
  /** If any bar is a total, the others are lighter. */
  readonly isTotal?: boolean;
}

const WIDTH = 520;
const LABEL_WIDTH = 190;
const VALUE_WIDTH = 100;
const ROW_HEIGHT = 20;
const PLOT_HEIGHT = 150;
const DASHES = ['none', '6 4', '2 3'];

const framed = (title: string, height: number, marks: readonly Markup[]): Markup =>
  markup`<figure><figcaption>${title}</figcaption><svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}">${marks}</svg></figure>`;

/** Maps the range of some values onto a range of pixels. Undefined if they are all the same. */
function scaleOf(values: readonly number[], from: number, to: number) {
  const min = Math.min(...values);
  const max = Math.max(...values);
  if (!(min < max)) return undefined;
  return { min, max, at: (value: number) => from + ((value - min) / (max - min)) * (to - from) };
}

/** Horizontal bars, each with its value beside it, so that the chart reads in black and white. */
export function barChart(title: string, data: readonly Datum[]): Markup | undefined {
  const bars = data
    .filter(({ value }) => value !== null)
    .map(({ start = 0, ...datum }) => ({ ...datum, ends: [start, start + Number(datum.value)] }));
  const x = scaleOf([0, ...bars.flatMap(({ ends }) => ends)], LABEL_WIDTH, WIDTH - VALUE_WIDTH);
  if (bars.length < 2 || !x) return undefined;
  const hasTotal = bars.some(({ isTotal }) => isTotal);
  const marks = bars.map((bar, at) => {
    const shade = hasTotal && !bar.isTotal ? 'light' : 'dark';
    const left = x.at(Math.min(...bar.ends));
    const right = x.at(Math.max(...bar.ends));
    return markup`<g transform="translate(0 ${at * ROW_HEIGHT})"><text x="${LABEL_WIDTH - 8}" y="13" text-anchor="end">${bar.label}</text><rect class="${shade}" x="${left.toFixed(1)}" y="2" width="${(right - left).toFixed(1)}" height="14"/><text x="${(right + 6).toFixed(1)}" y="13">${display({ ...bar, isReported: false })}</text></g>`;
  });
  return framed(title, bars.length * ROW_HEIGHT, marks);
}

function stacked(bars: readonly Bar[], unit: Unit): Datum[] {
  let level = 0;
  return bars.map(({ label, value, isTotal }) => {
    const start = isTotal ? 0 : level;
    level = start + Number(value);
    return { label, value, unit, start, isTotal };
  });
}

/** Lines differ by their dashes, so that they too read in black and white. */
function lineChart(title: string, axis: string, dots: readonly Dot[], unit: Unit): Markup | undefined {
  const valued = dots.filter(({ value }) => value !== null).sort((a, b) => a.position - b.position);
  const x = scaleOf(
    valued.map(({ position }) => position),
    VALUE_WIDTH,
    WIDTH - 10,
  );
  const y = scaleOf(
    valued.map(({ value }) => Number(value)),
    PLOT_HEIGHT,
    10,
  );
  if (!x || !y) return undefined;
  const below = (row: number): number => PLOT_HEIGHT + row * ROW_HEIGHT;
  const crossesZero = y.min < 0 && y.max > 0;
  const zero = y.at(0).toFixed(1);
  const zeroLine = crossesZero
    ? [
        markup`<line x1="${VALUE_WIDTH}" x2="${WIDTH - 10}" y1="${zero}" y2="${zero}"/><text x="${WIDTH - 10}" y="${zero}" dy="-3" text-anchor="end">0</text>`,
      ]
    : [];
  const ends = [y.min, y.max].map(
    (value) =>
      markup`<text x="${VALUE_WIDTH - 8}" y="${(y.at(value) + 4).toFixed(1)}" text-anchor="end">${display({ value: String(value), unit })}</text>`,
  );
  const across = markup`<text x="${VALUE_WIDTH}" y="${below(1)}">${x.min}</text><text x="${(VALUE_WIDTH + WIDTH) / 2}" y="${below(1)}" text-anchor="middle">${axis}</text><text x="${WIDTH - 10}" y="${below(1)}" text-anchor="end">${x.max}</text>`;
  const lines = [...groupBy(valued, ({ line }) => line)].map(([name, own], at) => {
    const dashes = DASHES[at % DASHES.length] ?? 'none';
    const points = own.map(({ position, value }) => `${x.at(position).toFixed(1)},${y.at(Number(value)).toFixed(1)}`);
    const legend = below(at + 2);
    return markup`<g stroke-dasharray="${dashes}"><polyline points="${points.join(' ')}"/><polyline points="${VALUE_WIDTH},${legend - 4} ${VALUE_WIDTH + 30},${legend - 4}"/></g><text x="${VALUE_WIDTH + 38}" y="${legend}">${name}</text>`;
  });
  return framed(title, below(lines.length + 1) + 6, [...zeroLine, ...ends, across, ...lines]);
}

/** A chart that a model has described. */
export function drawn(chart: Chart): Markup | undefined {
  const { title, unit = 'dollars' } = chart;
  if (chart.kind === 'lines') return lineChart(title, chart.axis, chart.dots, unit);
  return barChart(
    title,
    chart.kind === 'waterfall' ? stacked(chart.bars, unit) : chart.bars.map((bar) => ({ ...bar, unit })),
  );
}
