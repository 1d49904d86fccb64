import { counted, grouped, type Notice, totalOf } from '@ballast/core';
import { isBond } from './asset-classes';
import { recognizeBacking } from './backing';
import { classOf, type Designation, designationFromRatings, ratingFromDesignation } from './designations';
import type { Holding, StatedHolding } from './holding';
import { compact, hasCheckDigit, isCusip } from './identifiers';
import { issuerKeys } from './issuers';
import { lowestOf } from './ratings';

function cusipOf({ cusip, id }: StatedHolding): string | undefined {
  if (cusip !== undefined) return isCusip(cusip) ? cusip : undefined;
  const code = id && id.length >= 9 ? compact(id) : '';
  return isCusip(code) && hasCheckDigit(code) && /^.\d\d/.test(code) ? code : undefined;
}

function ratingsOf({ spRating, moodysRating, fitchRating, rating }: StatedHolding) {
  const ofAgencies = [spRating, moodysRating, fitchRating].filter((given) => given !== undefined);
  return ofAgencies.length || !rating ? ofAgencies : [rating];
}

/** The stated designation counts. Ratings supply a missing one, or the modifier of a bare class that they agree with. */
function designationOf(holding: StatedHolding): Designation | undefined {
  const stated = holding.designation;
  if (stated && stated.length > 1) return stated;
  const derived = designationFromRatings(ratingsOf(holding));
  return !stated || (derived && classOf(derived) === stated) ? derived : stated;
}

function summary(code: string, holdings: readonly Holding[], outcome: string): Notice[] {
  if (!holdings.length) return [];
  const amount = totalOf(holdings.map(({ carryingValue }) => carryingValue ?? '0'));
  const carried = amount.isZero() ? '' : ` carried at $${grouped(amount.toFixed(0))}`;
  return [{ code, message: `${counted(holdings.length, 'holding')}${carried}: ${outcome}` }];
}

/** Fills in what the filing leaves out, and says how much that was. */
export function classifyHoldings(stated: readonly StatedHolding[]): { holdings: Holding[]; warnings: Notice[] } {
  const cusips = stated.map(cusipOf);
  const keys = issuerKeys(stated, cusips);
  const found = {
    government: [] as Holding[],
    agency: [] as Holding[],
    rated: [] as Holding[],
    twiceRated: [] as Holding[],
    negative: [] as Holding[],
    described: [] as Holding[],
  };

  const holdings = stated.map((given, position) => {
    const assetClass = given.assetClass ?? 'bond';
    const designation = designationOf(given);
    // Whatever its name, a bond below NAIC 1 is not being treated as guaranteed.
    const isCandidate = !given.backing && isBond(assetClass) && (!designation || classOf(designation) === '1');
    const backing = isCandidate
      ? recognizeBacking(cusips[position], [
          assetClass === 'treasury' ? 'US Treasury' : given.issuer,
          given.description,
        ])
      : (given.backing ?? 'none');
    // With a spread, V8 gives each holding a shape of its own, and every later read of one is slow.
    const holding: Holding = Object.assign({}, given, {
      assetClass,
      term: given.term ?? 'long',
      backing,
      designation,
      creditRating: given.spRating ?? lowestOf(ratingsOf(given)) ?? (designation && ratingFromDesignation(designation)),
      issuerKey: keys[position],
      position,
    });

    if (given.callDate) holding.callable ??= true;
    if (given.mortgageCategory === 'CM6') holding.mortgageStatus = 'overdue';
    if (given.mortgageCategory === 'CM7') holding.mortgageStatus = 'foreclosure';

    if (isCandidate && backing !== 'none') found[backing].push(holding);
    if (designation !== given.designation && backing !== 'government')
      found[ratingsOf(given).length === 2 ? 'twiceRated' : 'rated'].push(holding);
    if (backing === 'none' && !cusips[position] && !given.issuer && holding.issuerKey) found.described.push(holding);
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
      found.described,
      'no CUSIP, so the issuer was inferred from the description or ISIN. An "issuer" column overrides this.',
    ),
    ...summary(
      'NEGATIVE_CARRYING_VALUE',
      found.negative,
      'the carrying value is negative, and offsets others on the same line.',
    ),
  ];
  return { holdings, warnings };
}
