import { isBond } from './asset-classes';
import { recognizeBacking } from './backing';
import { classOfBond } from './bond-class';
import { classOf, type Designation, designationFromRatings, ratingFromDesignation } from './designations';
import { AGENCY_RATING_FIELDS, type Holding, type StatedHolding } from './holding';
import { cusipOf } from './identifiers';
import { mortgageCategoryOf } from './mortgage-grid';
import { lowestOf, type Rating } from './ratings';

export function ratingsOf(holding: StatedHolding): Rating[] {
  const ofAgencies = AGENCY_RATING_FIELDS.flatMap((name) => holding[name] ?? []);
  return ofAgencies.length || !holding.rating ? ofAgencies : [holding.rating];
}

/** The stated designation counts. Ratings supply a missing one, or the modifier of a bare class that they agree with. */
export function ownDesignation(given: StatedHolding): Designation | undefined {
  const { designation: stated } = given;
  if (stated && stated.length > 1) return stated;
  const derived = designationFromRatings(ratingsOf(given));
  return !stated || (derived && classOf(derived) === stated) ? derived : stated;
}

/** The backing, where it does not depend on the CUSIP or the name. */
export function settledBacking(given: StatedHolding): Holding['backing'] | undefined {
  if (given.backing) return given.backing;
  const designation = ownDesignation(given);
  // Whatever its name, a bond below NAIC 1 is not being treated as guaranteed.
  return !isBond(given.assetClass ?? 'bond') || (designation && classOf(designation) !== '1') ? 'none' : undefined;
}

export const backingShown = (given: StatedHolding, cusip: string | undefined): Holding['backing'] =>
  recognizeBacking(cusip, [given.assetClass === 'treasury' ? 'US Treasury' : given.issuer, given.description]);

/** Whose guarantee a holding has, as stated or as its CUSIP and name show. */
export const recognizedBacking = (given: StatedHolding): Holding['backing'] =>
  settledBacking(given) ?? backingShown(given, cusipOf(given));

const STATUS_OF_CATEGORY: Readonly<Record<string, Holding['mortgageStatus']>> = { CM6: 'overdue', CM7: 'foreclosure' };

/** What is filled in from a holding's own row. */
export type Filled = Pick<
  Holding,
  | 'assetClass'
  | 'classedBy'
  | 'term'
  | 'backing'
  | 'designation'
  | 'creditRating'
  | 'callable'
  | 'mortgageCategory'
  | 'mortgageStatus'
>;

export function filledIn(given: StatedHolding): Filled {
  const backing = recognizedBacking(given);
  const isAgencyBond = backing === 'agency' && isBond(given.assetClass ?? 'bond');
  const designation = ownDesignation(given) ?? (isAgencyBond ? '1.A' : undefined);
  const callable = given.callable ?? (given.callDate ? true : undefined);
  const mortgageStatus = STATUS_OF_CATEGORY[given.mortgageCategory ?? ''] ?? given.mortgageStatus;
  const mortgageCategory = mortgageCategoryOf(given);
  return {
    ...(given.assetClass ? { assetClass: given.assetClass, classedBy: 'file' } : classOfBond(given, backing)),
    term: given.term ?? 'long',
    backing,
    designation,
    creditRating: given.spRating ?? lowestOf(ratingsOf(given)) ?? (designation && ratingFromDesignation(designation)),
    ...(callable !== undefined && { callable }),
    ...(mortgageCategory && { mortgageCategory }),
    ...(mortgageStatus && { mortgageStatus }),
  };
}

export type Placed = Pick<Holding, 'issuerKey' | 'issuerName' | 'position'>;

// With a spread, V8 gives each holding a shape of its own, and every later read of one is slow.
export const holdingOf = (given: StatedHolding, filled: Filled, { issuerKey, issuerName, position }: Placed): Holding =>
  Object.assign({}, given, filled, { issuerKey, issuerName, position });
