import { display, type Displayable } from '../display';
import { type Markup, markup } from './markup';

type Datum = Displayable & { readonly label: string };

const [WIDTH, LABELS, VALUES, LINE] = [520, 190, 100, 20];

/** Horizontal bars from zero, each with its value beside it, so that the chart reads in black and white. */
export function barChart(title: string, data: readonly Datum[]): Markup | undefined {
  const bars = data.filter(({ value }) => value !== null).map((datum) => ({ ...datum, size: Number(datum.value) }));
  const [least, most] = [Math.min(0, ...bars.map(({ size }) => size)), Math.max(0, ...bars.map(({ size }) => size))];
  if (bars.length < 2 || least === most) return undefined;
  const x = (size: number): number => LABELS + ((size - least) / (most - least)) * (WIDTH - LABELS - VALUES);
  const marks = bars.map((bar, at) => {
    const [left, right] = [x(Math.min(bar.size, 0)), x(Math.max(bar.size, 0))];
    return markup`<g transform="translate(0 ${at * LINE})"><text x="${LABELS - 8}" y="13" text-anchor="end">${bar.label}</text><rect x="${left.toFixed(1)}" y="2" width="${(right - left).toFixed(1)}" height="14"/><text x="${(right + 6).toFixed(1)}" y="13">${display({ ...bar, isReported: false })}</text></g>`;
  });
  return markup`<figure><figcaption>${title}</figcaption><svg viewBox="0 0 ${WIDTH} ${bars.length * LINE}" role="img" aria-label="${title}">${marks}</svg></figure>`;
}
