import { Decimal, type DecimalText } from '@ballast/core';
import { DESIGNATION_CATEGORIES, ratingFromDesignation } from '../designations';
import { type Holding, MEASURES, RATING_FIELDS, type StatedHolding } from '../holding';
import { RATINGS } from '../ratings';

export const moved = <T>(scale: readonly T[], from: number, notches: number): T | undefined =>
  scale[Math.min(Math.max(from + notches, 0), scale.length - 1)];

/** Exempt bonds, and holdings with no designation or rating, have no grade to move. */
export const isGraded = ({ backing, designation }: Partial<Holding>): boolean =>
  backing !== 'government' && designation !== undefined;

/** Its designation and every rating, some notches down. */
export function gradesAfter(holding: Partial<Holding>, notches: number): StatedHolding {
  const equivalent = holding.designation && ratingFromDesignation(holding.designation);
  const ratings = RATING_FIELDS.flatMap((name) =>
    holding[name] ? [[name, moved(RATINGS, RATINGS.indexOf(holding[name]), notches)] as const] : [],
  );
  return {
    ...Object.fromEntries(ratings),
    designation: equivalent && moved(DESIGNATION_CATEGORIES, RATINGS.indexOf(equivalent), notches),
  };
}

/** A share of each of its amounts. */
export function amountsOf(holding: StatedHolding, share: Decimal): StatedHolding {
  const part = (value: DecimalText): DecimalText => share.times(value).toDecimalPlaces(12).toFixed();
  return Object.fromEntries(
    MEASURES.flatMap((name) => (holding[name] === undefined ? [] : [[name, part(holding[name])]])),
  );
}

export const restOf = (share: Decimal): Decimal => new Decimal(1).minus(share);
