import { Decimal, type DecimalText, grouped, type Notice, refuse, totalOf } from '@ballast/core';
import type { Book, Change } from '../book';
import { filledIn, holdingOf } from '../classify';
import { amountHeld, type Holding, type StatedHolding } from '../holding';
import { criteriaOf, type HoldingFilter, type Maybe } from '../holding-filter';
import type { Portfolio } from '../portfolio';
import { meets } from '../selection';
import { amountsOf, gradesAfter, isGraded, restOf } from './regrading';

export interface Sale extends HoldingFilter {
  readonly amount?: Maybe<DecimalText>;
  readonly percent?: Maybe<DecimalText>;
  /** It is used in place of the amount, if every holding selected has a par. */
  readonly par?: DecimalText;
}

/** Of the same share of every holding selected: all, by default. */
export interface Downgrade extends Sale {
  readonly notches: number;
}

function shareOf({ amount, percent, par }: Sale, selected: readonly Holding[], column: string, what: string): Decimal {
  const fault = (message: string): never => refuse('INVALID_VALUE', message, { column });
  if ((amount ?? par) && percent) fault('Give an amount or a percent, not both.');
  const isByPar = par && selected.every((holding) => holding.par);
  if (par && !isByPar && !amount)
    fault('The book does not give the par of this holding. Give the carrying value sold.');
  const sold = isByPar ? par : amount;
  const held = totalOf(selected.map((holding) => (isByPar ? (holding.par ?? '0') : amountHeld(holding))));
  const share = sold ? new Decimal(sold).dividedBy(held) : new Decimal(percent ?? 100).dividedBy(100);
  if (share.gte(0) && share.lte(1)) return share;
  return fault(
    sold
      ? `The ${what} must be between 0 and ${grouped(held.toFixed())}, the ${isByPar ? 'par' : 'amount'} held.`
      : 'The percent must be between 0 and 100.',
  );
}

/** Sales and downgrades, one after another. Each costs as much as it selects. */
export class Trading {
  private readonly changes = new Map<number, Change & { holding: Holding }>();
  /** The holding that each part of a split one came from, by position. */
  private readonly sources = new Map<number, number>();
  private portfolio?: Portfolio;
  /** How issuers' names were understood. */
  readonly notices: Notice[] = [];

  constructor(private readonly before: Book) {}

  /** As it was before any of them. */
  get held(): Portfolio {
    return (this.portfolio ??= this.before.portfolio());
  }

  get book(): Book {
    return this.before.changed(this.changes);
  }

  /** Sells the same share of every holding selected: all, by default. A sold one stays, at zero, since hedges may name it. */
  sell(sale: Sale, column: string): void {
    const selected = this.select(sale, column);
    const kept = restOf(shareOf(sale, selected, column, 'sale'));
    for (const holding of selected) this.change(holding, amountsOf(holding, kept), false);
  }

  /** Moves the designation and every rating. A part that is moved becomes a lot of its own. */
  downgrade(change: Downgrade, column: string): void {
    const { notches } = change;
    if (!Number.isSafeInteger(notches) || !notches)
      refuse('INVALID_VALUE', 'The notches must be a whole number other than 0.', { column });
    const rated = this.select(change, column).filter(isGraded);
    if (!rated.length) refuse('NO_HOLDINGS', 'All the holdings selected are exempt, or have no rating.', { column });
    const share = shareOf(change, rated, column, 'amount downgraded');
    for (const holding of share.isZero() ? [] : rated)
      this.change(share.eq(1) ? holding : this.split(holding, share), gradesAfter(holding, notches));
  }

  /** Takes a share of a holding into a new lot. */
  private split(holding: Holding, share: Decimal): Holding {
    const position = this.before.length + this.sources.size;
    this.change(holding, amountsOf(holding, restOf(share)), false);
    const { given, filled } = this.changes.get(holding.position) as Change;
    const part = { ...given, ...amountsOf(holding, share) };
    const lot = holdingOf(part, filled, { ...holding, position });
    this.sources.set(position, this.sources.get(holding.position) ?? holding.position);
    this.changes.set(position, { given: part, filled, holding: lot });
    return lot;
  }

  private change(holding: Holding, fields: StatedHolding, isRegraded = true): void {
    const { position } = holding;
    const earlier = this.changes.get(position);
    const given = Object.assign({}, earlier?.given ?? this.before.statedAt(position), fields);
    const filled = isRegraded ? filledIn(given) : (earlier?.filled ?? this.before.filledAt(position));
    this.changes.set(position, { given, filled, holding: holdingOf(given, filled, holding) });
  }

  private select(filter: HoldingFilter, column: string): Holding[] {
    const { criteria, notices } = criteriaOf(filter, this.held, column);
    this.notices.push(...notices);
    const { position, issuerKey, ...traits } = criteria;
    const named = (position ?? issuerKey) && { ...(position && { position }), ...(issuerKey && { issuerKey }) };
    const positions = new Set(this.held.where(named ?? criteria).holdings.map((holding) => holding.position));
    // An earlier downgrade may have brought a holding within the criteria, or split it.
    if (named) for (const [part, source] of this.sources) if (positions.has(source)) positions.add(part);
    if (!named) for (const changed of this.changes.keys()) positions.add(changed);
    const selected = Array.from(positions, (at) => this.changes.get(at)?.holding ?? this.before.holdingAt(at)).filter(
      (holding) => meets(holding, traits),
    );
    return selected.length ? selected : refuse('NO_HOLDINGS', 'No holding meets this selection.', { column });
  }
}
