import {
  amountHeld,
  classNameOf,
  DESIGNATION_CATEGORIES,
  familyOf,
  type Holding,
  isBond,
  ratingFromDesignation,
  RATINGS,
} from '@ballast/book';
import { type Decimal, type InputGroup, ZERO } from '@ballast/core';
import type { Part } from './exact-parts';
import type { HoldingShares } from './holding-shares';

const MOVEMENTS = {
  purchases: 'Purchases of new positions',
  additions: 'Additions to positions, with accretion',
  sales: 'Sales and maturities of whole positions',
  reductions: 'Partial sales, paydowns and amortization',
  upgrades: 'Upgrades',
  downgrades: 'Downgrades',
  other: 'Other changes in their charge, such as concentration',
};

export interface Movement extends Part {
  readonly label: string;
  readonly group: InputGroup;
  readonly securities?: number;
  /** The carrying value that came, went or was rerated. */
  readonly carryingValue: Decimal;
}

interface Position {
  size: Decimal;
  share: Decimal;
  /** The sum of its lots' sizes times their notches, for the mean. */
  notches: Decimal;
}

// No identifier starts with a line break.
const TOTAL = '\n';

/** A row that nothing identifies is taken for a total of its kind. */
const identityOf = ({
  cusip,
  isin,
  id,
  description,
  issuer,
  maturity,
  backing,
  designation,
  assetClass,
}: Holding): string => {
  const kind = isBond(assetClass)
    ? `${backing === 'government' ? 'Exempt' : `NAIC ${designation ?? 'unrated'}`} bonds`
    : classNameOf(assetClass);
  const name = description ?? issuer;
  return (
    (cusip && !/^(.)\1{5}/.test(cusip) ? cusip : undefined) ??
    isin ??
    id ??
    (name ? `${name.toUpperCase()} ${maturity ?? ''}` : TOTAL + kind)
  );
};

/** The designation's place on the ladder, or the rating's in a model that goes by ratings. */
function notchOf({ designation, creditRating }: Holding, byRating: boolean): number {
  const rating = (byRating ? creditRating : undefined) ?? (designation && ratingFromDesignation(designation));
  return rating ? RATINGS.indexOf(rating) : DESIGNATION_CATEGORIES.length;
}

function positionsOf(shares: HoldingShares, group: InputGroup, byRating: boolean): Map<string, Position> {
  const positions = new Map<string, Position>();
  for (const holding of shares.book.holdings) {
    if (familyOf(holding.assetClass).id !== group.id) continue;
    const identity = identityOf(holding);
    const size = amountHeld(holding);
    const { size: held, share, notches } = positions.get(identity) ?? { size: ZERO, share: ZERO, notches: ZERO };
    positions.set(identity, {
      size: held.plus(size),
      share: share.plus(shares.of(holding)),
      notches: notches.plus(size.times(notchOf(holding, byRating))),
    });
  }
  return positions;
}

/** Follows each security. A change in both amount and quality is split at the midpoint, so that neither comes first. */
function movementsIn(group: InputGroup, earlier: HoldingShares, later: HoldingShares, byRating: boolean): Movement[] {
  const [from, to] = [positionsOf(earlier, group, byRating), positionsOf(later, group, byRating)];
  const found = new Map<string, Movement>();
  const add = (id: keyof typeof MOVEMENTS, amount: Decimal, size: Decimal): void => {
    const { amount: total, carryingValue, securities = 0 } = found.get(id) ?? { amount: ZERO, carryingValue: ZERO };
    found.set(id, {
      id,
      group,
      label: MOVEMENTS[id],
      amount: total.plus(amount),
      carryingValue: carryingValue.plus(size),
      securities: securities + 1,
    });
  };

  const none = { size: ZERO, share: ZERO, notches: ZERO };
  for (const identity of new Set([...from.keys(), ...to.keys()])) {
    const [before, after] = [from.get(identity) ?? none, to.get(identity) ?? none];
    const change = after.share.minus(before.share);
    const traded = after.size.minus(before.size);
    if (identity.startsWith(TOTAL))
      found.set(identity, {
        id: identity.trim(),
        group,
        label: `${identity.trim()} without an identifier, net`,
        amount: change,
        carryingValue: traded,
      });
    else if (before.size.isZero() || after.size.isZero()) {
      if (!traded.isZero() || !change.isZero()) add(after.size.isZero() ? 'sales' : 'purchases', change, traded);
    } else {
      const volume = traded
        .times(before.share.dividedBy(before.size).plus(after.share.dividedBy(after.size)))
        .dividedBy(2);
      if (!traded.isZero()) add(traded.gt(0) ? 'additions' : 'reductions', volume, traded);
      const rerated = after.notches.times(before.size).comparedTo(before.notches.times(after.size));
      const rest = change.minus(volume);
      if (rerated > 0) add('downgrades', rest, after.size);
      else if (rerated < 0) add('upgrades', rest, after.size);
      else if (rest.abs().gt('1e-25')) add('other', rest, after.size);
    }
  }
  return [...found.values()];
}

/** How the holdings of each kind moved, and what that added to a figure. */
export function movements(earlier: HoldingShares, later: HoldingShares, byRating: boolean): Movement[] {
  const classes = new Set([earlier, later].flatMap(({ book }) => book.portfolio().distinct('assetClass')));
  const groups = new Map([...classes].map(familyOf).map((group) => [group.id, group]));
  return [...groups.values()].flatMap((group) => movementsIn(group, earlier, later, byRating));
}
