// What becomes of a holding under a scenario's defaults, downgrades, migration and revaluations.
import {
  DESIGNATION_CATEGORIES,
  type Group,
  type Holding,
  isBond,
  isGraded,
  type Lot,
  MORTGAGE_CLASSES,
  moved,
  ratingFromDesignation,
  RATINGS,
} from '@ballast/book';
import { Decimal, type DecimalText, totalOf, ZERO } from '@ballast/core';
import { DEFAULTED, migrationShares } from '@ballast/credit';
import type { Scenario } from '@ballast/filing';

export const ASSUMED_RECOVERY_PERCENT = '40';
const ONE = new Decimal(1);
/** Shares are rounded, so that every amount is still an exact decimal. */
const PLACES = 12;

export const fraction = (percent: DecimalText | number = 0): Decimal =>
  new Decimal(percent).dividedBy(100).toDecimalPlaces(PLACES);

/** The rows of a scenario that select a holding. */
export type Shocks = Required<Pick<Scenario, 'default' | 'downgrade' | 'revalue'>>;

export const notchOf = ({ designation }: Partial<Holding>): number =>
  RATINGS.indexOf((designation && ratingFromDesignation(designation)) ?? 'CC');

/** Exempt and agency bonds do not migrate, and NAIC 6 is already in default. */
export const migrates = (traits: Partial<Holding>): boolean =>
  isGraded(traits) && traits.backing !== 'agency' && notchOf(traits) < DEFAULTED;

export const isMortgage = ({ assetClass = 'bond' }: Partial<Holding>): boolean => MORTGAGE_CLASSES.includes(assetClass);

function regraded({ traits, statesBacking }: Group, notches: number): Lot['traits'] {
  if (!notches) return {};
  const { creditRating, backing, assetClass = 'bond' } = traits;
  const designation = moved(DESIGNATION_CATEGORIES, notchOf(traits), notches);
  const losesGuarantee = backing === 'agency' && !statesBacking && isBond(assetClass) && !designation?.startsWith('1');
  return {
    designation,
    creditRating: creditRating && moved(RATINGS, RATINGS.indexOf(creditRating), notches),
    ...(losesGuarantee && { backing: 'none' }),
  };
}

function inDefault({ traits }: Group): Lot['traits'] {
  if (isGraded(traits)) return { designation: '6', creditRating: 'D', backing: 'none' };
  return {
    mortgageStatus:
      traits.mortgageStatus === 'foreclosure' || traits.mortgageCategory === 'CM7' ? 'foreclosure' : 'overdue',
  };
}

/** A property's debt stays, so its carrying value, which is net of that, takes the whole change. */
export function leverageOf({ tally }: Group): Decimal {
  const [debt, net] = [tally('encumbrances').total, tally('carryingValue').total];
  return debt.isZero() || net.lte(0) ? ONE : debt.dividedBy(net).plus(1).toDecimalPlaces(PLACES);
}

/**
 * The share that moves by each number of notches. Downgrades take parts of what is left, one after another, and once
 * all of it has moved they go round again.
 */
function downgraded(rows: Shocks['downgrade'], left: Decimal): Map<number, Decimal> {
  let start = ZERO;
  const arcs = rows.map(({ percent = '100', notches = '1' }) => {
    const laps = fraction(percent).floor();
    const arc = {
      from: start,
      length: Decimal.min(fraction(percent).minus(laps), left),
      laps: laps.toNumber(),
      notches: Number(notches),
    };
    start = start.plus(arc.length).mod(left);
    return arc;
  });
  const bounds = [ZERO, ...arcs.map(({ from, length }) => from.plus(length).mod(left)), left].sort((a, b) =>
    a.comparedTo(b),
  );
  const shares = new Map<number, Decimal>();
  bounds.slice(1).forEach((end, at) => {
    const from = bounds[at] ?? ZERO;
    const isOn = (arc: (typeof arcs)[number]): boolean => from.minus(arc.from).plus(left).mod(left).lt(arc.length);
    const notches = arcs.reduce((sum, arc) => sum + arc.notches * (arc.laps + Number(isOn(arc))), 0);
    if (end.gt(from)) shares.set(notches, end.minus(from).plus(shares.get(notches) ?? 0));
  });
  return shares;
}

/** For each notch, the exact shares that end at each. What stays takes up the rounding. */
function migrationOf({ migration }: Scenario): Decimal[][] | undefined {
  if (!migration) return undefined;
  const { years = '1', percentile, correlationPercent, transitions } = migration;
  const optional = (text?: string): number | undefined => (text === undefined ? undefined : Number(text));
  const all = migrationShares({
    years: Number(years),
    percentile: optional(percentile),
    correlationPercent: optional(correlationPercent),
    transitions,
  });
  return all.map((row) => {
    const shares = row.map((share) => new Decimal(share.toFixed(PLACES)));
    const largest = row.indexOf(Math.max(...row));
    return shares.with(largest, ONE.minus(totalOf(shares)).plus(shares[largest] ?? 0));
  });
}

/** The lots that each group becomes, and the share of its carrying value that is lost. */
export function lotMaker(scenario: Scenario): (group: Group, shocks: Shocks) => { lots: Lot[]; lost: Decimal } {
  const migration = migrationOf(scenario);
  const { recoveryPercent: usual = ASSUMED_RECOVERY_PERCENT } = scenario;

  return (group, shocks) => {
    let [left, recovered] = [ONE, ZERO];
    for (const { percent = '100', recoveryPercent = usual } of shocks.default) {
      const share = Decimal.min(fraction(percent), left);
      [left, recovered] = [left.minus(share), recovered.plus(share.times(fraction(recoveryPercent)))];
    }

    const from = notchOf(group.traits);
    const shares = new Map<number, Decimal>();
    const keep = (notches: number, share: Decimal): void =>
      void shares.set(notches, share.plus(shares.get(notches) ?? 0));
    for (const [notches, share] of left.isZero() ? [] : downgraded(shocks.downgrade, left)) {
      const row =
        migrates(group.traits) && from + notches < DEFAULTED ? migration?.[Math.max(from + notches, 0)] : undefined;
      if (!row) keep(notches, share);
      row?.forEach((chance, to) => {
        if (to === DEFAULTED) recovered = recovered.plus(share.times(chance).times(fraction(usual)));
        else if (!chance.isZero()) keep(to - from, share.times(chance));
      });
    }

    const factor = Decimal.max(
      totalOf(shocks.revalue.map(({ percent }) => fraction(percent)))
        .times(leverageOf(group))
        .plus(1),
      0,
    );
    const lots = Array.from(shares, ([notches, share]) => ({
      share,
      valueShare: share.times(factor),
      traits: regraded(group, notches),
    }));
    if (!recovered.isZero()) lots.push({ share: recovered, valueShare: recovered, traits: inDefault(group) });
    return { lots, lost: ONE.minus(totalOf(lots.map(({ valueShare }) => valueShare))) };
  };
}
