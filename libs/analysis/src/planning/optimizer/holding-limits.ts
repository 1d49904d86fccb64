import { type Book, classNameOf, type Criteria, type Holding, meets, nameOf, type Portfolio } from '@ballast/book';
import { Decimal, type DecimalText, groupBy, type Notice, type Place, ZERO } from '@ballast/core';
import type { Plan, Selection } from '@ballast/filing';
import { criteriaFor, described } from '../selections';
import { type Choice, signOf } from './choices';

export interface Bound {
  readonly label: string;
  readonly place?: Place;
  readonly side: 'atLeast' | 'atMost';
  readonly bound: Decimal;
}

/** A limit on an amount that the trades move in proportion. */
export interface HoldingLimit extends Bound {
  readonly before: Decimal;
  /** Whether each choice adds to it or takes from it, by index. */
  readonly terms: ReadonlyMap<number, 1 | -1>;
}

function termsOf(choices: readonly Choice[], weightOf: (choice: Choice) => 1 | -1 | undefined): HoldingLimit['terms'] {
  const terms = new Map<number, 1 | -1>();
  choices.forEach((choice, at) => {
    const weight = weightOf(choice);
    if (weight) terms.set(at, weight);
  });
  return terms;
}

/** The tighter of an amount and a share of the book. */
function boundOf(
  side: Bound['side'],
  amount: DecimalText | undefined,
  percent: DecimalText | undefined,
  whole: Decimal,
): Decimal | undefined {
  const given = [amount, percent && whole.times(percent).dividedBy(100)].filter((one) => one !== undefined);
  return given.length ? Decimal[side === 'atMost' ? 'min' : 'max'](...given) : undefined;
}

const EACH = {
  // The government's own bonds are no issuer's exposure.
  issuer: (holding: Holding) =>
    holding.issuerKey && holding.backing !== 'government'
      ? { label: holding.issuerName ?? nameOf(holding), criteria: { issuerKey: [holding.issuerKey] } }
      : undefined,
  assetClass: ({ assetClass }: Holding) => ({ label: classNameOf(assetClass), criteria: { assetClass: [assetClass] } }),
};

/** A purchase can join issuers, so the lots are those of the book that has the candidates in it. */
function limitOn(criteria: Criteria, held: Portfolio, choices: readonly Choice[]) {
  const lots = new Set(held.where(criteria).holdings.map(({ position }) => position));
  const terms = termsOf(choices, (choice) => (lots.has(choice.holding.position) ? signOf(choice) : undefined));
  const probes = [...terms.values()].filter((weight) => weight > 0).length;
  return { terms, before: held.where(criteria).tally().total.minus(probes) };
}

function limitsOnEach(
  row: Selection & { each: keyof typeof EACH },
  bound: Decimal,
  selected: Criteria,
  held: Portfolio,
  choices: readonly Choice[],
  warnings: Notice[],
): HoldingLimit[] {
  const { place, each } = row;
  const bought = choices.filter(({ side, holding }) => side === 'buy' && meets(holding, selected));
  const unnamed = bought.filter(
    ({ holding }) => each === 'issuer' && !holding.issuerKey && holding.backing !== 'government',
  );
  if (unnamed.length)
    warnings.push({
      code: 'ISSUERS_UNKNOWN',
      message: 'Some candidates name no issuer, so this does not limit them.',
      ...place,
    });
  const groups = groupBy(
    bought.flatMap(({ holding }) => EACH[each](holding) ?? []),
    ({ criteria }) => JSON.stringify(criteria),
  );
  return [...groups.values()].flatMap(([group]) => {
    if (!group) return [];
    const limit = limitOn({ ...selected, ...group.criteria }, held, choices);
    if (limit.before.gt(bound))
      warnings.push({
        code: 'ALREADY_ABOVE',
        message: `${group.label} is already above this limit, so it may only stay or fall.`,
        ...place,
      });
    return {
      ...limit,
      label: `Holdings of ${group.label}`,
      place,
      side: 'atMost',
      bound: Decimal.max(bound, limit.before),
    } as const;
  });
}

/** A plan's limits on sales and on what is held afterward. `probed` is the book with a dollar of each candidate. */
export function holdingLimitsOf(
  plan: Plan,
  probed: Book,
  choices: readonly Choice[],
  warnings: Notice[],
): HoldingLimit[] {
  const { limits = [], sell = [], buy = [], turnover } = plan;
  const held = probed.portfolio();
  const whole = probed.carryingValue.minus(buy.length);
  const onSales = (
    label: string,
    bound: Decimal | undefined,
    place: Place | undefined,
    row?: number,
  ): HoldingLimit[] => {
    const terms = termsOf(choices, (choice) =>
      choice.side === 'sell' && choice.row === (row ?? choice.row) ? 1 : undefined,
    );
    return bound ? [{ label, place, side: 'atMost', bound, before: ZERO, terms }] : [];
  };

  return [
    ...(turnover
      ? onSales('Turnover', boundOf('atMost', turnover.atMost, turnover.atMostPercent, whole), turnover.place)
      : []),
    ...sell.flatMap((sale, row) =>
      sale.atMost ? onSales(`Sales of ${sale.name ?? described(sale)}`, new Decimal(sale.atMost), sale.place, row) : [],
    ),
    ...limits.flatMap(({ each, ...row }) => {
      const criteria = criteriaFor(row, held, warnings);
      return (['atLeast', 'atMost'] as const).flatMap((side) => {
        const bound = boundOf(side, row[side], row[`${side}Percent`], whole);
        if (!bound) return [];
        if (each) return limitsOnEach({ ...row, each }, bound, criteria, held, choices, warnings);
        if (!held.where(criteria).size)
          warnings.push({
            code: 'NO_HOLDINGS',
            message: 'No holding or candidate meets this selection.',
            ...row.place,
          });
        return {
          ...limitOn(criteria, held, choices),
          label: row.name ?? `Holdings of ${described(row)}`,
          place: row.place,
          side,
          bound,
        };
      });
    }),
  ];
}
