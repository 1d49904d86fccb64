import { counted, grouped, keysIn, type Notice, totalOf } from '@ballast/core';
import { isBond, MORTGAGE_CLASSES } from './asset-classes';
import { recognizeBacking } from './backing';
import { bondClasser } from './bond-class';
import { classOf, type Designation, designationFromRatings, ratingFromDesignation } from './designations';
import { AGENCY_RATING_FIELDS, type Holding, type StatedHolding } from './holding';
import { compact, hasCheckDigit, isCusip } from './identifiers';
import { issuerNames } from './issuer-names';
import { isOwnBorrower, issuerKeys } from './issuers';
import { lowestOf, type Rating } from './ratings';

function cusipOf({ cusip, id, assetClass = 'bond' }: StatedHolding): string | undefined {
  if (cusip !== undefined) return isCusip(cusip) ? cusip : undefined;
  // One loan number in ten has a valid check digit.
  const code = id && id.length >= 9 && !MORTGAGE_CLASSES.includes(assetClass) ? compact(id) : '';
  return isCusip(code) && hasCheckDigit(code) && /^.\d\d/.test(code) ? code : undefined;
}

function ratingsOf(holding: StatedHolding, fields: readonly (typeof AGENCY_RATING_FIELDS)[number][]): Rating[] {
  const ofAgencies = fields.flatMap((name) => holding[name] ?? []);
  return ofAgencies.length || !holding.rating ? ofAgencies : [holding.rating];
}

/** The stated designation counts. Ratings supply a missing one, or the modifier of a bare class that they agree with. */
function designationOf(stated: Designation | undefined, ratings: readonly Rating[]): Designation | undefined {
  if (stated && stated.length > 1) return stated;
  const derived = designationFromRatings(ratings);
  return !stated || (derived && classOf(derived) === stated) ? derived : stated;
}

function backingOf(
  given: StatedHolding,
  cusip: string | undefined,
  designation: Designation | undefined,
): Holding['backing'] {
  if (given.backing) return given.backing;
  // Whatever its name, a bond below NAIC 1 is not being treated as guaranteed.
  if (!isBond(given.assetClass ?? 'bond') || (designation && classOf(designation) !== '1')) return 'none';
  return recognizeBacking(cusip, [given.assetClass === 'treasury' ? 'US Treasury' : given.issuer, given.description]);
}

/** Whose guarantee a holding has, as stated or as its CUSIP and name show. */
export const recognizedBacking = (given: StatedHolding): Holding['backing'] =>
  backingOf(given, cusipOf(given), designationOf(given.designation, ratingsOf(given, AGENCY_RATING_FIELDS)));

/** Says how many holdings, and how many dollars, something was assumed for. */
export function summary(code: string, holdings: readonly StatedHolding[], outcome: string): Notice[] {
  if (!holdings.length) return [];
  const amount = totalOf(holdings.map(({ carryingValue }) => carryingValue ?? '0'));
  const carried = amount.isZero() ? '' : ` carried at $${grouped(amount.toFixed(0))}`;
  return [{ code, message: `${counted(holdings.length, 'holding')}${carried}: ${outcome}` }];
}

/** Fills in what the filing leaves out, and says how much that was. */
export function classifyHoldings(stated: readonly StatedHolding[]): { holdings: Holding[]; warnings: Notice[] } {
  const cusips = stated.map(cusipOf);
  const keys = issuerKeys(stated, cusips);
  const names = issuerNames(stated, keys);
  const classOfBond = bondClasser();
  const fields = keysIn(stated);
  const agencies = AGENCY_RATING_FIELDS.filter((name) => fields.has(name));
  const found = {
    government: [] as Holding[],
    agency: [] as Holding[],
    unratedAgency: [] as Holding[],
    rated: [] as Holding[],
    twiceRated: [] as Holding[],
    negative: [] as Holding[],
    described: [] as Holding[],
    named: [] as Holding[],
  };

  const holdings = stated.map((given, position) => {
    const ratings = ratingsOf(given, agencies);
    const own = designationOf(given.designation, ratings);
    const backing = backingOf(given, cusips[position], own);
    const designation = own ?? (backing === 'agency' && isBond(given.assetClass ?? 'bond') ? '1.A' : undefined);
    const classed = given.assetClass ? undefined : classOfBond(given, cusips[position], backing);
    const issuerKey = keys[position];
    // With a spread, V8 gives each holding a shape of its own, and every later read of one is slow.
    const holding: Holding = Object.assign({}, given, {
      assetClass: given.assetClass ?? classed?.assetClass ?? 'bond',
      classedBy: classed?.classedBy ?? 'file',
      term: given.term ?? 'long',
      backing,
      designation,
      creditRating: given.spRating ?? lowestOf(ratings) ?? (designation && ratingFromDesignation(designation)),
      issuerKey,
      issuerName: issuerKey && names.get(issuerKey),
      position,
    });

    if (given.callDate) holding.callable ??= true;
    if (given.mortgageCategory === 'CM6') holding.mortgageStatus = 'overdue';
    if (given.mortgageCategory === 'CM7') holding.mortgageStatus = 'foreclosure';

    if (!given.backing && backing !== 'none') found[backing].push(holding);
    if (designation !== own) found.unratedAgency.push(holding);
    else if (designation !== given.designation && backing !== 'government')
      found[ratings.length === 2 ? 'twiceRated' : 'rated'].push(holding);
    if (backing === 'none' && !cusips[position] && !given.issuer && issuerKey) found.described.push(holding);
    if (holding.classedBy === 'name' && holding.assetClass !== 'treasury') found.named.push(holding);
    if (given.carryingValue?.startsWith('-')) found.negative.push(holding);
    return holding;
  });

  const override = 'by CUSIP or name. A "backing" column overrides this.';
  const warnings = [
    ...summary('EXEMPT_RECOGNISED', found.government, `recognized as exempt (Treasury or Ginnie Mae) ${override}`),
    ...summary(
      'AGENCY_RECOGNISED',
      found.agency,
      `recognized as US agency bonds (Fannie Mae, Freddie Mac and the like) ${override}`,
    ),
    ...summary(
      'DESIGNATION_DERIVED',
      found.rated,
      'designation derived from the only rating, or the second lowest of three.',
    ),
    ...summary(
      'DESIGNATION_DERIVED',
      found.twiceRated,
      'designation derived from the lower of two ratings, a rule that is unconfirmed.',
    ),
    ...summary(
      'ISSUER_FROM_DESCRIPTION',
      found.described.filter((holding) => !isOwnBorrower(holding)),
      'no CUSIP, so the issuer was inferred from the description or ISIN. An "issuer" column overrides this.',
    ),
    ...summary(
      'BORROWERS_ASSUMED',
      found.described.filter(isOwnBorrower),
      'no borrower is named, so each loan number counts as one. An "issuer" column overrides this.',
    ),
    ...summary(
      'DESIGNATION_ASSUMED',
      found.unratedAgency,
      'agency bonds with no designation or rating, assumed to be 1.A.',
    ),
    ...summary(
      'CLASS_FROM_NAME',
      found.named,
      'classed by name as structured, municipal or bank loans. An "assetClass" column overrides this.',
    ),
    ...summary(
      'NEGATIVE_CARRYING_VALUE',
      found.negative,
      'the carrying value is negative, and offsets others on the same line.',
    ),
  ];
  return { holdings, warnings };
}
