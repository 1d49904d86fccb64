import type { z } from 'zod';
import { field } from './fields';

/** The kinds of holding that Schedules D and DA report as bonds. */
export const BOND_CLASSES = ['bond', 'municipal', 'mbs', 'cmbs', 'abs', 'homeEquityAbs', 'clo', 'bankLoan'] as const;
export const ASSET_CLASSES = [...BOND_CLASSES] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

export const isBond = (assetClass: AssetClass): boolean => (BOND_CLASSES as readonly string[]).includes(assetClass);

export const holdingSchema = field.group('One lot of an asset, or a total of many.', {
  id: field.text('Your name for the holding, by which other parts of the filing refer to it.'),
  cusip: field.text('CUSIP, CINS or private placement number. Its first six characters identify the issuer.'),
  isin: field.text('ISIN. A US or Canadian one supplies a missing or damaged CUSIP.'),
  issuer: field.text('The issuer or borrower. Holdings with the same issuer count as one, whatever their CUSIPs.'),
  description: field.text('The name of the security.'),
  assetClass: field.choice('The kind of asset. A bond by default.', ASSET_CLASSES),
  segment: field.text('The book or block that the holding belongs to.'),
  term: field.choice('Long-term (Schedule D, the default) or short-term (Schedule DA).', ['long', 'short']),
  backing: field.choice(
    'The full faith and credit of the US government, an agency without it, or none. Recognised from the CUSIP and name by default.',
    ['government', 'agency', 'none'],
  ),
  designation: field.designation('NAIC designation, such as 2.B. Derived from the ratings by default.'),
  rating: field.rating('One rating on any agency’s long-term scale, used where no agency’s own is given.'),
  spRating: field.rating('S&P’s long-term rating.'),
  moodysRating: field.rating('Moody’s long-term rating.'),
  fitchRating: field.rating('Fitch’s long-term rating.'),
  carryingValue: field.signedAmount('Book/adjusted carrying value.'),
  par: field.signedAmount('Par or face amount.'),
  marketValue: field.signedAmount('Market or fair value.'),
  couponPercent: field.percent('Annual coupon rate.'),
  maturity: field.date('Maturity date.'),
});

/** A holding as its owner stated it. */
export type StatedHolding = z.infer<typeof holdingSchema>;

/** A holding with its defaults filled in, as models see it. */
export interface Holding extends StatedHolding {
  readonly assetClass: AssetClass;
  readonly term: NonNullable<StatedHolding['term']>;
  readonly backing: NonNullable<StatedHolding['backing']>;
  /** The same for all holdings of one issuer. Absent if nothing identifies the issuer. */
  readonly issuerKey?: string;
  /** Its place among the filing's holdings, from 0. */
  readonly position: number;
}

export type Trait = keyof Holding;
export type Criteria = { readonly [T in Trait]?: readonly (NonNullable<Holding[T]> | null)[] };
export type Measure = 'carryingValue' | 'par' | 'marketValue';

/** A rule that picks holdings, so that a leaf can list them without holding them. Null stands for "not given". */
export interface Selection {
  readonly measure: Measure | 'issuers';
  /** A holding must meet all the criteria of one of these. */
  readonly anyOf: readonly Criteria[];
}

const entriesOf = (criteria: Criteria) => Object.entries(criteria) as [Trait, readonly unknown[]][];

export function meets(holding: Holding, criteria: Criteria): boolean {
  for (const trait in criteria) {
    const allowed: readonly unknown[] | undefined = criteria[trait as Trait];
    if (allowed && !allowed.includes(holding[trait as Trait] ?? null)) return false;
  }
  return true;
}

export function describeSelection({ measure, anyOf }: Selection): string {
  const written = (trait: Trait, allowed: readonly unknown[]): string =>
    trait === 'assetClass' && allowed.join() === BOND_CLASSES.join()
      ? 'any kind of bond'
      : allowed.map((value) => (value === null ? 'not given' : JSON.stringify(value))).join(' or ');
  const conditions = anyOf.map((criteria) =>
    entriesOf(criteria)
      .map(([trait, allowed]) => `${trait} is ${written(trait, allowed)}`)
      .join(', '),
  );
  return `${measure === 'issuers' ? 'count of issuers' : `total ${measure}`} of holdings where ${conditions.join('; or where ')}`;
}
