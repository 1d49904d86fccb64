import type { Holding } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  finding,
  ifBelow,
  input,
  line,
  max,
  min,
  missing,
  percentInput,
  product,
  quotient,
  section,
  sum,
} from '@ballast/core';
import { cite, factorOf, type LifeContext } from './context';
import type { Property, RealEstateInput } from './real-estate.schema';

export const step = (steps: string): string => cite(`real estate valuation, ${steps}`);
const PATH = 'spLife.realEstate';
const METHODS = [
  'Income capitalised',
  'Unimproved land',
  'Unseasoned office',
  'Recent foreclosure',
  'Not valued',
] as const;
const PROPERTY = {
  name: 'SpLifeProperty',
  description: 'A property under both valuations. Its id is its place, from 1.',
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
  readonly stated: RealEstateInput;
  readonly offices: Record<Basis, Figure>;
}

/** One property in the filing, and its holding. */
interface Subject {
  readonly property: Property;
  readonly path: string;
  readonly holding: Holding;
}

type Earnings = Record<'bookValue' | 'income' | 'yield', Figure>;

const spread = (label: string, path: string, bp: string | undefined): Figure =>
  quotient(input(label, `${PATH}.${path}`, bp, 'basisPoints'), constant(10_000));

/** Steps 7 and 8. */
export const officeYield = (stated: RealEstateInput, basis: Basis): Figure =>
  line(
    `Target yield on offices, ${basis}`,
    step('steps 7 and 8'),
    sum(
      percentInput('Treasury yield', `${PATH}.treasuryYieldPercent`, stated.treasuryYieldPercent),
      spread('Spread', `${basis}SpreadBp`, stated[`${basis}SpreadBp`]),
    ),
  );

/** Steps 1 and 4. */
export const isLeftOut = ({ assetClass, mortgageStatus }: Holding): boolean =>
  assetClass === 'homeOffice' || mortgageStatus === 'foreclosure';

const isRecent = ({ monthsOwned = '12' }: Property): boolean => Number(monthsOwned) < 12;

const given = ({ property, path }: Subject, key: Amount, label: string): Figure =>
  input(`${property.holding}: ${label}`, `${path}.${key}`, property[key]);

/** Step 10. */
function earningsOf({ portfolio }: Valuation, subject: Subject): Earnings {
  const { property, path, holding } = subject;
  const [name, source] = [property.holding, step('step 10')];
  const held = portfolio.pick([holding]);
  const debt = holding.encumbrances === undefined ? [] : [held.total(`${name}: encumbrances`, 'encumbrances')];
  const bookValue = line(`${name}: book value`, source, sum(held.total(`${name}: carrying value`), ...debt));
  const earned = sum(
    given(subject, 'netOperatingIncome', 'reported income'),
    given(subject, 'debtService', 'debt service'),
  );
  const months = input(`${name}: months owned`, `${path}.monthsOwned`, property.monthsOwned, 'count');
  const yearly = isRecent(property) ? quotient(product(earned, constant(12)), months) : earned;
  const income = line(`${name}: adjusted income`, source, yearly);
  return { bookValue, income, yield: line(`${name}: yield`, source, quotient(income, bookValue), { unit: 'ratio' }) };
}

/** Steps 9 to 15: the income at the target yield, within bounds. */
function capitalised(valuation: Valuation, subject: Subject, earnings: Earnings, basis: Basis): Figure {
  const { stated, offices } = valuation;
  const { property, path } = subject;
  const { holding: name, type, market = 'average' } = property;
  const { bookValue, income } = earnings;
  const factor = (key: string): Figure => factorOf(valuation, `valuation.${key}`);
  const target =
    type === 'office'
      ? offices[basis]
      : sum(offices[basis], spread(`Spread for ${type}`, `typeSpreadsBp.${type}`, stated.typeSpreadsBp?.[type]));
  const value = line(
    `${name}: target value, ${basis}`,
    step('steps 9, 11 and 12'),
    product(quotient(income, target), factor(`market.${market}`)),
  );
  // Only a yield that beats the target by the margin takes the value above book.
  const bounded = (steps: string, least: Figure, most: Figure, margin: string): Figure =>
    line(
      `${name}: bounded value, ${basis}`,
      step(steps),
      min(max(value, least), ifBelow(sum(target, factor(margin)), earnings.yield, most, min(most, bookValue))),
    );

  if (property.units === undefined) {
    const cost = property.cost === undefined ? bookValue : given(subject, 'cost', 'cost');
    const least = quotient(cost, factor('leastValueDivisor'));
    return bounded('step 15', least, product(cost, factor('mostValue')), 'marginWithoutArea');
  }
  const units = [
    input(`${name}: units`, `${path}.units`, property.units, 'count'),
    ...(basis === 'liquidation' ? [factor('liquidationBounds')] : []),
  ];
  return bounded(
    'step 14',
    product(given(subject, 'leastDollarsPerUnit', 'least value of a unit'), ...units),
    product(given(subject, 'mostDollarsPerUnit', 'greatest value of a unit'), ...units),
    'marginWithArea',
  );
}

export function valueProperty(valuation: Valuation, property: Property, at: number, holding: Holding) {
  const subject = { property, path: `${PATH}.properties.${at}`, holding };
  const name = property.holding;
  const earnings = earningsOf(valuation, subject);
  const { bookValue } = earnings;
  const additional = given(subject, 'additionalReserve', 'additional reserve');

  /** Steps 2, 3 and 5 choose between a fixed charge and the income, for the method and for each value alike. */
  function choose(fixed: (key: string, method: (typeof METHODS)[number]) => Figure, byIncome: () => Figure): Figure {
    const usual =
      isRecent(property) && holding.assetClass === 'foreclosedRealEstate'
        ? fixed('foreclosed', 'Recent foreclosure')
        : byIncome();
    const ifPoor =
      property.type === 'land'
        ? fixed('land', 'Unimproved land')
        : property.unseasoned && fixed('unseasoned', 'Unseasoned office');
    return ifPoor ? ifBelow(earnings.yield, valuation.offices.ongoing, ifPoor, usual) : usual;
  }

  function method(): Figure {
    const [label, source] = [`${name}: method`, step('steps 1 to 5')];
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
          () => capitalised(valuation, subject, earnings, basis),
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
