import { AFFILIATE_STOCK_CLASSES, type Holding, type Measure, type Portfolio } from '@ballast/book';
import { type Figure, product, sum, words } from '@ballast/core';
import { convertedPlaceOf, optionOf, type Place, placeOf, PLACEMENT_TRAITS } from './placement';
import type { OptionAsset } from './table-4';

/** Holdings that the model treats alike. Each holding is in exactly one lot. */
export interface Lot {
  readonly held: Portfolio;
  readonly amount: Figure;
  /** The share of it that counts, if some is ceded in proportion. */
  readonly retainedShare?: Figure;
  /** One of the holdings, for the traits that they share. */
  readonly like: Holding;
  readonly place: Place;
  /** Where a mandatory convertible would be charged once converted. */
  readonly converted?: Place;
  readonly option?: OptionAsset;
  /** Ballast priced the options of this kind of asset, but not those of these holdings. */
  readonly isUntested: boolean;
  /** The FPC book or closed block, if it is in one. */
  readonly segment?: string;
}

interface Options {
  readonly segments?: readonly string[];
  /** The positions of holdings that each need a lot of their own. */
  readonly singles?: readonly number[];
  readonly measure?: Measure;
  readonly retainedShare?: Figure;
  readonly isUntested?: (holding: Holding) => boolean;
}

/** A foreclosed property is charged on its debt too, whatever it is carried at. */
const isWrittenOff = (held: Portfolio, { assetClass }: Holding, measure?: Measure): boolean =>
  held.tally(measure).zeros === held.size &&
  (assetClass !== 'foreclosedRealEstate' || held.distinct('encumbrances').every((amount) => amount === '0'));

const isInModcoShare = ({ assetClass, affiliated }: Holding): boolean =>
  assetClass !== 'reinsuranceRecoverable' && !(affiliated && AFFILIATE_STOCK_CLASSES.includes(assetClass));

export const retained = (amount: Figure, share?: Figure): Figure => (share ? product(amount, share) : amount);

export function lotsOf(
  portfolio: Portfolio,
  { segments = [], singles = [], measure, isUntested, retainedShare: share }: Options,
): Lot[] {
  const open = portfolio.where({
    segment: [null, ...portfolio.distinct('segment').filter((id) => !segments.includes(id))],
  });
  const parts = [
    { segment: undefined, part: open },
    ...segments.map((segment) => ({ segment, part: portfolio.where({ segment: [segment] }) })),
  ];
  const isSingle = new Set(singles);

  const singledOut = (alike: Portfolio): Portfolio[] => {
    const own =
      isSingle.size && alike.where({ position: singles }).size
        ? alike.holdings.filter(({ position }) => isSingle.has(position))
        : [];
    if (!own.length) return [alike];
    return [
      alike.pick(alike.holdings.filter(({ position }) => !isSingle.has(position))),
      ...own.map((holding) => alike.pick([holding])),
    ];
  };
  const byTest = (alike: Portfolio): Portfolio[] =>
    isUntested && alike.like && optionOf(alike.like) && alike.holdings.some(isUntested)
      ? [true, false].map((side) => alike.pick(alike.holdings.filter((holding) => isUntested(holding) === side)))
      : [alike];

  const lots: Lot[] = [];
  for (const { segment, part } of parts) {
    for (const held of part.splitBy(PLACEMENT_TRAITS).flatMap(singledOut).flatMap(byTest)) {
      const { like } = held;
      // Holdings that are all written off need no rating, since they bear no charge.
      if (!like || isWrittenOff(held, like, measure)) continue;
      const traits = [words(like.assetClass), like.creditRating, segment && `in ${segment}`].filter(Boolean);
      const retainedShare = isInModcoShare(like) ? share : undefined;
      lots.push({
        held,
        amount: retained(held.total(`Holdings: ${traits.join(', ')}`, measure), retainedShare),
        retainedShare,
        like,
        place: placeOf(like),
        converted: convertedPlaceOf(like),
        option: optionOf(like),
        isUntested: isUntested?.(like) ?? false,
        segment,
      });
    }
  }
  return lots;
}

export const amountOf = (lots: readonly Lot[]): Figure => sum(...lots.map(({ amount }) => amount));

/** The lots of some places. Mandatory convertibles have a line of their own. */
export const lotsIn = (lots: readonly Lot[], ...places: readonly Place[]): Lot[] =>
  lots.filter(({ place, converted }) => !converted && places.includes(place));
