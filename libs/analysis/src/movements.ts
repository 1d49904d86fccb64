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
import { type Decimal, groupBy, type InputGroup, totalOf, ZERO } from '@ballast/core';
import type { Cause, MovedHolding } from './cause';
import type { HoldingShares } from './holding-shares';

const MOVEMENTS = {
  purchases: 'Purchases of new positions',
  additions: 'Additions to positions, with accretion',
  sales: 'Sales and maturities of whole positions',
  reductions: 'Partial sales, paydowns and amortization',
  upgrades: 'Upgrades',
  downgrades: 'Downgrades',
  other: 'Other changes in their kind or their charge, such as concentration',
  terms: 'Changes in priced holdings’ own terms or values',
  revaluation: 'Revaluation of priced holdings',
};

interface Position {
  readonly holding?: Holding;
  readonly size: Decimal;
  readonly share: Decimal;
  /** The part of that share that is from pricing. */
  readonly priced: Decimal;
  /** The sum of its lots' sizes times their notches, for the mean. */
  readonly notches: Decimal;
  /** Of its lots that have an amount. */
  readonly designations: readonly string[];
}

const NOT_HELD: Position = { size: ZERO, share: ZERO, priced: ZERO, notches: ZERO, designations: [] };

interface Basis {
  readonly byRating: boolean;
  /** What changed the values of positions, apart from trades. */
  readonly market?: InputGroup;
}

// No identifier starts with a line break.
const TOTAL = '\n';

/** A row that nothing identifies is taken for a total of its kind. */
export const identityOf = ({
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
    const earlier = positions.get(identity) ?? NOT_HELD;
    const { designation, position } = holding;
    positions.set(identity, {
      holding: earlier.holding ?? holding,
      size: earlier.size.plus(size),
      share: earlier.share.plus(shares.shareOf(holding)),
      priced: earlier.priced.plus(shares.priced.holdings.get(position) ?? 0),
      notches: earlier.notches.plus(size.times(notchOf(holding, byRating))),
      designations:
        !designation || size.isZero() || earlier.designations.includes(designation)
          ? earlier.designations
          : [...earlier.designations, designation],
    });
  }
  return positions;
}

/** One security's part in one movement. */
interface Step {
  readonly id: string;
  readonly label: string;
  readonly amount: Decimal;
  readonly size: Decimal;
}

const step = (id: keyof typeof MOVEMENTS, amount: Decimal, size: Decimal): Step => ({
  id,
  label: MOVEMENTS[id],
  amount,
  size,
});

const TERMS = [
  'assetClass',
  'couponPercent',
  'maturity',
  'callDate',
  'spreadBp',
  'averageLifeYears',
  'effectiveDuration',
  'effectiveConvexity',
] as const;

/** What changed a position's priced share, apart from trades. Its price is the market's doing only if that moved. */
function repricedBy({ holding: one }: Position, { holding: other }: Position, { market }: Basis) {
  if (TERMS.some((term) => one?.[term] !== other?.[term])) return 'terms';
  if (market) return 'revaluation';
  const [from = 0, to = 0] = [one, other].map((lot) => Number(lot?.marketValue ?? 0) / Number(lot && amountHeld(lot)));
  return Math.abs(to - from) > 1e-9 ? 'terms' : undefined;
}

const isDust = (amount: Decimal): boolean => amount.abs().lte('1e-25');

/** A change in both amount and quality is split at the midpoint, so that neither comes first. */
function stepsOf(identity: string, before: Position, after: Position, basis: Basis): Step[] {
  const traded = after.size.minus(before.size);
  const isKept = !before.size.isZero() && !after.size.isZero();
  const volumeOf = (part: 'share' | 'priced'): Decimal =>
    traded.times(before[part].dividedBy(before.size).plus(after[part].dividedBy(after.size))).dividedBy(2);
  const cause = isKept ? repricedBy(before, after, basis) : undefined;
  const revalued = cause ? after.priced.minus(before.priced).minus(volumeOf('priced')) : ZERO;
  const steps = !cause || isDust(revalued) ? [] : [step(cause, revalued, after.size)];
  const change = after.share.minus(before.share).minus(revalued);

  if (identity.startsWith(TOTAL))
    return [
      ...steps,
      { id: identity.trim(), label: `${identity.trim()} without an identifier, net`, amount: change, size: traded },
    ];
  if (!isKept)
    return traded.isZero() && change.isZero()
      ? []
      : [step(after.size.isZero() ? 'sales' : 'purchases', change, traded)];
  const volume = volumeOf('share');
  if (!traded.isZero()) steps.push(step(traded.gt(0) ? 'additions' : 'reductions', volume, traded));
  const rerated = after.notches.times(before.size).comparedTo(before.notches.times(after.size));
  const rest = change.minus(volume);
  if (rerated) steps.push(step(rerated > 0 ? 'downgrades' : 'upgrades', rest, after.size));
  else if (!isDust(rest)) steps.push(step('other', rest, after.size));
  return steps;
}

const movedHolding = (id: string, before: Position, after: Position, amount: Decimal): MovedHolding => ({
  id,
  amount,
  holding: (after.holding ?? before.holding) as Holding,
  carryingValueBefore: before.size.toFixed(),
  carryingValueAfter: after.size.toFixed(),
  designationBefore: before.designations.join(', ') || undefined,
  designationAfter: after.designations.join(', ') || undefined,
});

/** Follows each security of one family. */
function movementsIn(family: InputGroup, earlier: HoldingShares, later: HoldingShares, basis: Basis): Cause[] {
  const [from, to] = [positionsOf(earlier, family, basis.byRating), positionsOf(later, family, basis.byRating)];
  const steps = [...new Set([...from.keys(), ...to.keys()])].flatMap((identity) => {
    const [before, after] = [from.get(identity) ?? NOT_HELD, to.get(identity) ?? NOT_HELD];
    return stepsOf(identity, before, after, basis).map((one) => ({ ...one, identity, before, after }));
  });
  return Array.from(
    groupBy(steps, ({ id }) => id),
    ([id, alike]) => {
      const market = id === 'revaluation' ? basis.market : undefined;
      return {
        id: market ? `${id}.${family.id}` : id,
        group: market ?? family,
        label: market ? `${family.label}: revalued by pricing` : (alike[0]?.label ?? id),
        amount: totalOf(alike.map(({ amount }) => amount)),
        carryingValue: totalOf(alike.map(({ size }) => size)),
        securities: id in MOVEMENTS ? alike.length : undefined,
        holdings: () =>
          alike.map(({ identity, before, after, amount }) => movedHolding(identity.trim(), before, after, amount)),
      };
    },
  );
}

/** How the holdings of each kind moved, and what that added to a figure. */
export function movements(earlier: HoldingShares, later: HoldingShares, basis: Basis): Cause[] {
  const classes = new Set([earlier, later].flatMap(({ portfolio }) => portfolio.distinct('assetClass')));
  const families = new Set([...classes].map(familyOf));
  return [...families].flatMap((family) => movementsIn(family, earlier, later, basis));
}
