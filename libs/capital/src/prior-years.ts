import {
  type CapitalGraph,
  type DecimalText,
  type GraphNode,
  type IsoDate,
  type Supplied,
  supply,
} from '@ballast/core';
import { PRIOR_FIGURES, priorOrigin, priorYearsOf } from '@ballast/naic-rbc';
import type { Assessment } from './assess';
import { catalog } from './catalog';
import { caveats, isCaveat } from './caveats';
import { SPECIMEN_DATE } from './specimen';

/** The figures of earlier filings that the trend test reads. */
export const PRIOR_KEYS = PRIOR_FIGURES.flatMap((name) => [`naic.${name}`, `naic.reported.${name}`]);

export const priorDatesOf = (asOf: IsoDate): IsoDate[] => priorYearsOf(asOf).map((year) => `${year}-12-31`);

const gapOrigins = (asOf: IsoDate): string[] =>
  priorYearsOf(asOf).flatMap((year) =>
    PRIOR_FIGURES.flatMap((name) => [priorOrigin(year, name, false), priorOrigin(year, name, true)]),
  );

/** The keys of the figures that rest on a gap for an earlier year. */
function keysAwaiting(
  { document: { nodes } }: CapitalGraph,
  asOf: IsoDate,
  isBlocked: (node: GraphNode) => boolean,
): Set<string> {
  const origins = gapOrigins(asOf);
  const awaiting = new Set<number>();
  // Operands come before the nodes that use them.
  nodes.forEach((node, at) => {
    const isGap = node.operation === 'missing' && node.origin !== undefined && origins.includes(node.origin);
    if (isGap || (isBlocked(node) && node.operands.some((operand) => awaiting.has(operand)))) awaiting.add(at);
  });
  return new Set([...awaiting].flatMap((at) => nodes[at]?.key ?? []));
}

/** Whether any of the graph's own lines has no value, and could get one from earlier filings. */
export function awaitsPriorYears(graph: CapitalGraph, asOf: IsoDate): boolean {
  const keys = keysAwaiting(graph, asOf, ({ value }) => value === null);
  return graph.document.lines.some((key) => keys.has(key));
}

let dependents: ReadonlySet<string> | undefined;

/** Whether earlier filings can decide a figure, in any filing. */
export const usesPriorYears = (key: string): boolean =>
  (dependents ??= keysAwaiting(catalog().specimen, SPECIMEN_DATE, () => true)).has(key);

type Lookup = (
  date: IsoDate,
  key: string,
) => { readonly value: DecimalText | null; readonly isReported: boolean } | undefined;

/** The assessment with its gaps for earlier years filled from other filings. Those that it states itself stay. */
export function withPriorYears(assessment: Assessment, asOf: IsoDate, lookUp: Lookup): Assessment {
  const leaves = new Map<string, Supplied>();
  for (const year of priorYearsOf(asOf)) {
    for (const name of PRIOR_FIGURES) {
      const best = lookUp(`${year}-12-31`, `naic.${name}`);
      for (const wantsReported of [false, true]) {
        const { value, isReported } =
          (wantsReported ? lookUp(`${year}-12-31`, `naic.reported.${name}`) : undefined) ?? best ?? {};
        if (value)
          leaves.set(priorOrigin(year, name, wantsReported), {
            value,
            isReported,
            note: `from the stored filing as of ${year}-12-31`,
          });
      }
    }
  }
  if (!leaves.size) return assessment;
  const graph = supply(assessment.graph, leaves);
  return {
    ...assessment,
    graph,
    warnings: [...assessment.warnings.filter((warning) => !isCaveat(warning)), ...caveats(graph)],
  };
}
