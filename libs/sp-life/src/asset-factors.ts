import { nameOf } from '@ballast/book';
import {
  constant,
  type Figure,
  firstFew,
  ifBelow,
  line,
  max,
  missing,
  type ModelContext,
  NONE,
  product,
  quotient,
} from '@ballast/core';
import { cite, TABLE_4 } from './context';
import { factorOf } from './factors';
import { amountOf, type Lot, lotsIn } from './lots';
import type { Place } from './placement';

/** The factors of Table 4, with that of performing mortgages set by the experience of all the lots given. */
export function assetFactors(context: ModelContext, all: readonly Lot[], isSeasoned = true) {
  const mortgages = amountOf(lotsIn(all, 'problemMortgages', 'watchList', 'performingMortgages'));
  const problemRatio = line(
    'Problem mortgages’ share of commercial and farm mortgages',
    cite('mortgages'),
    ifBelow(NONE, mortgages, quotient(amountOf(lotsIn(all, 'problemMortgages')), mortgages), constant(0)),
    { unit: 'ratio' },
  );
  const experienceFactor = line(
    'Experience adjustment factor',
    TABLE_4,
    isSeasoned
      ? max(quotient(problemRatio, factorOf(context, 'industryProblemMortgages')), factorOf(context, 'leastExperience'))
      : constant(1),
    { unit: 'factor', note: isSeasoned ? undefined : 'the mortgages are not seasoned' },
  );
  const performing = line(
    'Factor for performing mortgages',
    TABLE_4,
    product(factorOf(context, 'performingMortgages'), experienceFactor),
  );

  function at(place: Exclude<Place, 'unrated'>): Figure {
    if (place === 'performingMortgages') return performing;
    if (place === 'uncharged') return constant(0);
    return factorOf(context, place === 'watchList' ? 'problemMortgages' : place);
  }

  function of({ held, place, converted }: Lot): Figure {
    function factorAt(where: Place): Figure {
      if (where !== 'unrated') return at(where);
      const names = firstFew(held.holdings.map(nameOf));
      return missing('Factor', `These holdings have no rating or designation: ${names}.`, 'factor');
    }
    return converted ? max(factorAt(place), factorAt(converted)) : factorAt(place);
  }
  return { problemRatio, experienceFactor, at, of };
}

export type AssetFactors = ReturnType<typeof assetFactors>;
