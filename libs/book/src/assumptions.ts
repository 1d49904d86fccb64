import { counted, type Decimal, dollars, type Notice } from '@ballast/core';
import { type Filled, ownDesignation, ratingsOf } from './classify';
import { carryingValueOf, type StatedHolding } from './holding';
import { cusipOf } from './identifiers';
import { isOwnBorrower } from './issuers';
import { gridCellOf, isDisputedCell, mayBeMisscaled } from './mortgage-grid';

const OVERRIDE = 'by CUSIP or name. A "backing" column overrides this.';

/** What a reader is told of the holdings, each with its code. */
export const ASSUMPTIONS = {
  government: ['EXEMPT_RECOGNISED', `recognized as exempt (Treasury or Ginnie Mae) ${OVERRIDE}`],
  agency: ['AGENCY_RECOGNISED', `recognized as US agency bonds (Fannie Mae, Freddie Mac and the like) ${OVERRIDE}`],
  rated: ['DESIGNATION_DERIVED', 'designation derived from the only rating, or the second lowest of three.'],
  twiceRated: ['DESIGNATION_DERIVED', 'designation derived from the lower of two ratings, a rule that is unconfirmed.'],
  described: [
    'ISSUER_FROM_DESCRIPTION',
    'no CUSIP, so the issuer was inferred from the description or ISIN. An "issuer" column overrides this.',
  ],
  ownBorrower: [
    'BORROWERS_ASSUMED',
    'no borrower is named, so each loan number counts as one. An "issuer" column overrides this.',
  ],
  unratedAgency: ['DESIGNATION_ASSUMED', 'agency bonds with no designation or rating, assumed to be 1.A.'],
  named: [
    'CLASS_FROM_NAME',
    'classed by name as structured, municipal or bank loans. An "assetClass" column overrides this.',
  ],
  categorized: [
    'CATEGORY_DERIVED',
    'mortgage category derived from coverage and loan-to-value, by the grid for office, industrial, retail and multifamily loans. A hotel or a farm needs its own mortgageCategory.',
  ],
  disputed: [
    'CATEGORY_IN_DOUBT',
    'coverage under 0.95 with a loan-to-value under 55% was taken as CM2. One of two sources says CM3.',
  ],
  junior: ['CATEGORY_IN_DOUBT', 'subordinated mortgages were moved down one category, a rule that is unconfirmed.'],
  fractional: [
    'CATEGORY_IN_DOUBT',
    'the loan-to-value is 2% or less, or the coverage is over 30. If 0.65 means 65%, or 90 means 0.90, the category is too good.',
  ],
  negative: ['NEGATIVE_CARRYING_VALUE', 'the carrying value is negative, and offsets others on the same line.'],
} as const;

export type Assumption = keyof typeof ASSUMPTIONS;

export function assumptionsAbout(given: StatedHolding, filled: Filled, issuerKey: string | undefined): Assumption[] {
  const { backing, designation, classedBy, assetClass } = filled;
  const found: Assumption[] = [];
  if (!given.backing && backing !== 'none') found.push(backing);
  if (designation !== ownDesignation(given)) found.push('unratedAgency');
  else if (designation !== given.designation && backing !== 'government')
    found.push(ratingsOf(given).length === 2 ? 'twiceRated' : 'rated');
  if (backing === 'none' && !cusipOf(given) && !given.issuer && issuerKey)
    found.push(isOwnBorrower(issuerKey) ? 'ownBorrower' : 'described');
  if (classedBy === 'name' && assetClass !== 'treasury') found.push('named');
  const gridCell = gridCellOf(given);
  if (gridCell !== undefined) {
    found.push('categorized');
    if (isDisputedCell(gridCell)) found.push('disputed');
    if (given.seniority === 'subordinated') found.push('junior');
    if (mayBeMisscaled(given)) found.push('fractional');
  }
  if (String(given.carryingValue).startsWith('-')) found.push('negative');
  return found;
}

/** Says how many holdings, and how many dollars, something was assumed for. */
export function noticeOn(code: string, count: number, amount: Decimal, outcome: string): Notice[] {
  const carried = amount.isZero() ? '' : ` carried at ${dollars(amount)}`;
  return count ? [{ code, message: `${counted(count, 'holding')}${carried}: ${outcome}` }] : [];
}

export const summary = (code: string, holdings: readonly StatedHolding[], outcome: string): Notice[] =>
  noticeOn(code, holdings.length, carryingValueOf(holdings), outcome);
