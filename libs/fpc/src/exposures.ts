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
import { addYears, type Figure, groupBy, input, type IsoDate, percentInput, yearOf } from '@ballast/core';
import type { BookContext } from './book-context';
import type { Book } from './fpc.schema';

const SUBORDINATED: readonly AssetClass[] = ['preferredStock', 'baPreferredStock', 'surplusNote', 'capitalNote'];

/** The model is one of plain fixed income. A book's other assets are left to the life model. */
export const FPC_HOLDINGS: Criteria = {
  assetClass: [...BOND_CLASSES, 'baBond', 'workingCapitalNote', ...SUBORDINATED],
  affiliated: [null, false],
  convertsTo: [null],
};

export type Protection = NonNullable<Book['protectionBought']>[number] & { readonly at: number };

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

/** The default factor that the row at `path` gives in place of the table's, if any. */
export const ownFactorOf = (name: string, path: string, percent: string | undefined): Figure | undefined =>
  percent === undefined
    ? undefined
    : percentInput(`${name}: own default factor`, `${path}.defaultFactorPercent`, percent);

export const yearsUp = (years: string): number => Math.max(Math.ceil(Number(years)), 1);

/** The whole years that have passed by a date. */
export function yearsDown(asOf: IsoDate, date: IsoDate): number {
  const years = yearOf(date) - yearOf(asOf);
  return Math.max(addYears(asOf, years) > date ? years - 1 : years, 0);
}

// A placeholder maturity such as 9999 would otherwise need thousands of years of factors.
const LONGEST_YEARS = 100;

function yearsTo(asOf: IsoDate, maturity: IsoDate): number {
  const whole = yearsDown(asOf, maturity);
  return Math.min(whole && addYears(asOf, whole) === maturity ? whole : whole + 1, LONGEST_YEARS);
}

const protectionOf = ({ protectionBought = [] }: Book): Protection[] =>
  protectionBought.map((bought, at) => ({ ...bought, at }));

/** The book's holdings by rating, year and seniority. One with its own factor or with protection stands alone. */
export function securityExposures({ book, asOf, holdings: all }: BookContext): Exposure[] {
  const held = all.where({ ...FPC_HOLDINGS, backing: ['none'] });
  const index = new HoldingIndex(all.holdings);
  const protectedLots = new Map<Holding, Protection[]>();
  for (const bought of protectionOf(book)) {
    for (const lot of index.named(bought.holding)) protectedLots.set(lot, [...(protectedLots.get(lot) ?? []), bought]);
  }

  const groups = new Map<string, Omit<Exposure, 'id' | 'label' | 'amount' | 'owed'> & { lots: Holding[] }>();
  for (const holding of held.holdings) {
    const {
      creditRating: rating,
      averageLifeYears,
      maturity,
      defaultFactorPercent,
      seniority,
      assetClass,
      position,
    } = holding;
    const years = averageLifeYears === undefined ? maturity && yearsTo(asOf, maturity) : yearsUp(averageLifeYears);
    const isSenior = seniority ? seniority === 'senior' : !SUBORDINATED.includes(assetClass);
    const protection = protectedLots.get(holding) ?? [];
    const key = [
      rating && categoryOf(rating),
      years,
      isSenior,
      defaultFactorPercent && (protection[0]?.at ?? `own ${position}`),
      protection[0]?.at,
    ].join();
    const group = groups.get(key) ?? {
      rating,
      years: years || undefined,
      maturity,
      isSenior,
      ownFactor: ownFactorOf(nameOf(holding), `holdings.${position}`, defaultFactorPercent),
      protection,
      lots: [],
    };
    group.lots.push(holding);
    groups.set(key, group);
  }

  return [...groups.values()].map(({ lots, ...terms }, at) => {
    const [first] = lots;
    const range = `${terms.rating ? categoryOf(terms.rating) : 'Unrated'}, ${terms.years ?? 'unknown'} years${terms.isSenior ? '' : ', subordinated'}`;
    const label = first && (lots.length === 1 || terms.protection.length) ? (first.issuer ?? nameOf(first)) : range;
    return { ...terms, id: String(at + 1), label, amount: held.pick(lots).total(label, 'par'), owed: lots };
  });
}

export function soldExposures({ book, asOf, path, holdings }: BookContext): Exposure[] {
  const index = new HoldingIndex(holdings.holdings);
  // A name that a holding has means that holding, and not protection sold.
  const offsets = groupBy(
    protectionOf(book).filter(({ holding }) => !index.named(holding).length),
    ({ holding }) => holding,
  );
  return (book.protectionSold ?? []).map(
    ({ reference, rating, notional, maturity, physicalDelivery = false, defaultFactorPercent }, at) => ({
      id: String(at + 1),
      label: reference,
      amount: input(reference, `${path}.protectionSold.${at}.notional`, notional),
      rating,
      years: yearsTo(asOf, maturity),
      maturity,
      isSenior: physicalDelivery,
      ownFactor: ownFactorOf(reference, `${path}.protectionSold.${at}`, defaultFactorPercent),
      protection: offsets.get(reference) ?? [],
      owed: reference,
    }),
  );
}
