import { counted, Decimal, type Notice, quoted, refuse } from '@ballast/core';
import type { RateDay } from '@ballast/rates';
import { filledTexts } from '@ballast/tables';
import type { RateTable } from './rate-tables';

/** In percentage points. Sources that round or restate differ by far less, and real yields by far more. */
const OTHER_SERIES_GAP = 0.25;
const MIN_COMPARED = 3;
const OTHER_CURVE = /\b(swap|sofr|libor|spot|zero[- ]coupon|forward|corporate|municipal|breakeven)\b/i;

const namesItsSeries = ({ series }: RateTable): boolean =>
  series.some(({ heading }) => /^(DGS|BC_|.*RIFLGFC)/i.test(heading));
const titleOf = ({ sheet = '', titles }: RateTable): string =>
  [sheet, ...titles.flatMap(({ cells }) => filledTexts(cells))].join(' ');

/** The Treasury's real yields come under the same headings as its nominal ones, but in capitals and from five years up. */
function isOfRealYields(table: RateTable): boolean {
  if (namesItsSeries(table)) return false;
  const { series } = table;
  const words = titleOf(table);
  if (/\b(real|tips|inflation)\b/i.test(words) && !/nominal/i.test(words)) return true;
  return series.length > 2 && series.every(({ heading }) => /^(5|7|10|20|30) YR$/.test(heading));
}

/** The words of a title that show the yields to be of another curve than the Treasury's par curve. */
function otherCurveIn(table: RateTable): string | undefined {
  const words = namesItsSeries(table) ? '' : titleOf(table);
  return /\bpar yield|constant maturity/i.test(words) ? undefined : OTHER_CURVE.exec(words)?.[0];
}

/** Why a table is not of the Treasury's nominal par yields, if it is not. */
export function objectionTo(table: RateTable): string | undefined {
  if (isOfRealYields(table))
    return 'These are real (TIPS) yields, by their headings or title, and Ballast needs nominal ones.';
  const curve = otherCurveIn(table);
  return curve && `The title says ${quoted(curve)}, and Ballast needs the Treasury’s par yields.`;
}

/** Whether the terms are just those for which the Treasury gives real yields. */
export const hasRealTerms = (table: RateTable): boolean =>
  !namesItsSeries(table) && table.series.map(({ field }) => field).join() === '60,84,120,240,360';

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
