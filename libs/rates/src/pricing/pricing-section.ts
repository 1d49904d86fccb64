import { type Holding, nameOf, type Portfolio } from '@ballast/book';
import {
  constant,
  counted,
  Decimal,
  type DecimalText,
  difference,
  estimate,
  type Figure,
  firstFew,
  ifBelow,
  line,
  type ModelContext,
  NONE,
  product,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import { ASSUMED_HULL_WHITE } from './positions';
import { netValues, type PricedBook } from './price-book';
import type { PricedGroup } from './priced-groups';
import type { PricingInput } from './pricing.schema';
import { KEY_TERMS } from './scenarios';

export const PRICING_METHOD = 'priced from the positions on the bootstrapped curve';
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

/** Converts pricing's doubles to decimals. Four places preserve a small book's DV01. */
export const decimalOf = (value: number, places = 4): DecimalText =>
  new Decimal(value).toDecimalPlaces(places).toFixed().replace(/^-0$/, '0');

const priced = (label: string, value: number): Figure =>
  line(label, SOURCE, estimate(label, PRICING_METHOD, decimalOf(value), 'dollars'));

function amountOf(portfolio: Portfolio, holdings: readonly Holding[], label: string): Figure {
  const measureOf = (holding: Holding) =>
    (['carryingValue', 'par', 'marketValue'] as const).find((measure) => holding[measure] !== undefined) ??
    'carryingValue';
  const measures = [...new Set(holdings.map(measureOf))];
  return line(
    label,
    SOURCE,
    sum(
      ...measures.map((measure) =>
        portfolio.pick(holdings.filter((holding) => measureOf(holding) === measure)).total(label, measure),
      ),
    ),
  );
}

function warnAboutAssumptions(
  { groups, unpriced, withoutSpread }: PricedBook,
  pricing: PricingInput,
  warn: ModelContext['warn'],
): void {
  const say = (code: string, message: string): void => warn({ code, message });
  for (const [reason, holdings] of unpriced)
    say(
      'NOT_PRICED',
      `${counted(holdings.length, 'holding')} could not be priced. ${reason}: ${firstFew(holdings.map(nameOf))}.`,
    );
  if (withoutSpread.length)
    say(
      'PRICING_ASSUMED',
      `With neither a marketValue nor a spreadBp, ${counted(withoutSpread.length, 'holding')} got a zero spread over the curve: ${firstFew(withoutSpread.map(nameOf))}.`,
    );
  const has = (wanted: PricedGroup['option']): boolean => groups.some(({ option }) => option === wanted);
  const lacksVolatility = pricing.swaptions?.some(
    ({ volatilityBp, volatilityPercent }) => !volatilityBp && !volatilityPercent,
  );
  if (!pricing.hullWhite && (has('callableBonds') || lacksVolatility))
    say(
      'PRICING_ASSUMED',
      `There is no pricing.hullWhite, so mean reversion of ${ASSUMED_HULL_WHITE.meanReversion} and volatility of ${ASSUMED_HULL_WHITE.volatilityBp} bp are assumed.`,
    );
  if (has('mbs'))
    say(
      'PRICING_ASSUMED',
      `MBS are priced as pass-throughs${pricing.prepayment ? '' : ', with assumed prepayment speeds because there is no pricing.prepayment'}.`,
    );
}

export function pricingSection(
  book: PricedBook,
  pricing: PricingInput,
  portfolio: Portfolio,
  checks: readonly SpotCheck[],
  warn: ModelContext['warn'],
) {
  warnAboutAssumptions(book, pricing, warn);
  const { scenarios, groups } = book;
  const net = netValues(book, () => true);
  const part = (kind: PricedGroup['kind']) => {
    const values = netValues(book, (group) => group.kind === kind);
    return section(PART, KINDS[kind], {
      marketValue: priced(`${KINDS[kind]}: market value`, scenarios.valueAt(values, 0)),
      dv01: priced(`${KINDS[kind]}: DV01`, scenarios.dv01(values)),
    });
  };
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
          marketValue: priced(`${label}: market value`, scenarios.valueAt(net, bp)),
          flooredValue: priced(`${label}: floored value`, scenarios.valueAt(net, bp, true)),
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
  const all = sum(
    unpricedAmount,
    amountOf(
      portfolio,
      groups.flatMap(({ holdings }) => holdings),
      'Holdings that were priced',
    ),
  );
  const compared = checks.map((check, at) => {
    const stated = line(`${check.label}: the company’s`, SOURCE, check.stated);
    const ours = priced(`${check.label}: Ballast’s`, check.priced);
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
          dv01: priced(`DV01 at ${term} months`, scenarios.keyRateDv01(net, term)),
        }),
      })),
    ),
    shifts: new Rows('Values under parallel shifts', shifts),
    unpriced: new Rows('What could not be priced, and why', gaps),
    checks: new Rows('The company’s sensitivities beside Ballast’s', compared),
    marketValue,
    accruedInterest: priced(
      'Net accrued interest',
      groups.reduce((total, { kind, accrued }) => total + (kind === 'gics' ? -accrued : accrued), 0),
    ),
    dv01,
    unpricedAmount,
    unpricedShare: line(
      'Share of fixed income that could not be priced',
      SOURCE,
      ifBelow(NONE, all, quotient(unpricedAmount, all), constant(0)),
      { unit: 'ratio' },
    ),
  });
}
