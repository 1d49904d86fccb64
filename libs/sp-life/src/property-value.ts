import type { Holding } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  type FilingPart,
  finding,
  ifBelow,
  line,
  max,
  min,
  missing,
  product,
  quotient,
  section,
  sum,
} from '@ballast/core';
import { cite, type LifeContext } from './context';
import { type FactorKey, factorOf, type FixedReserve } from './factors';
import type { Property, RealEstateInput } from './real-estate.schema';

export const step = (steps: string): string => cite(`real estate valuation, ${steps}`);
const METHODS = [
  'Income capitalised',
  'Unimproved land',
  'Unseasoned office',
  'Recent foreclosure',
  'Not valued',
] as const;
const PROPERTY = {
  name: 'SpLifeProperty',
  description: 'A property under both valuations. Its id is its position, from 1.',
  members: {
    method: 'How it is valued.',
    bookValue: 'Its carrying value with its encumbrances.',
    income: 'A year’s net operating income, before debt service.',
    yield: 'The income over the book value.',
    ongoingValue: 'Its value to an ongoing business.',
    liquidationValue: 'Its value in a quick sale.',
    ongoingReserve: 'Book value less the ongoing value, with any additional reserve.',
    liquidationReserve: 'Book value less the liquidation value, with any additional reserve.',
  },
};

export type Basis = 'ongoing' | 'liquidation';
type Amount = 'netOperatingIncome' | 'debtService' | 'cost' | 'additionalReserve' | `${'least' | 'most'}DollarsPerUnit`;

/** What all the properties are valued against. */
interface Valuation extends LifeContext {
  readonly stated: FilingPart<RealEstateInput>;
  readonly offices: Record<Basis, Figure>;
}

/** One property in the filing, and its holding. */
interface Subject {
  readonly row: FilingPart<Property>;
  readonly holding: Holding;
}

type Earnings = Record<'bookValue' | 'income' | 'yield', Figure>;

const fromBasisPoints = (spread: Figure): Figure => quotient(spread, constant(10_000));

/** Steps 7 and 8. */
export const officeYield = (stated: FilingPart<RealEstateInput>, basis: Basis): Figure =>
  line(
    `Target yield on offices, ${basis}`,
    step('steps 7 and 8'),
    sum(
      stated.percent('treasuryYieldPercent', 'Treasury yield'),
      fromBasisPoints(stated.input(`${basis}SpreadBp`, 'Spread', 'basisPoints')),
    ),
  );

/** Steps 1 and 4. */
export const isLeftOut = ({ assetClass, mortgageStatus }: Holding): boolean =>
  assetClass === 'homeOffice' || mortgageStatus === 'foreclosure';

const isRecent = ({ monthsOwned = '12' }: Property): boolean => Number(monthsOwned) < 12;

const given = ({ row }: Subject, key: Amount, label: string): Figure =>
  row.input(key, `${row.values.holding}: ${label}`);

/** Step 10. */
function earningsOf({ portfolio }: Valuation, subject: Subject): Earnings {
  const { row, holding } = subject;
  const name = row.values.holding;
  const source = step('step 10');
  const held = portfolio.pick([holding]);
  const debt = holding.encumbrances === undefined ? [] : [held.total(`${name}: encumbrances`, 'encumbrances')];
  const bookValue = line(`${name}: book value`, source, sum(held.total(`${name}: carrying value`), ...debt));
  const earned = sum(
    given(subject, 'netOperatingIncome', 'reported income'),
    given(subject, 'debtService', 'debt service'),
  );
  const months = row.input('monthsOwned', `${name}: months owned`, 'count');
  const yearly = isRecent(row.values) ? quotient(product(earned, constant(12)), months) : earned;
  const income = line(`${name}: adjusted income`, source, yearly);
  return { bookValue, income, yield: line(`${name}: yield`, source, quotient(income, bookValue), { unit: 'ratio' }) };
}

