import { ZERO } from './decimal';
import { counted, firstFew } from './faults';
import type { Figure } from './figure/figure';
import { leaf, missing } from './figure/primitives';
import type { Criteria, Holding, Measure, Trait } from './holding';

export const nameOf = (holding: Holding): string =>
  holding.id ?? holding.cusip ?? holding.description ?? holding.issuer ?? `number ${holding.position + 1}`;

/** Holdings, with the criteria that picked them, from which models take their leaves. */
export class Portfolio {
  private readonly groups = new Map<Trait, Map<unknown, Holding[]>>();
  private readonly narrowed = new Map<string, Portfolio>();

  constructor(
    readonly holdings: readonly Holding[],
    private readonly criteria: Criteria = {},
  ) {}

  where(criteria: Criteria): Portfolio {
    const steps = Object.entries(criteria) as [Trait, readonly unknown[]][];
    return steps.reduce<Portfolio>((portfolio, [trait, allowed]) => portfolio.narrow(trait, allowed), this);
  }

  /** The values that a trait takes here. */
  distinct<T extends Trait>(trait: T): NonNullable<Holding[T]>[] {
    return [...this.groupedBy(trait).keys()].filter((value) => value !== null) as NonNullable<Holding[T]>[];
  }

  /** The total of a measure. It has no value if any of the holdings lacks that measure. */
  total(label: string, measure: Measure = 'carryingValue'): Figure {
    const selection = { measure, anyOf: [this.criteria] };
    const lacking: string[] = [];
    let total = ZERO;
    for (const holding of this.holdings) {
      const amount = holding[measure];
      if (amount === undefined) lacking.push(nameOf(holding));
      else total = total.plus(amount);
    }
    if (!lacking.length) return leaf({ operation: 'holdings', label, unit: 'dollars', selection }, total);
    return {
      ...missing(label, `${measure} is not given for ${counted(lacking.length, 'holding')}: ${firstFew(lacking)}.`),
      selection,
    };
  }

  /** How many issuers the portfolios have between them. One whose holdings are all carried at zero is no exposure. */
  static issuers(label: string, portfolios: readonly Portfolio[]): Figure {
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
      portfolio = new Portfolio(holdings, { ...this.criteria, [trait]: allowed });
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
