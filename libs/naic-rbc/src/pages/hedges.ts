import { type Holding, type Portfolio } from '@ballast/book';
import {
  atLeastZero,
  constant,
  difference,
  type Figure,
  ifBelow,
  line,
  min,
  NONE,
  product,
  quoted,
  quotient,
  sum,
} from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { filingPath } from '../schema/paths';

interface Hedge {
  readonly holding?: string;
  readonly index?: string;
  readonly description?: string;
}

export const HEDGE_MEMBERS = {
  notional: 'The notional amount of the hedge.',
  carryingValue: 'The carrying value of the hedged holding.',
  overlap: 'The part of the notional that hedges the holding, and that no other hedge has used.',
  factor: 'The holding’s factor.',
  grossRbc: 'The holding’s RBC without hedging.',
  credit: 'The RBC credit for the hedge.',
  netRbc: 'The holding’s RBC less this credit.',
};

/** Where each column is on the bond schedule and on the stock schedule. */
const COLUMNS = {
  bondHedges: {
    notional: 'LR014 column 2',
    indexShare: 'LR014 column 3',
    carryingValue: 'LR014 column 7',
    overlap: 'LR014 column 8',
    factor: 'LR014 column 11',
    grossRbc: 'LR014 column 12',
    credit: 'LR014 column 13',
    netRbc: 'LR014 column 14',
  },
  stockHedges: {
    notional: 'LR015 column 2',
    indexShare: 'LR015 column 3',
    carryingValue: 'LR015 column 6',
    overlap: 'LR015 column 7',
    factor: 'LR015 column 8',
    grossRbc: 'LR015 column 9',
    credit: 'LR015 column 10',
    netRbc: 'LR015 column 11',
  },
};

interface Schedule<H> {
  readonly table: keyof typeof COLUMNS;
  readonly hedges: readonly H[];
  readonly hedgeable: Portfolio;
  /** Where several hedge one holding, those that come first in this order use up its carrying value first. */
  readonly order?: (a: H, b: H) => number;
}

function pairsOf<H extends Hedge>({ table, hedges, hedgeable }: Schedule<H>, context: Context) {
  const column = COLUMNS[table];
  return hedges.map((hedge, at) => {
    const lots: Holding[] = hedge.holding === undefined ? [] : hedgeable.named(hedge.holding);
    const name = hedge.description ?? hedge.holding ?? `name ${at + 1}`;
    const label = hedge.index ? `${hedge.index}, ${name}` : name;
    if (hedge.holding !== undefined && !lots.length)
      context.warn({
        code: 'HEDGE_NOT_CREDITED',
        message: `The hedge of ${quoted(label)} earns no credit: the holding is ceded, or is an affiliate’s stock.`,
        column: filingPath(`${table}.${at}`),
      });
    const held = hedgeable.where({ position: lots.map(({ position }) => position) });
    return {
      hedge,
      at,
      label,
      lots,
      notional: line(`${label}: notional`, column.notional, amountAt(context, `${table}.${at}.notional`, label)),
      carryingValue: line(`${label}: carrying value`, column.carryingValue, held.total(label)),
    };
  });
}

/** The share of an index that the company owns. A holding that several of its names refer to counts once. */
function indexShare(index: string, source: string, pairs: ReturnType<typeof pairsOf>): Figure {
  const names = pairs.filter(({ hedge }) => hedge.index === index);
  const notionalOf = (some: typeof names): Figure => sum(...some.map(({ notional }) => notional));
  const notionalOn = (lot: Holding | undefined): Figure => notionalOf(names.filter(({ lots }) => lots[0] === lot));
  const owned = [...new Map(names.map((name) => [name.lots[0], name])).values()];
  const covered = sum(...owned.map(({ lots, carryingValue }) => min(notionalOn(lots[0]), carryingValue)));
  const total = notionalOf(names);
  const share = total.value?.isZero() ? constant(0) : quotient(covered, total);
  return line(`${index}: overlap with the holdings`, source, share, { unit: 'ratio' });
}

/** Pairs each hedge with its holding and computes the overlap, the same way for bonds and stock. */
export function overlaps<H extends Hedge>(schedule: Schedule<H>, context: Context) {
  const { rules, warn } = context;
  const { table, hedges, order } = schedule;
  const column = COLUMNS[table];
  const paired = pairsOf(schedule, context);

  const minOverlap = rules.factor('naic.hedge.indexOverlap');
  const indexShares = new Map<string | undefined, Figure>();
  for (const index of new Set(hedges.flatMap((hedge) => hedge.index ?? []))) {
    const share = indexShare(index, column.indexShare, paired);
    indexShares.set(index, share);
    if (minOverlap.value && share.value?.lt(minOverlap.value)) {
      warn({
        code: 'HEDGE_NOT_CREDITED',
        message: `Index hedge ${quoted(index)} overlaps the holdings by ${share.value.times(100).toFixed(1)}%, too little for any credit.`,
        column: filingPath(table),
      });
    }
  }

  const used = new Map<number | undefined, Figure[]>();
  const allocated = [...paired]
    .sort((a, b) => order?.(a.hedge, b.hedge) ?? 0)
    .map((pair) => {
      const holding = pair.lots[0]?.position;
      const earlier = holding === undefined ? [] : (used.get(holding) ?? []);
      const unhedged = earlier.length ? difference(pair.carryingValue, ...earlier) : pair.carryingValue;
      const available = atLeastZero(min(pair.notional, unhedged));
      const share = indexShares.get(pair.hedge.index);
      const overlap = line(
        `${pair.label}: overlap`,
        column.overlap,
        share ? ifBelow(share, minOverlap, NONE, available) : available,
      );
      used.set(holding, [...earlier, overlap]);
      return { ...pair, overlap };
    });

  return allocated
    .sort((a, b) => a.at - b.at)
    .map(({ notional, carryingValue, overlap, ...pair }) => ({
      ...pair,
      id: String(pair.at + 1),
      /** The row's columns, given the holding's factor and the share of its charge that the hedge is credited with. */
      columns: (holdingFactor: Figure, creditShare: Figure) => {
        const factor = line(`${pair.label}: factor`, column.factor, holdingFactor);
        const grossRbc = line(`${pair.label}: gross RBC`, column.grossRbc, product(carryingValue, factor));
        const credit = line(`${pair.label}: credit`, column.credit, product(overlap, creditShare, factor));
        return {
          notional,
          carryingValue,
          overlap,
          factor,
          grossRbc,
          credit,
          netRbc: line(`${pair.label}: net RBC`, column.netRbc, difference(grossRbc, credit)),
        };
      },
    }));
}
