import {
  type CapitalGraph,
  counted,
  firstFew,
  type IsoDate,
  type Mark,
  type NamedNode,
  type Notice,
  type RuleSet,
  yearOf,
} from '@ballast/core';

const CODES = ['MISSING_INPUT', 'UNCONFIRMED_FACTORS', 'SECONDARY_FACTORS', 'REPORTED_RESULTS'] as const;

export const isCaveat = ({ code }: Notice): boolean => (CODES as readonly string[]).includes(code);

/** A model's results and its pages' totals, except those that a sound filing can lack. */
const isResult = ({ key }: NamedNode): boolean =>
  /^\w+\.\w+(\.(total|charge))?$/.test(key) && !/^(convexity\.dv01|fpc\.(totalRatio|traditional\.total))$/.test(key);

/** What a reader must know of the graph as a whole: what is missing, and what rests on weak sources. */
export function caveats(graph: CapitalGraph): Notice[] {
  const results = graph.lines.filter(isResult);
  const reasons = [...new Set(results.flatMap(({ missing }) => missing ?? []))];
  const factors = graph.factorsBehind(...results);
  const marked = (...marks: Mark[]): string[] =>
    factors.filter(({ mark }) => mark && marks.includes(mark)).map(({ key }) => key.replace('factors.', ''));
  const [doubtful, secondary] = [marked('unconfirmed', 'assumption'), marked('secondary')];
  const reported = results.filter(({ isReported }) => isReported).map(({ key }) => key);

  const messages: Record<(typeof CODES)[number], string | false> = {
    MISSING_INPUT: graph.lines.length
      ? reasons.length > 0 && `Some figures have no value. ${reasons.join(' ')}`
      : 'The filing has nothing to assess.',
    UNCONFIRMED_FACTORS:
      doubtful.length > 0 && `The results rely on factors that are unconfirmed or assumed: ${firstFew(doubtful, 20)}.`,
    SECONDARY_FACTORS:
      secondary.length > 0 &&
      `The results rely on ${counted(secondary.length, 'factor')} known only from secondary sources: ${firstFew(secondary, 3)}.`,
    REPORTED_RESULTS:
      reported.length > 0 &&
      `These rest on results that the company reported, not on computed ones: ${reported.join(', ')}.`,
  };
  return CODES.flatMap((code) => (messages[code] ? { code, message: messages[code] } : []));
}

export function carriedForward({ id, definition: { lastYearSeen = Infinity } }: RuleSet, asOf: IsoDate): Notice[] {
  const message = `No factors were seen for ${yearOf(asOf)}, so those of ${lastYearSeen} (${id}) were carried forward.`;
  return yearOf(asOf) > lastYearSeen ? [{ code: 'FACTORS_CARRIED_FORWARD', message }] : [];
}
