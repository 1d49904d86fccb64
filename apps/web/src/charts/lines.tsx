import * as Plot from '@observablehq/plot';
import type { Unit } from '../api/generated';
import { brief } from '../format';
import { Chart, MAIN, SERIES } from './chart';

export interface Dot {
  readonly line: string;
  readonly x: number | Date;
  /** NaN leaves a gap. */
  readonly y: number;
  readonly href?: string;
}

export function Lines({
  label,
  dots,
  unit = 'DOLLARS',
  across,
}: {
  label: string;
  dots: readonly Dot[];
  unit?: Unit;
  across?: string;
}) {
  const names = [...new Set(dots.map(({ line }) => line))];
  const places = [...new Map(dots.map(({ x }) => [Number(x), x])).values()].sort((a, b) => Number(a) - Number(b));
  const options = (width: number): Plot.PlotOptions => ({
    height: 250,
    marginLeft: 60,
    marginRight: 36,
    marginBottom: across ? 38 : 26,
    x: {
      label: across ?? null,
      labelAnchor: 'center',
      labelArrow: 'none',
      ticks: places.filter((_, at) => at % Math.ceil((places.length * (across ? 44 : 90)) / (width - 90)) === 0),
      tickFormat: (x: number | Date) =>
        x instanceof Date ? x.toISOString().slice(0, 10) : String(x).replace('-', '−'),
    },
    y: {
      grid: true,
      nice: true,
      ticks: 5,
      label: null,
      tickSize: 0,
      tickFormat: (value: number) => brief(value, unit),
    },
    color: { domain: names, range: SERIES, legend: names.length > 1 && names.length <= 12 },
    marks: [
      Plot.line(
        [...dots].sort((a, b) => Number(a.x) - Number(b.x)),
        { x: 'x', y: 'y', stroke: 'line', z: 'line', strokeWidth: 1.75 },
      ),
      Plot.dot(dots, {
        x: 'x',
        y: 'y',
        fill: 'line',
        r: 3,
        href: 'href',
        title: ({ line, y }: Dot) => `${line}: ${brief(y, unit)}`,
      }),
    ],
  });
  return dots.some(({ y }) => !Number.isNaN(y)) && <Chart label={label} options={options} />;
}

export function Sparkline({ label, values }: { label: string; values: readonly number[] }) {
  const options = (): Plot.PlotOptions => ({
    height: 22,
    margin: 3,
    axis: null,
    marks: [
      Plot.lineY(values, { stroke: MAIN, strokeWidth: 1.25 }),
      Plot.dot(
        values,
        Plot.selectLast({ x: (_: number, at: number) => at, y: (value: number) => value, fill: MAIN, r: 2 }),
      ),
    ],
  });
  return values.filter((value) => !Number.isNaN(value)).length > 1 && <Chart label={label} options={options} isBare />;
}
