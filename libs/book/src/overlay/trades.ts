import { Decimal, type DecimalText, grouped, quoted, refuse, totalOf } from '@ballast/core';
import type { Book, Change } from '../book';
import { filledIn, holdingOf } from '../classify';
import { DESIGNATION_CATEGORIES, DESIGNATIONS, parseDesignation, ratingFromDesignation } from '../designations';
import { amountHeld, type Holding, MEASURES, RATING_FIELDS, type StatedHolding } from '../holding';
import type { Portfolio } from '../portfolio';
import { RATINGS } from '../ratings';
import { type Criteria, meets } from '../selection';

type Maybe<T> = T | null | undefined;

/** Holdings that meet all that is given. With nothing given, all of them. */
export interface HoldingFilter {
  readonly id?: Maybe<string>;
  readonly issuer?: Maybe<string>;
  readonly assetClass?: Maybe<string>;
  readonly designation?: Maybe<string>;
  readonly segment?: Maybe<string>;
  /** Other fields, as they are stated. */
  readonly exactly?: Criteria;
}

export interface Sale extends HoldingFilter {
  readonly amount?: Maybe<DecimalText>;
  readonly percent?: Maybe<DecimalText>;
  /** It is used in place of the amount, if every holding selected has a par. */
  readonly par?: DecimalText;
}

export interface Downgrade extends HoldingFilter {
  readonly notches: number;
}

const moved = <T>(scale: readonly T[], from: number, notches: number): T | undefined =>
  scale[Math.min(Math.max(from + notches, 0), scale.length - 1)];

function shareSold({ amount, percent, par }: Sale, selected: readonly Holding[], column: string): Decimal {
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
      ? `The sale must be between 0 and ${grouped(held.toFixed())}, the ${isByPar ? 'par' : 'amount'} held.`
      : 'The percent must be between 0 and 100.',
  );
}

/** Sales and downgrades, one after another. Each costs as much as it selects. */
export class Trading {
  private readonly changes = new Map<number, Change & { holding: Holding }>();
  private portfolio?: Portfolio;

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
    const share = shareSold(sale, selected, column);
    const kept = share.negated().plus(1);
    const left = (value: DecimalText): DecimalText => kept.times(value).toDecimalPlaces(12).toFixed();
    for (const holding of selected) {
      const amounts = MEASURES.flatMap((name) => (holding[name] === undefined ? [] : [[name, left(holding[name])]]));
      this.change(holding, Object.fromEntries(amounts) as StatedHolding, false);
    }
  }

  /** Moves the designation and every rating. Exempt bonds, and holdings with neither, stay as they are. */
  downgrade(change: Downgrade, column: string): void {
    const { notches } = change;
    if (!Number.isSafeInteger(notches) || !notches)
      refuse('INVALID_VALUE', 'The notches must be a whole number other than 0.', { column });
    const rated = this.select(change, column).filter(
      ({ backing, designation }) => backing !== 'government' && designation,
    );
    if (!rated.length) refuse('NO_HOLDINGS', 'All the holdings selected are exempt, or have no rating.', { column });
    for (const holding of rated) {
      const equivalent = holding.designation && ratingFromDesignation(holding.designation);
      const ratings = RATING_FIELDS.flatMap((name) =>
        holding[name] ? [[name, moved(RATINGS, RATINGS.indexOf(holding[name]), notches)] as const] : [],
      );
      this.change(holding, {
        ...Object.fromEntries(ratings),
        designation: equivalent && moved(DESIGNATION_CATEGORIES, RATINGS.indexOf(equivalent), notches),
      });
    }
  }

  private change(holding: Holding, fields: StatedHolding, isRegraded = true): void {
    const { position } = holding;
    const earlier = this.changes.get(position);
    const given = Object.assign({}, earlier?.given ?? this.before.statedAt(position), fields);
    const filled = isRegraded ? filledIn(given) : (earlier?.filled ?? this.before.filledAt(position));
    this.changes.set(position, { given, filled, holding: holdingOf(given, filled, holding) });
  }

  private select({ id, issuer, assetClass, designation, segment, exactly }: HoldingFilter, column: string): Holding[] {
    const wanted =
      designation &&
      (parseDesignation(designation) ??
        refuse('INVALID_VALUE', `${quoted(designation)} is not an NAIC designation.`, { column }));
    const all = this.held;
    const issuers = issuer ? new Set(all.ofIssuer(issuer).map(({ issuerKey }) => issuerKey ?? null)) : undefined;
    const criteria = {
      ...exactly,
      ...(assetClass && { assetClass: [assetClass] }),
      ...(segment && { segment: [segment] }),
      ...(wanted && { backing: ['agency', 'none'], designation: DESIGNATIONS.filter((one) => one.startsWith(wanted)) }),
    } as Criteria;

    const named = id ? all.named(id) : issuers && all.where({ issuerKey: [...issuers] }).holdings;
    // An earlier downgrade may have brought a holding within the criteria.
    const candidates = named ?? [
      ...all.where(criteria).holdings,
      ...Array.from(this.changes.values(), (one) => one.holding),
    ];
    const selected = [...new Set(candidates.map((one) => this.changes.get(one.position)?.holding ?? one))].filter(
      (holding) => (issuers?.has(holding.issuerKey ?? null) ?? true) && meets(holding, criteria),
    );
    return selected.length ? selected : refuse('NO_HOLDINGS', 'No holding meets this selection.', { column });
  }
}
