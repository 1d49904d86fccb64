import type { IsoDate } from './dates';
import type { DecimalText } from './decimal';
import { hasWords } from './text';
import { type Figure, type Mark, MARKS, type Unit } from './figure/figure';
import { banded, leaf, missing } from './figure/primitives';

/** The values that make sense for a factor, where they are not those of a fraction or an amount. */
export type FactorRange = 'correlation' | 'multiple';

export interface Factor {
  readonly key: string;
  readonly label: string;
  /** Null withdraws a factor that the extended rule set has. */
  readonly value: DecimalText | null;
  readonly unit: Unit;
  readonly source: string;
  readonly mark: Mark;
  /** Declared once: a rule set that changes the factor's value inherits it. */
  readonly range?: FactorRange;
}

/** A rule set as data: what it changes in the one that it extends. */
export interface RuleSetDefinition {
  readonly id: string;
  readonly name: string;
  readonly extends?: string;
  /** The first as-of date that it governs. An alternative that was never in force has none. */
  readonly effectiveFrom?: IsoDate;
  /** The last year for which its factors were seen to apply. Later years carry them forward, and say so. */
  readonly lastYearSeen?: number;
  /** By the start of their keys, the best mark for inherited factors that no source shows for its own year. */
  readonly carriedForward?: Readonly<Record<string, Mark>>;
  readonly factors: readonly Factor[];
}

function carried<F extends Factor>(factor: F, marks: RuleSetDefinition['carriedForward'] = {}): F {
  const [, mark] = Object.entries(marks).find(([start]) => factor.key.startsWith(start)) ?? [];
  if (!mark || MARKS.indexOf(mark) <= MARKS.indexOf(factor.mark)) return factor;
  return { ...factor, mark, source: `${factor.source}; carried forward` };
}

export class RuleSet {
  readonly id: string;
  readonly factors: ReadonlyMap<string, Factor & { readonly value: DecimalText }>;
  private readonly figures = new Map<string, Figure>();

  constructor(
    readonly definition: RuleSetDefinition,
    base?: RuleSet,
    /** The last as-of date that it governs. */
    readonly effectiveTo?: IsoDate,
  ) {
    this.id = definition.id;
    const factors = new Map(
      Array.from(base?.factors ?? [], ([key, factor]) => [key, carried(factor, definition.carriedForward)]),
    );
    for (const { value, ...factor } of definition.factors) {
      if (value === null) factors.delete(factor.key);
      else factors.set(factor.key, { ...factor, value, range: factor.range ?? factors.get(factor.key)?.range });
    }
    this.factors = factors;
  }

  has(key: string): boolean {
    return this.factors.has(key);
  }

  /** The factors whose key, label, source or mark has every word of the text. */
  search(text: string): (Factor & { readonly value: DecimalText })[] {
    return [...this.factors.values()].filter(({ key, label, source, mark }) =>
      hasWords(`${key} ${label} ${source} ${mark}`, text),
    );
  }

  /** The factor as a figure: always the same one, so that a graph holds it once. */
  factor(key: string): Figure {
    let figure = this.figures.get(key);
    if (!figure) {
      const factor = this.factors.get(key);
      const origin = `factors.${key}`;
      figure = factor
        ? leaf(
            {
              operation: 'parameter',
              origin,
              label: factor.label,
              unit: factor.unit,
              source: factor.source,
              mark: factor.mark,
            },
            factor.value,
          )
        : {
            ...missing(
              `Factor ${key}`,
              `Rule set ${this.id} lacks factors for this. Choose another rule set.`,
              'factor',
            ),
            origin,
          };
      this.figures.set(key, figure);
    }
    return figure;
  }

  /** Applies the scale whose factors are `key.1`, `key.2` and so on. Its widths may be shared with other scales. */
  banded(amount: Figure, key: string, widthsKey = key): Figure {
    const bands = [];
    while (this.has(`${widthsKey}.${bands.length + 1}.width`)) {
      const band: number = bands.length + 1;
      bands.push({ factor: this.factor(`${key}.${band}`), width: this.factor(`${widthsKey}.${band}.width`) });
    }
    return banded(amount, bands, this.factor(`${key}.${bands.length + 1}`));
  }
}