/** Steps 9 to 15: the income at the target yield, within bounds. */
function capitalized(valuation: Valuation, subject: Subject, earnings: Earnings, basis: Basis): Figure {
  const { stated, offices } = valuation;
  const property = subject.row.values;
  const { holding: name, type, market = 'average' } = property;
  const { bookValue, income } = earnings;
  const factor = (key: FactorKey): Figure => factorOf(valuation, key);
  const typeSpreads = stated.partOrEmpty('typeSpreadsBp');
  const target =
    type === 'office'
      ? offices[basis]
      : sum(offices[basis], fromBasisPoints(typeSpreads.input(type, `Spread for ${type}`, 'basisPoints')));
  const value = line(
    `${name}: target value, ${basis}`,
    step('steps 9, 11 and 12'),
    product(quotient(income, target), factor(`valuation.market.${market}`)),
  );
  // Only a yield that beats the target by the margin takes the value above book.
  const bounded = (steps: string, floor: Figure, cap: Figure, margin: FactorKey): Figure =>
    line(
      `${name}: bounded value, ${basis}`,
      step(steps),
      min(max(value, floor), ifBelow(sum(target, factor(margin)), earnings.yield, cap, min(cap, bookValue))),
    );

  if (property.units === undefined) {
    const cost = property.cost === undefined ? bookValue : given(subject, 'cost', 'cost');
    const floor = quotient(cost, factor('valuation.leastValueDivisor'));
    return bounded('step 15', floor, product(cost, factor('valuation.mostValue')), 'valuation.marginWithoutArea');
  }
  const units = [
    subject.row.input('units', `${name}: units`, 'count'),
    ...(basis === 'liquidation' ? [factor('valuation.liquidationBounds')] : []),
  ];
  return bounded(
    'step 14',
    product(given(subject, 'leastDollarsPerUnit', 'minimum value per unit'), ...units),
    product(given(subject, 'mostDollarsPerUnit', 'maximum value per unit'), ...units),
    'valuation.marginWithArea',
  );
}

export function valueProperty(valuation: Valuation, row: FilingPart<Property>, at: number, holding: Holding) {
  const subject = { row, holding };
  const property = row.values;
  const name = property.holding;
  const earnings = earningsOf(valuation, subject);
  const { bookValue } = earnings;
  const additional = given(subject, 'additionalReserve', 'additional reserve');

  /** Steps 2, 3 and 5 choose between a fixed charge and the income, for the method and for each value alike. */
  function choose(
    fixed: (key: FixedReserve, method: (typeof METHODS)[number]) => Figure,
    byIncome: () => Figure,
  ): Figure {
    const isRecentForeclosure = isRecent(property) && holding.assetClass === 'foreclosedRealEstate';
    const standard = isRecentForeclosure ? fixed('foreclosed', 'Recent foreclosure') : byIncome();
    const ifYieldIsLow = (then: Figure): Figure => ifBelow(earnings.yield, valuation.offices.ongoing, then, standard);
    if (property.type === 'land') return ifYieldIsLow(fixed('land', 'Unimproved land'));
    if (property.unseasoned) return ifYieldIsLow(fixed('unseasoned', 'Unseasoned office'));
    return standard;
  }

  function method(): Figure {
    const label = `${name}: method`;
    const source = step('steps 1 to 5');
    if (isLeftOut(holding))
      return finding(label, source, METHODS, 'Not valued', 'it is a home office, or in the process of foreclosure');
    const chosen = choose(
      (_, outcome) => constant(METHODS.indexOf(outcome)),
      () => constant(METHODS.indexOf('Income capitalised')),
    );
    return line(label, source, chosen, { unit: 'grade', scale: METHODS });
  }

  function valueOn(basis: Basis): Figure {
    const value = isLeftOut(holding)
      ? missing('Value', `${name} is a home office or in foreclosure, so it keeps its factor.`)
      : choose(
          (key) => product(bookValue, difference(constant(1), factorOf(valuation, `valuation.${key}.${basis}`))),
          () => capitalized(valuation, subject, earnings, basis),
        );
    return line(`${name}: ${basis} value`, step('step 16'), value);
  }

  const values = { ongoing: valueOn('ongoing'), liquidation: valueOn('liquidation') };
  const reserveOn = (basis: Basis): Figure =>
    line(`${name}: ${basis} reserve`, step('step 16'), sum(difference(bookValue, values[basis]), additional));
  return {
    id: String(at + 1),
    holding,
    additional,
    section: section(PROPERTY, name, {
      method: method(),
      ...earnings,
      ongoingValue: values.ongoing,
      liquidationValue: values.liquidation,
      ongoingReserve: reserveOn('ongoing'),
      liquidationReserve: reserveOn('liquidation'),
    }),
  };
}
