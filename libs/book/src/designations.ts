import { type Rating, RATINGS, ratingThatCounts } from './ratings';

// prettier-ignore
export const DESIGNATION_CATEGORIES = [
  '1.A', '1.B', '1.C', '1.D', '1.E', '1.F', '1.G', '2.A', '2.B', '2.C',
  '3.A', '3.B', '3.C', '4.A', '4.B', '4.C', '5.A', '5.B', '5.C', '6',
] as const;
export type DesignationCategory = (typeof DESIGNATION_CATEGORIES)[number];

export const NAIC_CLASSES = ['1', '2', '3', '4', '5', '6'] as const;
export type NaicClass = (typeof NAIC_CLASSES)[number];

/** A category, or the bare class that statements gave before modifiers were introduced. */
export type Designation = DesignationCategory | NaicClass;
export const DESIGNATIONS: readonly Designation[] = [...new Set([...DESIGNATION_CATEGORIES, ...NAIC_CLASSES])];

export const classOf = (designation: Designation): NaicClass => designation.charAt(0) as NaicClass;

export const designationsIn = (naicClass: NaicClass): Designation[] =>
  DESIGNATIONS.filter((designation) => classOf(designation) === naicClass);

// Needed only to tell "1FE" (class 1, filing exempt) from "1FFE" (category 1.F). Other symbols are no error.
const SVO_SYMBOL = /^(FE|FMR?|AM|PL|PLGI|GI|YE|IF|RT[A-Z]*|Z|S)$/;

/** Reads `1.G FE`, `2B`, `NAIC 3`, `5.B GI`, `6. *` and the like. */
export function parseDesignation(text: string): Designation | undefined {
  const match =
    /^(?:NAIC|SVO|CLASS|CATEGORY|DESIGNATION|[\s:-])*0?([1-6])(?:[.,]0+$)?[\s.,_/-]*([A-Z]*)(?:[\s*.,_/()-][\sA-Z*.,_/()-]*)?$/.exec(
      text.trim().toUpperCase(),
    );
  if (!match) return undefined;
  const naicClass = match[1] as NaicClass;
  const letters = match[2] ?? '';
  if (naicClass === '6' || !/^[A-G]/.test(letters) || SVO_SYMBOL.test(letters)) return naicClass;
  if (letters.length > 1 && !SVO_SYMBOL.test(letters.slice(1))) return naicClass;
  return DESIGNATION_CATEGORIES.find((category) => category === `${naicClass}.${letters.charAt(0)}`);
}

export function designationFromRatings(ratings: readonly Rating[]): DesignationCategory | undefined {
  const rating = ratingThatCounts(ratings);
  return rating && (DESIGNATION_CATEGORIES[RATINGS.indexOf(rating)] ?? '6');
}

const EQUIVALENTS = new Map<string, Rating | undefined>(
  DESIGNATION_CATEGORIES.map((category, notch) => [category, RATINGS[notch]]),
);

/** The rating that a designation stands for. A bare class takes its middle one, and NAIC 6 is near default. */
export const ratingFromDesignation = (designation: Designation): Rating | undefined =>
  EQUIVALENTS.get(designation) ?? EQUIVALENTS.get(`${designation}.${designation === '1' ? 'F' : 'B'}`);
