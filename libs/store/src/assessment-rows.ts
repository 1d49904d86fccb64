import { type Assessment, BUILT_IN_RULES, ENGINE_VERSION, pageFiguresOf } from '@ballast/capital';
import { CapitalGraph, type DecimalText, type GraphDocument, type NamedNode, type RuleSet } from '@ballast/core';
import { digest, pack, unpack } from './documents';
import { storable } from './names';

export interface StoredValue {
  readonly value: DecimalText | null;
  /** Why there is no value. */
  readonly missing: string | null;
  readonly isReported: boolean;
}

/** By key. Undefined for a figure that the filing does not have. */
export type StoredValues = ReadonlyMap<string, StoredValue | undefined>;

export const storedValueOf = ({ value, missing, isReported = false }: NamedNode): StoredValue => ({
  value,
  missing: missing ? storable(missing.join(' ')) : null,
  isReported,
});

/** An assessment's id covers all that it depends on, so an outdated one is never found. */
export const assessmentId = (revisionId: string, rules: RuleSet): string =>
  digest([revisionId, BUILT_IN_RULES.has(rules.id) ? rules.id : rules.definition, ENGINE_VERSION]);

/** An assessment made ready to write, so that no transaction waits on packing it. */
export function assessmentRows(id: string, revisionId: string, { rules, graph, warnings }: Assessment) {
  return {
    assessment: { id, revisionId, rules, engine: ENGINE_VERSION, document: pack({ graph: graph.document, warnings }) },
    figures: pageFiguresOf(graph).map((line) => ({ assessmentId: id, key: line.key, ...storedValueOf(line) })),
  };
}

export type AssessmentRows = ReturnType<typeof assessmentRows>;

export function assessmentOf({ rules, document }: { rules: string; document: Uint8Array }): Assessment {
  const { graph, warnings } = unpack(document) as Pick<Assessment, 'warnings'> & { graph: GraphDocument };
  return { rules, graph: new CapitalGraph(graph), warnings };
}
