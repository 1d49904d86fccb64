// A graph can grow with its book. A large one is unpacked on a worker, and read on the server's thread in small steps.
import type { Assessment } from '@ballast/capital';
import { CapitalGraph, type GraphDocument, type GraphNode } from '@ballast/core';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { unpack } from '../documents';
import type { AssessmentDocument } from './assessment-rows';

const NODES_PER_PART = 500;

/** An assessment as pieces of JSON. */
interface DisplayParts {
  readonly outline: Uint8Array;
  readonly nodes: readonly Uint8Array[];
}

const encoded = (content: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(content));
const decoded = (part: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(part));

/** A leaf's criteria can list every holding. Showing it needs only their description. */
const withoutCriteria = (node: GraphNode): object =>
  node.selection ? { ...node, selection: { description: node.selection.description } } : node;

export function displayParts(document: Uint8Array): DisplayParts {
  const { graph, warnings } = unpack(document) as AssessmentDocument;
  const { nodes, ...structure } = graph;
  const parts = [];
  for (let start = 0; start < nodes.length; start += NODES_PER_PART)
    parts.push(encoded(nodes.slice(start, start + NODES_PER_PART).map(withoutCriteria)));
  return { outline: encoded({ graph: structure, warnings }), nodes: parts };
}

export const sizeOfParts = ({ outline, nodes }: DisplayParts): number =>
  nodes.reduce((size, part) => size + part.length, outline.length);

export async function assessmentOfParts(rules: string, parts: DisplayParts): Promise<Assessment> {
  const { graph, warnings } = decoded(parts.outline) as AssessmentDocument;
  const nodes: GraphNode[] = [];
  for (const part of parts.nodes) {
    await nextTurn();
    nodes.push(...(decoded(part) as GraphNode[]));
  }
  return { rules, graph: new CapitalGraph({ ...graph, nodes } satisfies GraphDocument), warnings };
}
