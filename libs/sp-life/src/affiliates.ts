import {
  atLeastZero,
  difference,
  type Figure,
  ifBelow,
  line,
  max,
  min,
  missing,
  NONE,
  product,
  Rows,
  section,
  sum,
  ZERO,
} from '@ballast/core';
import { concentrationCharge } from '@ballast/credit';
import { cite, inputsOf, type LifeContext } from './context';
import { factorOf } from './factors';
import type { Affiliate } from './sp-life.schema';

const SOURCE = cite('affiliated common stock');
const AFFILIATE = {
  name: 'SpLifeAffiliate',
  description: 'An investment in an affiliate. Its id is its position in the filing, from 1.',
  members: {
    amount: 'Its carrying value, or its market value if it is nonstrategic and listed.',
    charge: 'The charge.',
  },
};

type Amount = Exclude<keyof Affiliate, 'name' | 'status'>;

export const affiliatesOf = (context: LifeContext) =>
  inputsOf(context)
    .rows('affiliates')
    .map((row, at) => {
      const stated = row.values;
      const amount = (key: Amount, label: string): Figure => row.input(key, `${stated.name}: ${label}`);
      const marketValue = stated.marketValue === undefined ? undefined : amount('marketValue', 'market value');
      return {
        id: String(at + 1),
        stated,
        amount,
        carryingValue: amount('carryingValue', 'carrying value'),
        marketValue,
      };
    });

export type Affiliates = ReturnType<typeof affiliatesOf>;

/** What affiliates add to capital: consolidated insurers' reserves, and the market value of those that are listed. */
export function affiliateCapital(context: LifeContext, affiliates: Affiliates) {
  const consolidated = affiliates.filter(({ stated }) => stated.status === 'consolidated');
  const listed = affiliates.flatMap(({ marketValue, ...rest }) =>
    marketValue ? { ...rest, excess: difference(marketValue, rest.carryingValue) } : [],
  );
  const credits = listed
    .filter(({ stated }) => stated.status !== 'nonstrategic')
    .map(({ stated, amount, excess }) => {
      const share = product(atLeastZero(excess), factorOf(context, 'listed.share'));
      return stated.regulatoryCredit === undefined
        ? share
        : min(share, amount('regulatoryCredit', 'the regulator’s credit'));
    });
  return {
    assetValuationReserve: sum(...consolidated.map(({ amount }) => amount('assetValuationReserve', 'AVR'))),
    dividendLiability: sum(...consolidated.map(({ amount }) => amount('dividendLiability', 'dividend liability'))),
    markToMarket: sum(...listed.filter(({ stated }) => stated.status === 'nonstrategic').map(({ excess }) => excess)),
    listedCredit: sum(...credits),
  };
}

function charged(
  context: LifeContext,
  { stated, amount: amountOf, carryingValue, marketValue }: Affiliates[number],
  capital: Figure,
) {
  const { name, status, requiredCapital } = stated;
  const isAtMarket = status === 'nonstrategic' && marketValue !== undefined;
  const amount = line(`${name}: investment`, SOURCE, isAtMarket ? marketValue : carryingValue);
  if (status === 'consolidated') return { amount, charge: NONE };
  const unstored =
    stated.company === undefined
      ? undefined
      : missing(`${name}: capital needed`, `The capital that subsidiary ${name} needs by S&P’s model is not known.`);
  const own = requiredCapital === undefined ? unstored : amountOf('requiredCapital', 'capital needed');
  const inFull = product(amount, factorOf(context, 'affiliated'));
  if (status !== 'nonstrategic') return { amount, charge: own ?? inFull };

  const baseFactor = factorOf(context, 'commonStock');
  const asEquity = (): Figure =>
    // Its threshold is 15% of capital, as an investment-grade bond's is.
    sum(
      product(amount, baseFactor),
      concentrationCharge(context.rules, capital, cite('Table 5'), {
        name,
        exposure: amount,
        baseFactor,
        speculativeChance: ZERO,
      }),
    );
  const standard = marketValue ? asEquity() : (own ?? inFull);
  const ifLarge = line(
    `${name}: minimum charge if it is large`,
    cite('large subsidiaries'),
    product(amount, sum(baseFactor, factorOf(context, 'affiliate.concentration'))),
  );
  return {
    amount,
    charge: ifBelow(
      product(capital, factorOf(context, 'affiliate.largeFrom')),
      amount,
      max(standard, ifLarge),
      standard,
    ),
  };
}

export function affiliatesPage(context: LifeContext, affiliates: Affiliates, capital: Figure) {
  const rows = affiliates.map((affiliate) => {
    const { name } = affiliate.stated;
    const { amount, charge } = charged(context, affiliate, capital);
    return {
      id: affiliate.id,
      section: section(AFFILIATE, name, { amount, charge: line(`${name}: charge`, SOURCE, charge) }),
    };
  });
  return section('SpLifeAffiliates', 'Affiliates', {
    investments: new Rows('The investments', rows),
    total: line('Affiliates: total charge', SOURCE, sum(...rows.map((row) => row.section.charge))),
  });
}
