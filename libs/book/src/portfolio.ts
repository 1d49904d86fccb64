import { counted, Decimal, type Figure, firstFew, leaf, missing, sum, totalOf } from '@ballast/core';
import { Exposures } from './exposures';
import type { Holding, Measure } from './holding';
import { HoldingIndex } from './holding-index';
import { Members, type Parts } from './members';
import { holdingsNamed, holdingsOfIssuer } from './references';
import { type Criteria, type HoldingSelection, selecting, type Trait } from './selection';
import type { Tally } from './tally';

export const nameOf = (holding: Holding): string =>
  holding.id ??
  holding.cusip ??
  holding.description ??
  holding.issuer ??
  holding.statementLine ??
  `number ${holding.position + 1}`;

/** Holdings, with the criteria that picked them, from which models take their leaves. */
export class Portfolio {
  private readonly members: Members;
  private readonly narrowed = new Map<string, Portfolio>();
  private index?: HoldingIndex;

  constructor(
    members: Members | readonly Holding[],
    private readonly criteria: Criteria = {},
    /** Why no total can be given, for a filing that lists no holdings at all. */
    readonly absence?: string,
  ) {
    this.members = members instanceof Members ? members : Members.listing(members);
  }

  /** Each of them. Unlike the totals and counts, this costs as much as there are. */
  get holdings(): readonly Holding[] {
    return this.members.holdings;
  }

  get size(): number {
    return this.members.size;
  }

  /** One of the holdings, for the traits that they share. */
  get like(): Holding | undefined {
    return this.members.like;
  }

  get parts(): Parts {
    return this.members.parts;
  }

  /** Whether anything here is carried at more, or less, than zero. */
  get hasValue(): boolean {
    return this.size > 0 && this.tally().zeros < this.size;
  }

  /** Whether any holding gives the measure. */
  gives(measure: Measure): boolean {
    return this.tally(measure).blanks < this.size;
  }

  tally(measure: Measure = 'carryingValue'): Tally {
    return this.members.tally(measure);
  }

  where(criteria: Criteria): Portfolio {
    const steps = Object.entries(criteria) as [Trait, readonly unknown[]][];
    return steps.reduce<Portfolio>((portfolio, [trait, allowed]) => portfolio.narrow(trait, allowed), this);
  }

  /** The holdings that an id or a CUSIP means. */
  named(name: string): Holding[] {
    const { base, cells } = this.parts;
    if (base && cells.length) return holdingsNamed(this.members.among(base.names.named(name)).holdings, name);
    return (this.index ??= new HoldingIndex(this.holdings)).named(name);
  }

  /** The holdings of the issuer with this name, or whose CUSIPs start with it. */
  ofIssuer(name: string): Holding[] {
    const { base, cells } = this.parts;
    if (base && cells.length) return holdingsOfIssuer(this.members.among(base.names.ofIssuer(name)).holdings, name);
    return (this.index ??= new HoldingIndex(this.holdings)).ofIssuer(name);
  }

  /** The values that a trait takes here. */
  distinct<T extends Trait>(trait: T): NonNullable<Holding[T]>[] {
    return this.members.values(trait).filter((value) => value !== null) as NonNullable<Holding[T]>[];
  }

  /** Those that do not give the measure. */
  lacking(measure: Measure): Portfolio {
    return this.tally(measure).blanks ? this.where({ [measure]: [null] }) : this.pick([]);
  }

  /** Just these holdings. */
  pick(holdings: readonly Holding[]): Portfolio {
    return new Portfolio(holdings, { position: holdings.map(({ position }) => position) }, this.absence);
  }

  /** Splits the holdings into groups that are alike in all the traits. */
  splitBy(traits: readonly Trait[]): Portfolio[] {
    const split = (part: Portfolio, trait: Trait): Portfolio[] =>
      part.members
        .values(trait)
        .sort()
        .map((value) => part.narrow(trait, [value]));
    return traits.reduce<Portfolio[]>((parts, trait) => parts.flatMap((part) => split(part, trait)), [this]);
  }

  /** The total of a measure. It has no value if any of the holdings lacks that measure. */
  total(label: string, measure: Measure = 'carryingValue', times?: HoldingSelection['times']): Figure {
    if (this.absence) return missing(label, this.absence);
    const selection = selecting({ measure, times, anyOf: [this.criteria] });
    const { total, blanks } = this.tally(measure);
    const lacks = (holding: Holding): boolean => holding[measure] === undefined || (!!times && !holding[times]);
    const lacking = blanks || times ? this.holdings.filter(lacks).map(nameOf) : [];
    if (lacking.length) {
      const reason = `${[measure, times].filter(Boolean).join(' or ')} is not given for ${counted(lacking.length, 'holding')}: ${firstFew(lacking)}.`;
      return { ...missing(label, reason), selection };
    }
    const weighted =
      times && totalOf(this.holdings.map((holding) => new Decimal(holding[measure] ?? 0).times(holding[times] ?? 0)));
    return leaf({ operation: 'holdings', label, unit: 'dollars', selection }, weighted ?? total);
  }

  /** The total of each holding's amount by the first of the measures that it gives. */
  totalByFirstOf(label: string, [measure, next, ...rest]: readonly [Measure, ...Measure[]]): Figure {
    const { total, blanks } = this.tally(measure);
    if (!next || !blanks) return this.total(label, measure);
    const selection = selecting({ measure, anyOf: [this.criteria] });
    return sum(
      leaf({ operation: 'holdings', label, unit: 'dollars', selection }, total),
      this.lacking(measure).totalByFirstOf(`${label} without a ${measure}`, [next, ...rest]),
    );
  }

  /** What portfolios that have no holding in common hold of each issuer. */
  static exposures(portfolios: readonly Portfolio[]): Exposures {
    return new Exposures(portfolios.map(({ parts }) => parts));
  }

  /** How many issuers the portfolios have between them. */
  static issuers(label: string, portfolios: readonly Portfolio[]): Figure {
    const absence = portfolios[0]?.absence;
    if (absence) return missing(label, absence, 'count');
    const selection = selecting({ measure: 'issuers', anyOf: portfolios.map(({ criteria }) => criteria) });
    const { count } = Portfolio.exposures(portfolios);
    return leaf({ operation: 'holdings', label, unit: 'count', selection }, String(count));
  }

  private narrow(trait: Trait, wanted: readonly unknown[]): Portfolio {
    const id = `${trait}:${JSON.stringify(wanted)}`;
    let portfolio = this.narrowed.get(id);
    if (!portfolio) {
      const earlier: readonly unknown[] | undefined = this.criteria[trait];
      const allowed = earlier ? wanted.filter((value) => earlier.includes(value)) : wanted;
      const criteria = { ...this.criteria, [trait]: allowed };
      portfolio = new Portfolio(this.members.narrowed(trait, allowed), criteria, this.absence);
      this.narrowed.set(id, portfolio);
    }
    return portfolio;
  }
}
