import { byTargetRating, TARGET_RATINGS, type TargetRating } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  ifBelow,
  line,
  missing,
  type ModelContext,
  NONE,
  product,
  quotient,
  section,
  sum,
} from '@ballast/core';
import { cite } from './context';
import { factorOf } from './factors';

export const THE_RATIO = cite('the ratio');
const BANDS = ['Below BBB', ...[...TARGET_RATINGS].reverse()];
const LEVEL = {
  name: 'SpLifeLevel',
  description: 'What one rating level requires.',
  members: {
    multiple: 'The ratio that it needs.',
    requiredCapital: 'The asset risk, and that multiple of the other risks.',
    excess: 'The capital above that; negative if it falls short.',
  },
};

export interface Risks {
  readonly assetRisk: Figure;
  readonly liabilityRisk: Figure;
}

export const multipleAt = (context: ModelContext, rating: TargetRating): Figure => factorOf(context, `level.${rating}`);

export const requiredAt = (context: ModelContext, rating: TargetRating, { assetRisk, liabilityRisk }: Risks): Figure =>
  sum(assetRisk, product(liabilityRisk, multipleAt(context, rating)));

export const ratioOf = (label: string, capital: Figure, { assetRisk, liabilityRisk }: Risks): Figure =>
  line(
    label,
    THE_RATIO,
    ifBelow(
      NONE,
      liabilityRisk,
      quotient(difference(capital, assetRisk), liabilityRisk),
      missing(label, 'C-2, C-3 and C-4 total zero or less, so there is no ratio.'),
    ),
    { unit: 'ratio' },
  );

export function adequacy(context: ModelContext, capital: Figure, risks: Risks) {
  const ratio = ratioOf('Capital adequacy ratio', capital, risks);
  const band = TARGET_RATINGS.reduce<Figure>(
    (higher, rating) => ifBelow(ratio, multipleAt(context, rating), constant(BANDS.indexOf(rating) - 1), higher),
    constant(BANDS.length - 1),
  );
  const levels = byTargetRating((rating) => {
    const requiredCapital = line(`Capital required for ${rating}`, THE_RATIO, requiredAt(context, rating, risks));
    const excess = line(`Capital above that for ${rating}`, THE_RATIO, difference(capital, requiredCapital));
    return section(LEVEL, `At ${rating}`, { multiple: multipleAt(context, rating), requiredCapital, excess });
  });
  return { ...levels, ratio, band: line('Band of the ratio', THE_RATIO, band, { unit: 'grade', scale: BANDS }) };
}
