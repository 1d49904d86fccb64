import {
  constant,
  difference,
  type Figure,
  finding,
  type Holding,
  holdingsNamed,
  ifBelow,
  input,
  line,
  max,
  min,
  missing,
  percentInput,
  product,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import { cite, factorOf, type LifeContext } from './context';
import type { Property, RealEstateInput } from './real-estate.schema';

const step = (steps: string): string => cite(`real estate valuation, ${steps}`);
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

export interface Reserve {
  readonly total: Figure;
  /** The analyst's part of it, which no other property's gain offsets. */
  readonly additional: Figure;
}

type Basis = 'ongoing' | 'liquidation';

const spread = (label: string, path: string, bp: string | undefined): Figure =>
  quotient(input(label, `${PATH}.${path}`, bp, 'basisPoints'), constant(10_000));

/** Steps 7 and 8. */
const officeYield = (stated: RealEstateInput, basis: Basis): Figure =>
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

function valueProperty(
  context: LifeContext,
  stated: RealEstateInput,
  offices: Record<Basis, Figure>,
  property: Property,
  at: number,
  holding: Holding,
) {
  const { holding: name, type, monthsOwned = '12', market = 'average' } = property;
  const path = `${PATH}.properties.${at}`;
  const given = (
    key:
      | 'netOperatingIncome'
      | 'debtService'
      | 'cost'
      | 'additionalReserve'
      | 'leastDollarsPerUnit'
      | 'mostDollarsPerUnit',
    label: string,
  ): Figure => input(`${name}: ${label}`, `${path}.${key}`, property[key]);
  const factor = (key: string): Figure => factorOf(context, `valuation.${key}`);
  const held = context.portfolio.pick([holding]);
  const debt = holding.encumbrances === undefined ? [] : [held.total(`${name}: encumbrances`, 'encumbrances')];
  const bookValue = line(`${name}: book value`, step('step 10'), sum(held.total(`${name}: carrying value`), ...debt));
  const earned = sum(given('netOperatingIncome', 'reported income'), given('debtService', 'debt service'));
  const isRecent = Number(monthsOwned) < 12;
  const months = input(`${name}: months owned`, `${path}.monthsOwned`, monthsOwned, 'count');
  const income = line(
    `${name}: adjusted income`,
    step('step 10'),
    isRecent ? quotient(product(earned, constant(12)), months) : earned,
  );
  const actualYield = line(`${name}: yield`, step('step 10'), quotient(income, bookValue), { unit: 'ratio' });

  function capitalised(basis: Basis): Figure {
    const target =
      type === 'office'
        ? offices[basis]
        : sum(offices[basis], spread(`Spread for ${type}`, `typeSpreadsBp.${type}`, stated.typeSpreadsBp?.[type]));
    const value = line(
      `${name}: target value, ${basis}`,
      step('steps 9, 11 and 12'),
      product(quotient(income, target), factor(`market.${market}`)),
    );
    const bounded = (least: Figure, most: Figure, margin: string): Figure =>
      min(max(value, least), ifBelow(sum(target, factor(margin)), actualYield, most, min(most, bookValue)));
    if (property.units === undefined) {
      const cost = property.cost === undefined ? bookValue : given('cost', 'cost');
      return line(
        `${name}: bounded value, ${basis}`,
        step('step 15'),
        bounded(quotient(cost, factor('leastValueDivisor')), product(cost, factor('mostValue')), 'marginWithoutArea'),
      );
    }
    const units = [
      input(`${name}: units`, `${path}.units`, property.units, 'count'),
      ...(basis === 'liquidation' ? [factor('liquidationBounds')] : []),
    ];
    const [least, most] = [
      product(given('leastDollarsPerUnit', 'least value of a unit'), ...units),
      product(given('mostDollarsPerUnit', 'greatest value of a unit'), ...units),
    ];
    return line(`${name}: bounded value, ${basis}`, step('step 14'), bounded(least, most, 'marginWithArea'));
  }

  /** Steps 2, 3 and 5 choose between a fixed charge and the income, for the method and for each value alike. */
  function choose(fixed: (key: string, method: (typeof METHODS)[number]) => Figure, byIncome: () => Figure): Figure {
    const usual =
      isRecent && holding.assetClass === 'foreclosedRealEstate'
        ? fixed('foreclosed', 'Recent foreclosure')
        : byIncome();
    const ifPoor =
      type === 'land'
        ? fixed('land', 'Unimproved land')
        : property.unseasoned && fixed('unseasoned', 'Unseasoned office');
    return ifPoor ? ifBelow(actualYield, offices.ongoing, ifPoor, usual) : usual;
  }
  const additional = given('additionalReserve', 'additional reserve');
  const valued = (basis: Basis) => {
    const value = isLeftOut(holding)
      ? missing('Value', `${name} is a home office or in foreclosure, so it keeps its factor.`)
      : choose(
          (key) => product(bookValue, difference(constant(1), factor(`${key}.${basis}`))),
          () => capitalised(basis),
        );
    const answer = line(`${name}: ${basis} value`, step('step 16'), value);
    return [
      answer,
      line(`${name}: ${basis} reserve`, step('step 16'), sum(difference(bookValue, answer), additional)),
    ] as const;
  };
  const [[ongoingValue, ongoingReserve], [liquidationValue, liquidationReserve]] = [
    valued('ongoing'),
    valued('liquidation'),
  ];
  const method = isLeftOut(holding)
    ? finding(
        `${name}: method`,
        step('steps 1 to 5'),
        METHODS,
        'Not valued',
        'it is a home office, or in the process of foreclosure',
      )
    : line(
        `${name}: method`,
        step('steps 1 to 5'),
        choose(
          (_, outcome) => constant(METHODS.indexOf(outcome)),
          () => constant(0),
        ),
        { unit: 'grade', scale: METHODS },
      );
  return {
    id: String(at + 1),
    holding,
    additional,
    section: section(PROPERTY, name, {
      method,
      bookValue,
      income,
      yield: actualYield,
      ongoingValue,
      liquidationValue,
      ongoingReserve,
      liquidationReserve,
    }),
  };
}

/** Steps 1 to 16, and the reserve that takes the place of each valued property's factor. */
export function realEstateValuation(context: LifeContext, stated: RealEstateInput) {
  const offices = { ongoing: officeYield(stated, 'ongoing'), liquidation: officeYield(stated, 'liquidation') };
  const rows = stated.properties.flatMap((property, at) =>
    holdingsNamed(context.portfolio.holdings, property.holding).map((holding) =>
      valueProperty(context, stated, offices, property, at, holding),
    ),
  );
  const valued = rows.filter(({ holding }) => !isLeftOut(holding));
  const total = (basis: Basis): Figure =>
    line(`Total ${basis} reserve`, step('step 16'), sum(...valued.map((row) => row.section[`${basis}Reserve`])));
  return {
    reserves: new Map(
      valued.map((row) => [
        row.holding.position,
        { total: row.section[`${stated.basis ?? 'ongoing'}Reserve`], additional: row.additional },
      ]),
    ),
    section: section({ name: 'SpLifeValuation', isOptional: true }, 'Real estate valuation', {
      properties: new Rows('The properties', rows),
      ongoingYield: offices.ongoing,
      liquidationYield: offices.liquidation,
      ongoingReserve: total('ongoing'),
      liquidationReserve: total('liquidation'),
    }),
  };
}
