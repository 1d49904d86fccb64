import {
  type CapitalGraph,
  counted,
  dollars,
  firstFew,
  type IsoDate,
  type Mark,
  type NamedNode,
  type Notice,
  type RuleSet,
  yearOf,
  ZERO,
} from '@ballast/core';
import { amountsUnder } from './factor-stakes';
import { modelNamed } from './model-list';

const CODES = ['MISSING_INPUT', 'UNCONFIRMED_FACTORS', 'SECONDARY_FACTORS', 'REPORTED_RESULTS'] as const;

export const isCaveat = ({ code }: Notice): boolean => (CODES as readonly string[]).includes(code);

/** Each model's own figures and its pages' totals, except those that a complete filing can lack. */
function resultsOf(graph: CapitalGraph): NamedNode[] {
  const keys = new Set<string>();
  for (const [path, page] of Object.entries(graph.document.pages)) {
    const { pageTotals = [], pageSummaries = {}, optionalResults = [] } = modelNamed(page.model) ?? {};
    const totals = [...pageTotals, ...Object.keys(pageSummaries)];
    const results = path === page.model ? page.figures : totals.map((name) => `${path}.${name}`);
    const optional = optionalResults.map((key) => `${page.model}.${key}`);
    for (const key of results) if (!optional.includes(key)) keys.add(key);
  }
  return graph.lines.filter(({ key }) => keys.has(key));
}

/** Each factor's label with the dollars that rest on it, largest first. */
function withStakes(graph: CapitalGraph, factors: readonly NamedNode[], results: readonly NamedNode[]): string[] {
  const amounts = amountsUnder(graph, factors, results);
  return factors
    .map(({ label, value }, at) => {
      const amount = amounts[at] ?? ZERO;
      return { label, amount, stake: amount.times(value ?? 0).abs() };
    })
    .sort((a, b) => b.stake.comparedTo(a.stake) || b.amount.comparedTo(a.amount))
    .map(({ label, amount, stake }) => {
      if (amount.isZero()) return label;
      return stake.isZero() ? `${label} (zero, on ${dollars(amount)})` : `${label} (${dollars(stake)})`;
    });
}

/** What a reader must know of the graph as a whole: what is missing, and what rests on weak sources. */
export function caveats(graph: CapitalGraph): Notice[] {
  const results = resultsOf(graph);
  const reasons = [...new Set(results.flatMap(({ missing }) => missing ?? []))];
  const factors = graph.factorsBehind(...results);
  const marked = (...marks: Mark[]): NamedNode[] => factors.filter(({ mark }) => mark && marks.includes(mark));
  const unconfirmed = withStakes(graph, marked('unconfirmed', 'assumption'), results);
  const secondary = marked('secondary').map(({ label }) => label);
  const reported = results.filter(({ isReported }) => isReported).map(({ key }) => key);

  const messages: Record<(typeof CODES)[number], string | false> = {
    MISSING_INPUT: graph.lines.length
      ? reasons.length > 0 && `Some figures have no value. ${reasons.join(' ')}`
      : 'The filing has nothing to assess.',
    UNCONFIRMED_FACTORS:
      unconfirmed.length > 0 &&
      `Unconfirmed or assumed factors were used, each with the dollars that rest on it: ${firstFew(unconfirmed, 20, '; ')}.`,
    SECONDARY_FACTORS:
      secondary.length > 0 &&
      `The results use ${counted(secondary.length, 'factor')} known only from secondary sources: ${firstFew(secondary, 3, '; ')}.`,
    REPORTED_RESULTS:
      reported.length > 0 &&
      `These figures use results that the company reported, not computed ones: ${reported.join(', ')}.`,
  };
  return CODES.flatMap((code) => (messages[code] ? { code, message: messages[code] } : []));
}

export function carriedForward({ id, definition: { lastYearSeen = Infinity } }: RuleSet, asOf: IsoDate): Notice[] {
  const message = `Ballast has no factors for ${yearOf(asOf)}, so those of ${lastYearSeen} (${id}) were carried forward.`;
  return yearOf(asOf) > lastYearSeen ? [{ code: 'FACTORS_CARRIED_FORWARD', message }] : [];
}
