/** S&P's long-term scale, best first. Other agencies' ratings are held as their equivalents on it. */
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

/**
 * Index providers write TSY and AGY for government paper that the agencies do not rate one by one. AAAm and Aaa-mf grade
 * a money market fund's stability, not credit.
 */
const UNRATED =
  /^(AAA(M|-?M?MF)|NR|N\.R\.?|N\.?A\.?|WR|WD|NOT ?RATED|UNRATED|WITHDRAWN|TSY|UST|GOVT?|AGY|AGCY|AGENCY|TREASURY|-+)$/;
const SHORT_TERM =
  /^(A-[123]\+?|A1\+|P-?[123]|NP|F-?[123]\+?|K[123]\+?|R-?[1-5].*|V?MIG ?[1-3]|SG|SP-?[1-3]\+?|AMB-[1-4]\+?)$/;
/** On the short-term scales too. */
const EITHER_TERM = /^(A[123]|B(-?[123])?|C|D|SD|RD)$/;
const OUTLOOK = /^(\*|STA|POS|NEG|DEV|WATCH|CW|RUR|RW|OUTLOOK)/;

// Provisional, structured, unsolicited and outlook marks do not change the notch.
const QUALIFIERS = /^\(P\)|\(.*?\)|\*[+-]?| (STA|POS|NEG|DEV|WATCH|CW).*$|\s/g;
/** DBRS writes high and low for plus and minus. */
const HIGH_OR_LOW = /^((?:\(P\))? ?[A-C]{1,3}) ?(?:\((H|L)(?:IGH|OW)?\)|(H|L)(?:IGH|OW)?\b)/;

const plain = (text: string): string =>
  text
    .trim()
    .toUpperCase()
    .replace(/[‐-―−]/g, '-');

const unqualified = (upper: string): string =>
  upper
    .replace(
      HIGH_OR_LOW,
      (_, letters: string, bracketed?: string, bare?: string) => letters + ((bracketed ?? bare) === 'H' ? '+' : '-'),
    )
    .replace(QUALIFIERS, '')
    .replace(/(?<=.)(SF|U|PI|E)+$/, '');

function parseOne(upper: string): Rating | null | undefined {
  const bare = unqualified(upper);
  return UNRATED.test(upper) || UNRATED.test(bare) ? null : SPELLINGS.get(bare);
}

const partsOf = (text: string): string[] =>
  plain(text)
    .replace(/\bN\/[AR]\b/g, 'NR')
    .split(/[/|;,](?![^(]*\))/)
    .map((part) => part.trim())
    .filter((part, at) => part && !(at > 0 && OUTLOOK.test(part)));

/** Of two ratings the lower counts; of three or more, the second lowest. */
export function ratingThatCounts(ratings: readonly Rating[]): Rating | undefined {
  const lowestFirst = ratings.map((rating) => RATINGS.indexOf(rating)).sort((a, b) => b - a);
  return RATINGS[lowestFirst[lowestFirst.length > 2 ? 1 : 0] ?? -1];
}

/**
 * The rating, null for a spelling of "not rated", or undefined for what is no long-term rating. Several, as in BB/B1,
 * are different agencies'.
 */
export function parseRating(text: string): Rating | null | undefined {
  const ratings = partsOf(text)
    .filter((part, at) => at === 0 || !SHORT_TERM.test(unqualified(part)))
    .map(parseOne);
  if (!ratings.length || ratings.includes(undefined)) return undefined;
  return ratingThatCounts(ratings.filter((rating) => !!rating)) ?? null;
}

/** As `parseRating`, in one agency's own column. There a pair is its long-term and its short-term rating. */
export function parseAgencyRating(text: string): Rating | null | undefined {
  const [long, ...rest] = partsOf(text);
  const isShortTerm = (part: string): boolean =>
    [SHORT_TERM, EITHER_TERM, UNRATED].some((scale) => scale.test(unqualified(part)));
  return long !== undefined && rest.length < 2 && rest.every(isShortTerm) ? parseOne(long) : undefined;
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
