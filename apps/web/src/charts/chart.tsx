import * as Plot from '@observablehq/plot';
import { useEffect, useRef, useState } from 'react';

export const MAIN = 'var(--accent)';
export const RISE = 'var(--rise)';
export const FALL = 'var(--fall)';
export const MUTED = 'var(--muted)';
export const SERIES = [1, 2, 3, 4, 5, 6].map((number) => `var(--series-${number})`);

interface Props {
  readonly label: string;
  readonly options: (width: number) => Plot.PlotOptions;
  readonly isBare?: boolean;
}

/** A picture of numbers that a table nearby also gives, so assistive technology and the keyboard skip its parts. */
export function Chart({ label, options, isBare }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!width) return;
    const plot = Plot.plot({ width, style: { fontSize: '11px', fontFamily: 'inherit' }, ...options(width) });
    plot.setAttribute('aria-hidden', 'true');
    for (const link of plot.querySelectorAll('a')) link.setAttribute('tabindex', '-1');
    holder.current?.replaceChildren(plot);
  }, [width, options]);

  return isBare ? (
    <div ref={holder} role="img" aria-label={label} className="spark" />
  ) : (
    <figure>
      <figcaption>{label}</figcaption>
      <div ref={holder} className="plot" />
    </figure>
  );
}
