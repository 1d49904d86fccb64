import { Decimal, field, totalOf } from '@ballast/core';
import type { Sequence } from '@ballast/tables';
import type * as z from 'zod';
import { ASSET_CLASSES, type AssetClass, BOND_TYPES } from './asset-classes';
import { agencyRatingField, amBestRatingField, designationField, ratingField } from './credit-fields';
import type { Rating } from './ratings';

// prettier-ignore
export const MORTGAGE_CATEGORIES = ['CM1', 'CM2', 'CM3', 'CM4', 'CM5', 'CM6', 'CM7', 'defeased', 'senior', 'other', 'residential'] as const;

export const holdingSchema = field.group('One lot of an asset, or a total of many.', {
  id: field.text('Your name for the holding, by which other parts of the filing refer to it.'),
  cusip: field.text('CUSIP, CINS or private placement number. Its first six characters identify the issuer.'),
  isin: field.text('ISIN. A US or Canadian one supplies a missing or damaged CUSIP.'),
  issuer: field.text('The issuer or borrower. Holdings with the same issuer count as one, whatever their CUSIPs.'),
  description: field.text('The name of the security.'),
  assetClass: field.choice('The kind of asset. By default a bond, of the class that its name shows.', ASSET_CLASSES),
  bondType: field.choice(
    'For a bond without an assetClass: its part of Schedule D, within which its name gives the class. otherStructured is asset-backed, but not mortgage-backed.',
    BOND_TYPES,
  ),
  segment: field.text('The book or block that the holding belongs to.'),
  term: field.choice('Long-term (Schedule D, the default) or short-term (Schedule DA).', ['long', 'short']),
  backing: field.choice(
    'The full faith and credit of the US government, an agency without it, or none. Recognized from the CUSIP and name by default.',
    ['government', 'agency', 'none'],
  ),
  designation: designationField('NAIC designation, such as 2.B. Derived from the ratings by default.'),
  rating: ratingField('One rating on any agency’s long-term scale, used where no agency’s own is given.'),
  spRating: agencyRatingField('S&P’s long-term rating.'),
  moodysRating: agencyRatingField('Moody’s long-term rating.'),
  fitchRating: agencyRatingField('Fitch’s long-term rating.'),
  dbrsRating: agencyRatingField('Morningstar DBRS’s long-term rating.'),
  kbraRating: agencyRatingField('KBRA’s long-term rating.'),
  eganJonesRating: agencyRatingField('Egan-Jones’s long-term rating.'),
  amBestRating: amBestRatingField('AM Best’s long-term issue credit rating, such as bbb+.'),
  carryingValue: field.signedAmount('Book/adjusted carrying value.'),
  par: field.signedAmount('Par or face amount.'),
  marketValue: field.signedAmount('Market or fair value.'),
  couponPercent: field.percent('Annual coupon rate.'),
  maturity: field.date('Maturity date.'),
  averageLifeYears: field.number(
    'The average life of an amortizing security, which stands in for its maturity in credit risk and in pricing.',
    { min: 0, max: 200 },
  ),
  effectiveDuration: field.number('Its own effective duration, in years. Pricing prefers it to a model of its terms.', {
    min: -100,
    max: 100,
  }),
  effectiveConvexity: field.number(
    'Its own effective convexity, per 100: about 0.8 for a ten-year bond, and negative for most MBS.',
  ),
  yieldPercent: field.percent('Its book yield, such as Schedule D’s effective rate, for its return on capital.'),
  currency: field.text('The currency that it pays in, if not US dollars. Its amounts are in dollars all the same.'),
  couponType: field.choice('Floating by default for a CLO, a bank loan or a bond that is named as a floater.', [
    'fixed',
    'floating',
  ]),
  mbsType: field.choice('A pool, or a tranche of a deal. By default, as its backing, name and CUSIP show.', [
    'passThrough',
    'cmo',
  ]),
  paymentsPerYear: field.choice('How often it pays. 2 by default; 4 for a floater, and 12 for a mortgage.', [
    '1',
    '2',
    '4',
    '12',
  ]),
  dayCount: field.choice('30/360 by default; actual/actual for the government, and actual/360 for a floater.', [
    '30/360',
    'actual/actual',
    'actual/360',
    'actual/365',
  ]),
  floatingSpreadBp: field.number('The margin of a floater, whose couponPercent is then the current period’s.'),
  amortization: field.choice('How principal is repaid before maturity: by level payments, or evenly.', [
    'level',
    'straightLine',
  ]),
  spreadBp: field.number('Its spread over the curve, for pricing without a marketValue.', { min: -2500, max: 20_000 }),
  callable: field.flag('Whether the issuer can call the bond. True by default if there is a callDate.'),
  callDate: field.date('The first day on which it can be called. It can be on each coupon date after that too.'),
  callPricePercent: field.percent('The call price. 100 by default.', { min: 0 }),
  loanRatePercent: field.percent('The average rate of an MBS’s loans. Its coupon plus 0.5 by default.', {
    min: 0,
    max: 100,
  }),
  loanAgeMonths: field.number('Their average age. By default, 360 less the months to maturity.', {
    min: 0,
    whole: true,
  }),
  psaPercent: field.percent('A fixed prepayment speed for an MBS, in place of the model’s.', { min: 0, max: 5000 }),
  seniority: field.choice('Its place in a liquidation. Senior by default, except for preferred stock.', [
    'senior',
    'subordinated',
  ]),
  defaultFactorPercent: field.percent('Its own gross cumulative default factor, in place of the default table’s.', {
    min: 0,
    max: 100,
  }),
  heldAs: field.choice(
    'own (the default); ceded or assumed, if its performance passes to or from one party under modco or funds withheld; ' +
      'subsidiary, if an insurance or investment subsidiary owns it; collateral, if it is off-balance-sheet collateral; ' +
      'guaranteedSeparateAccount, if it backs a separate account with guarantees.',
    ['own', 'ceded', 'assumed', 'subsidiary', 'collateral', 'guaranteedSeparateAccount'],
  ),
  beta: field.number('The beta of a public common stock.'),
  mortgageCategory: field.choice(
    'The category of a commercial, farm or Schedule BA mortgage, or of the mortgages behind a collateral loan. ' +
      'defeased, senior and other are for unaffiliated Schedule BA mortgages without covenants, and residential for a Schedule BA vehicle of home loans.',
    MORTGAGE_CATEGORIES,
  ),
  debtServiceCoverage: field.number(
    'A commercial mortgage’s net operating income over its debt service, such as 1.45. With loanToValuePercent, it gives the category.',
  ),
  loanToValuePercent: field.percent('A commercial mortgage’s balance over the property’s value.', { min: 0 }),
  propertyType: field.text(
    'The kind of property behind a mortgage. Coverage gives no category to a hotel or a farm, so those need their own.',
  ),
  mortgageStatus: field.choice('In good standing (the default), 90 days overdue, or in foreclosure.', [
    'current',
    'overdue',
    'foreclosure',
  ]),
  insured: field.flag('Whether a residential, commercial or Schedule BA mortgage is insured or guaranteed.'),
  mortgageConcern: field.choice(
    'For a mortgage in good standing: on the company’s watch list, delinquent by 30 days, or restructured.',
    ['watchList', 'delinquent', 'restructured'],
  ),
  affiliated: field.flag('Whether a parent or affiliate issued the security or owes the Schedule BA mortgage.'),
  convertsTo: field.choice('What a mandatory convertible will become.', ['commonStock', 'preferredStock', 'bond']),
  regulatoryControl: field.flag('Whether a reinsurer is under some form of regulatory control.'),
  deliversHealthCare: field.flag('Whether a property is used to deliver health care.'),
  acquiredForDebt: field.flag('Whether Schedule BA real estate was acquired in satisfaction of debt.'),
  writedowns: field.amount('Cumulative write-downs of a mortgage.'),
  encumbrances: field.amount('Debt secured on a property. The carrying value is net of it.'),
  broadlySyndicated: field.flag('Whether a CLO holds broadly syndicated loans.'),
  trancheThicknessPercent: field.percent('A CLO tranche’s share of its deal.', { min: 0, max: 100 }),
  statementLine: field.text(
    'For a total of many holdings, its place in the annual statement. It is no one issuer’s exposure.',
  ),
});

