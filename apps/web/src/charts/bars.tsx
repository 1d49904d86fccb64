import * as Plot from '@observablehq/plot';
import type { Unit } from '../api/generated';
import { brief, display } from '../format';
import { Chart, FALL, MAIN, MUTED, RISE } from './chart';

export interface Bar {
  readonly label: string;
  readonly value: number;
  readonly href?: string;
  /** In a waterfall, a level reached rather than a step. Among bars, one to highlight. */
  readonly isTotal?: boolean;
}

interface Props {
  readonly label: string;
  readonly bars: readonly Bar[];
  readonly unit?: Unit;
}

type Span = Bar & { readonly from: number; readonly to: number; readonly fill: string; readonly isStep?: boolean };

function Spans({ label, spans, unit = 'DOLLARS' }: Omit<Props, 'bars'> & { spans: readonly Span[] }) {
  const options = (width: number): Plot.PlotOptions => {
    const room = width * 0.45;
    const marginLeft = Math.min(Math.max(...spans.map((span) => span.label.length)) * 6.2 + 20, room);
    const y = (_: Span, at: number): number => at;
    return {
      height: spans.length * 21 + 28,
      marginLeft,
      marginRight: 64,
      marginTop: 2,
      marginBottom: 24,
      x: {
        grid: true,
        ticks: width < 420 ? 2 : 4,
        label: null,
        tickSize: 0,
        tickFormat: (value: number) => brief(value, unit),
      },
      y: { type: 'band', padding: 0.25, axis: null },
      marks: [
        Plot.axisY({
          tickSize: 0,
          label: null,
          tickFormat: (at: number) => spans[at]?.label ?? '',
          lineWidth: (room - 12) / 11.5,
          textOverflow: 'ellipsis',
        }),
        Plot.barX(spans, { y, x1: 'from', x2: 'to', fill: 'fill', href: 'href' }),
        Plot.text(spans, {
          y,
          x: ({ from, to }: Span) => Math.max(from, to),
          text: ({ value, isStep }: Span) =>
            isStep && unit === 'RATIO' ? display({ value: String(value), unit }, true) : brief(value, unit),
          href: 'href',
          textAnchor: 'start',
          dx: 4,
        }),
        Plot.ruleX([0], { stroke: MUTED }),
      ],
    };
  };
  return spans.some(({ value }) => value) && <Chart label={label} options={options} />;
}

export function Bars({ bars, ...rest }: Props) {
  const hasFocus = bars.some(({ isTotal }) => isTotal);
  return (
    <Spans
      {...rest}
      spans={bars.map((bar) => ({ ...bar, from: 0, to: bar.value, fill: hasFocus && !bar.isTotal ? MUTED : MAIN }))}
    />
  );
}

export function Waterfall({ bars, ...rest }: Props) {
  const spans: Span[] = [];
  for (const bar of bars) {
    const from = bar.isTotal ? 0 : (spans.at(-1)?.to ?? 0);
    const stepFill = bar.value < 0 ? FALL : RISE;
    spans.push({ ...bar, isStep: !bar.isTotal, from, to: from + bar.value, fill: bar.isTotal ? MAIN : stepFill });
  }
  return <Spans {...rest} spans={spans} />;
}
