import {
  type AssetClass,
  BOND_CLASSES,
  categoryOf,
  type Criteria,
  type Holding,
  HoldingIndex,
  nameOf,
  type Rating,
} from '@ballast/book';
import { addYears, type Figure, FilingPart, groupBy, type IsoDate, yearOf } from '@ballast/core';
import type { BookContext } from './book-context';
import type { Book } from './fpc.schema';

const SUBORDINATED: readonly AssetClass[] = ['preferredStock', 'baPreferredStock', 'surplusNote', 'capitalNote'];

/** The model covers plain fixed income. A book's other assets are left to the life model. */
export const FPC_HOLDINGS: Criteria = {
  assetClass: [...BOND_CLASSES, 'baBond', 'workingCapitalNote', ...SUBORDINATED],
  affiliated: [null, false],
  convertsTo: [null],
};

export interface Protection {
  readonly swap: FilingPart<NonNullable<Book['protectionBought']>[number]>;
  /** Its index among the book's swaps. */
  readonly at: number;
}

/** Something that can default: holdings that are alike, protection sold, or a counterparty. */
export interface Exposure {
  readonly id: string;
  readonly label: string;
  readonly amount: Figure;
  readonly rating?: Rating;
  /** The upper bound of its maturity range. */
  readonly years?: number;
  readonly maturity?: IsoDate;
  readonly isSenior: boolean;
  /** Its own default factor, in place of the table's. */
  readonly ownFactor?: Figure;
  readonly protection: readonly Protection[];
  /** The holdings that make it up, or else the name that it is an exposure to. */
  readonly owed: readonly Holding[] | string;
}

interface RowWithFactor {
  readonly optionalPercent: (key: 'defaultFactorPercent', label: string) => Figure | undefined;
}

/** The default factor that a row gives in place of the table's, if any. */
export const ownFactorOf = (name: string, row: RowWithFactor): Figure | undefined =>
  row.optionalPercent('defaultFactorPercent', `${name}: own default factor`);

export const yearsUp = (years: string): number => Math.max(Math.ceil(Number(years)), 1);

/** The whole years that have passed by a date. */
export function yearsDown(asOf: IsoDate, date: IsoDate): number {
  const years = yearOf(date) - yearOf(asOf);
  return Math.max(addYears(asOf, years) > date ? years - 1 : years, 0);
}

// A placeholder maturity such as 9999 would otherwise need thousands of years of factors.
const MAX_YEARS = 100;

function yearsTo(asOf: IsoDate, maturity: IsoDate): number {
  const whole = yearsDown(asOf, maturity);
  const isAnniversary = whole > 0 && addYears(asOf, whole) === maturity;
  return Math.min(isAnniversary ? whole : whole + 1, MAX_YEARS);
}

const protectionOf = (book: FilingPart<Book>): Protection[] =>
  book.rows('protectionBought').map((swap, at) => ({ swap, at }));

type Terms = Omit<Exposure, 'id' | 'label' | 'amount' | 'owed'>;

function termsOf(holding: Holding, protection: readonly Protection[], asOf: IsoDate): Terms {
  const { averageLifeYears, maturity, seniority } = holding;
  const yearsToMaturity = maturity === undefined ? undefined : yearsTo(asOf, maturity);
  return {
    rating: holding.creditRating,
    years: averageLifeYears === undefined ? yearsToMaturity : yearsUp(averageLifeYears),
    maturity,
    isSenior: seniority ? seniority === 'senior' : !SUBORDINATED.includes(holding.assetClass),
    ownFactor: ownFactorOf(nameOf(holding), new FilingPart(`holdings.${holding.position}`, holding)),
    protection,
  };
}

/** Lots under the same protection stay together. Any other with its own factor stands alone. */
function groupKeyOf({ rating, years, isSenior, ownFactor, protection }: Terms, position: number): string {
  const swap = protection[0]?.at;
  const alone = ownFactor && (swap ?? `own ${position}`);
  return [rating && categoryOf(rating), years, isSenior, alone, swap].join();
}

function labelOf({ rating, years, isSenior, protection }: Terms, lots: readonly Holding[]): string {
  const [first] = lots;
  if (first && (lots.length === 1 || protection.length)) return first.issuer ?? nameOf(first);
  const range = `${rating ? categoryOf(rating) : 'Unrated'}, ${years ?? 'unknown'} years`;
  return isSenior ? range : `${range}, subordinated`;
}

/** The book's holdings, grouped by rating, year and seniority. */
export function securityExposures({ book, asOf, holdings: all }: BookContext): Exposure[] {
  const held = all.where({ ...FPC_HOLDINGS, backing: ['none'] });
  const index = new HoldingIndex(all.holdings);
  const protectedLots = new Map<Holding, Protection[]>();
  for (const bought of protectionOf(book)) {
    for (const lot of index.named(bought.swap.values.holding))
      protectedLots.set(lot, [...(protectedLots.get(lot) ?? []), bought]);
  }

  const groups = new Map<string, { terms: Terms; lots: Holding[] }>();
  for (const holding of held.holdings) {
    const terms = termsOf(holding, protectedLots.get(holding) ?? [], asOf);
    const key = groupKeyOf(terms, holding.position);
    const group = groups.get(key) ?? { terms, lots: [] };
    group.lots.push(holding);
    groups.set(key, group);
  }

  return [...groups.values()].map(({ terms, lots }, at) => {
    const label = labelOf(terms, lots);
    return { ...terms, id: String(at + 1), label, amount: held.pick(lots).total(label, 'par'), owed: lots };
  });
}

export function soldExposures({ book, asOf, holdings }: BookContext): Exposure[] {
  const index = new HoldingIndex(holdings.holdings);
  // A name that matches a holding refers to that holding, and not to protection sold.
  const offsets = groupBy(
    protectionOf(book).filter(({ swap }) => !index.named(swap.values.holding).length),
    ({ swap }) => swap.values.holding,
  );
  return book.rows('protectionSold').map((row, at) => {
    const { reference, rating, maturity, physicalDelivery = false } = row.values;
    return {
      id: String(at + 1),
      label: reference,
      amount: row.input('notional', reference),
      rating,
      years: yearsTo(asOf, maturity),
      maturity,
      isSenior: physicalDelivery,
      ownFactor: ownFactorOf(reference, row),
      protection: offsets.get(reference) ?? [],
      owed: reference,
    };
  });
}