/** A holding as its owner stated it. */
export type StatedHolding = z.infer<typeof holdingSchema>;

/** A holding with its defaults filled in, as models see it. */
export interface Holding extends StatedHolding {
  readonly assetClass: AssetClass;
  readonly term: NonNullable<StatedHolding['term']>;
  readonly backing: NonNullable<StatedHolding['backing']>;
  /** The rating that S&P's models use: S&P's own, else the lowest given, else the designation's equivalent. */
  readonly creditRating?: Rating;
  /** The same for all holdings of one issuer. Absent if nothing identifies the issuer. */
  readonly issuerKey?: string;
  /** The issuer's name without the terms of the issue. All holdings of one issuer have the same. */
  readonly issuerName?: string;
  /** What its class rests on. */
  readonly classedBy: 'file' | 'name' | 'default';
  /** Its place among the filing's holdings, from 0. */
  readonly position: number;
}

// prettier-ignore
export const AGENCY_RATING_FIELDS = ['spRating', 'moodysRating', 'fitchRating', 'dbrsRating', 'kbraRating', 'eganJonesRating', 'amBestRating'] as const;
export const RATING_FIELDS = ['rating', ...AGENCY_RATING_FIELDS] as const;

/** The fields that hold money. */
export const MEASURES = ['carryingValue', 'par', 'marketValue', 'writedowns', 'encumbrances'] as const;
export type Measure = (typeof MEASURES)[number];

export const isDollars = (currency: string): boolean => /^(USD|US ?\$|\$|US Dollars?)$/i.test(currency);

/** How much of it is held, by the first measure that is given. */
export const amountHeld = ({ carryingValue, par, marketValue }: Holding): Decimal =>
  new Decimal(carryingValue ?? par ?? marketValue ?? 0);

/** A holding that states none adds nothing. */
export const carryingValueOf = (holdings: Sequence<StatedHolding>): Decimal =>
  totalOf(holdings.map(({ carryingValue = '0' }) => carryingValue));
