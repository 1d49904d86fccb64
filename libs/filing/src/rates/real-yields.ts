import { counted, Decimal, type Notice, refuse } from '@ballast/core';
import type { RateDay } from '@ballast/rates';
import { filledTexts } from '@ballast/tables';
import type { RateTable } from './rate-tables';

/** In percentage points. Sources that round or restate differ by far less, and real yields by far more. */
const OTHER_SERIES_GAP = 0.25;
const MIN_COMPARED = 3;

/** The Treasury's real yields come under the same headings as its nominal ones, but in capitals and from five years up. */
export function isOfRealYields({ sheet = '', titles, series }: RateTable): boolean {
  if (series.some(({ heading }) => /^(DGS|.*RIFLGFC)/i.test(heading))) return false;
  const words = [sheet, ...titles.flatMap(({ cells }) => filledTexts(cells))].join(' ');
  if (/\b(real|tips|inflation)\b/i.test(words) && !/nominal/i.test(words)) return true;
  return series.length > 2 && series.every(({ heading }) => /^(5|7|10|20|30) YR$/.test(heading));
}

/** Refuses yields that are mostly far from those that they would replace, as they are then another series. */
export function checkReplacement(
  earlier: readonly RateDay[],
  later: readonly RateDay[],
  details: Omit<Notice, 'code' | 'message'>,
): void {
  const known = new Map(earlier.map(({ date, yields }) => [date, yields]));
  const pairs = later.flatMap(({ date, yields }) =>
    Object.entries(yields).flatMap(([term, value]) => {
      const before = known.get(date)?.[term];
      return before === undefined ? [] : { date, term, before, value };
    }),
  );
  const far = pairs.filter(({ before, value }) => new Decimal(value).minus(before).abs().gt(OTHER_SERIES_GAP));
  const [first] = far;
  if (!first || far.length < MIN_COMPARED || far.length * 2 <= pairs.length) return;
  const example = `on ${first.date}, ${first.value}% against ${first.before}% at ${first.term} months`;
  const message = `${counted(far.length, 'yield')} differ widely from those that they would replace (${example}), so they may be real (TIPS) yields or another series.`;
  refuse('OTHER_SERIES', message, details);
}
