import { Decimal, type DecimalText } from '../decimal';
import type { Unit } from '../figure/figure';
import type { CapitalGraph } from '../figure/graph';

export interface Bar {
  readonly label: string;
  readonly value: DecimalText;
  /** The figure that explains it. */
  readonly key?: string;
  /** In a waterfall, a level reached rather than a step. Among bars, one to stand out. */
  readonly isTotal?: boolean;
}

export interface Dot {
  /** The name of the line that it is on. */
  readonly line: string;
  readonly position: number;
  /** Null leaves a gap. */
  readonly value: DecimalText | null;
  readonly key?: string;
}

/** What to draw. The dashboard and the report each draw it in their own way. */
export type Chart = { readonly title: string; /** Dollars by default. */ readonly unit?: Unit } & (
  | { readonly kind: 'bars' | 'waterfall'; readonly bars: readonly Bar[] }
  | { readonly kind: 'lines'; readonly axis: string; readonly dots: readonly Dot[] }
);

/** One model's figures in a graph, by their keys within the model. */
export class ModelFigures<Key extends string = string, List extends string = string> {
  constructor(
    private readonly graph: CapitalGraph,
    private readonly model: string,
  ) {}

  fullKey(key: Key): string {
    return `${this.model}.${key}`;
  }

  value(key: Key): Decimal | undefined {
    const value = this.graph.figure(this.fullKey(key))?.value;
    return value ? new Decimal(value) : undefined;
  }

  /** A list's rows. One without a position of its own has its place in the list. */
  rows(list: List): { id: string; label: string; position: number }[] {
    const { rows, sections, rowPositions } = this.graph.document;
    const path = `${this.model}.${list}`;
    return (rows[path] ?? []).map((id, at) => ({
      id,
      label: sections[`${path}.${id}`] ?? id,
      position: rowPositions[`${path}.${id}`] ?? at,
    }));
  }

  /** A bar, unless the figure is zero or has no value. */
  bar(key: Key, label: string, { sign = 1, isTotal = false } = {}): Bar[] {
    const value = this.value(key);
    if (!value || value.isZero()) return [];
    return [{ label, value: value.times(sign).toFixed(), key: this.fullKey(key), isTotal }];
  }

  /** A bar that keeps its place on a scale, even at zero. */
  rung(key: Key, label: string): Bar[] {
    const value = this.value(key);
    return value ? [{ label, value: value.toFixed(), key: this.fullKey(key) }] : [];
  }

  dot(key: Key, line: string, position: number): Dot {
    return { line, position, value: this.value(key)?.toFixed() ?? null, key: this.fullKey(key) };
  }
}
