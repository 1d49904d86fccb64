import type { Holding, Portfolio } from '@ballast/book';
import {
  constant,
  difference,
  estimate,
  type Figure,
  ifBelow,
  line,
  NONE,
  product,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import { PRICING_METHODS, type PricingMethod } from './methods';
import type { PricedGroup } from './priced-groups';
import { decimalOf, type GroupTest, PRICING_METHOD, type PricedMeasure, type PricedTotals } from './priced-totals';
import { KEY_TERMS } from './scenarios';

const SOURCE = 'Ballast’s pricing';

const KINDS = { holdings: 'Holdings', gics: 'GICs owed', swaps: 'Swaps', swaptions: 'Swaptions' };
const PART = {
  name: 'PricingPart',
  description: 'The positions of one kind. What is owed is negative.',
  members: { marketValue: 'Their value without accrued interest.', dv01: 'Their gain when all rates fall by 1 bp.' },
};
const KEY_RATE = {
  name: 'PricingKeyRate',
  description: 'One key term. Its id is the term in months.',
  members: { dv01: 'The net loss when this rate rises by 1 bp.' },
};
const SHIFT = {
  name: 'PricingShift',
  description: 'All positions under one parallel shift. Its id is its direction and size, such as down100.',
  members: {
    marketValue: 'Their net value.',
    flooredValue: 'The same where no rate falls below zero.',
    linearValue: 'The value that the DV01 alone implies.',
  },
};
const METHOD = {
  name: 'PricingByMethod',
  description: 'The holdings that were priced in one way. Its id is the method, such as floating.',
  members: {
    amount: 'Their carrying value, or else par or market value.',
    share: 'That amount’s share of all fixed income.',
    marketValue: 'Their value without accrued interest.',
    dv01: 'Their gain when all rates fall by 1 bp.',
  },
};
const GAP = {
  name: 'PricingGap',
  description: 'Holdings that could not be priced, for the reason in its label. Its id is its position, from 1.',
  members: { amount: 'Their carrying value, or else par or market value.' },
};
const CHECK = {
  name: 'PricingCheck',
  description:
    'A sensitivity that the company gave, and that is used, beside Ballast’s. Its id is its position, from 1.',
  members: { stated: 'The company’s.', priced: 'Ballast’s.', difference: 'The company’s less Ballast’s.' },
};

export interface SpotCheck {
  readonly label: string;
  readonly stated: Figure;
  readonly priced: number;
}

const ALL: GroupTest = () => true;

const amountOf = (portfolio: Portfolio, holdings: readonly Holding[], label: string): Figure =>
  line(label, SOURCE, sum(portfolio.pick(holdings).totalByFirstOf(label, ['carryingValue', 'par', 'marketValue'])));

const shareOf = (label: string, part: Figure, whole: Figure): Figure =>
  line(label, SOURCE, ifBelow(NONE, whole, quotient(part, whole), constant(0)), { unit: 'ratio' });

export function pricingSection(totals: PricedTotals, portfolio: Portfolio, checks: readonly SpotCheck[]) {
  const { book } = totals;
  const { scenarios, groups } = book;
  const priced = (label: string, measure: PricedMeasure, isWanted = ALL): Figure =>
    line(label, SOURCE, totals.figure(label, isWanted, measure));
  const valuesOf = (name: string, isWanted: GroupTest) => ({
    marketValue: priced(`${name}: market value`, (values) => scenarios.valueAt(values, 0), isWanted),
    dv01: priced(`${name}: DV01`, (values) => scenarios.dv01(values), isWanted),
  });
  const part = (kind: PricedGroup['kind']) =>
    section(
      PART,
      KINDS[kind],
      valuesOf(KINDS[kind], (group) => group.kind === kind),
    );
  const parts = { holdings: part('holdings'), gics: part('gics'), swaps: part('swaps'), swaptions: part('swaptions') };
  const marketValue = line(
    'Net market value of the positions priced',
    SOURCE,
    sum(...Object.values(parts).map((one) => one.marketValue)),
  );
  const dv01 = line(
    'Net DV01: the gain when all rates fall by 1 bp',
    SOURCE,
    sum(...Object.values(parts).map((one) => one.dv01)),
  );

  const shifts = [...scenarios.shiftsBp]
    .sort((a, b) => a - b)
    .map((bp) => {
      const label = `${bp < 0 ? 'Down' : 'Up'} ${Math.abs(bp)} bp`;
      return {
        id: `${bp < 0 ? 'down' : 'up'}${String(Math.abs(bp)).replace('.', '_')}`,
        position: bp,
        section: section(SHIFT, label, {
          marketValue: priced(`${label}: market value`, (values) => scenarios.valueAt(values, bp)),
          flooredValue: priced(`${label}: floored value`, (values) => scenarios.valueAt(values, bp, true)),
          linearValue: line(
            `${label}: value by DV01`,
            SOURCE,
            difference(marketValue, product(dv01, constant(bp, 'basisPoints'))),
          ),
        }),
      };
    });
  const gaps = [...book.unpriced].map(([reason, holdings], at) => ({
    id: String(at + 1),
    section: section(GAP, reason, { amount: amountOf(portfolio, holdings, reason) }),
  }));
  const unpricedAmount = line(
    'Fixed income that could not be priced',
    SOURCE,
    sum(...gaps.map((gap) => gap.section.amount)),
  );
  const byMethod = (Object.keys(PRICING_METHODS) as PricingMethod[]).flatMap((id) => {
    const holdings = groups.flatMap((group) => (group.method === id ? group.holdings : []));
    const label = PRICING_METHODS[id];
    return holdings.length ? { id, label, amount: amountOf(portfolio, holdings, `${label}: amount`) } : [];
  });
  const all = sum(unpricedAmount, ...byMethod.map(({ amount }) => amount));
  const methods = byMethod.map(({ id, label, amount }) => ({
    id,
    section: section(METHOD, label, {
      amount,
      share: shareOf(`${label}: share of fixed income`, amount, all),
      ...valuesOf(label, ({ method }) => method === id),
    }),
  }));
  const compared = checks.map((check, at) => {
    const stated = line(`${check.label}: the company’s`, SOURCE, check.stated);
    const label = `${check.label}: Ballast’s`;
    const ours = line(label, SOURCE, estimate(label, PRICING_METHOD, decimalOf(check.priced), 'dollars'));
    return {
      id: String(at + 1),
      section: section(CHECK, check.label, {
        stated,
        priced: ours,
        difference: line(`${check.label}: difference`, SOURCE, difference(stated, ours)),
      }),
    };
  });

  return section('Pricing', 'Values and sensitivities, priced from the positions', {
    ...parts,
    keyRates: new Rows(
      'Key-rate DV01s',
      KEY_TERMS.map((term) => ({
        id: String(term),
        position: term,
        section: section(KEY_RATE, `${term} months`, {
          dv01: priced(`DV01 at ${term} months`, (values) => scenarios.keyRateDv01(values, term)),
        }),
      })),
    ),
    shifts: new Rows('Values under parallel shifts', shifts),
    methods: new Rows('How the holdings were priced', methods),
    unpriced: new Rows('What could not be priced, and why', gaps),
    checks: new Rows('The company’s sensitivities beside Ballast’s', compared),
    marketValue,
    accruedInterest: priced('Net accrued interest', (_, accrued) => accrued),
    dv01,
    unpricedAmount,
    unpricedShare: shareOf('Share of fixed income that could not be priced', unpricedAmount, all),
  });
}
