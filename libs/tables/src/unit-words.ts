import type { AmountsIn } from './cells/numbers';

const anyOf = (...alternatives: string[]): RegExp => new RegExp(alternatives.join('|'), 'i');

/** An abbreviation that is a unit beside a currency, before or after it. */
const ofDollars = (unit: string): string =>
  String.raw`(\$|usd) ?(in )?(${unit})\b|(?<![a-z\d])(${unit})\.? ?(\$(?! ?\d)|usd\b)`;

/** A power of ten in digits, as in "x 1,000", "Scale: 1000" or "in $1,000s". */
const inDigits = (zeros: string): string =>
  String.raw`((?<![a-z])(x|in|by|scaled?|units?|(units|multiples) of|multiplier)|[×÷*])[ :=]*(\$|usd ?)?1${zeros}(?![\d,]|\.\d| (?!usd|dollars|\$)[a-z])|(?<![\d,])1${zeros}'?s\b`;

const THOUSANDS = anyOf(
  String.raw`(?<![a-z])thousands|(in |[$(] ?)thousand\b|\b(thous|thsds?|thds)\b|\btusd\b`,
  String.raw`(^|\b(val(ue)?s?|am(oun)?ts?|figures|balances?|dollars|usd|bacv|[bm]v|par|face|cost|principal)|\$) ?\(k\)`,
  String.raw`(^|[$([ _'])000('?s)?(?![\d,.a-z])`,
  ofDollars('k'),
  inDigits(',?000'),
);
const MILLIONS = anyOf(
  String.raw`(?<![a-z])millions|(in |[$(] ?)million\b|\bin m[mn]\b|[([]m[mn][)\]]|\bmusd\b`,
  ofDollars('m[mn]|mill?s?|mlns?|mio'),
  inDigits(',?000,?000'),
);
const DOLLARS = /\b(in|whole|actual) (whole |u\.?s\.? )?dollars\b/i;
/** M means thousands to some and millions to others, (K) may name a portfolio, and Ballast has no unit for billions. */
const UNCLEAR = anyOf(String.raw`[([](in )?m[)\]]|(?<!\d)\(k\)|(?<![a-z])billions|\(bn\)`, ofDollars('m|bn'));
/** Words that look like a unit without giving one to the amounts. */
const ASIDES = new RegExp(
  anyOf(
    String.raw`(\d|\b(acct|account|port|portfolio|fund|company|co|no|seg|segment)\.?)[ _]000(?!'?s| omit)`,
    String.raw`\bnot (in )?\$? ?(thousands|millions|000'?s?)`,
    String.raw`(?<!and |& )\b(shares?|quantit(y|ies)|contracts)( amounts| data)?( are| is)? in (thousands|millions)`,
  ),
  'gi',
);
const MINNESOTA = /(?<!(\$|USD|Value|VALUE) ?\(?)\bMN\b(?! ?\$)/g;

/** The unit of amounts that a heading, a title or a note states. */
export function scaleStatedIn(text: string): AmountsIn | 'unclear' | undefined {
  const words = text.replaceAll('’', "'").replace(ASIDES, '').replace(MINNESOTA, '');
  const [isThousands, isMillions] = [THOUSANDS.test(words), MILLIONS.test(words)];
  if (isThousands !== isMillions) return isThousands ? 'thousands' : 'millions';
  if (isMillions || UNCLEAR.test(words)) return 'unclear';
  return DOLLARS.test(words) ? 'dollars' : undefined;
}
