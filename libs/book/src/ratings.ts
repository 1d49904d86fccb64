/** S&P's long-term scale, best first. Moody's and Fitch ratings are held as their equivalents on it. */
// prettier-ignore
export const RATINGS = [
  'AAA', 'AA+', 'AA', 'AA-', 'A+', 'A', 'A-', 'BBB+', 'BBB', 'BBB-',
  'BB+', 'BB', 'BB-', 'B+', 'B', 'B-', 'CCC+', 'CCC', 'CCC-', 'CC', 'C', 'D',
] as const;
export type Rating = (typeof RATINGS)[number];

// prettier-ignore
const MOODYS = [
  'AAA', 'AA1', 'AA2', 'AA3', 'A1', 'A2', 'A3', 'BAA1', 'BAA2', 'BAA3',
  'BA1', 'BA2', 'BA3', 'B1', 'B2', 'B3', 'CAA1', 'CAA2', 'CAA3', 'CA',
];

const SPELLINGS = new Map<string, Rating>([
  ...RATINGS.flatMap((rating, notch) => [rating, MOODYS[notch] ?? rating].map((name) => [name, rating] as const)),
  ['SD', 'D'],
  ['RD', 'D'],
]);

const UNRATED = /^(NR|N\.R\.?|WR|WD|NOT ?RATED|UNRATED|WITHDRAWN)$/;

// Provisional, structured, unsolicited and outlook marks do not change the notch.
const QUALIFIERS = /^\(P\)|\(.*?\)|\*[+-]?|[/ ](STA|POS|NEG|DEV|WATCH|CW).*$|[\s/]/g;

/** The rating, null for a spelling of "not rated", or undefined for what is no long-term rating. */
export function parseRating(text: string): Rating | null | undefined {
  const upper = text
    .trim()
    .toUpperCase()
    .replace(/[‐-―−]/g, '-');
  const bare = upper.replace(QUALIFIERS, '').replace(/(?<=.)(SF|U|PI|E)+$/, '');
  return UNRATED.test(upper) || UNRATED.test(bare) ? null : SPELLINGS.get(bare);
}

/** A rating without its plus or minus. CC and C count as CCC, as they do in default studies. */
export type RatingCategory = 'AAA' | 'AA' | 'A' | 'BBB' | 'BB' | 'B' | 'CCC' | 'D';

export const categoryOf = (rating: Rating): RatingCategory =>
  rating.startsWith('C') ? 'CCC' : (rating.replace(/[+-]/, '') as RatingCategory);

export const isInvestmentGrade = (rating: Rating): boolean => RATINGS.indexOf(rating) <= RATINGS.indexOf('BBB-');

export const lowestOf = (ratings: readonly Rating[]): Rating | undefined =>
  ratings.length ? RATINGS[Math.max(...ratings.map((rating) => RATINGS.indexOf(rating)))] : undefined;

/** The levels at which S&P's models measure capital. */
export const TARGET_RATINGS = ['AAA', 'AA', 'A', 'BBB'] as const;
export type TargetRating = (typeof TARGET_RATINGS)[number];

/** A level's step in a figure's key. */
export const levelKeyOf = (rating: TargetRating) => rating.toLowerCase() as Lowercase<TargetRating>;

/** A section member for each target rating. */
export const byTargetRating = <T>(make: (rating: TargetRating) => T) => ({
  aaa: make('AAA'),
  aa: make('AA'),
  a: make('A'),
  bbb: make('BBB'),
});
