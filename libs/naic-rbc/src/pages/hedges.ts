import { type Holding, HoldingIndex, type Portfolio } from '@ballast/book';
import {
  atLeastZero,
  constant,
  difference,
  type Figure,
  ifBelow,
  input,
  line,
  min,
  NONE,
  product,
  quoted,
  quotient,
  sum,
} from '@ballast/core';
import type { Context } from '../page';

interface Hedge {
  readonly holding?: string;
  readonly index?: string;
  readonly description?: string;
  readonly notional: string;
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

interface Schedule<H> {
  readonly page: 'LR014' | 'LR015';
  readonly path: string;
  readonly hedges: readonly H[];
  readonly hedgeable: Portfolio;
  /** Where several hedge one holding, those that come first in this order use up its carrying value first. */
  readonly order?: (a: H, b: H) => number;
}

/** A column by its numbers on the two schedules. */
const columnsOf =
  (page: Schedule<Hedge>['page']) =>
  (bonds: number, stocks: number): string =>
    `${page} column ${page === 'LR014' ? bonds : stocks}`;

function pairsOf<H extends Hedge>({ page, path, hedges, hedgeable }: Schedule<H>) {
  const column = columnsOf(page);
  const index = new HoldingIndex(hedgeable.holdings);
  return hedges.map((hedge, at) => {
    const lots: Holding[] = hedge.holding === undefined ? [] : index.named(hedge.holding);
    const label = [hedge.index, hedge.description ?? hedge.holding ?? `name ${at + 1}`].filter(Boolean).join(', ');
    const held = hedgeable.where({ position: lots.map(({ position }) => position) });
    return {
      hedge,
      at,
      label,
      lots,
      notional: line(`${label}: notional`, column(2, 2), input(label, `${path}.${at}.notional`, hedge.notional)),
      carryingValue: line(`${label}: carrying value`, column(7, 6), held.total(label)),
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
  const whole = notionalOf(names);
  const share = whole.value?.isZero() ? constant(0) : quotient(covered, whole);
  return line(`${index}: overlap with the holdings`, source, share, { unit: 'ratio' });
}

/** Pairs each hedge with its holding and works out the overlap, which the bond and stock schedules do alike. */
export function overlaps<H extends Hedge>(schedule: Schedule<H>, { rules, warn }: Context) {
  const { page, path, hedges, order } = schedule;
  const column = columnsOf(page);
  const paired = pairsOf(schedule);

  const least = rules.factor('naic.hedge.indexOverlap');
  const indexShares = new Map<string | undefined, Figure>();
  for (const index of new Set(hedges.flatMap((hedge) => hedge.index ?? []))) {
    const share = indexShare(index, column(3, 3), paired);
    indexShares.set(index, share);
    if (least.value && share.value?.lt(least.value)) {
      warn({
        code: 'HEDGE_NOT_CREDITED',
        message: `Index hedge ${quoted(index)} overlaps the holdings by ${share.value.times(100).toFixed(1)}%, too little for any credit.`,
        column: path,
      });
    }
  }

  const used = new Map<number | undefined, Figure[]>();
  const allotted = [...paired]
    .sort((a, b) => order?.(a.hedge, b.hedge) ?? 0)
    .map((pair) => {
      const holding = pair.lots[0]?.position;
      const earlier = holding === undefined ? [] : (used.get(holding) ?? []);
      const available = atLeastZero(
        min(pair.notional, earlier.length ? difference(pair.carryingValue, ...earlier) : pair.carryingValue),
      );
      const share = indexShares.get(pair.hedge.index);
      const overlap = line(
        `${pair.label}: overlap`,
        column(8, 7),
        share ? ifBelow(share, least, NONE, available) : available,
      );
      used.set(holding, [...earlier, overlap]);
      return { ...pair, overlap };
    });

  return allotted
    .sort((a, b) => a.at - b.at)
    .map(({ notional, carryingValue, overlap, ...pair }) => ({
      ...pair,
      id: String(pair.at + 1),
      /** The row's columns, given the holding's factor and the share of its charge that the hedge is credited with. */
      columns: (holdingFactor: Figure, creditShare: Figure) => {
        const factor = line(`${pair.label}: factor`, column(11, 8), holdingFactor);
        const grossRbc = line(`${pair.label}: gross RBC`, column(12, 9), product(carryingValue, factor));
        const credit = line(`${pair.label}: credit`, column(13, 10), product(overlap, creditShare, factor));
        return {
          notional,
          carryingValue,
          overlap,
          factor,
          grossRbc,
          credit,
          netRbc: line(`${pair.label}: net RBC`, column(14, 11), difference(grossRbc, credit)),
        };
      },
    }));
}
