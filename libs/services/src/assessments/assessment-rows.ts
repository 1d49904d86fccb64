import { type Assessment, BUILT_IN_RULES, ENGINE_VERSION, pageFiguresOf } from '@ballast/capital';
import { CapitalGraph, type GraphDocument, type NamedNode, type RuleSet } from '@ballast/core';
import type { AssessmentRows, StoredValue } from '@ballast/store';
import { digest, pack, unpack } from '../documents';

export const storedValueOf = ({ value, missing, isReported = false }: NamedNode): StoredValue => ({
  value,
  missing: missing ? missing.join(' ') : null,
  isReported,
});

/** An assessment's id covers all that it depends on, so an outdated one is never found. */
export const assessmentId = (revisionId: string, rules: RuleSet): string =>
  digest([revisionId, BUILT_IN_RULES.has(rules.id) ? rules.id : rules.definition, ENGINE_VERSION]);

export type AssessmentDocument = Pick<Assessment, 'warnings'> & { readonly graph: GraphDocument };

export const packedAssessment = ({ graph, warnings }: Omit<Assessment, 'rules'>): Uint8Array<ArrayBuffer> =>
  pack({ graph: graph.document, warnings } satisfies AssessmentDocument);

/** An assessment ready to write, so that no transaction waits while it is packed. */
export function assessmentRows(id: string, revisionId: string, { rules, graph, warnings }: Assessment): AssessmentRows {
  return {
    assessment: { id, revisionId, rules, engine: ENGINE_VERSION, document: packedAssessment({ graph, warnings }) },
    figures: pageFiguresOf(graph).map((line) => ({ key: line.key, ...storedValueOf(line) })),
  };
}

export function unpackedAssessment(rules: string, document: Uint8Array): Assessment {
  const { graph, warnings } = unpack(document) as AssessmentDocument;
  return { rules, graph: new CapitalGraph(graph), warnings };
}
