import { headlinesOf } from '@ballast/capital';
import type { CapitalGraph, GraphNode, NamedNode, Unit } from '@ballast/core';
import { byPage } from '../subject';
import { Formulas } from './formulas';

export interface Row {
  readonly label: string;
  readonly value: string | null;
  readonly formula?: string;
  readonly unit: Unit;
  readonly source?: string;
  readonly key?: string;
  readonly note?: string;
}

export interface Page {
  readonly name: string;
  readonly title: string;
  readonly rows: Row[];
}

/** Each sheet has a title and headings above its rows, and its values in column B. */
export const FIRST_ROW = 3;
const MAX_SHEET_NAME_LENGTH = 31;

const addressIn = ({ name }: Page, index: number): string => `'${name}'!B${index + FIRST_ROW}`;
const isLeaf = ({ operation }: GraphNode): boolean =>
  ['input', 'holdings', 'estimate', 'parameter'].includes(operation);

function rowOf(node: NamedNode): Row {
  const { label, value, unit, source, key, mark, missing, scale } = node;
  const notes = [
    missing?.join(' '),
    scale?.map((name, step) => `${step} = ${name}`).join(', '),
    node.note,
    node.isReported && 'reported',
    mark !== 'primary' && mark,
  ];
  return { label, value, unit, source, key, note: notes.filter(Boolean).join('; ') };
}

/** Puts every leaf in one cell of Inputs or Factors, and every other named figure on its page as a formula. */
export function layOut(graph: CapitalGraph): { summary: Row[]; pages: Page[] } {
  const { nodes, sections } = graph.document;
  const addresses = new Map<GraphNode, string>();
  const inputs: Page = {
    name: 'Inputs',
    title: 'Inputs. Change any of these and the results update, or show #N/A if the change needs a what-if.',
    rows: [],
  };
  const factors: Page = { name: 'Factors', title: 'Factors', rows: [] };
  const workings: Page = { name: 'Workings', title: 'Steps that are too long for one formula', rows: [] };

  const named = nodes.filter((node): node is NamedNode => node.key !== undefined);
  const byIdentity = new Map<string, string>();
  for (const leaf of named.filter(isLeaf)) {
    const page = leaf.operation === 'parameter' ? factors : inputs;
    const identity = leaf.origin ? `${leaf.origin} ${leaf.unit}` : JSON.stringify(leaf.selection ?? leaf.key);
    const row = {
      ...rowOf(leaf),
      key: leaf.origin ?? leaf.key,
      ...(leaf.selection && { note: leaf.selection.description }),
    };
    let address = byIdentity.get(identity);
    if (address === undefined) {
      address = addressIn(page, page.rows.length);
      page.rows.push(row);
      byIdentity.set(identity, address);
    }
    addresses.set(leaf, address);
  }

  const lines = new Set(graph.lines);
  const steps = named.filter(
    (node) => !lines.has(node) && !isLeaf(node) && node.value !== null && node.page !== undefined,
  );
  const placed = [...byPage([...lines, ...steps])].map(([path, figures]) => {
    const page: Page = { name: path.slice(0, MAX_SHEET_NAME_LENGTH), title: sections[path] ?? path, rows: [] };
    figures.forEach((figure, index) => {
      if (!isLeaf(figure)) addresses.set(figure, addressIn(page, index));
    });
    return { page, figures };
  });

  const formulas = new Formulas(nodes, {
    addressOf: (node) => addresses.get(node),
    spill: (spilled) => {
      const first = workings.rows.length;
      const count = workings.rows.push(
        ...spilled.map((step, at) => ({ ...step, label: `Step ${first + at + 1}`, unit: 'factor' as const })),
      );
      return addressIn(workings, first) + (spilled.length > 1 ? `:B${count - 1 + FIRST_ROW}` : '');
    },
  });
  const formulaOf = (figure: NamedNode): string | undefined => {
    if (figure.value === null) return undefined;
    return isLeaf(figure) ? formulas.term(figure) : formulas.of(figure);
  };
  for (const { page, figures } of placed) {
    for (const figure of figures) {
      const formula = formulaOf(figure);
      page.rows.push({ ...rowOf(figure), formula: formula?.replaceAll(`'${page.name}'!`, '') });
    }
  }
  return {
    summary: headlinesOf(graph).map((figure) => ({ ...rowOf(figure), formula: formulas.term(figure) })),
    pages: [inputs, ...placed.map(({ page }) => page), factors, workings].filter(({ rows }) => rows.length),
  };
}
