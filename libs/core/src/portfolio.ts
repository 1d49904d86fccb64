import { Decimal, ZERO } from './decimal';
import { counted, firstFew } from './text';
import type { Figure } from './figure/figure';
import { leaf, missing } from './figure/primitives';
import type { Criteria, Holding, Measure, Selection, Trait } from './holding';

export const nameOf = (holding: Holding): string =>
  holding.id ?? holding.cusip ?? holding.description ?? holding.issuer ?? `number ${holding.position + 1}`;

/** Holdings, with the criteria that picked them, from which models take their leaves. */
export class Portfolio {
  private readonly groups = new Map<Trait, Map<unknown, Holding[]>>();
  private readonly narrowed = new Map<string, Portfolio>();

  constructor(
    readonly holdings: readonly Holding[],
    private readonly criteria: Criteria = {},
    /** Why no total can be given, for a filing that lists no holdings at all. */
    readonly absence?: string,
  ) {}

  /** Whether anything here is carried at more, or less, than zero. */
  get hasValue(): boolean {
    return this.holdings.some(({ carryingValue }) => carryingValue !== '0');
  }

  where(criteria: Criteria): Portfolio {
    const steps = Object.entries(criteria) as [Trait, readonly unknown[]][];
    return steps.reduce<Portfolio>((portfolio, [trait, allowed]) => portfolio.narrow(trait, allowed), this);
  }

  /** The values that a trait takes here. */
  distinct<T extends Trait>(trait: T): NonNullable<Holding[T]>[] {
    return [...this.groupedBy(trait).keys()].filter((value) => value !== null) as NonNullable<Holding[T]>[];
  }

  /** The first of the measures that every holding has, or else the first. */
  commonMeasure(...measures: readonly [Measure, ...Measure[]]): Measure {
    return measures.find((measure) => this.holdings.every((holding) => holding[measure] !== undefined)) ?? measures[0];
  }

  /** Just these holdings. */
  pick(holdings: readonly Holding[]): Portfolio {
    return new Portfolio(holdings, { position: holdings.map(({ position }) => position) }, this.absence);
  }

  /** Splits the holdings into groups that are alike in all the traits. */
  splitBy(traits: readonly Trait[]): Portfolio[] {
    return traits.reduce<Portfolio[]>(
      (parts, trait) =>
        parts.flatMap((part) => [...part.groupedBy(trait).keys()].sort().map((value) => part.narrow(trait, [value]))),
      [this],
    );
  }

  /** The total of a measure. It has no value if any of the holdings lacks that measure. */
  total(label: string, measure: Measure = 'carryingValue', times?: Selection['times']): Figure {
    if (this.absence) return missing(label, this.absence);
    const selection = { measure, times, anyOf: [this.criteria] };
    const lacking: string[] = [];
    let total = ZERO;
    for (const holding of this.holdings) {
      const amount = holding[measure];
      const weight = times ? holding[times] : '1';
      if (amount === undefined || weight === undefined) lacking.push(nameOf(holding));
      else total = total.plus(times ? new Decimal(amount).times(weight) : amount);
    }
    if (!lacking.length) return leaf({ operation: 'holdings', label, unit: 'dollars', selection }, total);
    return {
      ...missing(
        label,
        `${[measure, times].filter(Boolean).join(' or ')} is not given for ${counted(lacking.length, 'holding')}: ${firstFew(lacking)}.`,
      ),
      selection,
    };
  }

  /** How many issuers the portfolios have between them. One whose holdings are all carried at zero is no exposure. */
  static issuers(label: string, portfolios: readonly Portfolio[]): Figure {
    const absence = portfolios[0]?.absence;
    if (absence) return missing(label, absence, 'count');
    const keys = new Set<string>();
    for (const { holdings } of portfolios) {
      for (const { issuerKey, carryingValue } of holdings) if (issuerKey && carryingValue !== '0') keys.add(issuerKey);
    }
    const selection = { measure: 'issuers', anyOf: portfolios.map(({ criteria }) => criteria) } as const;
    return leaf({ operation: 'holdings', label, unit: 'count', selection }, String(keys.size));
  }

  private narrow(trait: Trait, wanted: readonly unknown[]): Portfolio {
    const id = `${trait}:${JSON.stringify(wanted)}`;
    let portfolio = this.narrowed.get(id);
    if (!portfolio) {
      const earlier: readonly unknown[] | undefined = this.criteria[trait];
      const allowed = earlier ? wanted.filter((value) => earlier.includes(value)) : wanted;
      const groups = this.groupedBy(trait);
      const holdings = ([] as Holding[]).concat(...allowed.map((value) => groups.get(value) ?? []));
      portfolio = new Portfolio(holdings, { ...this.criteria, [trait]: allowed }, this.absence);
      this.narrowed.set(id, portfolio);
    }
    return portfolio;
  }

  private groupedBy(trait: Trait): Map<unknown, Holding[]> {
    let groups = this.groups.get(trait);
    if (!groups) {
      groups = new Map();
      for (const holding of this.holdings) {
        const value = holding[trait] ?? null;
        const group = groups.get(value);
        if (group) group.push(holding);
        else groups.set(value, [holding]);
      }
      this.groups.set(trait, groups);
    }
    return groups;
  }
}
