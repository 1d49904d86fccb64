import { derivationAddress, type Whose } from '../address';
import type { DrawingFragment } from '../api/generated';
import { Bars, Waterfall } from '../charts/bars';
import { Lines } from '../charts/lines';

/** Draws a chart that a model has described. Each mark opens the figure behind it. */
export function ModelChart({ chart, whose }: { chart: DrawingFragment; whose: Whose }) {
  const { kind, title, unit, axis } = chart;
  const hrefOf = (key?: string | null) => (key ? derivationAddress(key, whose) : undefined);
  if (kind === 'LINES') {
    const dots = chart.dots.map(({ line, position, value, key }) => ({
      line,
      x: position,
      y: Number(value ?? NaN),
      href: hrefOf(key),
    }));
    return <Lines label={title} unit={unit} across={axis ?? undefined} dots={dots} />;
  }
  const bars = chart.bars.map(({ label, value, key, isTotal }) => ({
    label,
    value: Number(value),
    href: hrefOf(key),
    isTotal,
  }));
  return kind === 'WATERFALL' ? (
    <Waterfall label={title} unit={unit} bars={bars} />
  ) : (
    <Bars label={title} unit={unit} bars={bars} />
  );
}
