import {
  counted,
  Decimal,
  type DecimalText,
  type Figure,
  firstFew,
  groupBy,
  keysIn,
  leaf,
  missing,
  totalOf,
} from '@ballast/core';
import type { Holding } from './holding';
import { type Criteria, type HoldingSelection, type Measure, selecting, type Trait } from './selection';

export const nameOf = (holding: Holding): string =>
  holding.id ?? holding.cusip ?? holding.description ?? holding.issuer ?? `number ${holding.position + 1}`;

type Groups = ReadonlyMap<unknown, readonly Holding[]>;

function splitOn(holdings: readonly Holding[], trait: Trait): Groups {
  const first = holdings[0]?.[trait];
  if (holdings.every((holding) => holding[trait] === first)) return alike(holdings, first);
  return groupBy(holdings, (holding) => holding[trait] ?? null);
}

const alike = (holdings: readonly Holding[], value: unknown): Groups =>
  new Map(holdings.length ? [[value ?? null, holdings]] : []);

/** Holdings, with the criteria that picked them, from which models take their leaves. */
export class Portfolio {
  private groups = new Map<Trait, Groups>();
  private readonly narrowed = new Map<string, Portfolio>();

  constructor(
    readonly holdings: readonly Holding[],
    private readonly criteria: Criteria = {},
    /** Why no total can be given, for a filing that lists no holdings at all. */
    readonly absence?: string,
    /** All that any holding has. Most books give few of the many traits that models ask about. */
    private readonly traits: ReadonlySet<string> = keysIn(holdings),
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
  total(label: string, measure: Measure = 'carryingValue', times?: HoldingSelection['times']): Figure {
    if (this.absence) return missing(label, this.absence);
    const selection = selecting({ measure, times, anyOf: [this.criteria] });
    const lacking: string[] = [];
    const amounts: (Decimal | DecimalText)[] = [];
    for (const holding of this.holdings) {
      const amount = holding[measure];
      const weight = times ? holding[times] : '1';
      if (amount === undefined || weight === undefined) lacking.push(nameOf(holding));
      else amounts.push(times ? new Decimal(amount).times(weight) : amount);
    }
    if (!lacking.length) return leaf({ operation: 'holdings', label, unit: 'dollars', selection }, totalOf(amounts));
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
    const selection = selecting({ measure: 'issuers', anyOf: portfolios.map(({ criteria }) => criteria) });
    return leaf({ operation: 'holdings', label, unit: 'count', selection }, String(keys.size));
  }

  private narrow(trait: Trait, wanted: readonly unknown[]): Portfolio {
    const id = `${trait}:${JSON.stringify(wanted)}`;
    let portfolio = this.narrowed.get(id);
    if (!portfolio) {
      const earlier: readonly unknown[] | undefined = this.criteria[trait];
      const allowed = earlier ? wanted.filter((value) => earlier.includes(value)) : wanted;
      const groups = this.groupedBy(trait);
      const parts = allowed.map((value) => groups.get(value)).filter((part) => part !== undefined);
      const holdings = parts.length > 1 ? ([] as Holding[]).concat(...parts) : (parts[0] ?? []);
      portfolio = new Portfolio(holdings, { ...this.criteria, [trait]: allowed }, this.absence, this.traits);
      // Narrowing that leaves nothing out need not group the same holdings again.
      if (holdings === this.holdings) portfolio.groups = this.groups;
      this.narrowed.set(id, portfolio);
    }
    return portfolio;
  }

  private groupedBy(trait: Trait): Groups {
    let groups = this.groups.get(trait);
    if (!groups) {
      groups = this.traits.has(trait) ? splitOn(this.holdings, trait) : alike(this.holdings, null);
      this.groups.set(trait, groups);
    }
    return groups;
  }
}
